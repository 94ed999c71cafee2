import { type ByteBuffer, prettyLine, timeFormat, writeJsonLine } from "@spanlog/core";
import type { ParsedRecord } from "@spanlog/reader";
import type { PrintFlags } from "../options.ts";
import { wantsPaint } from "../terminal/streams.ts";

/** Appends one record to the output. */
export type Format = (out: ByteBuffer, record: ParsedRecord) => void;

/** RFC 3339 in the zone. */
export function isoTime(zone: string): (time: number) => string {
  const format = timeFormat({}, { format: "iso", zone });
  return (time) => String(format(time));
}

/** The lines of `jsonHandler`. */
export function jsonFormat(zone = "UTC"): Format {
  const timeText = isoTime(zone);
  return (out, record) => writeJsonLine(out, record, record.undated ? undefined : timeText(record.time));
}

/** The lines of `prettyHandler`. They show the date from the first one on that is not of the day they began. */
export function prettyFormat({ color, zone = "local" }: PrintFlags): Format {
  const style = { color: wantsPaint(color) };
  const timeText = isoTime(zone);
  const today = timeText(Date.now()).slice(0, 10);
  let showsDate = false;
  function shown(time: number): string {
    const [date, clock = ""] = timeText(time).split("T");
    showsDate ||= date !== today;
    return (showsDate ? `${date} ` : "") + clock.slice(0, 12);
  }
  return (out, record) => out.utf8(prettyLine(record, record.undated ? "" : shown(record.time), style));
}

export function chosenFormat(flags: PrintFlags): Format {
  const isPretty = !flags.json && (flags.pretty || flags.color || process.stdout.isTTY);
  return isPretty ? prettyFormat(flags) : jsonFormat(flags.zone);
}
