import type { Clock } from "@spanlog/core";
import { builtin } from "../builtin.ts";
import { runtime } from "../runtimes/runtime.ts";

/** Jest and vitest fake timers with a library that keeps each original on the fake's `clock`. */
function unfaked<Timer extends object>(timer: Timer, name: string): Timer {
  return (timer as { clock?: Record<string, Timer> }).clock?.[`_${name}`] ?? timer;
}

const timers = builtin("node:timers");
const startTimer = unfaked(timers.setTimeout, "setTimeout");
const stopTimer = unfaked(timers.clearTimeout, "clearTimeout");
const startImmediate = unfaked(timers.setImmediate, "setImmediate");
const nextTick = unfaked(process.nextTick, "nextTick");

export const clock: Clock = {
  // Unlike `performance.now`, no test runner replaces it.
  now: () => process.uptime() * 1000,
  after(delayMs, task, options) {
    const timer = startTimer(task, delayMs);
    if (!options?.keepAlive) timer.unref();
    return () => stopTimer(timer);
  },
};

export const afterTick = (task: () => void): void => nextTick(task);

/** Keeps the process alive until the event loop has looked for I/O and signals once more. */
export function takeOneMoreTurn(): void {
  // Either one alone may run before the loop looks again. But an immediate would have Bun run on after a crash.
  startTimer(() => runtime.name === "Node" && startImmediate(() => {}), 0);
}
