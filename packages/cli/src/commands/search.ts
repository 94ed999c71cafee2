import { type Command, Option } from "commander";
import { count } from "../flag-values.ts";
import { chosenFormat } from "../formats/lines.ts";
import { Input } from "../input.ts";
import { addInput, addPrinting, examples, type InputFlags, type PrintFlags } from "../options.ts";
import { printRecords } from "../print-records.ts";
import { addRemote } from "../remote/address.ts";

interface SearchFlags extends InputFlags, PrintFlags {
  limit?: number;
  last?: number;
}

async function search(given: string[], flags: SearchFlags): Promise<void> {
  const input = new Input(given, flags);
  const { last, limit = last } = flags;
  const batches = input.batches({ limit, from: last === undefined ? "oldest" : "newest" });
  input.finish(await printRecords(batches, chosenFormat(flags)));
}

export function addSearch(program: Command): void {
  const command = program.command("search").description("print the records that match, oldest first");
  addRemote(addPrinting(addInput(command)))
    .option("-n, --limit <count>", "only the first so many", count)
    .addOption(new Option("--last <count>", "only the last so many").argParser(count).conflicts("limit"))
    .addHelpText(
      "after",
      examples(
        "search logs/ --level warn --since 15m",
        "search logs/ --trace 4bf92f35",
        "search app.log.gz user.id=7 --has err --json",
        "search http://127.0.0.1:4318 logs/ --last 20",
        "docker compose logs | spanlog search --text timeout",
      ),
    )
    .action(search);
}
