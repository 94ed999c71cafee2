import { builtin } from "../builtin.ts";
import { runtime } from "../runtimes/runtime.ts";

export type Signal = NodeJS.Signals;

/** The signals that end the process and are safe to catch. Node ignores SIGPIPE and SIGXFSZ. */
export function catchableSignals(): Signal[] {
  const signals: Signal[] = ["SIGHUP", "SIGINT", "SIGTERM"];
  if (process.platform === "win32") return signals;
  signals.push("SIGQUIT");
  // Bun and Deno use some of the rest themselves.
  if (runtime.name !== "Node") return signals;
  signals.push("SIGUSR2", "SIGALRM", "SIGVTALRM", "SIGXCPU", "SIGABRT");
  if (process.platform === "linux") signals.push("SIGIO", "SIGPWR", "SIGSTKFLT");
  return signals;
}

/** These end the process too, but after a real fault a listener would let the faulty code run on. */
export const FAULT_SIGNALS: readonly Signal[] = [
  "SIGBUS",
  "SIGFPE",
  "SIGILL",
  "SIGSEGV",
  "SIGSYS",
  "SIGTRAP",
];

/** Some signals have two names, such as SIGABRT and SIGIOT. */
export function namesOf(signal: Signal | number): Signal[] {
  const numbers: Partial<Record<string, number>> = builtin("node:os").constants.signals;
  const number = typeof signal === "number" ? signal : numbers[signal];
  return Object.keys(numbers).filter((name) => numbers[name] === number) as Signal[];
}
