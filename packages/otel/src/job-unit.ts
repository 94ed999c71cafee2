import type { Context } from "@opentelemetry/api";
import {
  type Attrs,
  currentScope,
  Level,
  type Logger,
  runInScope,
  type Scope,
  UNIT_OF_WORK,
  Unit,
} from "@spanlog/core";
import { captureContexts, contextManager } from "@spanlog/otlp";

/** What the closing line of a job says besides its outcome. */
export interface JobLine {
  readonly name: string;
  readonly level: Level;
  readonly attrs: Attrs | undefined;
}

/** The unit of work of a `withSpan` with `summary`. */
export class JobUnit extends Unit {
  readonly log: Logger;
  readonly scope: Scope;
  readonly #startedAt = performance.now();
  /** Undefined where `withSpan` has made no span, and once the job has ended. */
  #spanContext: Context | undefined;

  constructor(log: Logger, spanContext: Context | undefined) {
    const around = currentScope();
    super(around);
    captureContexts();
    this.log = log;
    this.scope = { ...around, [UNIT_OF_WORK]: this };
    this.#spanContext = spanContext;
  }

  run<T>(fn: () => T): T {
    return runInScope(this.scope, fn);
  }

  /** Writes the closing line, and ends the unit. `failure` is what the job threw, if it did. */
  close({ name, level, attrs }: JobLine, failure: { err: unknown } | undefined): void {
    const durationMs = performance.now() - this.#startedAt;
    this.settle(failure !== undefined, durationMs);
    const hasFailed = failure !== undefined || this.hasSpanFailed();
    // A group under the empty name is inlined.
    const line = { "": attrs, durationMs: Math.round(durationMs * 1000) / 1000, ...failure };
    const write = (): void =>
      this.logClosingLine(hasFailed ? Level.error : level, `${name} ${hasFailed ? "failed" : "done"}`, line);
    // Entered again, since in a browser no context lasts past an `await`.
    contextManager().with(this.#spanContext ?? contextManager().active(), () => this.run(write));
    this.end();
    this.#spanContext = undefined;
  }

  protected traceContext(): Context | undefined {
    return this.#spanContext;
  }
}
