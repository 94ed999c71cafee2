import { processState } from "@spanlog/core";
import { runAll, runExitTasks } from "./exit-tasks.ts";

type Emit = (this: unknown, event: unknown, ...args: unknown[]) => boolean;

/** `reallyExit` is the last step of `process.exit`. */
const host = process as unknown as { emit: Emit; reallyExit(code?: number): never };

const state = processState("exitEvent", () => ({ wrapper: undefined, tasks: undefined }));

function endExitListeners(): void {
  const { tasks } = state;
  state.tasks = undefined;
  if (tasks !== undefined) runAll(tasks);
}

/** Runs all that is left to run, since the process ends now with no `exit` event, or in the middle of one. */
export function endAbruptly(): void {
  endExitListeners();
  runExitTasks();
}

function emitExit(emit: () => boolean): boolean {
  const { reallyExit } = host;
  state.tasks = new Set();
  // A listener that calls `process.exit` never returns.
  host.reallyExit = (code) => {
    endExitListeners();
    return reallyExit.call(process, code);
  };
  try {
    return emit();
  } finally {
    endExitListeners();
  }
}

/** If a listener of an uncaught error throws, Node ends the process with no `exit` event. */
function emitUncaught(emit: () => boolean): boolean {
  let hadListeners: boolean | undefined;
  try {
    hadListeners = emit();
    return hadListeners;
  } finally {
    // Not a catch, since Node would print the place of the second throw.
    if (hadListeners === undefined) endAbruptly();
  }
}

/**
 * Wraps `process.emit`, since Node has no other way to act after a listener that throws. Call it again from
 * time to time: signal-exit replaces that function with no regard for wrappers made since its import.
 */
export function watchExitEvent(): void {
  const { emit } = host;
  if (emit === state.wrapper || state.tasks !== undefined) return;
  state.wrapper = function (event, ...args) {
    const passOn = (): boolean => emit.call(this, event, ...args);
    if (event === "uncaughtException" || event === "uncaughtExceptionMonitor") return emitUncaught(passOn);
    return event === "exit" && state.tasks === undefined ? emitExit(passOn) : passOn();
  };
  host.emit = state.wrapper;
}

/** Runs `task` once after the `exit` listeners, however they end. False if it cannot, or if they are not running. */
export function afterExitListeners(task: () => void): boolean {
  return state.tasks?.add(task) !== undefined;
}
