import { parseRun } from "@spanlog/file";
import { FileReader } from "./file-reader.ts";
import type { Chain, LogFile } from "./log-file.ts";
import { quietly, type Scan } from "./options.ts";

const PEEK_CHUNK_BYTES = 1024;
const PEEK_LINES = 1000;
/** A step back in time that is no longer than this may be a clock being set. */
const CLOCK_STEP_MS = 1000;

async function* firstLineOf({ head }: LogFile): AsyncGenerator<Buffer> {
  yield head.subarray(0, head.indexOf("\n") + 1);
}

/** Puts files in the order of their records' times, where their names mislead. */
export class TimeOrder {
  readonly #scan: Scan;
  readonly #firstTimes = new WeakMap<LogFile, number | undefined>();

  constructor(scan: Scan) {
    this.#scan = { ...quietly(scan), mayMatch: undefined, matches: () => true };
  }

  /** The first time in a file, of a matching record or not, if one comes early. */
  async firstTime(file: LogFile | undefined): Promise<number | undefined> {
    if (file === undefined || file.stream !== undefined) return undefined;
    if (!this.#firstTimes.has(file)) {
      // The listing has the first bytes already, and the first line nearly always has a time.
      const inHead = await this.#peek({ ...file, stream: firstLineOf(file) }, true);
      this.#firstTimes.set(file, inHead ?? (await this.#peek(file, false)));
    }
    return this.#firstTimes.get(file);
  }

  /** The same files, in chains that each go forward in time. */
  async arrange(chains: readonly Chain[]): Promise<Chain[]> {
    const files = chains.flatMap((chain) => chain.files);
    const withLiveFile = new Set(files.filter(({ kind }) => kind === "live").map(({ family }) => family));
    const arranged: Chain[] = [];
    for (const chain of chains) {
      const [first, second] = chain.files;
      if (first === undefined || second === undefined) arranged.push(chain);
      else if (first.kind !== "numbered") arranged.push({ ...chain, files: await this.#sorted(chain.files) });
      else arranged.push(...(withLiveFile.has(first.family) ? await this.#splitAtTakeover(chain) : [chain]));
    }
    return arranged;
  }

  /** Some tools number their files upwards and some downwards, under the same names. */
  async #sorted(byName: LogFile[]): Promise<LogFile[]> {
    const timed: { file: LogFile; time: number }[] = [];
    let latest: (typeof timed)[number] | undefined;
    let namesMislead = false;
    for (const file of byName) {
      // A file with no time stays behind those that its name follows.
      const time = (await this.firstTime(file)) ?? latest?.time ?? 0;
      timed.push({ file, time });
      if (latest === undefined || time >= latest.time) latest = { file, time };
      else namesMislead ||= latest.time - time > CLOCK_STEP_MS || file.modified < latest.file.modified;
    }
    return namesMislead ? timed.sort((a, b) => a.time - b.time).map(({ file }) => file) : byName;
  }

  /**
   * A file that starts before its run did, in the middle of the run, was the fixed live file of a writer
   * that ran at the same time. It overlaps the files before it, so it has to be merged with them.
   */
  async #splitAtTakeover(chain: Chain): Promise<Chain[]> {
    const { key, run, files } = chain;
    const started = parseRun(run ?? "")?.started ?? 0;
    let hasBegun = false;
    for (const [at, file] of files.entries()) {
      const time = await this.firstTime(file);
      if (time === undefined) continue;
      if (time < started && hasBegun) {
        return [
          { key: `${key} taken over`, run: file.kind === "live" ? undefined : run, files: files.slice(at) },
          { key, run, files: files.slice(0, at) },
        ];
      }
      hasBegun = time >= started;
    }
    return [chain];
  }

  async #peek(file: LogFile, isCutShort: boolean): Promise<number | undefined> {
    const reader = new FileReader(file, this.#scan);
    reader.beforeLine = PEEK_LINES;
    for await (const found of reader.read(PEEK_CHUNK_BYTES, isCutShort)) {
      // 0 stands for a line with no time.
      const dated = found.find(({ record }) => record.time !== 0);
      if (dated !== undefined) return dated.record.time;
    }
    return undefined;
  }
}
