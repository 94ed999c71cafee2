import { type Clock, realClock } from "@spanlog/core";

/** When a wait must end, by the clock's `now`. It is asked anew, since progress may put it off. */
export interface Deadline {
  (): number;
  /** How far progress can put it off, if it can. */
  readonly latest?: number;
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
