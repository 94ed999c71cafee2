import { ATTR_PREFIX, levelName, readLevel, zoneOffset } from "@spanlog/core";
import { fieldNamed, typedLevel } from "./built-in-fields.ts";
import { compileQuery } from "./compile-query.ts";
import { parseCondition } from "./condition.ts";
import type { RecordQuery } from "./record-query.ts";
import { readQueryTime, TIME_FORMS } from "./times.ts";

/** Filters as a person typed them, on a command line or in the viewer. */
export interface TypedFilters {
  readonly level?: string | undefined;
  readonly since?: string | undefined;
  readonly until?: string | undefined;
  readonly logger?: string | undefined;
  readonly traceId?: string | undefined;
  readonly texts: readonly string[];
  readonly has: readonly string[];
  /** `name=value`, or another condition of `where`. */
  readonly conditions: readonly string[];
  /** The zone in which the person sees times. */
  readonly zone?: string | undefined;
}

type Tell = (doubt: string) => void;

function levelOf(text: string | undefined, tell: Tell): string | number | undefined {
  const level = text === undefined ? undefined : typedLevel(text);
  if (level === undefined) return text;
  if (level !== readLevel(text)) tell(`level ${text} is taken as pino's number for ${levelName(level)}`);
  else if (text === "10") tell("level 10 is ERROR+2; for pino's 10, write trace");
  return level;
}

function timeOf(
  name: string,
  text: string | undefined,
  zone: string | undefined,
  tell: Tell,
): number | undefined {
  if (!text) return undefined;
  const time = /^ *[1-9]\d{0,7} *$/.test(text)
    ? { hint: "a number alone could be an age, an hour or a date" }
    : readQueryTime(text, zone);
  if (typeof time !== "number") {
    const cause = time.hint === undefined ? " is in no known form" : `: ${time.hint}`;
    throw new TypeError(`spanlog: ${name} "${text}"${cause}. Expected ${TIME_FORMS}.`);
  }
  // A date with no offset keeps JavaScript's meaning, whatever zone is shown.
  const [isDate, clock] = /^\d{4}[-/]\d+[-/]\d+([T ][\d:.]+)?$/i.exec(text) ?? [];
  const meant = clock === undefined ? "UTC" : "local";
  if (isDate && zone !== undefined && zoneOffset(zone, "zone")(time) !== zoneOffset(meant, "zone")(time))
    tell(`${name} "${text}" is ${meant} time, not that of ${zone}; add a time and an offset to be exact`);
  return time;
}

function checkConditions(conditions: readonly string[], tell: Tell): void {
  const equalTo = new Map<string, string>();
  for (const text of conditions) {
    const { name, operator, value } = parseCondition(text);
    if (operator !== "=" && operator !== "!=") continue;
    if (/^[=~<>]|\*/.test(value) || name.endsWith("~"))
      tell(`"${text}" compares "${name}" with the plain text "${value}"; the operators are = != < <= > >=`);
    if (name === "level" && typedLevel(value) === undefined)
      tell(`"${value}" is no level, so "${text}" looks only at an attribute named level`);
    if (operator === "!=") continue;
    if ((equalTo.get(name) ?? value) !== value)
      throw new TypeError(`spanlog: "${name}" is given two values, but a filter takes one for each key`);
    equalTo.set(name, value);
  }
}

/** Whether `has` must look beyond the attributes. Every record has a time, a level and a message. */
function isOptionalField(name: string): boolean {
  return name.startsWith(ATTR_PREFIX) || !/^(?:time|level|msg|)$/.test(fieldNamed(name) ?? "");
}

/**
 * The query that a person most likely meant. It throws for what is wrong or ambiguous, and reports each
 * reading that may surprise. `prefix` goes before the names of the times, such as a flag's `--`.
 */
export function readTypedFilters(typed: TypedFilters, tell: Tell, prefix = ""): RecordQuery {
  const { logger, traceId, texts, has, conditions, zone } = typed;
  const since = timeOf(`${prefix}since`, typed.since, zone, tell);
  const until = timeOf(`${prefix}until`, typed.until, zone, tell);
  if (since !== undefined && until !== undefined && since >= until)
    tell(`${prefix}since is not before ${prefix}until, so nothing can match`);
  else if (since !== undefined && since > Date.now())
    tell(`${prefix}since "${typed.since}" is in the future`);
  checkConditions(conditions, tell);
  const query = {
    level: levelOf(typed.level, tell),
    since,
    until,
    logger,
    traceId,
    texts,
    has: has.filter((name) => !isOptionalField(name)),
    where: [...has.filter(isOptionalField), ...conditions],
  };
  compileQuery(query);
  return query;
}
