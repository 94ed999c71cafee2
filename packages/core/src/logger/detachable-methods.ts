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
const classOf = (log: LoggerState): Record<string, Method> => Object.getPrototypeOf(log);

/** Calls the class's method, and meanwhile notes `entry` as the function that the user called. */
function forward(given: unknown, owner: LoggerState, name: string, entry: Callee, args: unknown[]): unknown {
  const log = given === owner ? owner : receiver(given, owner, name);
  log._entry = entry;
  try {
    return (classOf(log)[name] as Method).apply(log, args);
  } finally {
    log._entry = undefined;
  }
}

export function detachable(log: LoggerState, name: string): Method {
  return function method(...args) {
    // Not a tail call, whose frame Bun would drop: a record's source is found by this one.
    const result = forward(this, log, name, method, args);
    return result ?? undefined;
  };
}

// The same for the two levels that are mostly disabled. V8 reduces such a call to a few comparisons, but only in a
// function that names its method itself.

function detachableTrace(log: LoggerState): Method {
  return function trace(...args) {
    if (this === log) {
      log._entry = trace;
      (classOf(log).trace as Method).apply(log, args);
      log._entry = undefined;
    } else forward(this, log, "trace", trace, args);
  };
}

function detachableDebug(log: LoggerState): Method {
  return function debug(...args) {
    if (this === log) {
      log._entry = debug;
      (classOf(log).debug as Method).apply(log, args);
      log._entry = undefined;
    } else forward(this, log, "debug", debug, args);
  };
}

export function giveDetachableMethods(log: LoggerState): void {
  const own = log as unknown as Record<string, Method>;
  own.trace = detachableTrace(log);
  own.debug = detachableDebug(log);
  own.info = detachable(log, "info");
  own.warn = detachable(log, "warn");
  own.error = detachable(log, "error");
  own.fatal = detachable(log, "fatal");
  own.log = detachable(log, "log");
  own.enabled = detachable(log, "enabled");
  own.with = detachable(log, "with");
  own.withGroup = detachable(log, "withGroup");
  own.named = detachable(log, "named");
  own.withLevel = detachable(log, "withLevel");
  own.skipFrames = detachable(log, "skipFrames");
  own.flush = detachable(log, "flush");
  own.close = detachable(log, "close");
}
