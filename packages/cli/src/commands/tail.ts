import type { Command } from "commander";
import { EXIT } from "../exit-codes.ts";
import { count } from "../flag-values.ts";
import { chosenFormat } from "../formats/lines.ts";
import { Input } from "../input.ts";
import { addInput, addPrinting, examples, type InputFlags, type PrintFlags } from "../options.ts";
import { printRecords } from "../print-records.ts";
import { addRemote } from "../remote/address.ts";
import { progressBar } from "../terminal/progress.ts";
import { whenReaderLeaves } from "../terminal/reader-watch.ts";

interface TailFlags extends InputFlags, PrintFlags {
  lines: number;
  follow?: boolean;
}

async function tail(given: string[], flags: TailFlags): Promise<void> {
  const input = new Input(given, flags);
  const { lines: limit, follow } = flags;
  if (follow) {
    input.refuseViewers("tail -f", "the viewer's page, which follows");
    progressBar.stop();
    whenReaderLeaves(() => process.exit(EXIT.success));
    // Following ends by Ctrl-C, and the total of unreadable lines must still be printed then.
    process.once("SIGINT", () => {
      input.finish(0);
      process.kill(process.pid, "SIGINT");
    });
  }
  // A pipe has no last records until it ends, so to follow one is to print it all.
  const batches = input.batches(follow && input.isStdin ? {} : { limit, from: "newest", follow });
  input.finish(await printRecords(batches, chosenFormat(flags)));
}

export function addTail(program: Command): void {
  addPrinting(
    addRemote(
      addInput(program.command("tail").description("print the last records, and with -f what follows")),
    ),
  )
    .option("-f, --follow", "go on as records are written, across rotations")
    .option("-n, --lines <count>", "how many records to start with", count, 10)
    .addHelpText("after", examples("tail -f logs/", "tail -f -n 0 logs/ --level error", "tail -n 50 app.log"))
    .action(tail);
}
