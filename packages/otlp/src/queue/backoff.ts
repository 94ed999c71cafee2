import type { Clock } from "@spanlog/core";

const FIRST_MS = 100;
const LONGEST_MS = 5000;
/** The longest backoff while a flush, a shutdown or an exit is waiting. */
const LONGEST_HURRIED_MS = 250;
/** Failures that have lasted this long are an outage. */
const OUTAGE_MS = 5000;

export interface FailedAttempt {
  readonly startedAt: number;
  readonly hasTimedOut: boolean;
}

/** How long to stay away from a collector after failures. */
export class Backoff {
  /** How many rounds of attempts have failed in a row. */
  failures = 0;
  /** The last of those. */
  lastFailure: FailedAttempt | undefined;
  /** When the collector's `Retry-After` ends. */
  askedEnd = 0;
  readonly #clock: Clock;
  #failingSince = 0;
  #ownEnd = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get remainingMs(): number {
    return Math.max(Math.max(this.#ownEnd, this.askedEnd) - this.#clock.now(), 0);
  }

  get failingForMs(): number {
    return this.failures === 0 ? 0 : this.#clock.now() - this.#failingSince;
  }

  get isOutage(): boolean {
    return this.failingForMs >= OUTAGE_MS;
  }

  fail(attempt: FailedAttempt, isHurried: boolean): void {
    this.lastFailure = attempt;
    this.prolong(isHurried);
  }

  /** Stays away once more, for twice as long. */
  prolong(isHurried: boolean): void {
    const now = this.#clock.now();
    if (this.failures === 0) this.#failingSince = now;
    const ceiling = Math.min(FIRST_MS * 2 ** this.failures++, isHurried ? LONGEST_HURRIED_MS : LONGEST_MS);
    // Jitter keeps a fleet from returning all at once.
    this.#ownEnd = now + ceiling * (0.5 + Math.random() / 2);
  }

  /** Notes a wait that the collector asked for, which nothing cuts short. */
  obey(waitMs: number): void {
    if (waitMs > 0) this.askedEnd = Math.max(this.askedEnd, this.#clock.now() + waitMs);
  }

  cutShort(): void {
    this.#ownEnd = 0;
  }

  succeed(): void {
    this.failures = 0;
    this.lastFailure = undefined;
  }
}
