// Chooses what to show of a trace that is too long to show whole.
import { Level } from "@spanlog/core";
import type { ViewRecord, ViewSpan, WaterfallRow } from "@spanlog/viewer";

/** How many lines of one span go before the rest of the trace. */
const LINES_OF_A_FAILURE = 20;
const LINES_OF_AN_ANCESTOR = 5;
/** The share of the rows that spans of one name under one parent may take, as in a loop of queries. */
const SHARE_OF_REPEATS = 1 / 20;

export interface Row {
  readonly depth: number;
  readonly span?: ViewSpan;
  readonly record?: ViewRecord;
  readonly parent: Row | undefined;
  readonly children: Row[];
}

export interface Counts {
  spans: number;
  failed: number;
  lines: number;
}

/** The rows of a waterfall, in its order, each knowing its parent and its children. */
export function linked(waterfall: readonly WaterfallRow[]): Row[] {
  const path: Row[] = [];
  return waterfall.map((each) => {
    const row = { ...each, parent: path[each.depth - 1], children: [] };
    row.parent?.children.push(row);
    path[each.depth] = row;
    return row;
  });
}

/** A span's row and those under it. */
export function branchOf(rows: readonly Row[], top: Row): Row[] {
  const start = rows.indexOf(top);
  const end = rows.findIndex(({ depth }, at) => at > start && depth <= top.depth);
  return rows.slice(start, end === -1 ? undefined : end);
}

export function countsOf(rows: readonly Row[]): Counts {
  const spans = rows.filter(({ span }) => span !== undefined);
  const failed = spans.filter(({ span }) => span?.failed).length;
  return { spans: spans.length, failed, lines: rows.length - spans.length };
}

const lengthOf = ({ span }: Row): number => (span === undefined ? 0 : span.end - span.start);
const levelOf = ({ record }: Row): number => record?.level ?? Number.NEGATIVE_INFINITY;

/** The gravest of a span's lines, and among equals the last. */
function chiefLines({ children }: Row, count: number): Row[] {
  const lines = children.filter(({ record }) => record !== undefined).reverse();
  return lines.sort((a, b) => levelOf(b) - levelOf(a)).slice(0, count);
}

/**
 * Up to `limit` rows, each with its ancestors: failures and their lines, then warnings, then the spans nearest
 * the root, slowest first, and then other lines. The first failure is shown even if that takes more.
 */
export function chosenRows(rows: readonly Row[], limit: number): Set<Row> {
  if (rows.length <= limit) return new Set(rows);
  const chosen = new Set<Row>();
  const topDepth = rows[0]?.depth ?? 0;
  function choose(row: Row, most = limit): boolean {
    const path: Row[] = [];
    for (let at: Row | undefined = row; at && at.depth >= topDepth && !chosen.has(at); at = at.parent) {
      if (chosen.size + path.push(at) > most) return false;
    }
    for (const each of path) chosen.add(each);
    return true;
  }

  const failed = rows.filter(({ span }) => span?.failed);
  const causes = failed.filter(({ children }) => !children.some(({ span }) => span?.failed));
  for (const [at, cause] of causes.entries()) {
    const most = at === 0 ? Number.POSITIVE_INFINITY : limit;
    if (choose(cause, most)) for (const line of chiefLines(cause, LINES_OF_A_FAILURE)) choose(line, most);
  }
  for (const row of [...chosen]) for (const line of chiefLines(row, LINES_OF_AN_ANCESTOR)) choose(line);
  const warnings = rows.filter((row) => levelOf(row) >= Level.warn).sort((a, b) => levelOf(b) - levelOf(a));
  for (const row of [...failed, ...warnings]) choose(row);

  const isReached = ({ depth, parent }: Row): boolean => depth === topDepth || chosen.has(parent as Row);
  const repeats = new Map<string, number>();
  const spans = rows.filter(({ span }) => span !== undefined);
  for (const row of spans.sort((a, b) => a.depth - b.depth || lengthOf(b) - lengthOf(a))) {
    const kind = `${row.parent?.span?.spanId} ${row.span?.name}`;
    const earlier = repeats.get(kind) ?? 0;
    repeats.set(kind, earlier + 1);
    if (earlier < limit * SHARE_OF_REPEATS && isReached(row)) choose(row);
  }
  for (const row of rows) if (row.record !== undefined && isReached(row)) choose(row);
  return chosen;
}

/** The rows that are left out, by their nearest ancestor that is shown. */
export function leftOutUnder(rows: readonly Row[], shown: ReadonlySet<Row>): Map<Row | undefined, Row[]> {
  const owners = new Map<Row | undefined, Row | undefined>();
  const leftOut = new Map<Row | undefined, Row[]>();
  for (const row of rows) {
    const owner = shown.has(row) ? row : owners.get(row.parent);
    owners.set(row, owner);
    if (owner !== row && leftOut.get(owner)?.push(row) === undefined) leftOut.set(owner, [row]);
  }
  return leftOut;
}
