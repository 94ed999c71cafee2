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

/** The time of day. It shows the date too, from the first time on that is not of the day it began. */
export function clockTime(zone: string): (time: number) => string {
  const timeText = isoTime(zone);
  const today = timeText(Date.now()).slice(0, 10);
  let showsDate = false;
  return (time) => {
    const [date, clock = ""] = timeText(Math.floor(time)).split("T");
    showsDate ||= date !== today;
    return (showsDate ? `${date} ` : "") + clock.slice(0, 12);
  };
}

/** The lines of `jsonHandler`. */
export function jsonFormat(zone = "UTC"): Format {
  const timeText = isoTime(zone);
  return (out, record) => writeJsonLine(out, record, record.undated ? undefined : timeText(record.time));
}

/** The lines of `prettyHandler`. */
export function prettyFormat({ color, zone = "local" }: PrintFlags): Format {
  const style = { color: wantsPaint(color) };
  const shown = clockTime(zone);
  return (out, record) => out.utf8(prettyLine(record, record.undated ? "" : shown(record.time), style));
}

export function wantsPretty({ json, pretty, color }: PrintFlags): boolean {
  return !json && Boolean(pretty || color || process.stdout.isTTY);
}

export function chosenFormat(flags: PrintFlags): Format {
  return wantsPretty(flags) ? prettyFormat(flags) : jsonFormat(flags.zone);
}
