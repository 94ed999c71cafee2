import type { Callee } from "../context/source.ts";
import { check, checkOptions, must } from "../errors/option-checks.ts";
import { type OnError, report } from "../errors/report.ts";
import { beHandler, type Handler } from "../handler/handler.ts";
import { OwnLevelHandler } from "../handler/own-level-handler.ts";
import { type Level, type LevelLike, levelOption, toLevel } from "../levels/level.ts";
import { type CachedFloor, NO_FLOOR } from "../levels/level-cache.ts";
import type { Attrs } from "../values/value.ts";
import { admits } from "./admit.ts";
import { giveDetachableMethods } from "./detachable-methods.ts";
import { emit, emitAtGivenLevel, levelOfCall } from "./emit.ts";
import { type Traits, WHOLE } from "./state.ts";

/** The options of {@link createLogger}. */
export interface LoggerOptions {
  /** Told when the handler throws. By default the error goes to stderr, rate-limited. */
  onError?: OnError | undefined;
}

/**
 * Makes records and gives them to its handler. A log call never throws and never changes the caller's objects. An
 * Error among its arguments is logged under the key `err`, and no argument is dropped. Its methods need no `this`,
 * so `promise.catch(log.error)` works. A logger can be destructured, spread, wrapped in a Proxy or inherited from,
 * and a spy on it or on `Logger.prototype` sees the calls.
 */
export class Logger {
  /** The handler that receives this logger's records, with what was bound by `with` and `withGroup`. */
  readonly handler: Handler;
  /** The dotted name, or an empty string. */
  readonly name: string;
  /** @internal */
  readonly _traits: Traits;
  /** @internal */
  readonly [WHOLE]: Logger = this;
  /** @internal */
  readonly _cached: CachedFloor = NO_FLOOR;
  /** Private, so that it can be set on a frozen logger. */
  #entry: Callee | undefined;

  /** @internal */
  constructor(handler: Handler, traits: Traits = { name: "", skip: 0 }) {
    this.handler = handler;
    this.name = traits.name;
    this._traits = traits;
    giveDetachableMethods(this);
  }

  /** Logs at level −8. */
  trace(message: unknown, attrs?: unknown, ...more: unknown[]): void {
    if (admits(this, -8)) emit(this, -8, this._entry ?? Logger.prototype.trace, message, attrs, ...more);
  }

  /** Logs at level −4. */
  debug(message: unknown, attrs?: unknown, ...more: unknown[]): void {
    if (admits(this, -4)) emit(this, -4, this._entry ?? Logger.prototype.debug, message, attrs, ...more);
  }

  /**
   * Logs at level 0.
   *
   * @example
   * ```ts
   * import { getLogger } from "spanlog";
   *
   * getLogger().info("order placed", { orderId: 7, total: 19.5 });
   * ```
   */
  info(message: unknown, attrs?: unknown, ...more: unknown[]): void {
    if (admits(this, 0)) emit(this, 0, this._entry ?? Logger.prototype.info, message, attrs, ...more);
  }

  /** Logs at level 4. */
  warn(message: unknown, attrs?: unknown, ...more: unknown[]): void {
    if (admits(this, 4)) emit(this, 4, this._entry ?? Logger.prototype.warn, message, attrs, ...more);
  }

  /**
   * Logs at level 8.
   *
   * @example
   * ```ts
   * import { getLogger } from "spanlog";
   *
   * getLogger().error("charge failed", { orderId: 7, err: new Error("card declined") });
   * ```
   */
  error(message: unknown, attrs?: unknown, ...more: unknown[]): void {
    if (admits(this, 8)) emit(this, 8, this._entry ?? Logger.prototype.error, message, attrs, ...more);
  }

  /** Logs at level 12. It does not exit. */
  fatal(message: unknown, attrs?: unknown, ...more: unknown[]): void {
    if (admits(this, 12)) emit(this, 12, this._entry ?? Logger.prototype.fatal, message, attrs, ...more);
  }

  /**
   * Logs at any level. What is no level is reported to `onError`, and the record is logged at info. From JavaScript,
   * `log({ level, message })` works too.
   */
  log(level: LevelLike, message: unknown, attrs?: unknown, ...more: unknown[]): void {
    emitAtGivenLevel(this, this._entry ?? Logger.prototype.log, level, message, attrs, ...more);
  }

