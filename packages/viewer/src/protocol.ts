// What the server and the page say to each other. This file imports nothing, so that the page can share it.

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** `GET api/info`: what this viewer is and can do. */
export interface Info {
  readonly mode: "service" | "dev" | "files";
  /** The service's name, the receiver's address, or the files' path. */
  readonly title: string;
  /** Whether `api/levels` is there. */
  readonly hasLevels: boolean;
  /** Set if it receives spans, and so has `api/traces`. */
  readonly hasTraces?: true | undefined;
  /** Where senders should point `OTEL_EXPORTER_OTLP_ENDPOINT`, for the receiver's empty state. */
  readonly endpoint?: string | undefined;
  /** A link to a trace elsewhere, with `{traceId}` in it. */
  readonly traceUrl?: string | undefined;
}

export interface ViewRecord {
  /** For `after` and `before`. Opaque, and unique among records. */
  readonly cursor: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Set if the record has no time of its own. Then `time` only gives its place, and is not shown. */
  readonly undated?: true | undefined;
  readonly level: number;
  readonly levelName: string;
  readonly message: string;
  readonly logger: string;
  readonly service?: string | undefined;
  /** Only the receiver knows it. */
  readonly resource?: { readonly [key: string]: Json } | undefined;
  readonly span?: { readonly traceId: string; readonly spanId: string } | undefined;
  readonly source?: { readonly file: string; readonly line: number; readonly function?: string } | undefined;
  /** An error among them is `{ type, message, stack, cause?, errors? }`. */
  readonly attrs: { readonly [key: string]: Json };
}

/**
 * `GET api/logs`. Filters: `level`, `since`, `until`, `logger`, `traceId`, `service`, and any number of
 * `text`, `attr=path=value`, `has=path` and `where=count>=5`.
 * Paging: `limit` (200 by default, 5,000 at most), `before`, `after`, and
 * `from` (`newest` unless `after` is given). Records are in the order they came in, oldest first.
 *
 * `GET api/logs/stream` takes the filters and `after` (or `Last-Event-ID`), and sends server-sent events
 * whose data is a `ViewRecord[]`. Without `after` it starts from now. `GET api/logs/download` takes the filters.
 */
export interface LogsPage {
  readonly records: readonly ViewRecord[];
  /** Whether more matches lie beyond this page, at the end away from `from`. */
  readonly more: boolean;
}

export interface ViewSpan {
  readonly spanId: string;
  readonly parentSpanId?: string | undefined;
  readonly name: string;
  readonly service?: string | undefined;
  /** Milliseconds since 1970, with a fraction. */
  readonly start: number;
  readonly end: number;
  readonly failed: boolean;
  readonly statusMessage?: string | undefined;
  /**
   * With the span's last exception as `err`, and its other events as `events`: a list of
   * `{ name, afterMs, attrs }`, in which an earlier exception has an `err` of its own.
   */
  readonly attrs: { readonly [key: string]: Json };
  /** When `attrs.err` was recorded, in milliseconds after the start. */
  readonly errAfterMs?: number | undefined;
  readonly kind?: "internal" | "server" | "client" | "producer" | "consumer" | undefined;
  readonly scope?: { readonly name: string; readonly version?: string | undefined } | undefined;
  readonly resource?: { readonly [key: string]: Json } | undefined;
  readonly links?: readonly ViewLink[] | undefined;
}

export interface ViewLink {
  readonly traceId: string;
  readonly spanId: string;
  readonly attrs: { readonly [key: string]: Json };
}

export interface TraceSummary {
  readonly traceId: string;
  /** The name of its root span, or else of its earliest. */
  readonly root: string;
  /** The root's first. */
  readonly services: readonly string[];
  /** Milliseconds since 1970, with a fraction. */
  readonly start: number;
  readonly durationMs: number;
  readonly spans: number;
  readonly failedSpans: number;
}

/**
 * `GET api/traces`. Filters: `failed=true`, `slowerMs`, `since`, `until`, `service`, `traceId` (or its start), and
 * any number of `text`, `attr=path=value`, `has=path` and `where=count>=5`, each of which some span must meet.
 * A `text` is looked for in a span's name, ids, status, attributes, events, links, kind, scope and resource.
 * Here and in `api/logs`, a resource's attribute has the paths `KEY` and `resource.KEY`, and a `text` passes over
 * its `process.*`, `os.*` and `telemetry.*`. `since` and `until` are tried on a trace's start.
 * `limit` is 200 by default and 5,000 at most. `order` is `newest`, the default, or `slowest`.
 */
export interface TracesPage {
  readonly traces: readonly TraceSummary[];
  /** How many match, those beyond the limit included. */
  readonly total: number;
}

/** `GET api/traces/TRACE_ID`. Only the receiver has spans. */
export interface TraceView {
  readonly spans: readonly ViewSpan[];
  readonly records: readonly ViewRecord[];
  /** Set if the trace has more records than these. */
  readonly more?: true | undefined;
}

/** Names a trace, attributes, or both. */
export interface Follow {
  readonly traceId?: string | undefined;
  /** Values by dotted path, all of which a record must have. */
  readonly attrs?: { readonly [path: string]: string | number | boolean } | undefined;
  /** `debug` runs those records at debug beside the rest; `alone` also silences all but the trace. */
  readonly mode: "debug" | "alone";
}

/** `GET api/levels`, and the answer to a change. */
export interface LevelsState {
  /** The level string. */
  readonly levels: string;
  readonly on: boolean;
  readonly follow: Follow | null;
  /** The changes that will be undone, and when. `what` is `levels`, `on`, `follow`, or `rule NAME`. */
  readonly temporary: readonly { readonly what: string; readonly until: number }[];
}

/** The JSON body of `POST api/levels`. A refusal, here as on every route, is `{ error: string }`. */
export interface LevelsChange {
  readonly levels?: string | undefined;
  /** A null level removes the rule. */
  readonly rule?: { readonly name: string; readonly level: string | number | null } | undefined;
  readonly on?: boolean | undefined;
  readonly follow?: Follow | null | undefined;
  /** Undoes the change after this long. */
  readonly forMs?: number | undefined;
}

/** `GET api/stats`. */
export interface Stats {
  /** A service's export to its collector. */
  readonly delivery?:
    | {
        readonly accepted: number;
        readonly delivered: number;
        readonly queued: number;
        readonly dropped: number;
        readonly droppedBy: object;
      }
    | undefined;
  /** What is held in memory for this viewer. */
  readonly buffer?:
    | { readonly records: number; readonly bytes: number; readonly evicted: number }
    | undefined;
  /** The same for spans, once one has come. */
  readonly spans?: { readonly held: number; readonly evicted: number } | undefined;
}
