import { processState } from "../platform/process-state.ts";
import type { SharedState } from "../platform/shared-state.ts";
import { type LogValuer, logValue } from "../values/lazy.ts";
import { snapshot } from "../values/snapshot.ts";
import type { Snapshot } from "../values/snapshot-forms.ts";
import { type Callee, type Source, sourceAbove } from "./source.ts";

/** What log calls are asked to capture. A trace context is opaque here: only the bridge that set it reads it. */
export const capture: SharedState["capture"] = processState("capture", () => ({
  traceContext: undefined,
  source: false,
  tracing: undefined,
}));

/** What the copies of a record share: where the call stands, and the results of its lazy values. */
export class Call {
  /** What `capture.traceContext` gave at the call, or the context that the record was bound to. */
  readonly traceContext: unknown;
  /** The logger's method, for as long as it is on the stack. */
  #callee: Callee | undefined;
  readonly skip: number;
  /** The key that the message was taken from, as in `log.info({ message })`. Redaction of that key still applies. */
  messageKey: string | undefined;
  /** The call that this one repeats in another trace context. That one finds the source and resolves lazy values. */
  readonly #original: Call | undefined;
  #source: Source | undefined;
  #lazyResults: Map<LogValuer, unknown> | undefined;

  constructor(traceContext: unknown, callee: Callee | undefined, skip: number, original?: Call) {
    this.traceContext = traceContext;
    this.#callee = callee;
    this.skip = skip;
    this.#original = original;
    this.messageKey = original?.messageKey;
  }

  get callee(): Callee | undefined {
    return this.#callee ?? this.#original?.callee;
  }

  /** Looked up on first use, since a stack costs more than all the rest of a record. */
  get source(): Source | undefined {
    if (this.#callee !== undefined) this.#source ??= sourceAbove(this.#callee, this.skip);
    return this.#source ?? this.#original?.source;
  }

  /** Only for a call that no handler has seen yet, or to keep what the getter has found. */
  set source(source: Source | undefined) {
    this.#source = source;
  }

  /** Notes that the logger's method has returned, so that the stack no longer shows the call. */
  end(): void {
    this.#callee = undefined;
  }

  /** The attributes with their lazy values resolved, each once however many handlers ask. */
  resolve(attrs: Snapshot): Snapshot {
    if (!attrs.hasLazy) return attrs;
    return this.#original?.resolve(attrs) ?? snapshot(attrs.values, (lazy) => this.#resultOf(lazy));
  }

  #resultOf(lazy: LogValuer): unknown {
    this.#lazyResults ??= new Map();
    if (!this.#lazyResults.has(lazy)) this.#lazyResults.set(lazy, lazy[logValue]());
    return this.#lazyResults.get(lazy);
  }
}
