import { fstatSync } from "node:fs";
import {
  type LogSources,
  type ReadOptions,
  readLogBatches,
  type ScanOptions,
  type StoredRecord,
} from "@spanlog/reader";
import { EXIT } from "./exit-codes.ts";
import { splitArguments } from "./filters.ts";
import { formatOf, type InputFlags } from "./options.ts";
import { Problems } from "./problems.ts";
import { progressBar } from "./terminal/progress.ts";

/** What a command was asked to read, with its progress bar and its report of unreadable lines. */
export class Input {
  readonly isStdin: boolean;
  readonly sources: LogSources;
  readonly options: ScanOptions;
  readonly #problems: Problems;

  constructor(given: string[], flags: InputFlags) {
    const { paths, query } = splitArguments(given, flags);
    this.isStdin = paths.every((path) => path === "-");
    if (paths.length === 0 && process.stdin.isTTY)
      throw new Error("name a file or a folder, or pipe logs in");
    if (!this.isStdin && paths.includes("-")) throw new Error('"-" cannot be read together with other paths');
    // A pipe may be a running program, whose own output would run into the bar.
    if (flags.quiet || (this.isStdin && !fstatSync(0).isFile())) progressBar.stop();
    this.sources = this.isStdin ? process.stdin : paths;
    this.#problems = new Problems(flags.quiet);
    this.options = {
      query,
      run: flags.run,
      ...formatOf(flags),
      onProblem: (problem) => this.#problems.add(problem),
      onProgress: (progress) => progressBar.update(progress),
    };
  }

  batches(range: ReadOptions = {}): AsyncIterable<StoredRecord[]> {
    return readLogBatches(this.sources, { ...this.options, ...range });
  }

  /** Ends the reports, and sets the exit status by the number of records that matched. */
  finish(matches: number): void {
    progressBar.stop();
    this.#problems.tellTotal();
    if (this.#problems.hasFailedFile) process.exitCode = EXIT.error;
    else process.exitCode = matches > 0 ? EXIT.success : EXIT.noMatch;
  }
}
