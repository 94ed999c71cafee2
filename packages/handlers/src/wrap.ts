import {
  type Attrs,
  beHandler,
  type CallContext,
  check,
  checkOptions,
  closeOrFlush,
  type Handler,
  impliedCallContext,
  type Level,
  type LogRecord,
  must,
  type SpanRedactor,
  staysDisabled,
} from "@spanlog/core";

/**
 * What a wrapper made by {@link wrapHandler} does differently. Each method gets the arguments of the
 * {@link Handler} method of its name, and then `next`: the wrapped handler, with the logger's attributes and groups.
 */
export interface HandlerOverrides {
  /** With this and no `staysDisabled`, a logger asks about every call, so the answer may change at any time. */
  enabled?(level: Level, name: string, call: CallContext, next: Handler): boolean;
  /** Calls `next.handle` with the record or a copy made by `record.with`, or drops it. */
  handle?(record: LogRecord, next: Handler): void;
  /** Returns a handler derived from `next`. It is wrapped with the same overrides. */
  withAttrs?(attrs: Attrs, next: Handler): Handler;
  /** Returns a handler derived from `next`. It is wrapped with the same overrides. */
  withGroup?(name: string, next: Handler): Handler;
  /** With this and no `close`, closing the wrapper calls it first and then closes `next`. */
  flush?(next: Handler): unknown;
  /** Takes the place of closing `next`. */
  close?(next: Handler): unknown;
  /** Lets a logger stop asking a wrapper that has its own `enabled`. */
  staysDisabled?(level: Level, name: string, next: Handler): boolean;
  /** For a wrapper that hides secrets: hides them on the spans of `withSpan` too. */
  readonly spanRedactor?: SpanRedactor | undefined;
}

class OverridingHandler implements Handler {
  readonly #next: Handler;
  readonly #overrides: HandlerOverrides;

  constructor(next: Handler, overrides: HandlerOverrides) {
    this.#next = next;
    this.#overrides = overrides;
  }

  get spanRedactor(): SpanRedactor | undefined {
    return this.#overrides.spanRedactor;
  }

  enabled(level: Level, name: string, call?: CallContext): boolean {
    if (this.#overrides.enabled === undefined) return this.#next.enabled(level, name, call);
    return this.#overrides.enabled(level, name, call ?? impliedCallContext(), this.#next);
  }

  staysDisabled(level: Level, name: string): boolean {
    const own = this.#overrides;
    if (own.staysDisabled !== undefined) return own.staysDisabled(level, name, this.#next);
    // The next handler's promise says nothing of an `enabled` that may allow more than it does.
    return own.enabled === undefined && staysDisabled(this.#next, level, name);
  }

  innerHandlers(): readonly Handler[] {
    return [this.#next];
  }

  handle(record: LogRecord): void {
    if (this.#overrides.handle === undefined) this.#next.handle(record);
    else this.#overrides.handle(record, this.#next);
  }

  withAttrs(attrs: Attrs): Handler {
    const own = this.#overrides;
    return this.#around(
      "withAttrs",
      own.withAttrs ? own.withAttrs(attrs, this.#next) : this.#next.withAttrs(attrs),
    );
  }

  withGroup(name: string): Handler {
    const own = this.#overrides;
    return this.#around(
      "withGroup",
      own.withGroup ? own.withGroup(name, this.#next) : this.#next.withGroup(name),
    );
  }

  flush(): unknown {
    return this.#overrides.flush ? this.#overrides.flush(this.#next) : this.#next.flush?.();
  }

  close(): unknown {
    if (this.#overrides.close !== undefined) return this.#overrides.close(this.#next);
    return this.#overrides.flush === undefined ? closeOrFlush(this.#next) : this.#flushAndClose();
  }

  /** A wrapper with a `flush` of its own may hold records, which must reach the next handler while it is open. */
  async #flushAndClose(): Promise<void> {
    try {
      await this.flush();
    } finally {
      await closeOrFlush(this.#next);
    }
  }

  #around(method: string, derived: Handler): Handler {
    check(`what ${method} of wrapHandler returns`, derived, beHandler);
    return new OverridingHandler(derived, this.#overrides);
  }
}

/**
 * A handler that passes everything on to `next`, except as `overrides` say. So do the handlers derived from it.
 *
 * @example
 * ```ts
 * import { createLogger, jsonHandler, wrapHandler } from "spanlog";
 *
 * const quiet = wrapHandler(jsonHandler(), {
 *   handle(record, next) {
 *     if (record.message !== "health check") next.handle(record);
 *   },
 * });
 * createLogger(quiet).info("started");
 * ```
 */
export function wrapHandler(next: Handler, overrides: HandlerOverrides = {}): Handler {
  check("the first argument of wrapHandler", next, beHandler);
  const { beFunction } = must;
  checkOptions("wrapHandler", overrides, {
    enabled: beFunction,
    handle: beFunction,
    withAttrs: beFunction,
    withGroup: beFunction,
    flush: beFunction,
    close: beFunction,
    staysDisabled: beFunction,
    spanRedactor: [
      "an object with a redact method",
      (value) => typeof (value as SpanRedactor | null)?.redact === "function",
    ],
  });
  return new OverridingHandler(next, overrides);
}
