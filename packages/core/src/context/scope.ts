import { check, must } from "../errors/option-checks.ts";
import { platform } from "../platform/platform.ts";
import { mergeSnapshots, NO_ATTRS, snapshot } from "../values/snapshot.ts";
import type { Snapshot } from "../values/snapshot-forms.ts";
import type { Attrs } from "../values/value.ts";
import { runAndTie } from "./lazy-thenable.ts";
import { UNIT_OF_WORK } from "./shared-slots.ts";
import type { SpanIds } from "./span.ts";

/** What every record logged under one async context carries. */
export interface Scope {
  readonly attrs: Snapshot;
  /** The ids to use when no tracing SDK has an active span. */
  readonly span?: SpanIds | undefined;
  /** Other code keeps its own state under a symbol of its own. */
  readonly [slot: symbol]: unknown;
}

export const ROOT_SCOPE: Scope = { attrs: NO_ATTRS };

export function currentScope(): Scope {
  const scope = platform.scopes.getStore() as Scope | undefined;
  if (scope === undefined) return ROOT_SCOPE;
  // A unit of work may have been added to since the scope was made.
  return (scope[UNIT_OF_WORK] as { update?(scope: Scope): Scope } | undefined)?.update?.(scope) ?? scope;
}

export function runInScope<T>(scope: Scope, fn: () => T): T {
  return platform.scopes.run(scope, fn);
}

/** The same for a user's function, whose result may be a query that starts only when it is awaited. */
export function runUserCodeInScope<T>(scope: Scope, fn: () => T): T {
  return runAndTie((run) => runInScope(scope, run), fn);
}

/** The current scope with more attributes, which win over those it has. */
export function scopeWith(attrs: Attrs): Scope {
  const outer = currentScope();
  return { ...outer, attrs: mergeSnapshots(outer.attrs, snapshot(attrs)) };
}

/**
 * Runs `fn` and returns its result. Every record logged under it, by any logger and after any `await`,
 * carries `attrs` at its top level. Calls nest, and concurrent ones do not see each other.
 *
 * @example
 * ```ts
 * import { getLogger, withContext } from "spanlog";
 *
 * await withContext({ jobId: 7 }, async () => {
 *   getLogger("mail").info("sent"); // carries jobId
 * });
 * ```
 */
export function withContext<T>(attrs: Attrs, fn: () => T): T {
  check("the second argument of withContext", fn, must.beFunction);
  return runUserCodeInScope(scopeWith(attrs), fn);
}
