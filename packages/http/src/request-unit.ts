import { type Context, trace } from "@opentelemetry/api";
import {
  type Attrs,
  CURRENT_LOGGER,
  capture,
  contextBound,
  currentScope,
  type Logger,
  type Scope,
  type SpanIds,
  scopeWith,
  UNIT_OF_WORK,
  Unit,
} from "@spanlog/core";
import { TraceIds } from "./trace-ids.ts";

const activeContext = (): Context | undefined => capture.traceContext?.() as Context | undefined;

const hasSpan = (context: Context | undefined): boolean =>
  context !== undefined && trace.getSpan(context) !== undefined;

/** A request's scope, trace and logger. It outlives the response, so nothing here may lead to that or to an error. */
export class RequestUnit extends Unit {
  readonly scope: Scope;
  /** Carries the request's ids wherever it is called from. */
  readonly log: Logger;
  /** What was thrown, from an adapter that is not given the request. It is held only until the end. */
  declare error: unknown;
  #traceContext = activeContext();
  /** Takes the place of the trace context once the request has ended. */
  #traceIds: TraceIds | undefined;

  constructor(parent: Logger, attrs: Attrs, callerSpan: SpanIds | undefined) {
    super(currentScope());
    // Made at once, since the accessors that would put it off cost as much as a logger.
    this.log = contextBound(parent, (scope) =>
      this.contains(scope)
        ? undefined
        : { scope: this.update(this.scope), traceContext: this.traceContext() },
    );
    const scope: { -readonly [Slot in keyof Scope]: Scope[Slot] } = scopeWith(attrs);
    scope.span = callerSpan;
    scope[UNIT_OF_WORK] = this;
    scope[CURRENT_LOGGER] = this.log;
    this.scope = scope;
  }

  protected traceContext(): Context | undefined {
    return this.#traceContext ?? this.#traceIds?.toContext();
  }

  /** Takes the context of the span that was opened for the request. */
  adopt(traceContext: unknown): void {
    this.#traceContext = traceContext as Context;
  }

  /** Takes the active span as the request's, if the request began with none. Returns whether it did. */
  adoptActiveSpan(): boolean {
    if (hasSpan(this.#traceContext) || currentScope()[UNIT_OF_WORK] !== this) return false;
    const active = activeContext();
    if (!hasSpan(active)) return false;
    this.#traceContext = active;
    this.describeSpan();
    return true;
  }

  noteError(error: unknown): void {
    if (!this.hasEnded) this.error = error;
  }

  override end(): void {
    if (this.error !== undefined) this.error = undefined;
    super.end();
  }

  /** Lets go of the trace context, in which a tracing library or the application may have put the request. */
  release(): void {
    this.#traceIds ??= this.#traceContext && new TraceIds(this.#traceContext);
    this.#traceContext = undefined;
  }
}
