import { platform } from "../platform/platform.ts";
import type { Writer } from "./output.ts";
import { countLines, type Losses, linesInWords, MAX_WAITING_BYTES, type Sink } from "./sink.ts";

/** Lines that the destination has taken but not yet confirmed. */
interface Batch {
  readonly bytes: number;
  readonly lines: number;
  flushes?: (() => void)[];
}

/** What is used of a Node stream. */
interface Writable {
  readonly writableLength: number;
  readonly writableEnded: boolean;
  readonly destroyed: boolean;
  readonly errored: Error | null;
  write(text: string, done?: (error: Error | null | undefined) => void): unknown;
  on(event: "error" | "close", listener: (error: unknown) => void): this;
  destroy(): unknown;
}

function isStream(writer: Writer): writer is Writable {
  const { on, writableLength } = writer as Partial<Writable>;
  return typeof on === "function" && typeof writableLength === "number";
}

/** Writes text to a Node stream, or to anything with `write`, which may return a promise. */
export class WriterSink implements Sink {
  readonly #writer: Writer;
  readonly #stream: Writable | undefined;
  readonly #losses: Losses;
  readonly #waiting = new Set<Batch>();
  #waitingBytes = 0;
  #overflowed = false;
  #cancelExitTask: (() => void) | undefined;

  constructor(writer: Writer, losses: Losses) {
    this.#writer = writer;
    this.#losses = losses;
    this.#stream = isStream(writer) ? writer : undefined;
    this.#stream
      ?.on("error", (error) => this.#abandon(error))
      .on("close", () => this.#waiting.size > 0 && this.#abandon("it was closed"));
  }

  write(lines: Uint8Array): void {
    const stream = this.#stream;
    const batch: Batch = { bytes: lines.length, lines: countLines(lines) };
    if (stream?.writableEnded || stream?.destroyed || stream?.errored) {
      this.#losses.add(batch.lines, stream.errored ?? "it is closed");
    } else if (this.#waitingBytes >= MAX_WAITING_BYTES && this.#isBehind()) {
      this.#overflowed = true;
      this.#losses.add(batch.lines, `it is too slow: ${MAX_WAITING_BYTES / 2 ** 20} MiB are waiting`);
    } else {
      this.#send(platform.decode(lines, "utf8"), batch);
    }
    if (this.#waiting.size > 0) this.#cancelExitTask ??= platform.atExit(() => this.#tellAtExit(), "last");
  }

  async flush(): Promise<void> {
    const confirmed = (batch: Batch) =>
      new Promise<void>((resolve) => {
        batch.flushes ??= [];
        batch.flushes.push(resolve);
      });
    await Promise.all(Array.from(this.#waiting, confirmed));
  }

  #send(text: string, batch: Batch): void {
    this.#waiting.add(batch);
    this.#waitingBytes += batch.bytes;
    const written = () => this.#finish(batch);
    const failed = (error: unknown) => this.#finish(batch, error ?? "its write() failed");
    try {
      if (this.#stream) this.#stream.write(text, (error) => this.#finish(batch, error ?? undefined));
      else {
        const result = this.#writer.write(text) as PromiseLike<unknown> | undefined;
        if (typeof result?.then === "function") result.then(written, failed);
        else written();
      }
    } catch (error) {
      failed(error);
      // A stream whose `_write` threw is stuck in that write, and will confirm nothing again.
      if (this.#isBehind()) this.#stream?.destroy();
    }
  }

  /** A stream that writes synchronously still confirms only on the next tick. */
  #isBehind(): boolean {
    return this.#stream?.writableLength !== 0;
  }

  #finish(batch: Batch, failure?: unknown): void {
    if (!this.#waiting.delete(batch)) return;
    this.#waitingBytes -= batch.bytes;
    if (failure !== undefined) this.#losses.add(batch.lines, failure);
    if (this.#waiting.size === 0) {
      this.#cancelExitTask?.();
      this.#cancelExitTask = undefined;
      this.#overflowed = false;
      if (failure === undefined) this.#losses.settle();
    }
    for (const resolve of batch.flushes ?? []) resolve();
  }

  #abandon(cause: unknown): void {
    if (this.#waiting.size === 0) this.#losses.add(0, cause);
    for (const batch of this.#waiting) this.#finish(batch, cause);
  }

  #tellAtExit(): void {
    if (this.#overflowed) this.#losses.settle();
    if (!this.#isBehind()) return;
    let lines = 0;
    for (const batch of this.#waiting) lines += batch.lines;
    this.#losses.tell(`the process ended with up to ${linesInWords(lines)} still on the way`);
  }
}
