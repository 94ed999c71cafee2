import { processState } from "@spanlog/core";
import { clock } from "../platform/timers.ts";

/** Docker kills a container this long after its SIGTERM. A process that outlives it has more time than we know. */
const GRACE_MS = 10_000;

/** Remembers when the process was told to stop. */
export class StopRequests {
  /** How many outputs have the signals caught, so that a request is noticed. */
  catchers = 0;
  /** When a second Ctrl-C asked for the wait to end. */
  insistedAt: number = Infinity;
  #firstAt = -Infinity;

  note(now: number = clock.now()): void {
    if (this.since(now) !== undefined) return;
    this.#firstAt = now;
    this.insistedAt = Infinity;
  }

  /** The time of the first request, unless the process had outlived it at the time given. */
  since(time: number = clock.now()): number | undefined {
    return time - this.#firstAt < GRACE_MS ? this.#firstAt : undefined;
  }
}

export const stopRequests: StopRequests = processState("stopRequests", () => new StopRequests());
