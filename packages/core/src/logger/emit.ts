import { Call, capture } from "../context/call.ts";
import { currentScope } from "../context/scope.ts";
import type { Callee } from "../context/source.ts";
import { DEFAULT_SPAN_KEYS } from "../context/span.ts";
import { report } from "../errors/report.ts";
import { pass } from "../handler/calling.ts";
import { levelIn } from "../levels/forced-level.ts";
import { Level, readLevel } from "../levels/level.ts";
import { catchEcho } from "../output/echo.ts";
import { processState } from "../platform/process-state.ts";
import { LogRecord } from "../record/record.ts";
import { fitText, limits } from "../values/limits.ts";
import { snapshot } from "../values/snapshot.ts";
import { admits } from "./admit.ts";
import { readArguments } from "./call-arguments.ts";
import { takeLevel } from "./entry-object.ts";
import type { LoggerState } from "./state.ts";

/** How deep log calls may nest, through values and handlers that themselves log, before it is a loop. */
const MAX_NESTING = 4;

const calls = processState("calls", () => ({ nesting: 0 }));
let lastTime = 0;
let sequence = 0;

/** Whether a log call is on the stack. */
export function isLogging(): boolean {
  return calls.nesting > 0;
}

/** Makes a record of a call's arguments and has it handled. `callee` is the function that the user called. */
export function emit(
  log: LoggerState,
  level: Level,
  callee: Callee,
  message?: unknown,
  attrs?: unknown,
  ...more: unknown[]
): void {
  const { name, skip, onError } = log._traits;
  if (catchEcho()) return;
  if (calls.nesting >= MAX_NESTING) {
    report(onError, "a record was dropped, since logging it caused more logging without end");
    return;
  }
  calls.nesting++;
  let call: Call | undefined;
  try {
    call = new Call(capture.traceContext?.(), callee, skip);
    if (typeof message !== "string" || more.length > 0) {
      ({ message, attrs, messageKey: call.messageKey } = readArguments([message, attrs, ...more]));
    }
    const time = Date.now();
    sequence = time === lastTime ? sequence + 1 : 0;
    lastTime = time;
    const text = fitText(String(message), limits.stringBytes);
    const scope = currentScope();
    pass(
      log.handler,
      new LogRecord(
        time,
        sequence,
        level,
        text,
        name,
        snapshot(attrs),
        scope,
        scope.span,
        DEFAULT_SPAN_KEYS,
        call,
        levelIn(scope),
      ),
    );
  } catch (thrown) {
    report(onError, "a handler failed", thrown);
  } finally {
    calls.nesting--;
    call?.end();
  }
}

const isSentence = (level: unknown): boolean => typeof level === "string" && /\S\s+\S/.test(level);

/** The level of a call, which must not throw or lose its record over a wrong one. */
export function levelOfCall(log: LoggerState, level: unknown): Level {
  const known = readLevel(level);
  if (known !== undefined && Number.isFinite(known)) return known;
  const name = typeof level === "object" ? "an object" : String(level);
  // Nest calls `log` with a message first, and with a new one each time.
  const notice = isSentence(level)
    ? "log() takes a level first, so info was used; for Nest, pass asNest(log) from spanlog/adapters"
    : `${name} is no level to log at, so info was used`;
  report(log._traits.onError, notice);
  return Level.info;
}

/** `emit` for the arguments of `log.log`, if their level is enabled. */
export function emitAtGivenLevel(
  log: LoggerState,
  callee: Callee,
  level?: unknown,
  ...args: unknown[]
): void {
  const entry = typeof level === "object" ? takeLevel(level) : undefined;
  if (entry !== undefined) {
    if (admits(log, entry.level)) emit(log, entry.level, callee, entry.rest, ...args);
    return;
  }
  const known = levelOfCall(log, level);
  if (!admits(log, known)) return;
  // With no level and no message after it, as in `log.log("ready")`, the first argument is part of the record.
  if ((typeof args[0] !== "string" || isSentence(level)) && readLevel(level) === undefined)
    emit(log, known, callee, level, ...args);
  else emit(log, known, callee, ...args);
}
