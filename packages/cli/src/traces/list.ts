import { harmless, jsonText } from "@spanlog/core";
import type { TraceSummary } from "@spanlog/viewer";
import { durationText, toMicroseconds } from "../formats/duration.ts";
import { clockTime, isoTime } from "../formats/lines.ts";
import { cut, figure, type SummaryStyle } from "../formats/summary.ts";

const ID_COLUMNS = 8;
const MAX_NAME_COLUMNS = 60;
const MIN_NAME_COLUMNS = 16;
const HEADINGS = ["TRACE", "TIME", "DURATION", "SPANS", "FAILED", "ROOT", "SERVICES"];
const [FIRST_FIGURE, ROOT] = [2, 5];

/** How many digits tell these ids apart. */
function idColumns(ids: readonly string[]): number {
  let columns = ID_COLUMNS;
  while (new Set(ids.map((id) => id.slice(0, columns))).size < new Set(ids).size) columns += 4;
  return columns;
}

export function traceTable(traces: readonly TraceSummary[], { zone, columns, paint }: SummaryStyle): string {
  const digits = idColumns(traces.map(({ traceId }) => traceId));
  const timeText = clockTime(zone);
  // Once it has shown a date it shows them all, which keeps the column even.
  for (const { start } of traces) timeText(start);
  const rows = traces.map((trace) => [
    trace.traceId.slice(0, digits),
    timeText(trace.start),
    durationText(trace.durationMs),
    figure(trace.spans),
    trace.failedSpans > 0 ? `✗ ${figure(trace.failedSpans)}` : "",
    harmless(trace.root),
    harmless(trace.services.join(", ")),
  ]);
  const widths = HEADINGS.map((heading, at) =>
    Math.max(heading.length, ...rows.map((row) => row[at]?.length ?? 0)),
  );
  const room = columns - widths.slice(0, ROOT).reduce((sum, width) => sum + width + 2, 2);
  const fit = (wanted = 0, left: number): number =>
    Math.min(wanted, MAX_NAME_COLUMNS, Math.max(left, MIN_NAME_COLUMNS));
  const root = fit(widths[ROOT], room - fit(widths[ROOT + 1], room / 3));
  widths.splice(ROOT, 2, Math.floor(root), Math.floor(fit(widths[ROOT + 1], room - root)));

  function aligned(cell: string, at: number): string {
    const width = widths[at] ?? 0;
    if (at >= FIRST_FIGURE && at < ROOT) return cell.padStart(width);
    return cut(cell, width).padEnd(at > ROOT ? 0 : width);
  }
  const paints = [paint.magenta, paint.dim, String, String, paint.red, String, paint.cyan];
  const lines = rows.map((row) =>
    row
      .map((cell, at) => paints[at]?.(aligned(cell, at)))
      .join("  ")
      .trimEnd(),
  );
  return `${[paint.bold(HEADINGS.map(aligned).join("  ")), ...lines].join("\n")}\n`;
}

export function traceLines(traces: readonly TraceSummary[], zone = "UTC"): string {
  const timeText = isoTime(zone);
  const lineOf = ({ traceId, start, root, services, durationMs, spans, failedSpans }: TraceSummary): string =>
    jsonText({
      trace_id: traceId,
      time: timeText(Math.floor(start)),
      root,
      services,
      duration_ms: toMicroseconds(durationMs),
      spans,
      failed_spans: failedSpans,
    });
  return traces.map((trace) => `${lineOf(trace)}\n`).join("");
}
