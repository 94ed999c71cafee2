import { expect, test } from "vitest";
import { ExitDeadline } from "./exit-deadline.ts";
import { StopRequests } from "./stop-requests.ts";

/** An exit on a clock that the test moves. */
function exitWith(options = {}) {
  const time = { now: 0, waited: 0, progressAt: -Infinity };
  const stops = new StopRequests();
  const world = { now: () => time.now, waitedMs: () => time.waited, stops };
  return { time, stops, exit: new ExitDeadline({ progressAt: () => time.progressAt, ...options }, world) };
}

test.each([
  ["no signal", [], 5000, 35_000],
  ["the signal itself", [5000], 5000, 13_000],
  ["a signal that the application handled for 5 s", [0], 5000, 8000],
  ["a repeated signal", [0, 4000], 5000, 8000],
  ["a shutdown that used up the time", [0], 8500, 9500],
  ["a signal that the process outlived", [0], 60_000, 90_000],
  ["a new signal after one that it outlived", [0, 60_000], 60_000, 68_000],
  ["a signal during the wait", [7000], 5000, 15_000],
  ["a signal near the end of the wait", [34_000], 5000, 35_000],
])("an exit that keeps making progress, with %s", (_name, signalTimes, exitAt, end) => {
  const { time, stops, exit } = exitWith({ patienceMs: Infinity });
  time.now = exitAt;
  const deadline = exit.beginWait();
  for (const at of signalTimes) stops.note(at);
  expect(deadline()).toBe(end);
});

test("patience is spent by waiting and not by working, and progress renews it", () => {
  const { time, exit } = exitWith();
  const deadline = exit.beginWait();
  expect([deadline(), deadline(true)]).toEqual([2000, 30_000]);
  Object.assign(time, { now: 5000, waited: 500 });
  expect(deadline()).toBe(6500);
  Object.assign(time, { now: 6000, waited: 1500, progressAt: 6000 });
  expect(deadline()).toBe(8000);
  Object.assign(time, { now: 8000, waited: 3500 });
  expect(deadline()).toBeLessThanOrEqual(time.now);
});

test.each([
  [300, 1000],
  [1500, 1500],
])("a second Ctrl-C at %i ms ends even a wait with a limit of its own at %i", (at, end) => {
  const { stops, exit } = exitWith({ timeoutMs: 60_000 });
  const deadline = exit.beginWait();
  stops.insistedAt = at;
  expect(deadline()).toBe(end);
});
