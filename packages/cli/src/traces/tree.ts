import { harmless } from "@spanlog/core";
import { withoutEscapes } from "@spanlog/reader";
import { durationText, offsetText } from "../formats/duration.ts";
import { isoTime } from "../formats/lines.ts";
import { cut, figure, type SummaryStyle } from "../formats/summary.ts";
import { counted } from "../terminal/streams.ts";
import { type Counts, countsOf, leftOutUnder, type Row } from "./outline.ts";
import { RowText } from "./row-text.ts";

const TIME_COLUMNS = 9;
const BAR_COLUMNS = 16;
/** A narrower terminal needs the bar's room for names. */
const MIN_COLUMNS_FOR_BAR = 100;
/** Deeper rows are indented no further, and give their depth as a number. */
const MAX_INDENTS = 16;
const MAX_OF_A_ROW = { lines: 40, columns: 1000 };

export interface TreeStyle extends SummaryStyle {
  /** Whether every span shows its id and attributes. A failure's cause always does. */
  readonly attrs: boolean;
  /** Whether no row is shortened, however long. */
  readonly whole: boolean;
}

/** When a trace began, and when its last span or line ended. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export const startOf = ({ span, record }: Row): number => span?.start ?? record?.time ?? 0;

export function extentOf(rows: readonly Row[]): Extent {
  // Lines have only whole milliseconds, so they would move the start to before the root's.
  const timed = rows.some(({ span }) => span) ? rows.filter(({ span }) => span) : rows;
  return {
    start: timed.reduce((time, row) => Math.min(time, startOf(row)), Number.POSITIVE_INFINITY),
    end: timed.reduce((time, row) => Math.max(time, row.span?.end ?? startOf(row)), 0),
  };
}

/** A line is never before its own span for want of a fraction. */
export function offsetOf(row: Row, { start }: Extent): number {
  const earliest = row.record === undefined ? undefined : (row.parent?.span?.start ?? start);
  return (earliest !== undefined && Math.floor(earliest) === startOf(row) ? earliest : startOf(row)) - start;
}

export function countsText({ spans, failed, lines }: Counts): string {
  const ofSpans = spans > 0 && counted(spans, "span") + (failed > 0 ? ` (${figure(failed)} failed)` : "");
  return [ofSpans, lines > 0 && counted(lines, "line")].filter(Boolean).join(" and ");
}

/** Draws the rows of one trace for people. */
export class Tree {
  /** How many rows were too long to show whole. */
  shortened = 0;
  readonly #rows: readonly Row[];
  readonly #extent: Extent;
  readonly #style: TreeStyle;
  readonly #hasSpans: boolean;
  readonly #barColumns: number;

  constructor(rows: readonly Row[], extent: Extent, style: TreeStyle) {
    this.#rows = rows;
    this.#extent = extent;
    this.#style = style;
    this.#hasSpans = rows.some(({ span }) => span !== undefined);
    this.#barColumns = this.#hasSpans && style.columns >= MIN_COLUMNS_FOR_BAR ? BAR_COLUMNS : 0;
  }

  heading(traceId: string, everyRow: readonly Row[]): string {
    const { paint, zone } = this.#style;
    const { start, end } = this.#extent;
    const time = isoTime(zone)(Math.floor(start)).replace("T", " ").slice(0, 23);
    const figures = `${durationText(end - start)}, ${countsText(countsOf(everyRow))}`;
    return `${paint.bold("Trace")} ${paint.magenta(harmless(traceId))}\n${paint.dim(time)}  ${figures}\n`;
  }

  *lines(shown: ReadonlySet<Row>): Generator<string> {
    const { paint } = this.#style;
    const text = new RowText(paint, this.#style.attrs);
    const leftOut = leftOutUnder(this.#rows, shown);
    const topDepth = this.#rows[0]?.depth ?? 0;
    const blank = " ".repeat(this.#margin("", "", " ".repeat(this.#barColumns)).length);
    const gap = (rows: readonly Row[]): string => `… ${countsText(countsOf(rows))} more`;
    /** The spans above the row at hand, each with the guides that go before its children. */
    const open: { row: Row; guides: string; last: Row | undefined }[] = [];
    function* closeDownTo(depth: number): Generator<string> {
      for (let top = open.at(-1); top !== undefined && top.row.depth >= depth; top = open.at(-1)) {
        open.pop();
        const rows = leftOut.get(top.row);
        const hint = open.length > 0 ? `  (--span ${top.row.span?.spanId})` : "";
        if (rows) yield blank + paint.dim(`${top.guides}└─ ${gap(rows)}${hint}`);
      }
    }

    for (const row of this.#rows.filter((each) => shown.has(each))) {
      yield* closeDownTo(row.depth);
      const above = open.at(-1);
      const isLast = above?.last === row;
      const depth = row.depth - topDepth;
      const branch =
        above === undefined
          ? ""
          : `${above.guides}${isLast ? "└─" : "├─"} ${depth > MAX_INDENTS ? `(${depth}) ` : ""}`;
      const guides =
        above === undefined ? "" : above.guides + (depth >= MAX_INDENTS ? "" : isLast ? "   " : "│  ");
      const last = leftOut.has(row) ? undefined : row.children.at(-1);
      const [first, ...below] = this.#bounded(text.of(row, above?.row.span));
      yield this.#timing(row) + paint.dim(branch) + first;
      const indent = row.span === undefined ? guides : guides + (row.children.length > 0 ? "│  " : "   ");
      for (const line of below) yield blank + paint.dim(indent) + line;
      open.push({ row, guides, last });
    }
    yield* closeDownTo(0);
    const loose = leftOut.get(undefined);
    if (loose) yield blank + paint.dim(gap(loose));
  }

  #margin(offset: string, duration: string, bar: string): string {
    const cells = [
      offset.padStart(TIME_COLUMNS),
      this.#hasSpans && duration.padStart(TIME_COLUMNS),
      bar && ` ${bar}`,
    ];
    return `${cells.filter(Boolean).join(" ")}  `;
  }

  #timing(row: Row): string {
    const { paint } = this.#style;
    const { span } = row;
    const offset = offsetOf(row, this.#extent);
    const length = span === undefined ? 0 : span.end - span.start;
    const cellsOf = (ms: number): number =>
      (ms / (this.#extent.end - this.#extent.start || 1)) * this.#barColumns;
    const from = Math.max(Math.min(Math.floor(cellsOf(offset)), this.#barColumns - 1), 0);
    const cells = Math.min(Math.max(Math.round(cellsOf(length)), 1), this.#barColumns - from);
    const mark =
      span === undefined
        ? paint.dim("·".repeat(cells))
        : (span.failed ? paint.red : paint.blue)("━".repeat(cells));
    return this.#margin(
      paint.dim(offsetText(offset).padStart(TIME_COLUMNS)),
      span === undefined ? "" : durationText(length),
      " ".repeat(from) + mark + " ".repeat(this.#barColumns - from - cells),
    );
  }

  #bounded(lines: string[]): string[] {
    const { lines: most, columns } = MAX_OF_A_ROW;
    const isLong = (line: string): boolean => line.length > columns && withoutEscapes(line).length > columns;
    if (this.#style.whole || (lines.length <= most && !lines.some(isLong))) return lines;
    this.shortened++;
    const kept = lines
      .slice(0, most)
      .map((line) => (isLong(line) ? cut(withoutEscapes(line), columns) : line));
    return lines.length > most ? [...kept, this.#style.paint.dim("…")] : kept;
  }
}
