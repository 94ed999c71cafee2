// The hot path: a line with no envelope, whose built-in fields each stand under one plain key.
import { ATTR_PREFIX, isTraceId, type Level, owns, put, type Value, type Values } from "@spanlog/core";
import type { Dialect } from "./dialects/dialect.ts";
import type { KeyPath } from "./dialects/key-path.ts";
import type { LevelScale } from "./dialects/levels.ts";
import { isSpanId } from "./ids.ts";
import { flagsOf } from "./origin.ts";
import type { ParsedRecord } from "./parsed.ts";
import type { TimeReader } from "./time.ts";

/** The slot of a key that needs more than one pass: a nested one, a rarer one, or one with two meanings. */
const OTHER = -1;
const SLOTS = 8;

function slotsOf(dialect: Dialect): Map<string, number> | undefined {
  if (dialect.exactLevel ?? dialect.render ?? dialect.redundant) return undefined;
  const [ids = [], ...otherIds] = dialect.ids;
  const { time, level, message, logger, service } = dialect;
  const lists = [time, level, message, logger, service, ...ids.map((path) => [path])];
  const others = [dialect.serviceAttribute, ...otherIds, ...dialect.pairedIds, ...dialect.source];
  const slots = new Map<string, number>();
  const add = ({ key }: KeyPath, slot: number): unknown =>
    slots.set(key, (slots.get(key) ?? slot) === slot ? slot : OTHER);
  for (const [slot, paths] of lists.entries()) for (const path of paths) add(path, slot);
  for (const path of others.flat()) add(path, OTHER);
  for (const key of [...slots.keys()]) {
    const groups = Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index));
    // One that has a slot keeps it, since a group found in a slot ends the pass too.
    for (const group of groups) if (!slots.has(group)) slots.set(group, OTHER);
  }
  return slots;
}

/** Reads such lines in one pass over their keys, to the same records as `RecordBuilder`'s general way. */
export class OnePassReader {
  readonly #times: TimeReader;
  readonly #levelOn: (scale: LevelScale, value: Value) => Level | undefined;
  readonly #slots = new Map<Dialect, ReturnType<typeof slotsOf>>();

  constructor(times: TimeReader, levelOn: (scale: LevelScale, value: Value) => Level | undefined) {
    this.#times = times;
    this.#levelOn = levelOn;
  }

  /** Undefined for any other line, and for one that needs a notice. */
  read(fields: Values, dialect: Dialect): ParsedRecord | undefined {
    if (!this.#slots.has(dialect)) this.#slots.set(dialect, slotsOf(dialect));
    const slots = this.#slots.get(dialect);
    if (slots === undefined) return undefined;

    const found = new Array<Value | undefined>(SLOTS);
    const attrs: Record<string, Value> = {};
    for (const key in fields) {
      if (!owns(fields, key)) continue;
      const slot = slots.get(key);
      const value = fields[key] as Value;
      if (slot === undefined) {
        if (key[4] === "." && key.startsWith(ATTR_PREFIX)) return undefined;
        put(attrs, key, value);
      } else if (slot === OTHER || typeof value === "object" || found[slot] !== undefined) return undefined;
      else found[slot] = value;
    }

    const [givenTime = null, givenLevel = null, message, logger = "", service, traceId, spanId, flags] =
      found;
    if (typeof message !== "string" || typeof logger !== "string") return undefined;
    if (service !== undefined && typeof service !== "string") return undefined;
    let span: ParsedRecord["span"];
    if (traceId !== undefined || spanId !== undefined || flags !== undefined) {
      const traceFlags = flags === undefined ? 0 : flagsOf(flags);
      if (!isTraceId(traceId) || !isSpanId(spanId) || traceFlags === undefined) return undefined;
      span = { traceId: traceId.toLowerCase(), spanId: spanId.toLowerCase(), traceFlags };
    }
    const time = this.#times.read(givenTime);
    const level = this.#levelOn(dialect.levels, givenLevel);
    if (typeof time !== "number" || level === undefined) return undefined;
    return { time, level, message, logger, service, span, source: undefined, attrs };
  }
}
