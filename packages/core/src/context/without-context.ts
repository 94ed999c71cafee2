import { check, must } from "../errors/option-checks.ts";
import { capture } from "./call.ts";
import { runAndTie } from "./lazy-thenable.ts";
import { currentScope, ROOT_SCOPE, runInScope } from "./scope.ts";
import { IS_DELIVERING } from "./shared-slots.ts";

/**
 * Runs `fn` and returns its result, outside the current request or job, its span, and every `withContext`,
 * `withLevel` and `withLogger`. It is for what outlives the request that first needs it, such as a worker or a pool.
 *
 * @example
 * ```ts
 * import { getLogger, withoutContext } from "spanlog";
 *
 * withoutContext(() => setInterval(() => getLogger().info("polled"), 1000).unref());
 * ```
 */
export function withoutContext<T>(fn: () => T): T {
  check("the argument of withoutContext", fn, must.beFunction);
  // An output's own work stays marked, since its lines could otherwise feed that output without end.
  const step = currentScope()[IS_DELIVERING];
  const scope = step === undefined ? ROOT_SCOPE : { ...ROOT_SCOPE, [IS_DELIVERING]: step };
  const { tracing } = capture;
  return runAndTie((run) => runInScope(scope, tracing === undefined ? run : () => tracing.outside(run)), fn);
}
