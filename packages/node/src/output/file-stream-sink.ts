import type { WriteStream } from "node:fs";
import { countLines, type Losses, MAX_WAITING_BYTES, platform, type Sink } from "@spanlog/core";
import { fs } from "../builtin.ts";
import { DescriptorSink } from "./descriptor-sink.ts";

type FileStream = WriteStream & { fd: number | null; flags?: string; mode?: number; start?: number };

/** Whether this is a plain `fs.WriteStream`, whose writes do nothing but add to its descriptor. */
export function isFileStream(writer: object): writer is FileStream {
  return (
    writer instanceof fs.WriteStream &&
    writer.write === fs.WriteStream.prototype.write &&
    writer._write === fs.WriteStream.prototype._write &&
    (writer as FileStream).start === undefined
  );
}

/**
 * Writes to the descriptor of an `fs.WriteStream`, because the stream's own queue is lost at exit.
 * Lines wait only while the file is being opened, or the application's own writes are under way.
 */
export class FileStreamSink implements Sink {
  readonly takesSingleLines = true;
  readonly #stream: FileStream;
  readonly #losses: Losses;
  #descriptor: DescriptorSink | undefined;
  #waiting: Buffer[] = [];
  #waitingBytes = 0;
  #flushes: (() => void)[] = [];
  #cancelExitTask: (() => void) | undefined;

  constructor(stream: FileStream, losses: Losses) {
    this.#stream = stream;
    this.#losses = losses;
    // On `finish` the descriptor is still open: lines logged just before `end()` get there.
    stream.prependListener("finish", this.#release).on("close", this.#release);
    stream.on("error", (error) => {
      this.#release();
      losses.add(0, error);
    });
  }

  write(lines: Uint8Array): void {
    const stream = this.#stream;
    const busy = stream.fd === null || stream.writableLength > 0;
    if (this.#waiting.length === 0 && (!busy || stream.destroyed || stream.errored)) this.#writeNow(lines);
    else if (this.#waitingBytes >= MAX_WAITING_BYTES) this.#losses.add(countLines(lines), "it is too slow");
    else {
      this.#waitingBytes += lines.length;
      if (this.#waiting.push(Buffer.from(lines)) > 1) return;
      // An empty write calls back once the file is open and all before it is written.
      if (!stream.writableEnded) stream.write("", this.#release);
      this.#cancelExitTask = platform.atExit(this.#release);
    }
  }

  async flush(): Promise<void> {
    if (this.#waiting.length > 0) await new Promise<void>((resolve) => this.#flushes.push(resolve));
    await this.#descriptor?.flush();
  }

  readonly #release = (): void => {
    this.#cancelExitTask?.();
    const waiting = this.#waiting;
    this.#waiting = [];
    this.#waitingBytes = 0;
    if (waiting.length > 0) this.#writeNow(Buffer.concat(waiting));
    for (const resolve of this.#flushes.splice(0)) resolve();
  };

  #writeNow(lines: Uint8Array): void {
    const { fd, path, flags, mode, destroyed, errored } = this.#stream;
    try {
      if (destroyed || errored) throw errored ?? new Error("it is closed");
      // Only at exit can the stream be without its descriptor here.
      this.#descriptor ??= new DescriptorSink(fd ?? fs.openSync(path, flags ?? "w", mode), this.#losses);
      this.#descriptor.write(lines);
    } catch (error) {
      this.#losses.add(countLines(lines), error);
    }
  }
}
