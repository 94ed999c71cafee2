import { processState } from "../platform/process-state.ts";
import { type LogValuer, logValue } from "../values/lazy.ts";
import type { Snapshot } from "../values/own-snapshot.ts";
import { snapshot } from "../values/snapshot.ts";
import { type Callee, type Source, sourceAbove } from "./source.ts";

/** What the rest of the process has asked log calls to capture. */
export const capture: {
  /** Set by a bridge to a tracing library. What it gives is opaque here, and rides on each record for the bridge to read. */
  traceContext: (() => unknown) | undefined;
  /** Whether any handler writes sources, so that held records need theirs. */
  source: boolean;
} = processState("capture", () => ({ traceContext: undefined, source: false }));

/** The moment of one log call, shared by the record and every changed copy of it. */
export class Call {
  /** What `capture.traceContext` gave at the call. */
  traceContext: unknown;
  /** The logger's method, for as long as it is on the stack. */
  callee: Callee | undefined;
  readonly skip: number;
  #source: Source | undefined;
  #lazyResults: Map<LogValuer, unknown> | undefined;

  constructor(traceContext: unknown, callee: Callee | undefined, skip: number) {
    this.traceContext = traceContext;
    this.callee = callee;
    this.skip = skip;
  }

  /** Looked up on first use, since a stack costs more than all the rest of a record. */
  get source(): Source | undefined {
    if (this.callee !== undefined) this.#source ??= sourceAbove(this.callee, this.skip);
    return this.#source;
  }

  set source(source: Source | undefined) {
    this.#source = source;
  }

  /** The attributes with their lazy values resolved, each once however many handlers ask. */
  resolve(attrs: Snapshot): Snapshot {
    return attrs.hasLazy ? snapshot(attrs.values, (lazy) => this.#resultOf(lazy)) : attrs;
  }

  #resultOf(lazy: LogValuer): unknown {
    this.#lazyResults ??= new Map();
    if (!this.#lazyResults.has(lazy)) this.#lazyResults.set(lazy, lazy[logValue]());
    return this.#lazyResults.get(lazy);
  }
}
