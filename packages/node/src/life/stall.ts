// Measures how long others keep us waiting, apart from the time that our own work takes on a busy machine.
import { builtin } from "../builtin.ts";
import { clock } from "../platform/timers.ts";
import { runtime } from "../runtimes/runtime.ts";

let asleepMs = 0;

/** Blocks as `Atomics.wait` does on the first cell, and counts the time as spent waiting for others. */
export function sleepOn(cells: Int32Array, value: number, timeoutMs: number): void {
  const start = clock.now();
  Atomics.wait(cells, 0, value, timeoutMs);
  asleepMs += clock.now() - start;
}

/** Only Node says how long its event loop has been idle. Elsewhere all time counts. */
function waitedSoFar(): number {
  if (runtime.name !== "Node") return clock.now();
  return asleepMs + builtin("node:perf_hooks").performance.nodeTiming.idleTime;
}

/** How long this thread has waited with nothing to do, since some work last made progress. */
export class Stall {
  readonly #progress: () => number;
  readonly #waitedMs: () => number;
  #lastProgress: number;
  #waitedBefore: number;

  /** `progress` gives a number that changes whenever the work moves on. */
  constructor(progress: () => number, waitedMs: () => number = waitedSoFar) {
    this.#progress = progress;
    this.#waitedMs = waitedMs;
    this.#lastProgress = progress();
    this.#waitedBefore = waitedMs();
  }

  get ms(): number {
    const progress = this.#progress();
    if (progress !== this.#lastProgress) this.#waitedBefore = this.#waitedMs();
    this.#lastProgress = progress;
    return this.#waitedMs() - this.#waitedBefore;
  }
}