  /** Whether a record at this level would be handled. */
  enabled(level: LevelLike): boolean {
    return admits(this, toLevel(level));
  }

  /**
   * A logger that adds a copy of `attrs` to every record. Lazy values resolve anew for each.
   *
   * @example
   * ```ts
   * import { getLogger } from "spanlog";
   *
   * const log = getLogger().with({ orderId: 7 });
   * log.info("paid"); // carries orderId
   * ```
   */
  with(attrs: Attrs): this {
    return childOf(this, this.handler.withAttrs(attrs));
  }

  /**
   * A logger that nests all later attributes under `name`. An empty name changes nothing.
   *
   * @example
   * ```ts
   * import { getLogger } from "spanlog";
   *
   * getLogger().withGroup("db").info("query", { ms: 12 }); // "db":{"ms":12}
   * ```
   */
  withGroup(name: string): this {
    check("a group's name", name, must.beString);
    return name === "" ? this : childOf(this, this.handler.withGroup(name));
  }

  /**
   * A logger whose name is this one's, a dot, and `name`.
   *
   * @example
   * ```ts
   * import { getLogger } from "spanlog";
   *
   * const log = getLogger("db").named("pool"); // its name is "db.pool"
   * ```
   */
  named(name: string): this {
    check("a logger's name", name, must.beString);
    const joined = this.name === "" || name === "" ? this.name + name : `${this.name}.${name}`;
    return childOf(this, this.handler, { ...this._traits, name: joined.toWellFormed() });
  }

  /** A logger with a level of its own, which takes the place of its handlers' levels as under `withLevel`. */
  withLevel(level: LevelLike): this {
    return this.withHandler(new OwnLevelHandler(this.handler, levelOption("withLevel", level)));
  }

  /** A logger for use inside a wrapper function: its `source` is the call `count` frames further up. */
  skipFrames(count: number): this {
    check("the count of frames to skip", count, must.beCount);
    return childOf(this, this.handler, { ...this._traits, skip: this._traits.skip + count });
  }

  /** Resolves when the handler has written what was logged so far. A failure goes to `onError`. */
  flush(): Promise<void> {
    return settle(this, "flush");
  }

  /** Flushes and closes the handler, which this logger's relatives share. A failure goes to `onError`. */
  close(): Promise<void> {
    return settle(this, this.handler.close === undefined ? "flush" : "close");
  }

  /** @internal */
  get _entry(): Callee | undefined {
    return #entry in this ? this.#entry : undefined;
  }

  /** @internal */
  set _entry(entry: Callee | undefined) {
    this.#entry = entry;
  }

  /** @internal This logger over another handler. */
  withHandler(handler: Handler): this {
    return childOf(this, handler);
  }

  /** @internal This logger as one of a class with more methods. */
  withClass(Subclass: typeof Logger): Logger {
    return new Subclass(this.handler, this._traits);
  }

  // The fluent form and `routeConsole` call these three as methods, since they may be of another copy of spanlog.

  /** @internal */
  admits(level: Level): boolean {
    return admits(this, level);
  }

  /** @internal */
  levelOfCall(level: LevelLike): Level {
    return levelOfCall(this, level);
  }

  /** @internal */
  emit(level: Level, message: unknown, attrs: unknown, callee: Callee, ...more: unknown[]): void {
    emit(this, level, callee, message, attrs, ...more);
  }
}

/** A child keeps its parent's class, and so its custom levels. */
function childOf<L extends Logger>(parent: L, handler: Handler, traits: Traits = parent._traits): L {
  return new (parent.constructor as typeof Logger)(handler, traits) as L;
}

async function settle(log: Logger, method: "flush" | "close"): Promise<void> {
  try {
    await log.handler[method]?.();
  } catch (thrown) {
    report(log._traits.onError, `a handler failed to ${method}`, thrown);
  }
}

/**
 * A logger with no name that gives its records to `handler`.
 *
 * @example
 * ```ts
 * import { createLogger, jsonHandler } from "spanlog";
 *
 * const log = createLogger(jsonHandler());
 * log.info("listening", { port: 8080 });
 * ```
 */
export function createLogger(handler: Handler, options: LoggerOptions = {}): Logger {
  check("the first argument of createLogger", handler, beHandler);
  checkOptions("createLogger", options, { onError: must.beFunction });
  return new Logger(handler, { name: "", skip: 0, onError: options.onError });
}
