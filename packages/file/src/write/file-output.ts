import { resolve } from "node:path";
import {
  type ByteBuffer,
  countLines,
  LineBatcher,
  Losses,
  type Output,
  openOutput,
  platform,
  report,
} from "@spanlog/core";
import type { FileOptions } from "./options.ts";
import { Series } from "./series.ts";

/** Gathers lines as the console does, writes them to a series of files, and diverts those that fail. */
export class FileOutput implements Output {
  readonly buffer: ByteBuffer;
  readonly isTerminal = false;
  readonly series: Series;
  lost = 0;
  readonly #batcher: LineBatcher;
  readonly #fallback: Output | undefined;
  readonly #sync: boolean;

  constructor(options: FileOptions) {
    const { onError, fallback = 2, sync = false } = options;
    const dir = resolve(options.dir);
    // Put off, since `onError` may log, and that would overwrite the lines being written.
    const tell = (what: string, cause?: unknown): void => {
      if (platform.isExiting()) report(undefined, what, cause);
      else queueMicrotask(() => report(onError, what, cause));
    };
    this.series = new Series(dir, options, tell);
    this.#batcher = new LineBatcher(
      { takesSingleLines: !options.fsync, write: (lines) => this.#write(lines) },
      new Losses(dir, onError),
    );
    this.buffer = this.#batcher.buffer;
    this.#fallback = fallback === false ? undefined : openOutput({ destination: fallback, onError });
    this.#sync = sync;
  }

  /** Called before a line is encoded, so that one tick's lines can fall on both sides of midnight. */
  reach(time: number): void {
    if (time < this.series.periodEnd) return;
    // A forwarded record may come from a clock that is ahead.
    const now = Date.now();
    if (now < this.series.periodEnd) return;
    void this.#batcher.flush();
    this.series.startPeriod(now);
  }

  commit(urgent: boolean): void {
    this.#batcher.commit(urgent || this.#sync);
  }

  async flush(): Promise<void> {
    await this.#batcher.flush();
    await this.#fallback?.flush();
  }

  async close(): Promise<void> {
    // Not awaited first: the lines are written at the call, and the next line must find the file closed.
    await Promise.all([this.flush(), this.series.close()]);
  }

  #write(lines: Uint8Array): void {
    const { losses } = this.#batcher;
    const failure = this.series.write(lines);
    if (failure === undefined) {
      losses.settle();
      return;
    }
    const count = countLines(failure.unwritten);
    this.lost += count;
    this.#fallback?.buffer.append(failure.unwritten);
    this.#fallback?.commit(true);
    losses.add(count, failure.cause);
  }
}
