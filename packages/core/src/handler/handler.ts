import type { Rule } from "../errors/option-checks.ts";
import type { CallContext } from "../levels/forced-level.ts";
import type { Level } from "../levels/level.ts";
import type { LogRecord } from "../record/record.ts";
import type { Attrs, Values } from "../values/value.ts";

/**
 * Receives records from a logger, and writes them (an output) or passes them on (a wrapper). Make an output with
 * `createHandler` and a wrapper with `wrapHandler`, which follow the rules below, or implement it and check it
 * with `conformanceTests` of `spanlog/testing`.
 *
 * Loggers and built-in handlers use no other member of a handler. The rest of what they tell one another travels
 * on the record, as `handle` describes.
 *
 * A wrapper forces a level of its own by asking `next.enabled(level, name, { forcedLevel })` and passing on
 * `record.with({ forcedLevel })`.
 *
 * @example
 * ```ts
 * import { Bindings, type Handler, LevelRules } from "spanlog";
 *
 * const levels = new LevelRules("info,-sql");
 * const lines: string[] = [];
 *
 * function listHandler(bindings = Bindings.none): Handler {
 *   return {
 *     enabled: (level, name, call) => levels.allows(level, name, call),
 *     staysDisabled: (level, name) => level < levels.levelOf(name),
 *     handle: (record) =>
 *       void lines.push(`${record.message} ${JSON.stringify(bindings.flatten(record).attrs)}`),
 *     withAttrs: (attrs) => listHandler(bindings.withAttrs(attrs)),
 *     withGroup: (name) => listHandler(bindings.withGroup(name)),
 *   };
 * }
 * ```
 */
export interface Handler {
  /**
   * Whether a record of this level, from the logger of this name, would be handled. It is called before the
   * record is made, and may be called again for the same call, so keep it cheap and free of effects.
   *
   * - An output should let `call.forcedLevel` replace its own level, as `LevelRules.allows` does.
   * - A wrapper passes `call` on. To ask about a record, it passes the record as `call`.
   * - Where `call` is left out, spanlog's handlers use that of the log call on the stack. So a wrapper that passes
   *   two arguments keeps a forced level, as long as it asks during the call.
   */
  enabled(level: Level, name: string, call?: CallContext): boolean;
  /**
   * Takes a record. The caller has asked `enabled`, so an output writes it without checking the level again.
   * What it throws goes to the logger's `onError`. What it returns is ignored, a promise too.
   *
   * - It must not change the record or the values in `attrs`, since other handlers get the same ones.
   * - A wrapper passes on the record, or a copy made by `record.with`. Besides its public fields, a record carries
   *   the attributes of `withContext`, the request and the trace context that it was logged in, and whether an
   *   output's own sending caused it. A copy keeps these, and a record made by `LogRecord.from` has none.
   * - `record.attrs` holds only the call's attributes. `Bindings.flatten` adds the scoped and bound ones.
   * - To use a record after `handle` returns, keep `record.hold()`. That resolves its lazy values now, and also
   *   finds its source if any built-in output in the process has `source` on.
   */
  handle(record: LogRecord): void;
  /**
   * A handler that adds `attrs` to every record, inside the groups that are open. This handler stays as it is.
   * `attrs` is the caller's own object, before the value rules: copy what you keep, as `Bindings` does.
   * Where two attributes of one group have the same key, the later one wins.
   */
  withAttrs(attrs: Attrs): Handler;
  /**
   * A handler that nests all later bound and call attributes under `name`. This handler stays as it is.
   * An empty name opens no group, a group with no attributes is left out, and scoped attributes stay at the top.
   */
  withGroup(name: string): Handler;
  /** Resolves when what was handled so far has been written, also by the handlers derived from it or behind it. */
  flush?(): unknown;
  /**
   * Flushes and releases what the handler holds, for the handlers derived from it too. A wrapper closes the next
   * handler, or flushes one that has no `close`.
   */
  close?(): unknown;
  /**
   * Lets a logger stop asking. True promises that, until `levelsChanged` is called, `enabled` is false at this
   * level and all below it, for calls with no forced level. Without this method, every call is asked about.
   * A wrapper may pass on the next handler's answer only if it enables nothing that the next one refuses.
   */
  staysDisabled?(level: Level, name: string): boolean;
  /**
   * The handlers that this one passes records to. spanlog follows them to find each `spanRedactor` and `writesTo`
   * in a chain, and `setDefault` to refuse a handler that would pass records to itself.
   */
  innerHandlers?(): readonly Handler[];
  /** The same value for all outputs that write to one place, so that an uncaught error is written there once. */
  readonly writesTo?: unknown;
  /**
   * For a wrapper that hides secrets. The attributes that `withSpan` puts on a span pass through no handler, so it
   * gives them to each of these in its logger's chain. Derived handlers have the same object, which is used once.
   */
  readonly spanRedactor?: SpanRedactor | undefined;
}

/** Hides secrets in the attributes of a span. A {@link Handler} offers one as its `spanRedactor`. */
export interface SpanRedactor {
  /** Returns the attributes that may be shown, and leaves `attrs` as they are. */
  redact(attrs: Values): Values;
}

const REQUIRED_METHODS = ["enabled", "handle", "withAttrs", "withGroup"] as const;

export const beHandler: Rule = [
  `a handler (with ${REQUIRED_METHODS.join(", ")})`,
  (value) => REQUIRED_METHODS.every((name) => typeof (value as Handler | undefined)?.[name] === "function"),
];
