import { fstatSync } from "node:fs";
import {
  type LogSources,
  type ParsedRecord,
  type ReadOptions,
  readLogBatches,
  type ScanOptions,
} from "@spanlog/reader";
import { type Batches, firstOf, lastOf, mergedByTime } from "./batches.ts";
import { EXIT } from "./exit-codes.ts";
import { splitArguments } from "./filters.ts";
import { formatOf, type InputFlags } from "./options.ts";
import { Problems } from "./problems.ts";
import { isAddress } from "./remote/address.ts";
import { recordsOf } from "./remote/records.ts";
import { Viewer } from "./remote/viewer.ts";
import { progressBar } from "./terminal/progress.ts";

/** What a command was asked to read, with its progress bar and its report of unreadable lines. */
export class Input {
  readonly isStdin: boolean;
  readonly sources: LogSources;
  readonly options: ScanOptions;
  readonly #problems: Problems;
  readonly #viewers: readonly Viewer[];
  readonly #hasFiles: boolean;

  constructor(given: string[], flags: InputFlags) {
    const { paths, query } = splitArguments(given, flags);
    this.isStdin = paths.every((path) => path === "-");
    if (paths.length === 0 && process.stdin.isTTY)
      throw new Error("name a file or a folder, or pipe logs in");
    if (!this.isStdin && paths.includes("-")) throw new Error('"-" cannot be read together with other paths');
    // A pipe may be a running program, whose own output would run into the bar.
    if (flags.quiet || (this.isStdin && !fstatSync(0).isFile())) progressBar.stop();
    const files = paths.filter((path) => !isAddress(path));
    const viewers = paths.filter(isAddress).map((url) => new Viewer(url, flags));
    this.#viewers = [...new Map(viewers.map((viewer) => [viewer.url, viewer])).values()];
    this.#hasFiles = files.length > 0;
    if (flags.run !== undefined && viewers.length > 0 && !this.#hasFiles)
      throw new Error("--run chooses among the files of a folder, and a viewer has none");
    this.sources = this.isStdin ? process.stdin : files;
    this.#problems = new Problems(flags.quiet);
    this.options = {
      query,
      run: flags.run,
      ...formatOf(flags),
      onProblem: (problem) => this.#problems.add(problem),
      onProgress: (progress) => progressBar.update(progress),
    };
  }

  refuseViewers(command: string, instead: string): void {
    if (this.#viewers.length > 0)
      throw new Error(`${command} reads files, not a viewer's URL; use ${instead}`);
  }

  batches(range: ReadOptions = {}): Batches<ParsedRecord> {
    const files = readLogBatches(this.sources, { ...this.options, ...range });
    return this.#viewers.length === 0 ? files : this.#withViewers(this.#hasFiles ? [files] : [], range);
  }

  async *#withViewers(files: Batches<ParsedRecord>[], { limit, from }: ReadOptions): Batches<ParsedRecord> {
    const { query = {} } = this.options;
    const merged = mergedByTime([
      ...files,
      ...this.#viewers.map((viewer) => recordsOf(viewer, query, { limit, from })),
    ]);
    yield* limit === undefined ? merged : (from === "newest" ? lastOf : firstOf)(merged, limit);
    // Asked last, so that it covers what went while the pages were read.
    for (const viewer of this.#viewers) await viewer.tellEvicted("record");
  }

  /** Ends the reports, and sets the exit status by the number of records that matched. */
  finish(matches: number): void {
    progressBar.stop();
    this.#problems.tellTotal();
    if (this.#problems.hasFailedFile) process.exitCode = EXIT.error;
    else process.exitCode = matches > 0 ? EXIT.success : EXIT.noMatch;
  }
}
