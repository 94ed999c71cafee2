import { checkOptions, invalid, listOf, must, type Rule, toLevel } from "@spanlog/core";
import { conditionTest, isPresent, readsAs } from "./condition.ts";
import { findAt, hasMembers } from "./find-at.ts";
import type { QueriedRecord, RecordQuery, RecordTest } from "./record-query.ts";
import { readQueryTime, TIME_FORMS } from "./times.ts";

const beScalars: Rule = [
  "an object of strings, numbers, booleans and nulls",
  (value) =>
    must.beObject[1](value) &&
    Object.values(value as object).every(
      (member) => member === null || ["string", "number", "boolean"].includes(typeof member),
    ),
];

function toTime(name: string, given: unknown): number | undefined {
  if (given === undefined || given === "") return undefined;
  const time = typeof given === "string" ? readQueryTime(given) : given;
  if (typeof time === "number" && !Number.isNaN(time)) return time;
  const error = invalid(`option "${name}" of a query`, `milliseconds since 1970, ${TIME_FORMS}`, given);
  const hint = (time as { hint?: string } | null)?.hint;
  throw hint === undefined ? error : new TypeError(`${error.message}: ${hint}`);
}

function mentions(value: unknown, lowerText: string): boolean {
  if (hasMembers(value)) return Object.values(value).some((member) => mentions(member, lowerText));
  return typeof value !== "object" && String(value).toLowerCase().includes(lowerText);
}

/** A trace id of 64 bits is padded with zeros, and known by what follows them. */
function idStartsWith(id: string | undefined, lowerStart: string): boolean {
  const lower = id?.toLowerCase() ?? "";
  return (
    lower.startsWith(lowerStart) || (lower.startsWith("0000000000000000") && lower.startsWith(lowerStart, 16))
  );
}

function textTest(text: string): RecordTest {
  const lower = text.toLowerCase();
  // A shorter text, such as 500, would be found in random ids.
  const startsId = (id: string | undefined): boolean => lower.length >= 8 && idStartsWith(id, lower);
  return (record) =>
    mentions(record.message, lower) ||
    startsId(record.span?.traceId) ||
    startsId(record.span?.spanId) ||
    mentions(record.attrs, lower);
}

function attributeTest(path: string, accepts: (value: unknown) => boolean): RecordTest {
  return ({ attrs, service }) =>
    findAt(attrs, path, accepts) !== undefined ||
    (path === "service" && service !== undefined && accepts(service));
}

/**
 * Turns a query into a test of records, whose `attrs` must hold all their attributes.
 * An age such as `15m` is counted back from now. Throws an error that names a wrong field.
 */
export function compileQuery(query: RecordQuery): (record: QueriedRecord) => boolean {
  checkOptions("a query", query, {
    level: must.beCheckedLater,
    since: must.beCheckedLater,
    until: must.beCheckedLater,
    logger: must.beString,
    traceId: must.beString,
    text: must.beString,
    texts: listOf(must.beString),
    attrs: beScalars,
    has: listOf(must.beText),
    where: listOf(must.beText),
  });
  const { level = "", logger, text, texts = [], attrs = {}, has = [], where = [] } = query;
  const least = level === "" ? undefined : toLevel(level, 'option "level" of a query');
  const since = toTime("since", query.since);
  const until = toTime("until", query.until);
  const traceId = query.traceId?.toLowerCase();

  // Attributes are read last, and only if asked about.
  const tests: RecordTest[] = [];
  if (least !== undefined) tests.push((record) => record.level >= least);
  if (since !== undefined) tests.push((record) => record.time >= since);
  if (until !== undefined) tests.push((record) => record.time < until);
  if (logger) {
    const parent = `${logger}.`;
    tests.push((record) => record.logger === logger || record.logger.startsWith(parent));
  }
  if (traceId) tests.push((record) => idStartsWith(record.span?.traceId, traceId));
  for (const path of has) tests.push(attributeTest(path, isPresent));
  for (const [path, wanted] of Object.entries(attrs))
    tests.push(attributeTest(path, readsAs(String(wanted))));
  tests.push(...where.map(conditionTest));
  for (const each of [text, ...texts]) if (each) tests.push(textTest(each));
  return (record) => tests.every((test) => test(record));
}
