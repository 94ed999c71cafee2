import { Call, capture } from "../context/call.ts";
import { ROOT_SCOPE, type Scope } from "../context/scope.ts";
import type { Source } from "../context/source.ts";
import { DEFAULT_SPAN_KEYS, type SpanIds, type SpanKeys } from "../context/span.ts";
import { check } from "../errors/option-checks.ts";
import { impliedCallContext } from "../levels/forced-level.ts";
import { Level, type LevelLike, toLevel } from "../levels/level.ts";
import { fitText, limits } from "../values/limits.ts";
import { NO_ATTRS, snapshot } from "../values/snapshot.ts";
import type { Snapshot } from "../values/snapshot-forms.ts";
import type { Attrs, Values } from "../values/value.ts";

/** The parts of a record that can be given to {@link LogRecord.from} and {@link LogRecord.with}. */
export interface RecordFields {
  time?: number | undefined;
  level?: LevelLike | undefined;
  message?: string | undefined;
  logger?: string | undefined;
  attrs?: Attrs | undefined;
  span?: SpanIds | undefined;
  source?: Source | undefined;
  forcedLevel?: LevelLike | undefined;
}

/** The last millisecond of the year 9999, which is as far as RFC 3339 goes. */
export const MAX_TIME = 253_402_300_799_999;

/** One log call. A record never changes, and holds copies of the caller's values, so it may be kept. */
export class LogRecord {
  // Declared only: as class fields, each would be set twice for every record.

  /** When it was logged, in whole milliseconds since 1970. */
  declare readonly time: number;
  declare readonly level: Level;
  declare readonly message: string;
  /** The logger's dotted name, or an empty string. */
  declare readonly logger: string;
  /** The span it was logged in, once a `traceHandler` has stamped it. */
  declare readonly span: SpanIds | undefined;
  /** The level that takes the place of the handlers' own for this record, if `withLevel` has given one. */
  declare readonly forcedLevel: Level | undefined;
  /** @internal Its place among the records of its millisecond. */
  declare readonly sequence: number;
  /** @internal */
  declare readonly spanKeys: SpanKeys;
  /** @internal */
  declare readonly scope: Scope;
  /** @internal */
  declare readonly call: Call;
  #attrs: Snapshot;

  /** @internal Positional, since it runs on every call. */
  constructor(
    time: number,
    sequence: number,
    level: Level,
    message: string,
    logger: string,
    attrs: Snapshot,
    scope: Scope,
    span: SpanIds | undefined,
    spanKeys: SpanKeys,
    call: Call,
    forcedLevel: Level | undefined,
  ) {
    this.time = time;
    this.sequence = sequence;
    this.level = level;
    this.message = message;
    this.logger = logger;
    this.#attrs = attrs;
    this.scope = scope;
    this.span = span;
    this.spanKeys = spanKeys;
    this.call = call;
    this.forcedLevel = forcedLevel;
  }

  /** Makes a record of the given fields alone, to pass to a handler. It is at info and now by default. */
  static from(fields: RecordFields): LogRecord {
    const call = new Call(undefined, undefined, 0);
    const blank = new LogRecord(
      Date.now(),
      0,
      Level.info,
      "",
      "",
      NO_ATTRS,
      ROOT_SCOPE,
      undefined,
      DEFAULT_SPAN_KEYS,
      call,
      // A wrapper may make a new record in the place of the one that it was given.
      impliedCallContext().forcedLevel,
    );
    return blank.with(fields);
  }

  /** The attributes of the call, after the value rules. Reading them resolves their lazy values. */
  get attrs(): Values {
    return this.snapshot.values;
  }

  /** Where the call stands. Known if it is read during the call, or was held while a handler had `source` on. */
  get source(): Source | undefined {
    return this.call.source;
  }

