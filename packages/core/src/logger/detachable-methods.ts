// Lets a logger's methods be detached or spread. Each own method only finds its logger, and calls the class's.
import type { Callee } from "../context/source.ts";
import { type LoggerState, WHOLE } from "./state.ts";

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The logger that a call is for: its `this` if that is one, as in `log.info.call(child)`, else the method's owner. */
function receiver(given: unknown, owner: LoggerState, name: string): LoggerState {
  try {
    // A Proxy, an heir or a copy of a logger leads to that logger, and not to itself.
    return given && (given as LoggerState)[WHOLE] === given && name in (given as object)
      ? (given as LoggerState)
      : owner;
  } catch {
    return owner;
  }
}

/** The logger's methods as they are now, with any override or spy. */
const classOf = <Name extends string>(log: LoggerState): Record<Name, Method> => Object.getPrototypeOf(log);

/** Finds the logger, and notes `entry` as the function that the user called. */
function enter(given: unknown, owner: LoggerState, name: string, entry: Callee): LoggerState {
  const log = given === owner ? owner : receiver(given, owner, name);
  log._entry = entry;
  return log;
}

function leave(log: LoggerState, result: unknown): unknown {
  log._entry = undefined;
  return result;
}

/** The own method for a level of `defineLevels`. */
export function detachableLevel(owner: LoggerState, name: string): Method {
  return function method(...args) {
    const log = enter(this, owner, name, method);
    return leave(log, classOf(log)[name]?.apply(log, args));
  };
}

function forward(given: unknown, owner: LoggerState, name: string, args: unknown[]): unknown {
  const log = given === owner ? owner : receiver(given, owner, name);
  return classOf(log)[name]?.apply(log, args);
}

/** V8 puts a function that is assigned straight to a property in old space, and a request's logger is soon gone. */
const shortLived = (method: Method): Method => method;

/**
 * Written out, since V8 inlines the class's method only into a function that names it. That makes a disabled call a
 * few comparisons. Sharing one closure also halves the size of a logger, of which each request has one.
 * The names differ from the class's, since Bun finds a function on the stack by its name.
 */
export function giveDetachableMethods(owner: LoggerState): void {
  const own = owner as unknown as Record<string, Method>;
  own.trace = shortLived(function ownTrace(...args) {
    const log = enter(this, owner, "trace", ownTrace);
    return leave(log, classOf<"trace">(log).trace.apply(log, args));
  });
  own.debug = shortLived(function ownDebug(...args) {
    const log = enter(this, owner, "debug", ownDebug);
    return leave(log, classOf<"debug">(log).debug.apply(log, args));
  });
  own.info = shortLived(function ownInfo(...args) {
    const log = enter(this, owner, "info", ownInfo);
    return leave(log, classOf<"info">(log).info.apply(log, args));
  });
  own.warn = shortLived(function ownWarn(...args) {
    const log = enter(this, owner, "warn", ownWarn);
    return leave(log, classOf<"warn">(log).warn.apply(log, args));
  });
  own.error = shortLived(function ownError(...args) {
    const log = enter(this, owner, "error", ownError);
    return leave(log, classOf<"error">(log).error.apply(log, args));
  });
  own.fatal = shortLived(function ownFatal(...args) {
    const log = enter(this, owner, "fatal", ownFatal);
    return leave(log, classOf<"fatal">(log).fatal.apply(log, args));
  });
  own.log = shortLived(function ownLog(...args) {
    const log = enter(this, owner, "log", ownLog);
    return leave(log, classOf<"log">(log).log.apply(log, args));
  });
  own.enabled = shortLived(function (...args) {
    return forward(this, owner, "enabled", args);
  });
  own.with = shortLived(function (...args) {
    return forward(this, owner, "with", args);
  });
  own.withGroup = shortLived(function (...args) {
    return forward(this, owner, "withGroup", args);
  });
  own.named = shortLived(function (...args) {
    return forward(this, owner, "named", args);
  });
  own.withLevel = shortLived(function (...args) {
    return forward(this, owner, "withLevel", args);
  });
  own.skipFrames = shortLived(function (...args) {
    return forward(this, owner, "skipFrames", args);
  });
  own.flush = shortLived(function (...args) {
    return forward(this, owner, "flush", args);
  });
  own.close = shortLived(function (...args) {
    return forward(this, owner, "close", args);
  });
}
