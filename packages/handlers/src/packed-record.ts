import {
  type Bindings,
  ByteBuffer,
  ByteMemo,
  capture,
  concatenates,
  holdsForAnyPart,
  IS_DELIVERING,
  jsonSyntax,
  LogRecord,
  type Members,
  membersOf,
  platform,
  ROOT_SCOPE,
  type Snapshot,
  type SpanIds,
  type SpanKeys,
  snapshotOfValues,
  toValue,
  type Values,
  withSequence,
  writeJsonValue,
} from "@spanlog/core";

/** A record as JSON text. One string costs the garbage collector far less to keep than a record's objects do. */
export interface PackedRecord {
  readonly text: string;
  readonly spanKeys: SpanKeys;
}

type Counted = [count: number, bytes: number, values: Values];
type Fields = [
  span: SpanIds | null,
  scoped: Counted,
  own: Counted,
  time: number,
  sequence: number,
  level: number,
  message: string,
  logger: string,
  source?: LogRecord["source"],
];

const OPEN_LIST = 0x5b;

function holdsBytes(first: Members): boolean {
  for (let each = first; each !== undefined; each = each.next)
    if (ArrayBuffer.isView(each.value) || holdsBytes(each.inside)) return true;
  return false;
}

/** Packs records. What they have in common is copied as bytes. */
export class RecordPacker {
  readonly #out = new ByteBuffer(16 * 1024);
  readonly #context = new ByteMemo();

  /** Undefined for a record that JSON cannot hold, or that has to be merged with its bindings first. */
  pack(record: LogRecord, bindings: Bindings): PackedRecord | undefined {
    const { snapshot: own, scope } = record;
    if (bindings.depth > 0 || scope[IS_DELIVERING] || !concatenates(bindings, record)) return undefined;
    if (!Number.isFinite(record.level) || record.call.messageKey !== undefined) return undefined;
    const bound = bindings.attrs;
    if (holdsForAnyPart(bindings, record, holdsBytes)) return undefined;
    // Before the first byte, since making a stack may run the application's code.
    const source = capture.source ? toValue(record.source) : undefined;
    const out = this.#out;
    out.clear();
    this.#writeContext(record.span, scope.attrs);
    this.#openCounted(bound.count + own.count, bound.bytes + own.bytes);
    bindings.encoded ??= new ByteMemo();
    if (!bindings.encoded.recall(out, this, undefined)) {
      const start = out.length;
      jsonSyntax.attrs(out, membersOf(bound), "");
      bindings.encoded.remember(out, start, this, undefined);
    }
    this.#closeCounted(own);
    writeJsonValue(out, record.time);
    writeJsonValue(out, record.sequence);
    writeJsonValue(out, record.level);
    writeJsonValue(out, record.message);
    writeJsonValue(out, record.logger);
    if (source !== undefined) writeJsonValue(out, source);
    return { text: platform.decode(out.bytes, "utf8", 0, out.length - 1), spanKeys: record.spanKeys };
  }

  #writeContext(span: SpanIds | undefined, scoped: Snapshot): void {
    const out = this.#out;
    if (this.#context.recall(out, scoped, span)) return;
    const ids = span && { traceId: span.traceId, spanId: span.spanId, traceFlags: span.traceFlags | 0 };
    writeJsonValue(out, ids ?? null);
    this.#openCounted(scoped.count, scoped.bytes);
    this.#closeCounted(scoped);
    this.#context.remember(out, 0, scoped, span);
  }

  #openCounted(count: number, bytes: number): void {
    this.#out.byte(OPEN_LIST);
    writeJsonValue(this.#out, count);
    writeJsonValue(this.#out, bytes);
    jsonSyntax.openLine(this.#out);
  }

  #closeCounted(last: Snapshot): void {
    jsonSyntax.attrs(this.#out, membersOf(last), "");
    jsonSyntax.closeLine(this.#out, 0, 0);
    this.#out.ascii("],");
  }
}

function snapshotOf([count, bytes, values]: Counted): Snapshot {
  return snapshotOfValues(values, { count, bytes });
}

/** The record with its bound attributes among its own. Like a detached one, it keeps nothing else alive. */
export function unpack({ text, spanKeys }: PackedRecord): LogRecord {
  const [span, scoped, own, time, sequence, level, message, logger, source]: Fields = JSON.parse(`[${text}]`);
  const record = LogRecord.from({ time, level, message, logger, source, forcedLevel: undefined });
  return withSequence(record, sequence)
    .withSpanIds(span ?? undefined, spanKeys)
    .withSnapshot(snapshotOf(own), scoped[0] === 0 ? ROOT_SCOPE : { attrs: snapshotOf(scoped) });
}
