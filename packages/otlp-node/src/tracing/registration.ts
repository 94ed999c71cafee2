// The API takes one provider, and a tracer that has been used stays with it for good. So what is registered is a
// provider that passes each span on to that of the latest `setup`, and the tracers that modules and instrumentations
// hold follow a second `setup`, or one after a `shutdown`.
import {
  propagation,
  type TextMapPropagator,
  type Tracer,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import { processState } from "@spanlog/core";
import { registeredGlobals, tracerProvider } from "@spanlog/otlp";

interface State {
  providers: TracerProvider[];
  registration: { isInPlace(): boolean; undo(): void } | undefined;
}

const state: State = processState("tracing", () => ({ providers: [], registration: undefined }));

const FOLLOWING_PROVIDER: TracerProvider = {
  getTracer(...scope) {
    let provider: TracerProvider | undefined;
    let tracer: Tracer;
    function current(): Tracer {
      const latest = state.providers.at(-1) ?? tracerProvider();
      if (latest !== provider) tracer = latest.getTracer(...scope);
      provider = latest;
      return tracer;
    }
    return {
      startSpan: (name, options, context) => current().startSpan(name, options, context),
      startActiveSpan: (...args: unknown[]) => {
        const target = current();
        return Reflect.apply(target.startActiveSpan, target, args);
      },
    };
  },
};

/**
 * Registers with the API, unless an earlier `setup` has. False if the place is taken, or the API refuses. An
 * application's own propagator stays.
 */
export function register(propagator: () => TextMapPropagator): boolean {
  if (state.registration?.isInPlace()) return true;
  if (registeredGlobals().trace !== undefined || !trace.setGlobalTracerProvider(FOLLOWING_PROVIDER))
    return false;
  const registered = registeredGlobals().trace;
  const own = registeredGlobals().propagation === undefined ? propagator() : undefined;
  if (own !== undefined) propagation.setGlobalPropagator(own);
  const isInPlace = (): boolean => registeredGlobals().trace === registered;
  state.registration = {
    isInPlace,
    undo() {
      if (isInPlace()) trace.disable();
      if (own !== undefined && registeredGlobals().propagation === own) propagation.disable();
    },
  };
  return true;
}

export function unregisterIfUnused(): void {
  if (state.providers.length > 0) return;
  state.registration?.undo();
  state.registration = undefined;
}

/** Has `provider` make all spans, until the function returned is called. The last to leave unregisters. */
export function useProvider(provider: TracerProvider): () => void {
  state.providers.push(provider);
  return () => {
    state.providers = state.providers.filter((each) => each !== provider);
    unregisterIfUnused();
  };
}
