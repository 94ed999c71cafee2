import { type RecordQuery, readTypedFilters } from "@spanlog/query";
import type { SourceRequest } from "../site.ts";
import { HttpError, orBadRequest } from "./guards.ts";

const DEFAULT_LIMIT = 200;
const MAX_LIMIT = 5000;
const PLAIN_FILTERS = ["level", "since", "until", "logger", "traceId"] as const;
const KNOWN = [
  ...PLAIN_FILTERS,
  "text",
  "service",
  "attr",
  "has",
  "where",
  "limit",
  "from",
  "before",
  "after",
];

function pairOf(text: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new HttpError(400, '"attr" must be like path=value');
  return [text.slice(0, equals), text.slice(equals + 1)];
}

/** The filters of a URL. A mistyped name is refused, since it would otherwise match everything. */
export function queryOf(parameters: URLSearchParams): RecordQuery {
  const unknown = [...parameters.keys()].find((name) => !KNOWN.includes(name));
  if (unknown !== undefined)
    throw new HttpError(400, `there is no parameter "${unknown}"; use ${KNOWN.join(", ")}`);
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

export type Paging = Pick<SourceRequest, "after" | "before"> & { limit: number; from: "oldest" | "newest" };

export function pagingOf(parameters: URLSearchParams): Paging {
  const given = (name: string): string | undefined => parameters.get(name) || undefined;
  const limit = Number(given("limit") ?? DEFAULT_LIMIT);
  if (!Number.isInteger(limit) || limit < 1)
    throw new HttpError(400, '"limit" must be a whole number above 0');
  const from = given("from") ?? (given("after") === undefined ? "newest" : "oldest");
  if (from !== "oldest" && from !== "newest") throw new HttpError(400, '"from" must be oldest or newest');
  return { limit: Math.min(limit, MAX_LIMIT), from, after: given("after"), before: given("before") };
}
