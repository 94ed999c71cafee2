import { jsonText } from "@spanlog/core";
import { logStats } from "@spanlog/reader";
import type { Command } from "commander";
import { styleOf, summary } from "../formats/summary.ts";
import { Input } from "../input.ts";
import { addColor, addInput, examples, type InputFlags, type PrintFlags } from "../options.ts";
import { print } from "../terminal/streams.ts";

async function stats(given: string[], flags: InputFlags & PrintFlags): Promise<void> {
  const input = new Input(given, flags);
  input.refuseViewers("stats", "spanlog search URL | spanlog stats");
  const counts = await logStats(input.sources, input.options);
  input.finish(counts.records);
  // The round trip leaves out what is undefined.
  await print(
    `${flags.json ? jsonText(JSON.parse(JSON.stringify(counts))) : summary(counts, styleOf(flags))}\n`,
  );
}

export function addStats(program: Command): void {
  const description = "count by level and logger, with the commonest messages and errors, over time";
  addColor(addInput(program.command("stats").description(description)))
    .option("--json", "the figures as one JSON object")
    .addHelpText("after", examples("stats logs/ --since 1d", "stats logs/ --run latest --level warn"))
    .action(stats);
}
