import type { Attrs } from "@spanlog/core";
import {
  Bindings,
  beHandler,
  check,
  copyable,
  type Handler,
  invalid,
  type LogRecord,
  must,
  offer,
  ROOT_SCOPE,
  WrappingHandler,
} from "@spanlog/core";

/** Returns the record to pass on, itself or a copy made by `record.with`, or nothing to drop it. */
export type Middleware = (record: LogRecord) => LogRecord | undefined | null;

/** It keeps the bindings to itself, since the function may change or drop them. */
class MiddlewareHandler extends WrappingHandler {
  readonly #middleware: Middleware;
  readonly #bindings: Bindings;

  constructor(next: Handler, middleware: Middleware, bindings: Bindings) {
    super(next);
    this.#middleware = middleware;
    this.#bindings = bindings;
  }

  handle(record: LogRecord): void {
    // The rest of the scope stays, for later handlers that go by the request.
    const scope = { ...record.scope, attrs: ROOT_SCOPE.attrs };
    const middleware = this.#middleware;
    const result = middleware(copyable(record).withSnapshot(this.#bindings.merge(record), scope));
    if (result === undefined || result === null) return;
    if (typeof result.hold !== "function") {
      throw invalid("what middleware returns", "a record or nothing, and no promise", result);
    }
    offer(this.next, result);
  }

  override withAttrs(attrs: Attrs): Handler {
    return new MiddlewareHandler(this.next, this.#middleware, this.#bindings.withAttrs(attrs));
  }

  override withGroup(name: string): Handler {
    return new MiddlewareHandler(this.next, this.#middleware, this.#bindings.withGroup(name));
  }

  protected around(next: Handler): Handler {
    return new MiddlewareHandler(next, this.#middleware, this.#bindings);
  }
}

/**
 * Passes each record through a function, which sees its scoped, bound and own attributes merged in `attrs`.
 * If the function throws, the record is dropped and the error goes to the logger's `onError`.
 */
export function middlewareHandler(next: Handler, middleware: Middleware): Handler {
  check("the first argument of middlewareHandler", next, beHandler);
  check("the second argument of middlewareHandler", middleware, must.beFunction);
  return new MiddlewareHandler(next, middleware, Bindings.none);
}
