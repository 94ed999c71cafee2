import { ROOT_CONTEXT } from "@opentelemetry/api";
import { suppressTracing } from "@opentelemetry/core";
import { IS_DELIVERING, ROOT_SCOPE, runInScope, type Scope } from "@spanlog/core";
import { contextManager } from "../registered.ts";

const EXPORTING: Scope = { ...ROOT_SCOPE, [IS_DELIVERING]: true };
const UNTRACED = suppressTracing(ROOT_CONTEXT);

/** Runs `fn`, and all that it starts, where nothing is traced and nothing logged is exported. */
export function asExport<T>(fn: () => T): T {
  return runInScope(EXPORTING, () => contextManager().with(UNTRACED, fn));
}
