import { isGroup, MAX_TIME, type Value, type Values } from "@spanlog/core";

/** A time in milliseconds since 1970, or the reason that there is none. */
export type TimeReading = number | { readonly fault: string };

/** Turns a time that has no offset, read as if it were UTC, into the real one. */
export type FromWallClock = (wallClock: number) => number;

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const ZERO = 48;
const MINUTE = 60_000;
const MAX_TEXT_LENGTH = 200;

const CLOCK = String.raw`(?<hour>\d\d?):?(?<minute>\d\d)(?::?(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?: ?(?<half>[ap])\.?m\.?)?`;
/** After an offset, Go adds the zone's name and its monotonic clock, and JavaScript a name in brackets. */
const OFFSET = String.raw`(?: ?(?:(?<utc>z|utc|gmt)|(?:utc|gmt)?(?<sign>[+-])(?<hours>\d\d):?(?<minutes>\d\d)?(?:[ [].*)?))?`;
const DATES = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?=t)`,
  String.raw`(?:[a-z]{3,},? )?(?<day>\d\d?)[-/ ](?<month>[a-z]{3})[a-z]*[-/ ](?<year>\d{4})`,
  String.raw`(?:[a-z]{3,},? )?(?<month>[a-z]{3})[a-z]* (?<day>\d\d?),? (?<year>\d{4})`,
  String.raw`(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})`,
  String.raw`(?<first>\d\d?)[-/](?<next>\d\d?)[-/](?<year>\d{4})`,
];
const SPELLINGS = DATES.map((date) => new RegExp(`^${date}(?:(?:[t_:]|,? +)${CLOCK}${OFFSET})?$`, "i"));

/** As a count since 1970, these digits would be a time in 1976 or near 2600. */
const COMPACT =
  /^(?<year>(?:19|20)\d\d)(?<month>0[1-9]|1[0-2])(?<day>[0-3]\d)(?<hour>[0-2]\d)(?<minute>[0-5]\d)(?:(?<second>[0-5]\d)(?:\.?(?<fraction>\d{3}))?)?$/;

/** Seconds, milliseconds, microseconds and nanoseconds differ in size for every date from 1973 to 5138. */
function fromEpoch(count: number): TimeReading {
  // Most likely a duration, under a key such as `time`.
  if (count >= 0 && count < 1e8) return { fault: "is too small to be a date" };
  if (count < 1e11) return Math.floor(count * 1000 + 0.001);
  return Math.floor(count / (count < 1e14 ? 1 : count < 1e17 ? 1e3 : 1e6));
}

const mayBeCompact = (count: number): boolean =>
  (count >= 19e10 && count < 21e10) || (count >= 19e12 && count < 21e12);

function fromDigits(text: string): TimeReading {
  // Nanoseconds have more digits than a number holds, and must not be rounded up.
  return /^\d{18,}$/.test(text) ? Number(text.slice(0, -6)) : fromEpoch(Number(text));
}

function fromParts(parts: Partial<Record<string, string>>, fromWallClock: FromWallClock): TimeReading {
  const number = (name: string): number => Number(parts[name] ?? 0);
  let day = number("day");
  let month = MONTHS.indexOf(parts.month?.toLowerCase() ?? "") + 1 || number("month");
  if (parts.first !== undefined) {
    const pair = [number("first"), number("next")];
    [day, month] = [Math.max(...pair), Math.min(...pair)];
    if (day <= 12 && day !== month) return { fault: "could have its day or its month first" };
  }
  const half = parts.half?.toLowerCase();
  const hour = half === undefined ? number("hour") : (number("hour") % 12) + (half === "p" ? 12 : 0);
  const midnight = new Date(Date.UTC(number("year"), month - 1, day));
  if (midnight.getUTCMonth() !== month - 1 || hour > 23 || number("minute") > 59 || number("second") > 60) {
    return { fault: "is not on the calendar" };
  }
  const milliseconds = Number((parts.fraction ?? "").padEnd(3, "0").slice(0, 3));
  const wallClock =
    midnight.getTime() + (hour * 60 + number("minute")) * MINUTE + number("second") * 1000 + milliseconds;
  if (parts.utc === undefined && parts.sign === undefined) return fromWallClock(wallClock);
  return wallClock - (parts.sign === "-" ? -1 : 1) * (number("hours") * 60 + number("minutes")) * MINUTE;
}

function fromText(text: string, fromWallClock: FromWallClock): TimeReading {
  if (text.length > MAX_TEXT_LENGTH) return { fault: "is in no known form" };
  const compact = COMPACT.exec(text)?.groups;
  if (compact !== undefined) return fromParts(compact, fromWallClock);
  if (/^\d+(?:\.\d+)?$/.test(text)) return fromDigits(text);
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(text)?.groups;
    if (parts !== undefined) return fromParts(parts, fromWallClock);
  }
  return { fault: /^\d\d?:\d\d/.test(text) ? "has no date" : "is in no known form" };
}

/** Protobuf's Timestamp, whose seconds may be text, and Java's Instant. */
function fromGroup(group: Values): TimeReading {
  const parts = [group.seconds ?? group.epochSecond, group.nanos ?? group.nanoOfSecond ?? 0];
  const [seconds = 0, nanos = 0] = parts.map((part) =>
    typeof part === "object" ? Number.NaN : Number(part),
  );
  const time = seconds * 1000 + Math.floor(nanos / 1e6);
  return Number.isInteger(time) ? time : { fault: "is neither text nor a number" };
}

/** Reads times as loggers spell them. */
export class TimeReader {
  readonly #fromWallClock: FromWallClock;
  /** Neighbouring lines share their minute, so our own spelling is read in full only when that changes. */
  #minuteText = "\0";
  #minute = 0;

  constructor(fromWallClock: FromWallClock) {
    this.#fromWallClock = fromWallClock;
  }

  read(value: Value): TimeReading {
    let time: TimeReading;
    if (typeof value === "number")
      time = mayBeCompact(value) ? fromText(String(value), this.#fromWallClock) : fromEpoch(value);
    else if (isGroup(value)) time = fromGroup(value);
    else if (typeof value !== "string") return { fault: "is neither text nor a number" };
    else
      time = /^[\d-]{10}T\d\d:\d\d:[0-5]\d\.\d{3}Z$/.test(value)
        ? this.#readOurs(value)
        : fromText(value.trim(), this.#fromWallClock);
    return typeof time !== "number" || (time >= 0 && time <= MAX_TIME) ? time : { fault: "is out of range" };
  }

  #readOurs(text: string): TimeReading {
    const digit = (at: number): number => text.charCodeAt(at) - ZERO;
    const inMinute = digit(17) * 10_000 + digit(18) * 1000 + digit(20) * 100 + digit(21) * 10 + digit(22);
    if (!text.startsWith(this.#minuteText)) {
      const time = fromText(text, this.#fromWallClock);
      if (typeof time !== "number") return time;
      this.#minuteText = text.slice(0, 17);
      this.#minute = time - inMinute;
    }
    return this.#minute + inMinute;
  }
}
