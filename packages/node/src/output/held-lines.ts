import { type CancelTimer, countLines, MAX_WAITING_BYTES, platform, realClock } from "@spanlog/core";
import {
  afterExitListeners,
  ExitDeadline,
  isCatchingSignals,
  stopRequests,
  withoutSignals,
} from "../life/index.ts";
import type { KeepsWaiting } from "./write-some.ts";

export interface HeldLinesOptions {
  /** Writes lines, and returns what the pipe had not taken when the waiting ended. */
  offer(lines: Uint8Array, keepsWaiting: KeepsWaiting): Uint8Array | undefined;
  /** Told how many lines have been given up so far. */
  onLost(count: number): void;
  /** If set, the lines keep no process alive, and any exit gives up on a pipe that takes nothing for this long. */
  readonly patienceMs?: number | undefined;
}

const RETRY_MS = 20;
/** Past `MAX_WAITING_BYTES` the caller is slowed to this rate, and past twice that it is stopped. */
const SLOWED_BYTES_PER_MS = 64;

/** Keeps lines for a pipe that has stalled, so that the event loop runs on, and writes them when it takes more. */
export class HeldLines {
  readonly #options: HeldLinesOptions;
  readonly #deadline: ExitDeadline;
  readonly #pieces = new Set<{ bytes: Uint8Array }>();
  #size = 0;
  #progressAt = -Infinity;
  #lost = 0;
  #flushes: (() => void)[] = [];
  #cancelRetry: CancelTimer | undefined;
  #cancelExitTask: (() => void) | undefined;

  constructor(options: HeldLinesOptions) {
    this.#options = options;
    this.#deadline = new ExitDeadline({ patienceMs: options.patienceMs, progressAt: () => this.#progressAt });
  }

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  add(lines: Uint8Array): void {
    this.#pieces.add({ bytes: Buffer.from(lines) });
    this.#size += lines.length;
    const waitMs = this.#waitFor(lines.length);
    this.#writeWhile((stalledMs) => stalledMs < waitMs);
    if (this.isEmpty || this.#cancelExitTask !== undefined) return;
    const cancel = platform.atExit(() => afterExitListeners(this.#finish) || this.#finish(), "last");
    // The task has run already if the end has begun.
    if (!this.isEmpty) this.#cancelExitTask = cancel;
  }

  async flush(): Promise<void> {
    if (!this.isEmpty) await new Promise<void>((resolve) => this.#flushes.push(resolve));
  }

  #waitFor(newBytes: number): number {
    const mayHold = isCatchingSignals() || this.#options.patienceMs !== undefined;
    if (!mayHold || this.#size > 2 * MAX_WAITING_BYTES) return Infinity;
    return this.#size > MAX_WAITING_BYTES ? newBytes / SLOWED_BYTES_PER_MS : 0;
  }

  #writeWhile(keepsWaiting: KeepsWaiting): void {
    for (const piece of this.#pieces) {
      const rest = this.#options.offer(piece.bytes, keepsWaiting);
      const written = piece.bytes.length - (rest?.length ?? 0);
      if (written > 0) this.#progressAt = realClock.now();
      this.#size -= written;
      if (rest === undefined) this.#pieces.delete(piece);
      else {
        piece.bytes = rest;
        this.#retryLater();
        return;
      }
    }
    this.#onEmpty();
  }

  #retryLater(): void {
    const retry = (): void => {
      this.#cancelRetry = undefined;
      this.#writeWhile(() => false);
    };
    this.#cancelRetry ??= realClock.after(RETRY_MS, retry, {
      keepAlive: this.#options.patienceMs === undefined,
    });
  }

  #onEmpty(): void {
    this.#cancelRetry?.();
    this.#cancelExitTask?.();
    this.#cancelRetry = this.#cancelExitTask = undefined;
    for (const resolve of this.#flushes.splice(0)) resolve();
  }

  readonly #finish = (): void => {
    if (this.#options.patienceMs === undefined && stopRequests.since() === undefined) {
      withoutSignals(() => this.#writeWhile(() => true));
      return;
    }
    const deadline = this.#deadline.beginWait();
    this.#writeWhile(() => realClock.now() < deadline());
    this.#deadline.endWait({ gaveUp: !this.isEmpty });
    if (this.isEmpty) return;
    for (const { bytes } of this.#pieces) this.#lost += countLines(bytes);
    this.#pieces.clear();
    this.#size = 0;
    this.#onEmpty();
    this.#options.onLost(this.#lost);
  };
}
