import {
  copyable,
  IS_DELIVERING,
  isList,
  KeyCache,
  type LogRecord,
  owns,
  put,
  ROOT_SCOPE,
  type Scope,
  type Snapshot,
  snapshotOfValues,
  unsliced,
  type Value,
  type Values,
} from "@spanlog/core";

/** A record that keeps nothing else alive, and the memory that it takes at most. */
export interface Detached {
  readonly record: LogRecord;
  readonly bytes: number;
}

/**
 * What V8 takes on a 64-bit machine, rounded up. A record includes its place in a ring, and a key
 * the hidden class that it costs when no other record has it.
 */
const BYTES = {
  record: 640,
  source: 512,
  object: 64,
  key: 128,
  item: 24,
  text: 56,
  character: 2,
  buffer: 256,
};

/** V8 makes a shorter string by copying, and may make a longer one as a view of another. */
const SHORTEST_VIEW = 13;

/** Messages, ids and many values recur. Sharing their copies saves most of the garbage collection. */
const sharedCopies = /* @__PURE__ */ new KeyCache<string>(256, 80);

function ownCopy(text: string): string {
  if (text.length < SHORTEST_VIEW) return text;
  return sharedCopies.recall(text) ?? sharedCopies.remember(text, unsliced(text));
}

class Copier {
  bytes = BYTES.record;

  text(text: string): string {
    this.bytes += BYTES.text + text.length * BYTES.character;
    return ownCopy(text);
  }

  snapshot(attrs: Snapshot): Snapshot {
    if (attrs.count === 0) return ROOT_SCOPE.attrs;
    return snapshotOfValues(this.#group(attrs.values), attrs);
  }

  #group(values: Values): Values {
    // A spread copies the shape whole, which is quicker than adding each key.
    const copy: Record<string, Value> = { ...values };
    this.bytes += BYTES.object;
    for (const key in values) {
      if (!owns(values, key)) continue;
      this.bytes += BYTES.key + key.length * BYTES.character;
      const value = values[key] as Value;
      if (typeof value === "object" || (typeof value === "string" && value.length >= SHORTEST_VIEW)) {
        put(copy, key, this.#value(value));
      } else if (typeof value === "string") this.text(value);
    }
    return copy;
  }

  #value(value: Value): Value {
    if (typeof value === "string") return this.text(value);
    if (typeof value !== "object" || value === null) return value;
    if (isList(value)) {
      this.bytes += BYTES.object + value.length * BYTES.item;
      return value.map((item) => this.#value(item));
    }
    if (!ArrayBuffer.isView(value)) return this.#group(value);
    // The value rules have given it a buffer of its own.
    this.bytes += BYTES.buffer + value.length;
    return value;
  }
}

/**
 * Copies a record for keeping, with `attrs` and `scoped` (both resolved) as its own and scoped attributes.
 * The copy has its time, ids and source, but no OpenTelemetry context, request or lazy value.
 */
export function detach(record: LogRecord, attrs: Snapshot, scoped: Snapshot = ROOT_SCOPE.attrs): Detached {
  const copier = new Copier();
  const { span } = record;
  let scope: Scope = scoped.count === 0 ? ROOT_SCOPE : { attrs: copier.snapshot(scoped) };
  if (record.scope[IS_DELIVERING]) scope = { ...scope, [IS_DELIVERING]: record.scope[IS_DELIVERING] };
  const copy = copyable(record)
    .with({
      message: copier.text(record.message),
      logger: copier.text(record.logger),
      span: span && {
        traceId: copier.text(span.traceId),
        spanId: copier.text(span.spanId),
        traceFlags: span.traceFlags,
      },
    })
    .withSnapshot(copier.snapshot(attrs), scope);
  return { record: copy, bytes: copier.bytes + (copy.source === undefined ? 0 : BYTES.source) };
}
