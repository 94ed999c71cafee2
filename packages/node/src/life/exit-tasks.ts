import { type ExitStage, processState } from "@spanlog/core";
import { clock } from "../platform/timers.ts";
import { runtime } from "../runtimes/runtime.ts";
import { watchDenoExit } from "./deno-exit.ts";

const state = processState("atExit", () => ({
  tasks: new Set<() => void>(),
  lastTasks: new Set<() => void>(),
  listening: false,
  exitSeen: false,
  running: false,
}));
const { tasks, lastTasks } = state;

export function isExiting(): boolean {
  // Node's own flag covers a first use from inside an `exit` listener, when it is too late to add one.
  return state.exitSeen || (process as { _exiting?: boolean })._exiting === true;
}

/** Runs each task once, those that are added meanwhile too. */
export function runAll(queue: Set<() => void>): void {
  for (const task of queue) {
    queue.delete(task);
    try {
      task();
    } catch {
      // A throw here would skip the other tasks and change the exit code.
    }
  }
}

function onExit(): void {
  state.exitSeen = true;
  state.running = true;
  runAll(tasks);
  runAll(lastTasks);
  state.running = false;
}

/** Runs the tasks for an end that comes with no `exit` event. */
export function runExitTasks(): void {
  onExit();
  // This runs only if the process keeps running after all, as when a test has replaced `process.kill`.
  clock.after(0, () => {
    state.exitSeen = false;
  });
}

function listen(): void {
  if (state.listening) return;
  state.listening = true;
  // First in line, since a listener that throws or calls `process.exit` skips those after it.
  process.prependListener("exit", onExit);
  if (runtime.name === "Deno") watchDenoExit(runExitTasks);
}

// Deno has no flag that would tell a first use, from inside an `unload` listener or a crash, that it is too late.
if (runtime.name === "Deno") listen();

// Where an older copy catches the signals, these are what it runs before one ends the process.
processState("pendingWrites", () => new Set<() => void>()).add(runExitTasks);

export function atExit(task: () => void, stage: ExitStage = "write"): () => void {
  if (isExiting() && !(stage === "last" && state.running)) {
    task();
    return () => {};
  }
  listen();
  const queue = stage === "last" ? lastTasks : tasks;
  // The copies share two queues, so a delivery takes its turn by going to the back of the first.
  const entry = stage === "deliver" ? (): unknown => queue.add(task) : task;
  queue.add(entry);
  return () => {
    queue.delete(entry);
    queue.delete(task);
  };
}
