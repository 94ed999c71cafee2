import { report } from "@spanlog/core";
import {
  noStats,
  registeredGlobals,
  SpanExport,
  type Tracing,
  type TracingOptions,
  tracesEndpoint,
} from "@spanlog/otlp";
import { loadSdkTrace } from "../sdk/load.ts";
import { register, unregisterIfUnused, useProvider } from "./registration.ts";
import { chosenLimits, chosenPropagator, chosenSampler, exportsSpans } from "./variables.ts";

function spanExport({ otlp, onError }: TracingOptions): SpanExport | undefined {
  if (otlp === false || !exportsSpans(onError)) return undefined;
  const options = { onError, ...otlp };
  const endpoint = tracesEndpoint(options);
  if (endpoint !== undefined) {
    const { exporter: _, ...shared } = options;
    return new SpanExport(shared, endpoint);
  }
  report(
    onError,
    "spans are not exported, since the logs do not go to a URL that ends in /v1/logs: set OTEL_EXPORTER_OTLP_TRACES_ENDPOINT to the full URL for traces",
  );
  return undefined;
}

function startProvider(options: TracingOptions): Tracing {
  const { onError } = options;
  const spans = spanExport(options);
  const provider = new (loadSdkTrace().TracerProvider)({
    resource: options.resource.whole(),
    sampler: chosenSampler(onError),
    spanLimits: chosenLimits(onError),
    spanProcessors: spans ? [spans] : [],
  });
  const leave = useProvider(provider);
  return {
    flush: async (given) => spans?.delivery.flush(given) ?? true,
    async shutdown(given) {
      leave();
      return spans?.close(given) ?? true;
    },
    stats: () => spans?.stats() ?? noStats(),
  };
}

/** Registers the official tracing SDK. Where spans are not exported they are still made, so that lines have ids. */
export function startTracing(options: TracingOptions): Tracing | undefined {
  const { onError } = options;
  if (!register(() => chosenPropagator(onError))) {
    report(
      onError,
      registeredGlobals().trace === undefined
        ? '"traces" registered no tracer provider, since another version of @opentelemetry/api was used first: install one version of it'
        : '"traces" keeps the tracer provider that is registered already: to have spanlog deliver its spans, give it `spanProcessors: [otlpSpanProcessor()]`, from "spanlog/otlp"',
    );
    return undefined;
  }
  try {
    return startProvider(options);
  } finally {
    // What is registered must not stay without a provider behind it.
    unregisterIfUnused();
  }
}
