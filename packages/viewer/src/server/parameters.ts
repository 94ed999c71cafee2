import { type RecordQuery, readTypedFilters } from "@spanlog/query";
import type { SourceRequest, TracesRequest } from "../site.ts";
import { HttpError, orBadRequest } from "./guards.ts";

const DEFAULT_LIMIT = 200;
const MAX_LIMIT = 5000;
const PLAIN_FILTERS = ["level", "since", "until", "logger", "traceId"] as const;
const FIELD_FILTERS = ["text", "service", "attr", "has", "where"];
const OF_LOGS = [...PLAIN_FILTERS, ...FIELD_FILTERS, "limit", "from", "before", "after"];
const OF_TRACES = ["failed", "slowerMs", "since", "until", "traceId", ...FIELD_FILTERS, "limit", "order"];

function pairOf(text: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new HttpError(400, '"attr" must be like path=value');
  return [text.slice(0, equals), text.slice(equals + 1)];
}

/** The filters of a URL. A mistyped name is refused, since it would otherwise match everything. */
export function queryOf(parameters: URLSearchParams, known: readonly string[] = OF_LOGS): RecordQuery {
  const unknown = [...parameters.keys()].find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new HttpError(400, `there is no parameter "${unknown}"; use ${known.join(", ")}`);
  const all = (name: string): string[] => parameters.getAll(name).filter((value) => value !== "");
  const pairs = [...all("attr").map(pairOf), ...all("service").map((name) => ["service", name] as const)];
  const values = Object.entries(Object.fromEntries(pairs));
  // A key may hold what a condition would take for an operator.
  const isOdd = ([path]: [string, string]): boolean => /[<>]|[! ]$/.test(path);
  const typed = {
    ...Object.fromEntries(PLAIN_FILTERS.flatMap((name) => all(name).map((value) => [name, value]))),
    texts: all("text"),
    has: all("has"),
    conditions: [...values.filter((pair) => !isOdd(pair)).map((pair) => pair.join("=")), ...all("where")],
  };
  const query = orBadRequest(() => readTypedFilters(typed, () => {}));
  return { ...query, attrs: Object.fromEntries(values.filter(isOdd)) };
}

function limitOf(parameters: URLSearchParams): number {
  const limit = Number(parameters.get("limit") || DEFAULT_LIMIT);
  if (!Number.isInteger(limit) || limit < 1)
    throw new HttpError(400, '"limit" must be a whole number above 0');
  return Math.min(limit, MAX_LIMIT);
}

export function tracesRequestOf(parameters: URLSearchParams): TracesRequest {
  const query = queryOf(parameters, OF_TRACES);
  const failed = parameters.get("failed") || "false";
  if (failed !== "true" && failed !== "false") throw new HttpError(400, '"failed" must be true or false');
  const slowerMs = Number(parameters.get("slowerMs"));
  if (!(slowerMs >= 0)) throw new HttpError(400, '"slowerMs" must be a number of milliseconds, 0 or more');
  const order = parameters.get("order") || "newest";
  if (order !== "newest" && order !== "slowest")
    throw new HttpError(400, '"order" must be newest or slowest');
  return { query, failed: failed === "true", slowerMs, order, limit: limitOf(parameters) };
}

export type Paging = Pick<SourceRequest, "after" | "before"> & { limit: number; from: "oldest" | "newest" };

export function pagingOf(parameters: URLSearchParams): Paging {
  const given = (name: string): string | undefined => parameters.get(name) || undefined;
  const limit = limitOf(parameters);
  const from = given("from") ?? (given("after") === undefined ? "newest" : "oldest");
  if (from !== "oldest" && from !== "newest") throw new HttpError(400, '"from" must be oldest or newest');
  return { limit, from, after: given("after"), before: given("before") };
}
