// A URL may lead to any server, so an answer is checked before anything is made of it.
import type { Info, LogsPage, Stats, TracesPage, TraceView } from "@spanlog/viewer";

type Test = (value: unknown) => boolean;
export type Shape<Answer> = (value: unknown) => value is Answer;

const LATEST_TIME = 8.64e15;

const text: Test = (value) => typeof value === "string";
const number: Test = (value) => typeof value === "number" && Math.abs(value) <= LATEST_TIME;
const boolean: Test = (value) => typeof value === "boolean";
const id: Test = (value) => typeof value === "string" && /^[\da-f]*$/i.test(value);

function optional(test: Test): Test {
  return (value) => value === undefined || test(value);
}

function list(test: Test): Test {
  return (value) => Array.isArray(value) && value.every(test);
}

function object<Answer>(members: { [Name in keyof Answer]?: Test }): Shape<Answer> {
  const tests = Object.entries(members as Record<string, Test>);
  return (value): value is Answer =>
    typeof value === "object" &&
    value !== null &&
    tests.every(([name, test]) => test((value as Record<string, unknown>)[name]));
}

const record = object({
  cursor: text,
  time: number,
  level: number,
  message: text,
  logger: text,
  service: optional(text),
  span: optional(object({ traceId: text, spanId: text })),
  source: optional(object({ file: text, line: number, function: optional(text) })),
  attrs: object({}),
});

const span = object({
  spanId: id,
  parentSpanId: optional(id),
  name: text,
  service: optional(text),
  start: number,
  end: number,
  failed: boolean,
  statusMessage: optional(text),
  attrs: object({}),
});

const summary = object({
  traceId: id,
  root: text,
  services: list(text),
  start: number,
  durationMs: number,
  spans: number,
  failedSpans: number,
});

const evictions = optional(object({ evicted: number }));

export const isInfo: Shape<Info> = object<Info>({ mode: text, title: text, hasLevels: boolean });
export const isLogsPage: Shape<LogsPage> = object<LogsPage>({ records: list(record), more: boolean });
export const isTracesPage: Shape<TracesPage> = object<TracesPage>({ traces: list(summary), total: number });
export const isTraceView: Shape<TraceView> = object<TraceView>({ spans: list(span) });
export const isStats: Shape<Stats> = object<Stats>({ buffer: evictions, spans: evictions });
