import { ATTR_PREFIX } from "@spanlog/core";
import { type Field, fieldNamed, fieldReader, typedLevel } from "./built-in-fields.ts";
import { findAt } from "./find-at.ts";
import type { RecordTest } from "./record-query.ts";

const COMPARISONS = {
  ">": (value: number, limit: number) => value > limit,
  ">=": (value: number, limit: number) => value >= limit,
  "<": (value: number, limit: number) => value < limit,
  "<=": (value: number, limit: number) => value <= limit,
};

/** One of a query's `where`, in its parts. With no operator, the name must be present. */
export interface Condition {
  readonly name: string;
  readonly operator: "=" | "!=" | keyof typeof COMPARISONS | undefined;
  readonly value: string;
}

type Accepts = (value: unknown) => boolean;

export const isPresent: Accepts = () => true;

export function parseCondition(text: string): Condition {
  const [, name, operator, value = ""] = /^(.*?)(!=|[<>]=?|=)(.*)$/s.exec(text) ?? [];
  if (name === undefined) return { name: text, operator: undefined, value };
  // In `name = value` the spaces only set the parts apart; in `name= value` one is part of the value.
  const isSpaced = name.endsWith(" ");
  return {
    name: name.trimEnd(),
    operator: operator as Condition["operator"],
    value: isSpaced ? value.trimStart() : value,
  };
}

/** Accepts a value that reads as this text, or a list that holds one. */
export function readsAs(text: string): Accepts {
  return orListOf((value) => (value === null || typeof value !== "object") && String(value) === text);
}

function orListOf(accepts: Accepts): Accepts {
  const either: Accepts = (value) => (Array.isArray(value) ? value.some(either) : accepts(value));
  return either;
}

function numberOf(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && /^ *[+-]?\.?\d/.test(value) ? Number(value) : Number.NaN;
}

function equalsField(field: Field | undefined, text: string): Accepts {
  if (field === "trace_id" || field === "span_id") {
    const start = text.toLowerCase();
    return (id) => start !== "" && String(id).toLowerCase().startsWith(start);
  }
  if (field !== "level" && field !== "time") return readsAs(text);
  const wanted = field === "level" ? typedLevel(text) : /^\d+$/.test(text) ? Number(text) : Date.parse(text);
  return (value) => value === wanted;
}

/** A name may mean the built-in field or an attribute, and `attr.level`, as lines show it, only the attribute. */
function eitherTest(name: string, acceptsField: Accepts, acceptsAttribute: Accepts): RecordTest {
  const read = fieldReader(name);
  const paths = name.startsWith(ATTR_PREFIX) ? [name, name.slice(ATTR_PREFIX.length)] : [name];
  return (record) => {
    const value = read(record);
    if (value !== undefined && acceptsField(value)) return true;
    return paths.some((path) => findAt(record.attrs, path, acceptsAttribute) !== undefined);
  };
}

/** Throws an error that quotes a condition which cannot be met as it was meant. */
export function conditionTest(text: string): RecordTest {
  const { name, operator, value } = parseCondition(text);
  const wrong = (reason: string): TypeError => new TypeError(`spanlog: the filter "${text}" ${reason}`);
  const field = fieldNamed(name);
  if (name === "") throw wrong("must start with a name");
  if (operator === undefined) return eitherTest(name, isPresent, isPresent);
  if (operator === "=" || operator === "!=") {
    const equals = eitherTest(name, equalsField(field, value), readsAs(value));
    return operator === "=" ? equals : (record) => !equals(record);
  }
  const compare = COMPARISONS[operator];
  if (field === "time") throw wrong('is not supported; choose times with "since" and "until"');
  if (field === "level") {
    const level = typedLevel(value);
    if (level === undefined) throw wrong("must end in a level, such as warn");
    return (record) => compare(record.level, level);
  }
  const limit = numberOf(value);
  if (Number.isNaN(limit)) throw wrong(`must have a plain number after ${operator}`);
  const accepts = orListOf((each) => compare(numberOf(each), limit));
  return eitherTest(name, accepts, accepts);
}
