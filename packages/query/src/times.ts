import { zoneOffset } from "@spanlog/core";

/** Milliseconds since 1970, or why a text is not a time. A text in no known form gets no hint. */
export type QueryTime = number | { readonly hint?: string };

export const TIME_FORMS = "an age such as 15m or 1h30m, or a time such as today, 09:30 or 2026-03-01T14:00";

const MINUTE = 60_000;
// Plain numbers, since a bundler keeps a product even where nothing uses it.
const HOUR = 3_600_000;
const DAY = 86_400_000;
const WEEK = 604_800_000;
const UNITS: readonly (readonly [name: RegExp, ms: number])[] = /* @__PURE__ */ (() => [
  [/^ms$/i, 1],
  [/^(?:s|secs?|seconds?)$/i, 1000],
  [/^m$/, MINUTE],
  [/^(?:mins?|minutes?)$/i, MINUTE],
  [/^(?:h|hrs?|hours?)$/i, HOUR],
  [/^(?:d|days?)$/i, DAY],
  [/^(?:w|weeks?)$/i, WEEK],
])();
const CLOCK =
  /^(?:(today|yesterday) +)?(\d\d?)(?::([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)? ?([ap]m)? ?(z|utc|[+-]\d\d:?\d\d)?$/i;

function readAge(text: string, now: number): QueryTime | undefined {
  const amounts = text.replace(/^(?:now ?)?- ?| ago$/gi, "");
  if (!/^(?:\d+(?:\.\d+)? ?[a-z]+ ?)+$/i.test(amounts)) return undefined;
  let time = now;
  for (const [, amount, unit = ""] of amounts.matchAll(/([\d.]+) ?([a-z]+)/gi)) {
    const ms = UNITS.find(([name]) => name.test(unit))?.[1];
    if (ms === undefined) return { hint: `"${unit}" is no unit; use ms, s, m (minutes), h, d or w` };
    time -= Number(amount) * ms;
  }
  return time;
}

function fixedOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)/.exec(text) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

function readClock(text: string, now: number, zone: string): QueryTime | undefined {
  const [, day, hours, minutes, seconds = 0, half, offset] = CLOCK.exec(text) ?? [];
  if (minutes === undefined && half === undefined) return undefined;
  if (Number(hours) > (half ? 12 : 23)) return { hint: `a day has no ${text}` };
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const offsetAt = offset === undefined ? zoneOffset(zone, "the zone") : () => fixedOffset(offset);
  const days = Math.floor((now + offsetAt(now) * MINUTE) / DAY) - (/^y/i.test(day ?? "") ? 1 : 0);
  const wallClock =
    days * DAY + (hour * 60 + Number(minutes ?? 0)) * MINUTE + Math.round(Number(seconds) * 1000);
  // The offset is that of the real time, which a first guess comes close enough to.
  return wallClock - offsetAt(wallClock - offsetAt(wallClock) * MINUTE) * MINUTE;
}

function readDate(text: string): QueryTime | undefined {
  if (/^\d\d?[-/.]\d\d?[-/.]\d/.test(text))
    return { hint: "write the year first, then the month and the day" };
  const [, year, month = "", day = "", rest] = /^(\d{4})[-/](\d\d?)[-/](\d\d?)($|[T ]\d.*)/i.exec(text) ?? [];
  if (year === undefined) return undefined;
  const date = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  // Date.parse alone takes 30 February for 2 March.
  if (new Date(date).getUTCDate() !== Number(day)) return { hint: `${date} is not on the calendar` };
  const time = Date.parse(date + rest);
  return Number.isNaN(time) ? undefined : time;
}

/** Reads a time as people spell it. `zone` is that of `today` and of a time of day. */
export function readQueryTime(given: string, zone = "local", now: number = Date.now()): QueryTime {
  const text = given.trim();
  // Seconds, as `date +%s` gives them: as milliseconds they would all fall in the first months of 1970.
  if (/^@\d+$|^\d{9,10}$/.test(text)) return Number(text.replace("@", "")) * 1000;
  if (/^\d+$/.test(text)) return Number(text);
  if (/^now$/i.test(text)) return now;
  if (/^yesterday$/i.test(text))
    return {
      hint: 'yesterday has two meanings; write 1d for 24 hours ago, or "yesterday 00:00" for its start',
    };
  return (
    readClock(text.replace(/^today$/i, "00:00"), now, zone) ?? readDate(text) ?? readAge(text, now) ?? {}
  );
}
