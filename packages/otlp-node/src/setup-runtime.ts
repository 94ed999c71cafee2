import { resolve } from "node:path";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { messageOf, processState } from "@spanlog/core";
import { builtin, runtime, UNCAUGHT_ERRORS } from "@spanlog/node";
import type { SetupRuntime } from "@spanlog/otlp";
import { loadSdkLogs } from "./sdk/load.ts";
import { startTracing } from "./tracing/start.ts";

/** Each file is opened once, by all copies of spanlog, and stays open, since lines may still be on their way to it. */
const descriptors = processState("destinations", () => new Map<string, number>());

function openFile(given: string): number {
  const path = resolve(given);
  try {
    if (!descriptors.has(path)) descriptors.set(path, builtin("node:fs").openSync(path, "a", 0o600));
  } catch (cause) {
    throw new Error(`spanlog: "destination" cannot be opened: ${messageOf(cause)}`, { cause });
  }
  return descriptors.get(path) as number;
}

export const SETUP_RUNTIME: SetupRuntime = {
  hasStandardOutput: true,
  makesJsonBySdk: runtime.name === "Node",
  sdkLogs: loadSdkLogs,
  startTracing,
  contextManager: () => new AsyncLocalStorageContextManager().enable(),
  openFile,
  uncaught: UNCAUGHT_ERRORS,
};
