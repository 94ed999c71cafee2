import { harmless, levelPaint, type Palette, readLevel } from "@spanlog/core";
import type { Counted, LogStats } from "@spanlog/reader";
import type { PrintFlags } from "../options.ts";
import { counted, paletteFor } from "../terminal/streams.ts";
import { isoTime } from "./lines.ts";

const MAX_ROWS = 10;
const MAX_BAR_COLUMNS = 40;
const UNITS = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
  ["second", 1000],
] as const;

export interface SummaryStyle {
  readonly zone: string;
  readonly columns: number;
  readonly paint: Palette;
}

export function styleOf({ zone = "local", color }: PrintFlags): SummaryStyle {
  return { zone, columns: process.stdout.columns || Number.POSITIVE_INFINITY, paint: paletteFor(color) };
}

export const figure = (count: number): string => count.toLocaleString("en-US");

function percent(share: number): string {
  if (share < 0.01) return "<1%";
  return share > 0.99 && share < 1 ? ">99%" : `${Math.round(share * 100)}%`;
}

export function cut(text: string, columns: number): string {
  return text.length <= columns ? text : `${text.slice(0, columns - 1).toWellFormed()}…`;
}

function histogram(
  { histogram: buckets, bucketMs }: LogStats,
  { zone, columns, paint }: SummaryStyle,
): string[] {
  if (buckets.length === 0) return [];
  const [unit, unitMs] = UNITS.find(([, ms]) => ms <= bucketMs) ?? UNITS[3];
  const timeText = isoTime(zone);
  const most = Math.max(...buckets.map(({ count }) => count));
  let lastDate = "";
  const rows = buckets.map(({ start, count, errors }) => {
    const [date = "", clock = ""] = timeText(start).split("T");
    const label = `${date === lastDate ? " ".repeat(date.length) : date} ${clock.slice(0, unit === "second" ? 8 : 5)}`;
    lastDate = date;
    const width = Math.max(
      Math.min(MAX_BAR_COLUMNS, columns - label.length - 2 * figure(most).length - 15),
      1,
    );
    // Rounding up keeps a single record visible.
    const cells = Math.ceil((count / most) * width);
    const errorCells = errors > 0 ? Math.round((errors / count) * cells) : 0;
    const bar = paint.red("▒".repeat(errorCells)) + paint.blue("█".repeat(cells - errorCells));
    const note = errors > 0 ? ` ${paint.red(counted(errors, "error"))}` : "";
    return `  ${paint.dim(label)}  ${figure(count).padStart(figure(most).length)} ${bar}${note}`.trimEnd();
  });
  const width = bucketMs === unitMs ? unit : counted(bucketMs / unitMs, unit);
  return [paint.bold(`Records every ${width}`), ...rows];
}

/** The statistics as text for people. */
export function summary(stats: LogStats, style: SummaryStyle): string {
  const { records, first, last } = stats;
  const { paint } = style;
  const digits = figure(records).length;

  function table(title: string, all: readonly Counted[], color = (text: string): string => text): string[] {
    if (all.length === 0) return [];
    const rows = all.slice(0, MAX_ROWS).map(({ name, count }) => {
      const shown =
        name === ""
          ? paint.dim("(none)")
          : color(cut(harmless(name), Math.max(style.columns - digits - 10, 10)));
      return `  ${figure(count).padStart(digits)} ${paint.dim(percent(count / records).padStart(4))}  ${shown}`;
    });
    const more = all.length > MAX_ROWS ? [paint.dim(`  and ${figure(all.length - MAX_ROWS)} more`)] : [];
    return [paint.bold(title), ...rows, ...more];
  }

  const timeText = (time: number): string => isoTime(style.zone)(time).replace("T", " ").replace(/\.\d+/, "");
  const span =
    first === undefined || last === undefined ? "" : ` from ${timeText(first)} to ${timeText(last)}`;
  return [
    [paint.bold(counted(records, "record")) + span],
    table("Levels", stats.levels.toReversed(), (name) => levelPaint(readLevel(name) ?? 0, paint)(name)),
    table("Loggers", stats.loggers, paint.cyan),
    table("Commonest messages", stats.messages),
    table("Commonest errors", stats.errors, paint.red),
    histogram(stats, style),
  ]
    .filter((section) => section.length > 0)
    .map((section) => section.join("\n"))
    .join("\n\n");
}