  /** @internal */
  get snapshot(): Snapshot {
    if (this.#attrs.hasLazy) this.#attrs = this.call.resolve(this.#attrs);
    return this.#attrs;
  }

  /** A copy with these fields changed. `attrs` replaces the call's attributes. */
  with(changes: RecordFields): LogRecord {
    const { time = this.time, level = this.level, message, logger, attrs, source } = changes;
    check("a record's time", time, [
      "milliseconds since 1970",
      () => typeof time === "number" && time >= 0 && time <= MAX_TIME,
    ]);
    const { forcedLevel } = "forcedLevel" in changes ? changes : this;
    let { call } = this;
    if ("span" in changes || "source" in changes) {
      // A span that is given must not be stamped over by the one that was active.
      call = new Call("span" in changes ? undefined : call.traceContext, undefined, 0);
      call.messageKey = this.call.messageKey;
      call.source = "source" in changes ? source : capture.source ? this.source : undefined;
    }
    return new LogRecord(
      Math.floor(time),
      this.sequence,
      toLevel(level, "a record's level"),
      message === undefined ? this.message : fitText(String(message), limits.stringBytes),
      logger === undefined ? this.logger : fitText(String(logger), limits.stringBytes),
      attrs === undefined ? this.#attrs : snapshot(attrs),
      this.scope,
      "span" in changes ? changes.span : this.span,
      this.spanKeys,
      call,
      forcedLevel === undefined ? undefined : toLevel(forcedLevel, "a record's forced level"),
    );
  }

  /** Fixes what is otherwise read on demand: lazy values and the source. Call it before keeping a record. */
  hold(): LogRecord {
    if (capture.source) this.call.source = this.source;
    const { scope } = this;
    return this.withSnapshot(
      this.snapshot,
      scope.attrs.hasLazy ? { ...scope, attrs: this.call.resolve(scope.attrs) } : scope,
    );
  }

  // The handlers of release bd418ac call the next four methods on our records, so their names must stay.

  /** @internal A copy with these ids. */
  withSpanIds(span: SpanIds | undefined, spanKeys: SpanKeys): LogRecord {
    return copyOf(this, this.#attrs, this.scope, this.forcedLevel, span, spanKeys);
  }

  /** @internal A copy as if it had been logged in this scope and trace context. */
  inContext(scope: Scope, traceContext: unknown): LogRecord {
    let { call } = this;
    if (traceContext !== call.traceContext) call = new Call(traceContext, undefined, call.skip, call);
    return copyOf(this, this.#attrs, scope, this.forcedLevel, scope.span, this.spanKeys, call);
  }

  /** @internal A copy with attributes that have passed the value rules already. */
  withSnapshot(attrs: Snapshot, scope: Scope): LogRecord {
    return copyOf(this, attrs, scope, this.forcedLevel, this.span);
  }

  /** @internal A quicker `with({ forcedLevel })`. */
  withForcedLevel(forcedLevel: Level): LogRecord {
    return copyOf(this, this.#attrs, this.scope, forcedLevel, this.span);
  }
}

/** A copy of a record, which may be of another release. */
export function copyOf(
  record: LogRecord,
  attrs: Snapshot,
  scope: Scope,
  forcedLevel: Level | undefined,
  span: SpanIds | undefined,
  spanKeys: SpanKeys = record.spanKeys,
  call: Call = record.call,
): LogRecord {
  const { time, sequence, level, message, logger } = record;
  return new LogRecord(
    time,
    sequence,
    level,
    message,
    logger,
    attrs,
    scope,
    span,
    spanKeys,
    call,
    forcedLevel,
  );
}

/** The record, or a copy if it comes from release 1ef5fa1, which lacks the internal methods that make copies. */
export function copyable(record: LogRecord): LogRecord {
  if (record.withSnapshot !== undefined) return record;
  return copyOf(record, record.snapshot, record.scope, undefined, record.span);
}

/** A copy with this place among the records of its millisecond. */
export function withSequence(record: LogRecord, sequence: number): LogRecord {
  return Object.assign(record.withSnapshot(record.snapshot, record.scope), { sequence });
}
