import { capture } from "../context/call.ts";
import { DEFAULT_SPAN_KEYS, type SpanKeys } from "../context/span.ts";
import { type OnError, report } from "../errors/report.ts";
import type { LogRecord } from "../record/record.ts";
import { toValue } from "../values/snapshot.ts";
import { firstError, type Value, type Values } from "../values/value.ts";
import type { BuiltInFields, Field, Line } from "./line.ts";
import { type ReplaceAttr, replaceAttrs, replaceField } from "./replace-attr.ts";
import { ReservedKeys } from "./reserved-keys.ts";
import { type AddField, OWN_SCHEMA, type Schema } from "./schema.ts";
import { type TimeFormat, type TimeOptions, timeFormat } from "./time.ts";

/** The options that decide what a line holds. */
export interface LayoutOptions {
  /** Sees every built-in field and attribute before it is written, and can rename, change or drop it. */
  replaceAttr?: ReplaceAttr | undefined;
  /**
   * Adds the file, line and function of the call. Off by default, since it costs a stack trace. It follows source
   * maps.
   */
  source?: boolean | undefined;
  /**
   * How the time is shown, or false for no time. JSON and text use ISO in UTC by default, and pretty the clock in
   * local time.
   */
  time?: TimeOptions | boolean | undefined;
  /** Written as the built-in field `service` of every line. */
  service?: string | undefined;
  /**
   * The most bytes in a line, with its newline; at least 1,024. A longer one has its largest parts cut. No limit by
   * default, but 256,000 for the preset `gcp`. For pretty, it covers all the lines of a record.
   */
  maxLineBytes?: number | undefined;
  /** Told of the handler's own troubles. By default they go to stderr, rate-limited. */
  onError?: OnError | undefined;
}

/** A line whose attributes' keys have yet to be escaped by `reserved`. */
export interface DescribedLine extends Line {
  /** Every built-in field, in the order written. */
  readonly written: readonly Field[];
  readonly reserved: ReservedKeys;
}

/** Decides which fields a record's line has, for all three formats. */
export class Layout {
  readonly schema: Schema;
  readonly service: string | undefined;
  readonly maxLineBytes: number;
  readonly formatTime: TimeFormat | undefined;
  /** Whether a line is the record as it is, with no function of the user's to call on the way. */
  readonly isPlain: boolean;
  readonly #options: LayoutOptions;
  readonly #clock: TimeOptions["clock"];
  readonly #builtIn: ReservedKeys;
  #spanKeys: SpanKeys = DEFAULT_SPAN_KEYS;
  #reserved: ReservedKeys;

  constructor(
    options: LayoutOptions,
    timeDefaults: Parameters<typeof timeFormat>[1],
    schema: Schema = OWN_SCHEMA,
  ) {
    const time = typeof options.time === "object" ? options.time : {};
    if (options.source) capture.source = true;
    this.schema = schema;
    this.#options = options;
    this.#clock = time.clock;
    this.service = options.service?.toWellFormed();
    this.maxLineBytes = options.maxLineBytes ?? schema.maxLineBytes ?? Infinity;
    this.formatTime = options.time === false ? undefined : timeFormat(time, timeDefaults);
    this.isPlain =
      !options.replaceAttr && !options.source && !time.clock && typeof time.format !== "function";
    this.#builtIn = new ReservedKeys(
      this.service === undefined ? schema.reserved : [...schema.reserved, "service"],
      schema.reservedForGroups,
    );
    this.#reserved = this.#builtIn;
  }

  /** The keys that this record's attributes must not take. */
  reservedFor({ spanKeys }: LogRecord): ReservedKeys {
    if (spanKeys !== this.#spanKeys) {
      this.#spanKeys = spanKeys;
      // A preset has its own names for the ids.
      if (this.schema === OWN_SCHEMA) this.#reserved = this.#builtIn.and(Object.values(spanKeys));
    }
    return this.#reserved;
  }

  /** The line of a record with these merged attributes. */
  describe(record: LogRecord, merged: Values): DescribedLine {
    const { replaceAttr, source, onError } = this.#options;
    const { schema } = this;
    const fields: BuiltInFields = {};
    const written: Field[] = [];
    const keys: string[] = [];
    const add: AddField = (key, value, role) => {
      if (value === undefined) return;
      const field =
        replaceAttr === undefined ? { key, value } : replaceField(replaceAttr, key, value, onError);
      if (field === undefined) return;
      const unique = keys.includes(field.key) ? { key, value: field.value } : field;
      if (role !== undefined) fields[role] = unique;
      written.push(unique);
      keys.push(field.key);
    };
    add(schema.timeKey, this.#timeOf(record), "time");
    schema.level(add, record.level);
    add(schema.messageKey, record.message, "msg");
    add(schema.loggerKey, record.logger || undefined, "logger");
    if (source && record.source !== undefined) schema.source(add, record.source);
    if (record.span !== undefined) schema.span(add, record.span, record.spanKeys);
    schema.constants(add, this.service, record.span);
    const attrs = replaceAttr === undefined ? merged : replaceAttrs(replaceAttr, merged, [], onError);
    // Last, so that what `replaceAttr` hid in an error stays hidden.
    this.addError(add, attrs);
    return { level: record.level, fields, written, attrs, reserved: this.reservedFor(record).and(keys) };
  }

  /** Adds the schema's fields for the first error among these attributes. */
  addError(add: AddField, attrs: Values): void {
    if (this.schema.error === undefined) return;
    const error = firstError(attrs);
    if (error !== undefined) this.schema.error(add, error);
  }

  #timeOf({ time }: LogRecord): Value | undefined {
    try {
      return toValue(this.formatTime?.(this.#clock === undefined ? time : Number(this.#clock())));
    } catch (thrown) {
      report(this.#options.onError, "the time format or clock failed", thrown);
      return new Date(time).toISOString();
    }
  }
}
