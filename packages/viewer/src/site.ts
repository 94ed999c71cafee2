import type { Source, Values } from "@spanlog/core";
import type { RecordQuery } from "@spanlog/query";
import type { Info, LevelsState, Stats, TracesPage, ViewSpan } from "./protocol.ts";

/** A record as a {@link LogSource} gives it. */
export interface SourceRecord {
  /** For `after` and `before`. */
  readonly cursor: string;
  readonly time: number;
  /** Set if the record has no time of its own. Then `time` only gives its place, and is not shown. */
  readonly undated?: true | undefined;
  readonly level: number;
  readonly message: string;
  readonly logger: string;
  readonly service?: string | undefined;
  /** The attributes of its OpenTelemetry resource, other than the service's name. */
  readonly resource?: Values | undefined;
  readonly span?:
    | { readonly traceId: string; readonly spanId: string; readonly traceFlags: number }
    | undefined;
  readonly source?: Source | undefined;
  readonly attrs: Values;
}

/** What a {@link LogSource} is asked for. These are options of `readLogs`. */
export interface SourceRequest {
  readonly query: RecordQuery;
  readonly limit?: number | undefined;
  readonly from?: "oldest" | "newest" | undefined;
  readonly after?: string | undefined;
  readonly before?: string | undefined;
  /** Asks for the records that come later too, until `signal` aborts. */
  readonly follow?: boolean | undefined;
  readonly signal: AbortSignal;
}

/** Gives the records asked for, oldest first, as `(request) => readLogs(dir, request)` does. */
export type LogSource = (request: SourceRequest) => AsyncIterable<SourceRecord>;

/** Which traces are wanted. The query's times are tried on a trace's start, and each other filter on its spans. */
export interface TracesRequest {
  readonly query: RecordQuery;
  /** Asks for only those with a failed span. */
  readonly failed: boolean;
  /** The least duration. */
  readonly slowerMs: number;
  readonly order: "newest" | "slowest";
  readonly limit: number;
}

/** All that one viewer shows and controls. */
export interface Site {
  readonly info: Omit<Info, "hasLevels" | "hasTraces">;
  readonly logs: LogSource;
  readonly traces?: { list(request: TracesRequest): TracesPage; spans(traceId: string): readonly ViewSpan[] };
  stats?(): Stats;
  readonly levels?: { state(): LevelsState; change(change: unknown, client: string | undefined): void };
}
