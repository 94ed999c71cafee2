import {
  type Bindings,
  ByteMemo,
  concatenates,
  findMember,
  holdsForAnyPart,
  type LogRecord,
  levelName,
  limits,
  type Members,
  mayHoldError,
  membersOf,
  type Snapshot,
  type Values,
} from "@spanlog/core";
import { spanOf } from "../active-span.ts";
import { type Content, type ContentOptions, contentOf, EVENT_NAME } from "../content.ts";
import {
  MESSAGES_PER_MAP,
  NESTED_KEYS,
  nanosInSecond,
  ROOM_IN_VALUE,
  scopeName,
  severityNumber,
  TOP_LEVEL_KEYS,
} from "../data-model.ts";
import { type BatchWriter, type Origin, RECORD } from "./batch-writer.ts";
import { MEMBER, type ProtoWriter } from "./writer.ts";

/** The room in a value that lies `depth` groups down. */
const roomAt = (depth: number): number => ROOM_IN_VALUE - depth * MESSAGES_PER_MAP;

const hasPartToLift = (part: Members): boolean =>
  findMember(part, EVENT_NAME) !== undefined || mayHoldError(part);

function hasPartToFlatten(part: Members): boolean {
  for (let each = part; each !== undefined; each = each.next) if (typeof each.value === "symbol") return true;
  return false;
}

/** Whether the attributes go out just as they were given: nothing to lift out or flatten, and not too many or too deep. */
function goAsTheyAre(record: LogRecord, bindings: Bindings, flatten: boolean): boolean {
  if (!concatenates(bindings, record) || roomAt(bindings.depth) < 0) return false;
  if (flatten && (bindings.depth > 0 || holdsForAnyPart(bindings, record, hasPartToFlatten))) return false;
  let count = record.snapshot.count + record.scope.attrs.count + bindings.depth;
  for (let bound: Bindings | undefined = bindings; bound !== undefined; bound = bound.outer)
    count += bound.attrs.count;
  return count <= limits.otlpAttributes && !holdsForAnyPart(bindings, record, hasPartToLift);
}

/** Writes attributes that lie `depth` groups down. */
function writeAttrs(out: ProtoWriter, attrs: Snapshot, depth: number): void {
  const fieldTag = depth === 0 ? RECORD.attributes : MEMBER;
  const keys = depth === 0 ? TOP_LEVEL_KEYS : NESTED_KEYS;
  out.members(fieldTag, membersOf(attrs), keys, roomAt(depth));
}

function writeWithinLimit(out: ProtoWriter, attrs: Values): void {
  const excess = Object.keys(attrs).length - limits.otlpAttributes;
  const kept = excess > 0 ? Object.fromEntries(Object.entries(attrs).slice(0, -excess)) : attrs;
  out.attributes(RECORD.attributes, kept, TOP_LEVEL_KEYS);
  if (excess > 0) out.integer(RECORD.droppedAttributesCount, excess);
}

export interface EncoderOptions extends ContentOptions {
  /** Gives a record whose time is 0, which OTLP reads as unknown, the present as its observed time. */
  readonly observesUndated?: boolean;
}

/** Encodes spanlog's records as OTLP protobuf. What they have in common is copied as bytes. */
export class RecordEncoder {
  readonly #options: Record<keyof ContentOptions, boolean>;
  #scope: Origin = {};
  readonly #severity = new ByteMemo();
  readonly #observesUndated: boolean;
  readonly #ids = new ByteMemo();
  readonly #scoped = new ByteMemo();

  constructor({ source = false, flatten = false, observesUndated = false }: EncoderOptions) {
    this.#observesUndated = observesUndated;
    this.#options = { source, flatten };
  }

  /** Runs the user's lazy values, which may log, so it comes before `encode`. Undefined means no merge is needed. */
  merge(record: LogRecord, bindings: Bindings): Content | undefined {
    const options = this.#options;
    if (!options.source && goAsTheyAre(record, bindings, options.flatten)) return undefined;
    return contentOf(record, bindings, options);
  }

  encode(
    batch: BatchWriter,
    resource: Origin,
    record: LogRecord,
    bindings: Bindings,
    merged: Content | undefined,
  ): void {
    const { out } = batch;
    const name = scopeName(record);
    if (name !== this.#scope.name) this.#scope = { name };
    batch.beginRecord(resource, this.#scope);
    const second = Math.floor(record.time / 1000);
    const nanos = nanosInSecond(record);
    out.time(RECORD.time, second, nanos);
    if (record.time === 0 && this.#observesUndated)
      out.time(RECORD.observedTime, Math.floor(Date.now() / 1000), 0);
    else out.time(RECORD.observedTime, second, nanos);
    this.#writeSeverity(out, record.level);
    this.#writeIds(batch, record);
    out.value(RECORD.body, record.message);
    if (merged === undefined) {
      this.#writeOnce(out, this.#scoped, record.scope.attrs, 0);
      const groups = this.#writeBound(out, bindings);
      writeAttrs(out, record.snapshot, bindings.depth);
      if (groups !== undefined) for (const start of groups) out.end(start);
    } else {
      if (merged.eventName !== undefined) out.string(RECORD.eventName, merged.eventName);
      writeWithinLimit(out, merged.attributes);
    }
    batch.endRecord();
  }

  #writeSeverity(out: ProtoWriter, level: number): void {
    if (this.#severity.recall(out, level, undefined)) return;
    const start = out.length;
    out.integer(RECORD.severityNumber, severityNumber(level));
    out.string(RECORD.severityText, levelName(level));
    this.#severity.remember(out, start, level, undefined);
  }

  #writeIds(batch: BatchWriter, record: LogRecord): void {
    const span = spanOf(record);
    if (span === undefined || this.#ids.recall(batch.out, span, undefined)) return;
    const start = batch.out.length;
    batch.span(span);
    this.#ids.remember(batch.out, start, span, undefined);
  }

  #writeOnce(out: ProtoWriter, memo: ByteMemo, attrs: Snapshot, depth: number): void {
    if (attrs.count === 0 || memo.recall(out, attrs, this)) return;
    const start = out.length;
    writeAttrs(out, attrs, depth);
    memo.remember(out, start, attrs, this);
  }

  /** Writes the bound attributes, and returns the places to end of the groups left open. */
  #writeBound(out: ProtoWriter, bindings: Bindings): number[] | undefined {
    const { outer, group, depth, attrs } = bindings;
    let open: number[] | undefined;
    if (outer !== undefined) {
      const around = this.#writeBound(out, outer);
      open =
        around === undefined
          ? out.beginGroup(RECORD.attributes, TOP_LEVEL_KEYS.escape(group))
          : [...out.beginGroup(MEMBER, NESTED_KEYS.escape(group)), ...around];
    }
    bindings.encoded ??= new ByteMemo();
    this.#writeOnce(out, bindings.encoded, attrs, depth);
    return open;
  }
}
