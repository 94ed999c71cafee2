import { type Clock, realClock } from "@spanlog/core";

/**
 * When a wait must end, by the clock's `now`. It is asked anew, since progress may put it off.
 * With `assumesProgress`, it gives the end that no progress can put off.
 */
export type Deadline = (assumesProgress?: boolean) => number;

/** Whether the work ended in time. It keeps the process alive until it knows. */
export function within(timeoutMs: number, work: unknown, clock: Clock = realClock): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(timeoutMs, () => resolve(false), { keepAlive: true });
    Promise.resolve(work)
      .then(() => resolve(true), reject)
      .finally(cancel);
  });
}
