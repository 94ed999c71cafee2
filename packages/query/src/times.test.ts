import { expect, test } from "vitest";
import { readQueryTime } from "./times.ts";

// In Paris it is 01:30 on the day after the clocks went forward.
const now = Date.parse("2026-03-29T23:30:00Z");

test.each([
  ["15min", "2026-03-29T23:15:00.000Z"],
  ["1h30m", "2026-03-29T22:00:00.000Z"],
  ["1h 30m", "2026-03-29T22:00:00.000Z"],
  ["2 hours ago", "2026-03-29T21:30:00.000Z"],
  ["-1.5H", "2026-03-29T22:00:00.000Z"],
  ["now-1w", "2026-03-22T23:30:00.000Z"],
  ["250ms", "2026-03-29T23:29:59.750Z"],
  ["now", "2026-03-29T23:30:00.000Z"],
  ["Today", "2026-03-29T22:00:00.000Z"],
  ["09:30", "2026-03-30T07:30:00.000Z"],
  ["9:30:15.5pm", "2026-03-30T19:30:15.500Z"],
  ["12am", "2026-03-29T22:00:00.000Z"],
  ["09:30Z", "2026-03-29T09:30:00.000Z"],
  ["09:30 -05:00", "2026-03-29T14:30:00.000Z"],
  ["yesterday 00:00", "2026-03-28T23:00:00.000Z"],
  ["yesterday 3pm", "2026-03-29T13:00:00.000Z"],
  ["2028-02-29", "2028-02-29T00:00:00.000Z"],
  ["2026/3/4 09:30Z", "2026-03-04T09:30:00.000Z"],
  ["1772616600", "2026-03-04T09:30:00.000Z"],
  ["@1772616600", "2026-03-04T09:30:00.000Z"],
  ["1772616600001", "2026-03-04T09:30:00.001Z"],
])("%s is %s", (text, expected) => {
  expect(new Date(readQueryTime(text, "Europe/Paris", now)).toISOString()).toBe(expected);
});

test.each([
  ["2026-02-30", /not on the calendar/],
  ["2026-04-31T10:00Z", /not on the calendar/],
  ["03/04/2026", /year first/],
  ["1M", /"M" is no unit/],
  ["3 months", /"months" is no unit/],
  ["yesterday", /two meanings/],
  ["24:30", /a day has no/],
  ["13pm", /a day has no/],
])("%s is refused with a hint", (text, hint) => {
  expect(readQueryTime(text, "UTC", now).hint).toMatch(hint);
});

test.each(["teatime", "1h30", "09:61", "2026-03-04T25:00", "today 9"])("%s is no time", (text) => {
  expect(readQueryTime(text, "UTC", now)).toEqual({});
});
