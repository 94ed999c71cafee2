import type { CancelTimer, Clock } from "@spanlog/core";
import type { Wait } from "../deadline.ts";
import type { Backlog } from "./backlog.ts";
import type { Dispatcher } from "./dispatcher.ts";

/** What a flush gives a collector that has been letting requests time out. */
const SILENCE_MS = 1000;
/** A wait that cannot succeed still takes this long, so that a loop of flushes does not spin. */
const SHORTEST_WAIT_MS = 25;
/** An exit's deadline moves between answers too. */
const RECHECK_MS = 100;

interface Waiter extends Wait {
  readonly startedAt: number;
  finish(): void;
}

/** The flushes and drains that wait on the event loop. Each is finished once: by the backlog, or when it gives up. */
export class Waiters {
  readonly #timers = new Map<Waiter, CancelTimer>();
  readonly #backlog: Backlog;
  readonly #dispatcher: Dispatcher;
  readonly #clock: Clock;

  constructor(backlog: Backlog, dispatcher: Dispatcher, clock: Clock) {
    this.#backlog = backlog;
    this.#dispatcher = dispatcher;
    this.#clock = clock;
  }

  add(wait: Wait, finish: () => void): void {
    const waiter = { ...wait, startedAt: this.#clock.now(), finish };
    this.#dispatcher.waits.add(waiter);
    this.#setTimer(waiter);
  }

  /** Finishes those who have nothing left to wait for. */
  release(): void {
    for (const waiter of this.#timers.keys()) if (this.#backlog.isPast(waiter.order)) this.#finish(waiter);
  }

  /** An attempt has ended, which may also show that a wait is of no use. */
  review(): void {
    this.release();
    for (const waiter of this.#timers.keys()) {
      if (waiter.isLast && this.#dispatcher.isHopeless) this.#finish(waiter);
      else if (this.#endOf(waiter) < waiter.deadline()) this.#setTimer(waiter);
    }
  }

  /** The deadline, or sooner if the wait cannot succeed. */
  #endOf({ deadline, startedAt, isLast }: Waiter): number {
    const { backoff, isSending } = this.#dispatcher;
    const { lastFailure } = backoff;
    const end = deadline();
    const soon = Math.min(startedAt + SHORTEST_WAIT_MS, end);
    if (backoff.askedEnd >= end && !isSending) return soon;
    // An outage that has outlasted a flush's whole time is unlikely to end within it, so that flush makes one try.
    if (isLast || !lastFailure || !backoff.isOutage || backoff.failingForMs < end - startedAt) return end;
    if (lastFailure.startedAt >= startedAt) return soon;
    return lastFailure.hasTimedOut ? Math.min(startedAt + SILENCE_MS, end) : end;
  }

  #setTimer(waiter: Waiter): void {
    const now = this.#clock.now();
    const end = Math.min(this.#endOf(waiter), waiter.isLast ? now + RECHECK_MS : Infinity);
    // The end may have moved on by the time that it was due.
    const onDue = (): void => (this.#endOf(waiter) > end ? this.#setTimer(waiter) : this.#finish(waiter));
    this.#timers.get(waiter)?.();
    // The one timer that keeps the process alive, since someone is waiting.
    this.#timers.set(waiter, this.#clock.after(end - now, onDue, { keepAlive: true }));
  }

  #finish(waiter: Waiter): void {
    this.#timers.get(waiter)?.();
    this.#timers.delete(waiter);
    this.#dispatcher.waits.delete(waiter);
    waiter.finish();
  }
}
