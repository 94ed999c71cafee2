// The API ignores what an older copy of it has registered, such as that of an agent in a folder of its own.
// What spanlog needs is the same in every 1.x, so it reads the registry that all those copies share.
import {
  type ContextManager,
  context,
  type MeterProvider,
  metrics,
  type TextMapPropagator,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";

const REGISTRY: unique symbol = Symbol.for("opentelemetry.js.api.1");

interface Registry {
  readonly context?: ContextManager;
  readonly trace?: TracerProvider;
  readonly metrics?: MeterProvider;
  readonly propagation?: TextMapPropagator;
}

const host = globalThis as { [REGISTRY]?: Registry };

/** What has been registered, without the API's stand-ins for what has not. */
export const registeredGlobals = (): Registry => host[REGISTRY] ?? {};

/** The process's context manager, whichever copy of the API registered it. */
export const contextManager = (): Pick<ContextManager, "active" | "with"> =>
  host[REGISTRY]?.context ?? context;

export const tracerProvider = (): TracerProvider => host[REGISTRY]?.trace ?? trace.getTracerProvider();

export const meterProvider = (): MeterProvider => host[REGISTRY]?.metrics ?? metrics.getMeterProvider();
