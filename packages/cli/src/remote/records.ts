import { UNKNOWN_FLAGS } from "@spanlog/core";
import { compileQuery, type RecordQuery } from "@spanlog/query";
import type { ParsedRecord } from "@spanlog/reader";
import type { ViewRecord } from "@spanlog/viewer";
import { type Batches, firstOf, lastOf, type Range, sortedWithin } from "../batches.ts";
import { isLogsPage } from "./answers.ts";
import { parametersOf } from "./parameters.ts";
import type { Viewer } from "./viewer.ts";

/** The most that a viewer gives at once. */
const PAGE_RECORDS = 5000;

export function parsedOf(record: ViewRecord): ParsedRecord {
  const { time, undated, level, message, logger, service, span, source, attrs } = record;
  const spanId = span?.spanId.replace(/^0+$/, "") ?? "";
  const ids = span && { traceId: span.traceId, spanId, traceFlags: UNKNOWN_FLAGS };
  return { time, undated, level, message, logger, service, span: ids, source, attrs };
}

/** The pages of matches from one end, until `limit` have come. Each page is oldest first. */
export async function* pagesOf(
  viewer: Viewer,
  query: RecordQuery,
  { limit = Number.POSITIVE_INFINITY, from = "oldest" }: Range = {},
): Batches<ViewRecord> {
  // A viewer may also look where a file's search does not, such as in the name of the service.
  const matches = compileQuery(query);
  let size = Math.min(limit, PAGE_RECORDS);
  let cursor: string | undefined;
  for (let left = limit; left > 0; size = PAGE_RECORDS) {
    const paging = { limit: size, from, [from === "oldest" ? "after" : "before"]: cursor };
    const { records, more } = await viewer.get("logs", isLogsPage, parametersOf(query, paging));
    const next = records.at(from === "oldest" ? -1 : 0)?.cursor;
    if (more && (next === undefined || next === cursor)) throw viewer.error("its pages do not move on");
    const page = records.filter(matches);
    left -= page.length;
    yield page;
    if (!more) return;
    cursor = next;
  }
}

async function* oldestFirst(newestFirst: Batches<ViewRecord>): Batches<ViewRecord> {
  const pages: ViewRecord[][] = [];
  for await (const page of newestFirst) pages.push(page);
  yield* pages.reverse();
}

/** A viewer's records, as `readLogBatches` gives those of a file. */
export async function* recordsOf(viewer: Viewer, query: RecordQuery, range: Range): Batches<ParsedRecord> {
  const { limit, from } = range;
  // A receiver holds records as they came, and each sender sends in batches, at its own pace.
  const slack = (await viewer.info()).mode === "dev" ? PAGE_RECORDS : 0;
  const pages = pagesOf(viewer, query, { from, limit: limit && limit + slack });
  let batches = from === "newest" ? oldestFirst(pages) : pages;
  if (slack > 0) batches = sortedWithin(batches, slack);
  if (limit !== undefined) batches = (from === "newest" ? lastOf : firstOf)(batches, limit);
  for await (const batch of batches) yield batch.map(parsedOf);
}
