import type { ByteBuffer } from "../bytes/byte-buffer.ts";
import type { OnError } from "../errors/report.ts";
import { unsupported } from "../platform/platform.ts";
import { processState } from "../platform/process-state.ts";
import { LineBatcher } from "./line-batcher.ts";
import type { Destination, Output, Writer } from "./output.ts";
import { Losses, type Sink } from "./sink.ts";
import { WriterSink } from "./writer-sink.ts";

export interface OutputOptions {
  destination?: Destination | undefined;
  sync?: boolean | undefined;
  onError?: OnError | undefined;
}

/** A destination, with the batchers of the handlers on it. Earlier releases read it too, so its names are fixed. */
export interface Channel {
  readonly gatherer: LineBatcher;
  /** For stdout and stderr: the batcher of the handlers that follow a replaced `write`. */
  readonly following?: LineBatcher;
  /** The one of the two that was written to last. */
  current: LineBatcher;
}

const byWriter: WeakMap<object, Channel> = /* @__PURE__ */ processState(
  "writerChannels",
  () => new WeakMap<object, Channel>(),
);

/** Stands for `process.stdout`, and also in a worker thread means its descriptor. */
export const STANDARD_OUTPUT: Writer = { write: (text) => destinations.standardStream(1).write(text) };
/** The same for `process.stderr`. */
export const STANDARD_ERROR: Writer = { write: (text) => destinations.standardStream(2).write(text) };

/** One handler's way into the batcher of its destination. */
class SharedOutput implements Output {
  readonly isTerminal: boolean;
  readonly target: Channel;
  readonly #batcher: LineBatcher;
  readonly #sync: boolean;
  readonly #onError: OnError | undefined;

  constructor(
    channel: Channel,
    batcher: LineBatcher,
    isTerminal: boolean,
    { sync = isTerminal, onError }: OutputOptions,
  ) {
    this.isTerminal = isTerminal;
    this.target = channel;
    this.#batcher = batcher;
    this.#sync = sync;
    this.#onError = onError;
    batcher.losses.onError ??= onError;
  }

  get buffer(): ByteBuffer {
    const channel = this.target;
    if (channel.current !== this.#batcher) {
      const earlier = channel.current;
      channel.current = this.#batcher;
      void earlier.flush();
    }
    return this.#batcher.buffer;
  }

  commit(urgent: boolean): void {
    // A trouble is told once, to the handler that wrote last.
    this.#batcher.losses.onError = this.#onError;
    this.#batcher.commit(urgent || this.#sync);
  }

  flush(): Promise<void> {
    return this.#batcher.flush();
  }

  /** The destination is the caller's, and stays open. */
  close(): Promise<void> {
    return this.flush();
  }
}

/** The channel of anything with `write`. */
export function writerChannel(
  writer: Writer,
  sinkFor = (losses: Losses): Sink => new WriterSink(writer, losses),
): Channel {
  if (!byWriter.has(writer)) {
    const losses = new Losses("the destination");
    const batcher = new LineBatcher(sinkFor(losses), losses);
    byWriter.set(writer, { gatherer: batcher, current: batcher });
  }
  return byWriter.get(writer) as Channel;
}

/** How a runtime reaches destinations. */
export interface Destinations {
  /** Stdout or stderr, or what stands for it. */
  standardStream(fd: 1 | 2): Writer;
  /** A destination's channel, and the batcher in it that is to be written to. */
  open(destination: Destination): { channel: Channel; batcher: LineBatcher };
  isTerminal(destination: Destination): boolean;
}

function consoleStream(method: "log" | "error"): Writer {
  return {
    write(text) {
      for (const line of text.slice(0, -1).split("\n")) console[method](line);
    },
  };
}

/** With no descriptors, the console stands for stdout and stderr. */
let destinations: Destinations = {
  standardStream: (fd) => consoleStream(fd === 1 ? "log" : "error"),
  open(destination) {
    const writer =
      typeof destination === "number"
        ? [undefined, STANDARD_OUTPUT, STANDARD_ERROR][destination]
        : destination;
    if (writer === undefined) throw unsupported(`destination ${destination}`, "file descriptors");
    const channel = writerChannel(writer);
    return { channel, batcher: channel.gatherer };
  },
  isTerminal: () => false,
};

export function useDestinations(own: Destinations): void {
  destinations = own;
}

export function isTerminal(destination: Destination): boolean {
  return destinations.isTerminal(destination);
}

/** Opens the output of one handler. Outputs on the same destination share one `buffer`. */
export function openOutput(options: OutputOptions): Output {
  const { destination = STANDARD_OUTPUT, sync } = options;
  if (typeof destination !== "number" && typeof destination?.write !== "function") {
    const given = destination === null ? "null" : typeof destination;
    throw new TypeError(
      `destination must be a file descriptor, a stream or an object with write(), got ${given}`,
    );
  }
  if (sync !== undefined && typeof sync !== "boolean") {
    throw new TypeError(`sync must be true or false, got ${typeof sync}`);
  }
  const onTerminal = isTerminal(destination);
  const { channel, batcher } = destinations.open(destination);
  return new SharedOutput(channel, batcher, onTerminal, options);
}
