import {
  beLogger,
  catchEcho,
  check,
  currentScope,
  isLogging,
  Level,
  type Logger,
  runInScope,
  type Scope,
  wholeLogger,
} from "@spanlog/core";
import { readConsoleArguments } from "./console-arguments.ts";

/** Node's `table`, `count`, `group`, `assert` and timers print through these, so they follow. */
const levelsByMethod = () => ({
  trace: Level.trace,
  debug: Level.debug,
  log: Level.info,
  info: Level.info,
  dir: Level.info,
  dirxml: Level.info,
  warn: Level.warn,
  error: Level.error,
});

type Method = keyof ReturnType<typeof levelsByMethod>;

/** Marks the scope of a routed call, so that a handler that prints its record later is known too. */
const ROUTED: unique symbol = Symbol.for("spanlog.routedConsole");

function stackAbove(callee: (...args: unknown[]) => void): string {
  const holder = { stack: "" };
  Error.captureStackTrace?.(holder, callee);
  return String(holder.stack).replace(/^.*\n/, "");
}

/** Replaces one method, and returns the function that undoes it. */
function route(method: Method, log: Logger): () => void {
  const original = console[method] as (...args: unknown[]) => void;
  const level = levelsByMethod()[method];
  let isUndone = false;

  function routed(...args: unknown[]): void {
    if (!isUndone && catchEcho()) return;
    const scope = currentScope();
    if (isUndone || isLogging() || ROUTED in scope) original.apply(console, args);
    else if (log.enabled(level)) {
      // The second argument of `dir` is its options.
      const { message, attrs } = readConsoleArguments(method === "dir" ? args.slice(0, 1) : args);
      const all = method === "trace" ? { stack: stackAbove(routed), ...attrs } : attrs;
      runInScope({ ...scope, [ROUTED]: true } as Scope, () => log.emit(level, message, all, routed));
    }
  }

  console[method] = routed;
  return () => {
    // Code that has since wrapped or kept `routed` will still call it.
    isUndone = true;
    if (console[method] === routed) console[method] = original;
  };
}

/**
 * Turns calls of the global `console` into records of `log`, until the function returned is called.
 * What a handler prints while it handles a record goes to the real console, so it cannot loop.
 */
export function routeConsole(log: Logger): () => void {
  check("the argument of routeConsole", log, beLogger);
  const undoers = (Object.keys(levelsByMethod()) as Method[]).map((method) =>
    route(method, wholeLogger(log)),
  );
  return () => {
    for (const undo of undoers) undo();
  };
}
