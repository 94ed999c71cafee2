import { currentScope, runUserCodeInScope } from "../context/scope.ts";
import { check, must } from "../errors/option-checks.ts";
import { getLogger } from "./default-handler.ts";
import type { Logger } from "./logger.ts";
import { beLogger } from "./whole-logger.ts";

/** The slot of a scope that holds what {@link currentLogger} gives. */
export const CURRENT_LOGGER: unique symbol = Symbol.for("spanlog.scope.logger");

let fallback: Logger | undefined;

/** Runs `fn` and returns its result. Under it, also after any `await`, {@link currentLogger} gives `log`. */
export function withLogger<T>(log: Logger, fn: () => T): T {
  check("the first argument of withLogger", log, beLogger);
  check("the second argument of withLogger", fn, must.beFunction);
  return runUserCodeInScope({ ...currentScope(), [CURRENT_LOGGER]: log }, fn);
}

/** The logger of the nearest {@link withLogger} or HTTP request, or else `getLogger()`. */
export function currentLogger(): Logger {
  fallback ??= getLogger();
  return (currentScope()[CURRENT_LOGGER] as Logger | undefined) ?? fallback;
}
