import type { Scope } from "../context/scope.ts";
import type { Handler } from "../handler/handler.ts";
import { WrappingHandler } from "../handler/wrapping-handler.ts";
import { copyable, type LogRecord } from "../record/record.ts";
import type { Logger } from "./logger.ts";
import { wholeLogger } from "./whole-logger.ts";

/** Marks the scope of a record whose trace context no other binding may replace. */
const HAS_FINAL_CONTEXT: unique symbol = Symbol.for("spanlog.scope.hasFinalContext");

/** The scope and the trace context to treat a record as logged in. */
export interface Surroundings {
  readonly scope: Scope;
  readonly traceContext: unknown;
  /** Whether the trace context beats that of any binding further down the chain. */
  readonly isFinal?: boolean;
}

/** Chooses a record's surroundings from those it was logged in, or returns undefined to leave them. */
type Choose = (scope: Scope) => Surroundings | undefined;

function inSurroundings(record: LogRecord, { scope, traceContext, isFinal }: Surroundings): LogRecord {
  const wasFinal = record.scope[HAS_FINAL_CONTEXT] === true;
  return copyable(record).inContext(
    wasFinal || isFinal ? { ...scope, [HAS_FINAL_CONTEXT]: true } : scope,
    wasFinal ? record.call.traceContext : traceContext,
  );
}

class ContextBoundHandler extends WrappingHandler {
  readonly #choose: Choose;

  constructor(next: Handler, choose: Choose) {
    super(next);
    this.#choose = choose;
  }

  handle(record: LogRecord): void {
    const chosen = this.#choose(record.scope);
    this.next.handle(chosen === undefined ? record : inSurroundings(record, chosen));
  }

  protected around(next: Handler): Handler {
    return new ContextBoundHandler(next, this.#choose);
  }
}

/** A logger for callbacks that run outside the async context that their records belong to. */
export function contextBound(log: Logger, choose: Choose): Logger {
  return wholeLogger(log).withHandler(new ContextBoundHandler(log.handler, choose));
}
