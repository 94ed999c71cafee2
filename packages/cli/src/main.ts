import "@spanlog/node";
import { MASK, messageOf } from "@spanlog/core";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { addDev } from "./commands/dev.ts";
import { addExport } from "./commands/export.ts";
import { addPretty } from "./commands/pretty.ts";
import { addSearch } from "./commands/search.ts";
import { addStats } from "./commands/stats.ts";
import { addTail } from "./commands/tail.ts";
import { addTrace } from "./commands/trace.ts";
import { addTraces } from "./commands/traces.ts";
import { addView } from "./commands/view.ts";
import { EXIT } from "./exit-codes.ts";
import { examples } from "./options.ts";
import { notice, watchPipes } from "./terminal/streams.ts";

const program = new Command("spanlog")
  .description(
    "Search, follow, summarize and export logs: those of spanlog, other JSON loggers, containers and clouds.",
  )
  .version(manifest.version)
  .exitOverride()
  .configureOutput({
    // It quotes the arguments, which a glob may have filled with any file's name, and which may hold a token.
    outputError: (text) =>
      notice(
        ...text
          .replace(/^error: /, "")
          .replace(/(?<=:\/\/)\S*(?=@)|(?<=unknown option '--tok[\w-]*=).*(?=')/g, MASK)
          .trimEnd()
          .split("\n"),
      ),
  })
  .addHelpText(
    "after",
    `${examples(
      "search logs/ --level warn --since 15m",
      "tail -f logs/",
      "stats logs/ --since 1d",
      "export logs/ --format csv > logs.csv",
      "view logs/",
      "dev",
      "traces http://127.0.0.1:4318 --failed",
      "trace 4bf92f35 http://127.0.0.1:4318",
    )}\n\nExit status: 0 if something matched, 1 if nothing did, 2 on an error.`,
  );

for (const add of [addSearch, addTail, addPretty, addStats, addExport, addTraces, addTrace, addView, addDev])
  add(program);

watchPipes();
try {
  await program.parseAsync();
} catch (thrown) {
  if (!(thrown instanceof CommanderError)) notice(messageOf(thrown).replace(/^spanlog: /, ""));
  process.exitCode = thrown instanceof CommanderError && thrown.exitCode === 0 ? EXIT.success : EXIT.error;
}
// A command that stopped at its limit must not wait for the rest of its input.
if (process.stdin.readableDidRead) process.stdin.destroy();
