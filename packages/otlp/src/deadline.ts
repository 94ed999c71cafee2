import { type Clock, realClock } from "@spanlog/core";

/**
 * When a wait must end, by the clock's `now`. It is asked anew, since progress may put it off.
 * With `assumesProgress`, it gives the end that no progress can put off.
 */
export type Deadline = (assumesProgress?: boolean) => number;

/** A wait for the backlog to get past the batch of this order. */
export interface Wait {
  readonly order: number;
  /** Whether it is a shutdown's or an exit's, after which nothing is sent. */
  readonly isLast: boolean;
  readonly deadline: Deadline;
}

/** Whether the work ended in time. It keeps the process alive until it knows. */
export function within(timeoutMs: number, work: unknown, clock: Clock = realClock): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(timeoutMs, () => resolve(false), { keepAlive: true });
    Promise.resolve(work)
      .then(() => resolve(true), reject)
      .finally(cancel);
  });
}
