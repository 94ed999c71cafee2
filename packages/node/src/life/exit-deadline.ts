import { clock } from "../platform/timers.ts";
import { Stall } from "./stall.ts";
import { type StopRequests, stopRequests } from "./stop-requests.ts";

/** Waits that follow one another this closely belong to one exit, and share its deadline. */
const SAME_EXIT_MS = 500;
/** An exit gives up once it has been kept waiting this long without progress. */
const PATIENCE_MS = 2000;
/** And after this long in all. */
const LONGEST_WAIT_MS = { afterSignal: 8000, otherwise: 30_000 };
/** What an exit gets when the application's own shutdown has used up the time, or a second Ctrl-C comes. */
const SHORTEST_WAIT_MS = 1000;

/** When a wait must end. It is asked anew, since progress puts it off and a signal brings it forward. */
type Deadline = (assumesProgress?: boolean) => number;

export interface ExitDeadlineOptions {
  /** A hard limit on the wait. Without one, the wait goes on while it makes progress. */
  readonly timeoutMs?: number | undefined;
  readonly patienceMs?: number | undefined;
  progressAt(): number;
}

interface TimeSources {
  now(): number;
  readonly waitedMs?: () => number;
  readonly stops: StopRequests;
}

/** Says how long an exit may wait. */
export class ExitDeadline {
  readonly #options: ExitDeadlineOptions;
  readonly #sources: TimeSources;
  #deadline: Deadline = () => 0;
  #lastWaitEnded = -Infinity;

  constructor(options: ExitDeadlineOptions, sources: TimeSources = { now: clock.now, stops: stopRequests }) {
    this.#options = options;
    this.#sources = sources;
  }

  get isSameExit(): boolean {
    return this.#sources.now() - this.#lastWaitEnded < SAME_EXIT_MS;
  }

  beginWait(): Deadline {
    if (this.isSameExit) return this.#deadline;
    const { timeoutMs, progressAt } = this.#options;
    const { now, waitedMs, stops } = this.#sources;
    const start = now();
    const stall = new Stall(progressAt, waitedMs);
    const limit: Deadline = (assumesProgress) =>
      timeoutMs === undefined
        ? Math.min(assumesProgress ? Infinity : this.#endOfPatience(stall), this.#latestEnd(start))
        : start + timeoutMs;
    this.#deadline = (assumesProgress) =>
      Math.min(limit(assumesProgress), Math.max(stops.insistedAt, start + SHORTEST_WAIT_MS));
    return this.#deadline;
  }

  /** After a wait that gave up, the rest of this exit does not wait again. */
  endWait({ gaveUp = false }: { gaveUp?: boolean } = {}): void {
    if (gaveUp) this.#deadline = () => -Infinity;
    this.#lastWaitEnded = this.#sources.now();
  }

  #endOfPatience(stall: Stall): number {
    const leftMs = (this.#options.patienceMs ?? PATIENCE_MS) - stall.ms;
    return leftMs > 0 ? this.#sources.now() + leftMs : -Infinity;
  }

  #latestEnd(start: number): number {
    const afterSignal = (this.#sources.stops.since(start) ?? Infinity) + LONGEST_WAIT_MS.afterSignal;
    return Math.min(start + LONGEST_WAIT_MS.otherwise, Math.max(afterSignal, start + SHORTEST_WAIT_MS));
  }
}
