import {
  type Attrs,
  Bindings,
  beHandler,
  check,
  checkOptions,
  type Handler,
  type LogRecord,
  must,
  WrappingHandler,
} from "@spanlog/core";
import type { Holder } from "../holder.ts";
import type { SampleOptions } from "./options.ts";
import { type Routes, type SampleStats, Sampling } from "./sampling.ts";

/** A handler that passes on a sample of its records. */
export interface Sampler extends Handler {
  /** The counts so far, those of derived handlers included. */
  stats(): SampleStats;
}

class SampleHandler extends WrappingHandler implements Sampler {
  readonly #sampling: Sampling;
  /** What has been bound since `#routes` were made. Both are kept only while lines may be held. */
  readonly #bindings: Bindings;
  #routes: Routes | undefined;

  constructor(next: Handler, sampling: Sampling, bindings: Bindings = Bindings.none, routes?: Routes) {
    super(next);
    this.#sampling = sampling;
    this.#bindings = bindings;
    this.#routes = routes;
  }

  get holder(): Holder {
    return this.#sampling.holder;
  }

  handle(record: LogRecord): void {
    const passed = this.#sampling.choose(record, this.#bindings, this.#routesIfHolding());
    if (passed !== undefined) this.next.handle(passed);
  }

  stats(): SampleStats {
    return this.#sampling.stats();
  }

  override withAttrs(attrs: Attrs): Handler {
    const routes = this.#routesIfHolding();
    return this.around(this.next.withAttrs(attrs), routes && this.#bindings.withAttrs(attrs));
  }

  override withGroup(name: string): Handler {
    const routes = this.#routesIfHolding();
    return this.around(this.next.withGroup(name), routes && this.#bindings.withGroup(name));
  }

  override flush(): unknown {
    this.drain(false);
    return super.flush();
  }

  override close(): unknown {
    this.drain(true);
    return super.close();
  }

  drain(isFinal: boolean): void {
    if (isFinal && this.#sampling.holder.keeping !== undefined) this.#sampling.holder.keepOpenUnits();
    this.#sampling.summaries?.writeAll();
  }

  protected around(next: Handler, bindings?: Bindings): Handler {
    return new SampleHandler(next, this.#sampling, bindings, this.#routes);
  }

  /** A `debugOnErrorHandler` that is put in front turns holding on after this handler was made. */
  #routesIfHolding(): Routes | undefined {
    if (this.#sampling.holder.isActive) this.#routes ??= this.#sampling.routesTo(this.next);
    return this.#routes;
  }
}

/** Has a sampler write what it would at a flush, or at its close, for an owner that flushes the outputs itself. */
export function drainSampler(sampler: Sampler | undefined, isFinal: boolean): void {
  if (sampler instanceof SampleHandler) sampler.drain(isFinal);
}

/**
 * Passes on a sample of the records, and counts the rest. Everything passes under `withLevel`.
 * To sample by span or ratio, put it inside a `traceHandler`.
 *
 * @example
 * ```ts
 * import { createLogger, jsonHandler, sampleHandler } from "spanlog";
 *
 * const log = createLogger(sampleHandler(jsonHandler(), { burst: { first: 100, thereafter: 50 } }));
 * ```
 */
export function sampleHandler(next: Handler, options: SampleOptions): Sampler {
  check("the first argument of sampleHandler", next, beHandler);
  checkOptions("sampleHandler", options, {
    followSpan: must.beBoolean,
    ratio: ["a number from 0 to 1", (ratio) => typeof ratio === "number" && ratio >= 0 && ratio <= 1],
    burst: must.beObject,
    keep: must.beObject,
    keepLevel: must.beCheckedLater,
    onError: must.beFunction,
  });
  return new SampleHandler(next, new Sampling(next, options));
}
