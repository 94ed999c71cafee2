import type { Writable } from "node:stream";
import type { Losses, Sink } from "@spanlog/core";
import { echoes, platform } from "@spanlog/core";
import { runtime } from "../runtimes/runtime.ts";

/** `process.stdout` or `process.stderr`. */
export function standardStream(fd: 1 | 2): Writable {
  return fd === 1 ? process.stdout : process.stderr;
}

/** The stream's `write` as Node made it. */
const nodeWrite = (stream: Writable): Writable["write"] | undefined => Object.getPrototypeOf(stream)?.write;

/** Bun puts a `write` of its own on the stream itself. */
const isRuntimeWrite = (stream: Writable): boolean =>
  stream.write === nodeWrite(stream) || (runtime.name === "Bun" && stream.write.name === "writeFast");

interface StandardStreamOptions {
  /** Whether a `write` that the application has put on the stream gets the lines. */
  readonly followsReplacedWrite: boolean;
  /** A Windows terminal takes UTF-16, and only the stream converts to it. */
  readonly needsStream: boolean;
}

/**
 * Writes to stdout or stderr. Their streams drop their queue at exit, so the descriptor is used,
 * unless the stream's `write` has been replaced to see the output, which can happen at any time.
 */
export class StandardStreamSink implements Sink {
  readonly takesSingleLines = true;
  readonly #fd: 1 | 2;
  readonly #descriptor: Sink;
  readonly #losses: Losses;
  readonly #options: StandardStreamOptions;
  /** A replaced `write` that turned out to log what it is given. */
  #echoingWrite: unknown;
  /** The stream, while lines may be waiting in it behind the application's own output. */
  #behind: Writable | undefined;
  #cancelExitTask: (() => void) | undefined;

  constructor(fd: 1 | 2, descriptor: Sink, losses: Losses, options: StandardStreamOptions) {
    this.#fd = fd;
    this.#descriptor = descriptor;
    this.#losses = losses;
    this.#options = options;
  }

  /** A replaced `write` may be put back as soon as the tick is over. */
  mayWaitPastTick(): boolean {
    const stream = standardStream(this.#fd);
    return isRuntimeWrite(stream) && this.#descriptor.mayWaitPastTick?.() === true;
  }

  write(lines: Uint8Array): void {
    const stream = standardStream(this.#fd);
    const { write } = stream;
    const isReplaced = !isRuntimeWrite(stream) && write !== this.#echoingWrite;
    if (isReplaced && this.#options.followsReplacedWrite)
      this.#writeReplaced(stream, platform.decode(lines, "utf8"));
    else this.#writeDirectly(stream, lines);
  }

  async flush(): Promise<void> {
    const stream = this.#behind;
    // An empty write calls back once all before it is written.
    if (stream?.writableLength)
      await new Promise((resolve) => nodeWrite(stream)?.call(stream, "", "utf8", resolve));
    await this.#descriptor.flush?.();
  }

  #writeDirectly(stream: Writable, lines: Uint8Array): void {
    if (this.#options.needsStream) nodeWrite(stream)?.call(stream, platform.decode(lines, "utf8"), "utf8");
    else this.#descriptor.write(lines);
  }

  #writeReplaced(stream: Writable, text: string): void {
    const { write, _write: send, writableLength: waitingBefore } = stream;
    const hadOwnSend = Object.hasOwn(stream, "_write");
    let wasPassedOn = false;
    const passedOn: Buffer[] = [];
    // What is passed on to Node's own `write` still goes to the descriptor, so that an exit cannot lose it.
    stream._write = (chunk, encoding, done) => {
      wasPassedOn = true;
      if (hadOwnSend || this.#options.needsStream) return send.call(stream, chunk, encoding, done);
      passedOn.push(Buffer.from(chunk, encoding));
      done();
    };
    let echoed: boolean;
    try {
      // No callback, since many replacements never call it.
      echoed = echoes(() => stream.write(text));
    } finally {
      if (hadOwnSend) stream._write = send;
      else Reflect.deleteProperty(stream, "_write");
      for (const bytes of passedOn) this.#descriptor.write(bytes);
    }
    const isWaiting = stream.writableLength > waitingBefore;
    if (isWaiting) this.#watchUntilWritten(stream);
    if (echoed) this.#echoingWrite = write;
    if (wasPassedOn || isWaiting) return;
    if (echoed) this.#writeDirectly(stream, Buffer.from(text));
    else this.#losses.settle();
  }

  #watchUntilWritten(stream: Writable): void {
    this.#cancelExitTask?.();
    this.#behind = stream;
    const cancel = platform.atExit(
      () => this.#losses.tell("the process ended with log lines still on the way"),
      "last",
    );
    this.#cancelExitTask = cancel;
    void this.flush().then(cancel);
  }
}
