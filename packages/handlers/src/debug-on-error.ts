import type { CallContext } from "@spanlog/core";
import {
  type Attrs,
  Bindings,
  beHandler,
  check,
  checkOptions,
  closeOrFlush,
  copyable,
  type Handler,
  isEnabled,
  Level,
  type LevelLike,
  type LogRecord,
  levelOption,
  must,
  type OnError,
  offer,
  pass,
  staysDisabled,
  toLevel,
} from "@spanlog/core";
import { boundRules, DEFAULT_MAX_BYTES } from "@spanlog/memory";
import { type DebugRules, Holder, holderBehind } from "./holder.ts";

/** The options of {@link debugOnErrorHandler}. */
export interface DebugOnErrorOptions {
  /** The least level held. Debug by default. */
  level?: LevelLike | undefined;
  /** The least level that has the held lines written. Error by default. */
  trigger?: LevelLike | undefined;
  /** The dotted path of an attribute, such as a message id, to hold lines by. Lines without it go by trace. */
  by?: string | undefined;
  /** The most lines held for one trace, which are its latest. 200 by default. */
  maxRecords?: number | undefined;
  /**
   * The most memory taken by all traces together. 16 MiB by default. The oldest lines go first. Sizes are estimated
   * on the high side: 750 bytes plus 2 a character for most lines, and two to three times that for one from a
   * `withGroup` logger, or with lazy bound values, bytes or a repeated key.
   */
  maxBytes?: number | undefined;
  /** How long a line is held. 5 minutes by default. */
  maxAgeMs?: number | undefined;
  /** Told when the next handler throws on a held line. By default the error goes to stderr, rate-limited. */
  onError?: OnError | undefined;
}

class DebugOnErrorHandler implements Handler {
  readonly #next: Handler;
  readonly #holder: Holder;
  readonly #rules: DebugRules;
  readonly #bindings: Bindings;

  constructor(next: Handler, holder: Holder, rules: DebugRules, bindings: Bindings) {
    this.#next = next;
    this.#holder = holder;
    this.#rules = rules;
    this.#bindings = bindings;
  }

  get holder(): Holder {
    return this.#holder;
  }

  enabled(level: Level, name: string, call?: CallContext): boolean {
    return this.#holds(level) || this.#next.enabled(level, name, call);
  }

  staysDisabled(level: Level, name: string): boolean {
    return level < this.#rules.least.level && staysDisabled(this.#next, level, name);
  }

  innerHandlers(): readonly Handler[] {
    return [this.#next];
  }

  handle(record: LogRecord): void {
    if (isEnabled(this.#next, record.level, record.logger, record)) {
      this.#holder.see(record, this.#bindings);
      pass(this.#next, record);
    } else if (this.#holds(record.level)) {
      const story = this.#holder.see(record, this.#bindings);
      if (story?.isKept) offer(this.#next, copyable(record).withForcedLevel(-Infinity));
      else this.#holder.hold(record, this.#bindings, this.#rules.route, story);
    }
  }

  withAttrs(attrs: Attrs): Handler {
    return this.#around(this.#next.withAttrs(attrs), this.#bindings.withAttrs(attrs));
  }

  withGroup(name: string): Handler {
    return this.#around(this.#next.withGroup(name), this.#bindings.withGroup(name));
  }

  flush(): unknown {
    return this.#next.flush?.();
  }

  close(): unknown {
    this.#holder.close();
    return closeOrFlush(this.#next);
  }

  #around(next: Handler, bindings: Bindings): Handler {
    return new DebugOnErrorHandler(next, this.#holder, this.#rules, bindings);
  }

  #holds(level: Level): boolean {
    return level >= this.#rules.least.level && level < this.#rules.trigger;
  }
}

/**
 * Holds the lines that `next` is not enabled for, by trace (else by request, else for the process), and
 * writes them before that trace's next error. It reads the ids that a `traceHandler` around it has stamped.
 *
 * @example
 * ```ts
 * import { createLogger, debugOnErrorHandler, jsonHandler } from "spanlog";
 *
 * const log = createLogger(debugOnErrorHandler(jsonHandler()));
 * log.debug("cache miss"); // held
 * log.error("checkout failed"); // writes both lines
 * ```
 */
export function debugOnErrorHandler(next: Handler, options: DebugOnErrorOptions = {}): Handler {
  check("the first argument of debugOnErrorHandler", next, beHandler);
  checkOptions("debugOnErrorHandler", options, {
    level: must.beCheckedLater,
    trigger: must.beCheckedLater,
    by: must.beText,
    ...boundRules(),
    onError: must.beFunction,
  });
  const { by, maxRecords, maxBytes = DEFAULT_MAX_BYTES, maxAgeMs = 300_000, onError } = options;
  const least = levelOption("debugOnErrorHandler", options.level ?? Level.debug);
  const trigger = toLevel(options.trigger ?? Level.error, 'option "trigger" of debugOnErrorHandler');
  const behind = holderBehind(next);
  const holder = behind === undefined || behind.debug !== undefined ? new Holder() : behind;
  holder.debug = { route: { next, onError }, least, trigger, by, maxRecords, maxBytes, maxAgeMs };
  return new DebugOnErrorHandler(next, holder, holder.debug, Bindings.none);
}
