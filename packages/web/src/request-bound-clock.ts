import type { Clock } from "@spanlog/core";

/** A long delay is waited in steps, so that a cancelled timer soon stops counting against the runtime's limit. */
const STEP_MS = 1000;

/** On workerd a timer belongs to the request that set it, and never fires once that has ended. */
export const REQUEST_BOUND_CLOCK: Clock = {
  now: () => performance.now(),
  after(delayMs, task) {
    let isCancelled = false;
    const wait = (leftMs: number): void => {
      const onStep = (): void => {
        if (isCancelled) return;
        if (leftMs > STEP_MS) wait(leftMs - STEP_MS);
        else task();
      };
      try {
        setTimeout(onStep, Math.min(leftMs, STEP_MS));
      } catch {
        // Module scope allows no timers. This is then one more that never fires.
      }
    };
    wait(delayMs);
    // Not `clearTimeout`: each request numbers its timers anew, so from another it would stop the wrong one.
    return () => {
      isCancelled = true;
    };
  },
};
