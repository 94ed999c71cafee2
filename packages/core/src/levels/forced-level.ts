import { currentScope, runUserCodeInScope, type Scope } from "../context/scope.ts";
import { check, must } from "../errors/option-checks.ts";
import { processState } from "../platform/process-state.ts";
import { isLevelVar, type Level, type LevelLike, type LevelVar, levelOption } from "./level.ts";
import { levelsChanged } from "./level-cache.ts";

/** What a log call carries before it has a record. A record is one too. */
export interface CallContext {
  /** The level that takes the place of the handlers' own for this call, if `withLevel` has given one. */
  readonly forcedLevel: Level | undefined;
}

export const UNFORCED: CallContext = { forcedLevel: undefined };

const SCOPED_LEVEL: unique symbol = Symbol.for("spanlog.scope.level");

const forcing = processState("forcedLevels", () => ({ lowestScoped: undefined, current: undefined }));

/** The level that `withLevel` has put in a scope. */
export function levelIn(scope: Scope): Level | undefined {
  return forcing.lowestScoped === undefined
    ? undefined
    : (scope[SCOPED_LEVEL] as LevelVar | undefined)?.level;
}

/** The context of a log call that starts now. */
export function newCallContext(): CallContext {
  const forcedLevel = forcing.lowestScoped === undefined ? undefined : levelIn(currentScope());
  return forcedLevel === undefined ? UNFORCED : { forcedLevel };
}

/** The context for a caller of `enabled` that gave none. */
export function impliedCallContext(): CallContext {
  return forcing.current ?? newCallContext();
}

/** Whether what is disabled at this level for one call is so for every call of the same logger. */
export function isBelowScopedLevels(level: Level): boolean {
  return level < (forcing.lowestScoped ?? Infinity);
}

/** Whether a handler that drops this context would lose something by it, unless it runs under `impliedAs`. */
export function needsImplying({ forcedLevel }: CallContext): boolean {
  const { current, lowestScoped } = forcing;
  return current === undefined
    ? forcedLevel !== undefined || lowestScoped !== undefined
    : current.forcedLevel !== forcedLevel;
}

/** Runs `fn`, in which `enabled` with two arguments is asked about this call. */
export function impliedAs<T>(call: CallContext, fn: () => T): T {
  const outer = forcing.current;
  forcing.current = call;
  try {
    return fn();
  } finally {
    forcing.current = outer;
  }
}

/**
 * Runs `fn` and returns its result. Under it, also after any `await`, `level` takes the place of the
 * handlers' levels. Loggers that are turned off stay off, and outputs set to error or above stay so.
 *
 * @example
 * ```ts
 * import { getLogger, withLevel } from "spanlog";
 *
 * withLevel("debug", () => getLogger().debug("written, though the level is info elsewhere"));
 * ```
 */
export function withLevel<T>(level: LevelLike, fn: () => T): T {
  check("the second argument of withLevel", fn, must.beFunction);
  const forced = levelOption("withLevel", level);
  // A variable may be lowered later.
  const lowest = isLevelVar(level) ? -Infinity : forced.level;
  if (forcing.lowestScoped === undefined || lowest < forcing.lowestScoped) {
    forcing.lowestScoped = lowest;
    levelsChanged();
  }
  return runUserCodeInScope({ ...currentScope(), [SCOPED_LEVEL]: forced }, fn);
}
