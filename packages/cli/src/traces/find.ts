import { isTraceId } from "@spanlog/core";
import type { TraceSummary, TraceView, ViewRecord } from "@spanlog/viewer";
import { isTracesPage, isTraceView } from "../remote/answers.ts";
import { parametersOf } from "../remote/parameters.ts";
import { pagesOf } from "../remote/records.ts";
import type { Viewer } from "../remote/viewer.ts";

export const MAX_CANDIDATES = 10;

/** A trace whose id starts with the digits asked for. It is known by its spans, its lines or both. */
export interface Candidate {
  readonly traceId: string;
  readonly summary?: TraceSummary;
  readonly records: ViewRecord[];
}

/** Stops looking once there are more than `MAX_CANDIDATES`. */
export async function candidatesFor(viewer: Viewer, digits: string): Promise<Candidate[]> {
  const found = new Map<string, Candidate>();
  const query = { traceId: digits };
  if ((await viewer.info()).hasTraces) {
    const { traces } = await viewer.get(
      "traces",
      isTracesPage,
      parametersOf(query, { limit: MAX_CANDIDATES + 1 }),
    );
    for (const summary of traces)
      found.set(summary.traceId, { traceId: summary.traceId, summary, records: [] });
  } else if (isTraceId(digits)) {
    // An older receiver has no list of traces, but gives the spans of a whole id.
    found.set(digits, { traceId: digits, records: [] });
  }
  // The trace's own route gives only its first lines, and a failure's may come after those.
  for await (const page of pagesOf(viewer, query)) {
    for (const record of page) {
      const traceId = record.span?.traceId.toLowerCase() ?? "";
      if (!found.has(traceId)) found.set(traceId, { traceId, records: [] });
      found.get(traceId)?.records.push(record);
    }
    if (found.size > MAX_CANDIDATES) break;
  }
  return [...found.values()];
}

export async function wholeTrace(viewer: Viewer, { traceId, records }: Candidate): Promise<TraceView> {
  const hasSpans = (await viewer.info()).mode === "dev" && isTraceId(traceId);
  return { spans: hasSpans ? (await viewer.get(`traces/${traceId}`, isTraceView)).spans : [], records };
}
