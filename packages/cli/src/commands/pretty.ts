import { ByteBuffer } from "@spanlog/core";
import { compileQuery } from "@spanlog/query";
import { type FormatOptions, LineParser, linesOf, withoutEscapes } from "@spanlog/reader";
import type { Command } from "commander";
import { addFilters, type FilterFlags, splitArguments } from "../filters.ts";
import { prettyFormat } from "../formats/lines.ts";
import { addColor, addFormat, examples, formatOf, type PrintFlags } from "../options.ts";
import { printBuffer, WRITE_BYTES } from "../print-records.ts";
import { Problems } from "../problems.ts";
import { harmlessLine, notice } from "../terminal/streams.ts";

async function pretty(given: string[], flags: FilterFlags & FormatOptions & PrintFlags): Promise<void> {
  const { paths, query } = splitArguments(given, flags);
  if (process.stdin.isTTY || paths.some((path) => path !== "-"))
    throw new Error("pretty reads a pipe; for files, use: spanlog search --pretty PATH");
  const matches = compileQuery(query);
  const format = prettyFormat(flags);
  const parser = new LineParser({ ...formatOf(flags), onNotice: notice });
  const problems = new Problems(false);
  const out = new ByteBuffer(WRITE_BYTES * 2);
  // Ctrl-C reaches the whole pipeline. The program's last lines are still to come; a second one ends this too.
  process.once("SIGINT", () => {});

  let number = 0;
  for await (const lines of linesOf(process.stdin, (problem) => problems.add(problem), flags.encoding)) {
    for (const line of lines) {
      number++;
      const results = parser.parseAll(line);
      for (const result of results) if (!("reason" in result) && matches(result)) format(out, result);
      // Banners are often coloured, and read better without those codes than with them spelt out.
      if (line.trim() === "" || results.some((result) => "reason" in result))
        out.utf8(`${harmlessLine(withoutEscapes(line))}\n`);
    }
    await printBuffer(out);
  }
  const unfinished = parser.end();
  if (unfinished !== undefined) problems.add({ ...unfinished, file: "-", line: number });
  problems.tellTotal();
}

export function addPretty(program: Command): void {
  const command = program
    .command("pretty")
    .description("make the records in a pipe readable, and pass other lines through")
    .argument("[key=value...]", "filters, as with --where");
  addColor(addFormat(addFilters(command)))
    .addHelpText(
      "after",
      examples("node server.js | spanlog pretty", "docker compose logs -f | spanlog pretty --level warn"),
    )
    .action(pretty);
}
