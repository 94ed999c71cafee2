import type { ByteBuffer } from "../bytes/byte-buffer.ts";
import { ByteMemo } from "../bytes/byte-memo.ts";
import type { Bindings } from "../record/bindings.ts";
import { concatenates, holdsForAnyPart } from "../record/concatenates.ts";
import type { LogRecord } from "../record/record.ts";
import { mayHoldError, membersOfValues } from "../values/members.ts";
import { membersOf } from "../values/snapshot-forms.ts";
import type { Values } from "../values/value.ts";
import type { DescribedLine, Layout } from "./layout.ts";
import { rewriteWithin } from "./long-line.ts";
import type { ReservedKeys } from "./reserved-keys.ts";
import type { AddField } from "./schema.ts";
import type { Syntax } from "./syntax.ts";

/** Turns records into lines. */
export interface Encoder {
  /** Appends one whole line. Users' functions may log, so all of them run before the first byte is written. */
  encode(out: ByteBuffer, record: LogRecord, bindings: Bindings): void;
}

function fieldWriter(syntax: Syntax, out: ByteBuffer): AddField {
  return (key, value) => {
    if (value !== undefined) syntax.field(out, key, value);
  };
}

/** Encodes JSON and text. What records have in common (time, ids, scope, bindings) is copied as bytes. */
export class LineEncoder implements Encoder {
  readonly #syntax: Syntax;
  readonly #layout: Layout;
  readonly #repeatsErrors: boolean;
  readonly #head = new ByteMemo();
  readonly #ids = new ByteMemo();
  readonly #scoped = new ByteMemo();

  constructor(syntax: Syntax, layout: Layout) {
    this.#syntax = syntax;
    this.#layout = layout;
    this.#repeatsErrors = layout.schema.error !== undefined;
  }

  encode(out: ByteBuffer, record: LogRecord, bindings: Bindings): void {
    const layout = this.#layout;
    const isCopied =
      layout.isPlain &&
      concatenates(bindings, record) &&
      !(this.#repeatsErrors && holdsForAnyPart(bindings, record, mayHoldError));
    const merged = isCopied ? undefined : bindings.merge(record).values;
    const line = merged === undefined || layout.isPlain ? undefined : layout.describe(record, merged);
    const start = out.length;
    try {
      if (line === undefined) this.#writeRecord(out, record, bindings, merged);
      else this.#writeLine(out, line);
      this.#syntax.closeLine(out, merged === undefined ? bindings.depth : 0, start);
      if (out.length - start > layout.maxLineBytes) this.#shorten(out, start, record, bindings, line);
    } catch (thrown) {
      // The stack or the memory ran out. Half a line would spoil the next one too.
      out.length = start;
      throw thrown;
    }
  }

  #shorten(
    out: ByteBuffer,
    start: number,
    record: LogRecord,
    bindings: Bindings,
    line: DescribedLine | undefined,
  ): void {
    const layout = this.#layout;
    // Lazy values are resolved by now, and a layout that described no line has no user's function.
    const whole = line ?? layout.describe(record, bindings.merge(record).values);
    rewriteWithin(layout.maxLineBytes, out, start, whole, (short) => {
      this.#writeLine(out, short);
      this.#syntax.closeLine(out, 0, start);
    });
  }

  #writeRecord(out: ByteBuffer, record: LogRecord, bindings: Bindings, merged: Values | undefined): void {
    const syntax = this.#syntax;
    const reserved = this.#layout.reservedFor(record);
    this.#writeHead(out, record);
    syntax.text(out, record.message);
    if (record.logger !== "") syntax.field(out, this.#layout.schema.loggerKey, record.logger);
    this.#writeIds(out, record);
    if (merged === undefined) {
      this.#writeScoped(out, record, reserved);
      this.#writeBound(out, bindings, reserved);
      syntax.attrs(out, membersOf(record.snapshot), bindings.path, reserved);
    } else {
      if (this.#repeatsErrors) this.#layout.addError(fieldWriter(syntax, out), merged);
      syntax.attrs(out, membersOfValues(merged), "", reserved);
    }
  }

  #writeLine(out: ByteBuffer, { written, attrs, reserved }: DescribedLine): void {
    this.#syntax.openLine(out);
    for (const { key, value } of written) this.#syntax.field(out, key, value);
    this.#syntax.attrs(out, membersOfValues(attrs), "", reserved);
  }

  /** Writes all that comes before the text of the message. */
  #writeHead(out: ByteBuffer, { time, level }: LogRecord): void {
    if (this.#head.recall(out, time, level)) return;
    const start = out.length;
    const { formatTime, schema } = this.#layout;
    this.#syntax.openLine(out);
    if (formatTime !== undefined) this.#syntax.field(out, schema.timeKey, formatTime(time));
    schema.level(fieldWriter(this.#syntax, out), level);
    this.#syntax.key(out, schema.messageKey);
    this.#head.remember(out, start, time, level);
  }

  /** Writes the span's ids, and the fields that are the same on every line. */
  #writeIds(out: ByteBuffer, { span, spanKeys }: LogRecord): void {
    // A memo's first key is never undefined.
    if (this.#ids.recall(out, spanKeys, span)) return;
    const start = out.length;
    const { schema, service } = this.#layout;
    const add = fieldWriter(this.#syntax, out);
    if (span !== undefined) schema.span(add, span, spanKeys);
    schema.constants(add, service, span);
    this.#ids.remember(out, start, spanKeys, span);
  }

  #writeScoped(out: ByteBuffer, { scope: { attrs } }: LogRecord, reserved: ReservedKeys): void {
    if (attrs.count === 0 || this.#scoped.recall(out, attrs, reserved)) return;
    const start = out.length;
    this.#syntax.attrs(out, membersOf(attrs), "", reserved);
    this.#scoped.remember(out, start, attrs, reserved);
  }

  #writeBound(out: ByteBuffer, bindings: Bindings, reserved: ReservedKeys): void {
    const { outer, attrs } = bindings;
    if (outer === undefined && attrs.count === 0) return;
    bindings.encoded ??= new ByteMemo();
    const { encoded } = bindings;
    if (encoded.recall(out, this, reserved)) return;
    const start = out.length;
    if (outer !== undefined) {
      this.#writeBound(out, outer, reserved);
      this.#syntax.openGroup(out, bindings.group, outer.path, reserved);
    }
    this.#syntax.attrs(out, membersOf(attrs), bindings.path, reserved);
    encoded.remember(out, start, this, reserved);
  }
}
