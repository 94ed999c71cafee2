import { type Transferable, Worker } from "node:worker_threads";
import { platform } from "@spanlog/core";
import { runtime } from "@spanlog/node";
import workerCode from "./exit-worker.built.js";

/**
 * A worker's start asks for the working folder, and fails if that has been deleted. Only the first time that it asks
 * does Node throw, and a `--require` asks first, where Node allows for it. An `eval` worker would ask once more.
 */
const ANY_FOLDER_FLAGS = ["--require", "node:os"];

function asModuleUrl(code: string): URL {
  const header =
    'import { createRequire } from "node:module"; const require = createRequire(process.execPath);';
  return new URL(`data:text/javascript,${encodeURIComponent(header + code)}`);
}

/** Starts the thread that sends at exit. Node lets a thread listen for signals only through its internal modules. */
export function startExitThread(
  workerData: unknown,
  transferList: Transferable[],
  hearsSignals: boolean,
): Worker {
  const isNode = runtime.name === "Node";
  const worker = new Worker(isNode ? asModuleUrl(workerCode) : workerCode, {
    eval: !isNode,
    // None of the application's, so that its preloaded instrumentation does not start again in here.
    execArgv: isNode ? [...ANY_FOLDER_FLAGS, ...(hearsSignals ? ["--expose-internals"] : [])] : [],
    env: { ...platform.variables(), NODE_OPTIONS: "" },
    transferList,
    workerData,
  });
  // The one who waits has no event loop, and learns of a failure by other means.
  worker.on("error", () => {}).unref();
  return worker;
}
