// The standard variables for tracing. sdk-trace reads none by itself.
import type { TextMapPropagator } from "@opentelemetry/api";
import type { Sampler, SpanLimits } from "@opentelemetry/sdk-trace";
import { type OnError, platform, report } from "@spanlog/core";
import { readKeywords } from "@spanlog/otlp";
import { loadSdkTrace } from "../sdk/load.ts";

const namesIn = (text: string): string[] => text.split(",").flatMap((name) => name.trim() || []);

/** Whether `OTEL_TRACES_EXPORTER` leaves OTLP on. */
export function exportsSpans(onError: OnError | undefined): boolean {
  const parse = (text: string): boolean | undefined => {
    const names = namesIn(text);
    return names.every((name) => name === "otlp" || name === "none") ? !names.includes("none") : undefined;
  };
  return readKeywords("OTEL_TRACES_EXPORTER", "otlp or none", onError, parse) ?? true;
}

export function chosenSampler(onError: OnError | undefined): Sampler | undefined {
  const sdk = loadSdkTrace();
  const ratio = (): number | undefined =>
    readKeywords("OTEL_TRACES_SAMPLER_ARG", "a number from 0 to 1", onError, (text) =>
      Number(text) >= 0 && Number(text) <= 1 ? Number(text) : undefined,
    );
  const roots = new Map<string, () => Sampler>([
    ["always_on", () => new sdk.AlwaysOnSampler()],
    ["always_off", () => new sdk.AlwaysOffSampler()],
    ["traceidratio", () => new sdk.TraceIdRatioBasedSampler(ratio() ?? 1)],
  ]);
  const expected = "always_on, always_off or traceidratio, alone or after parentbased_";
  return readKeywords("OTEL_TRACES_SAMPLER", expected, onError, (text) => {
    const root = roots.get(text.replace(/^parentbased_/, ""))?.();
    return root && text.startsWith("parentbased_") ? new sdk.ParentBasedSampler({ root }) : root;
  });
}

export function chosenLimits(onError: OnError | undefined): SpanLimits {
  const limit = (name: string): number | undefined =>
    readKeywords(`OTEL_${name}_LIMIT`, "a whole number", onError, (text) =>
      /^\d+$/.test(text) ? Number(text) : undefined,
    );
  const count = limit("ATTRIBUTE_COUNT");
  return {
    attributeValueLengthLimit: limit("SPAN_ATTRIBUTE_VALUE_LENGTH") ?? limit("ATTRIBUTE_VALUE_LENGTH"),
    attributeCountLimit: limit("SPAN_ATTRIBUTE_COUNT") ?? count,
    eventCountLimit: limit("SPAN_EVENT_COUNT"),
    linkCountLimit: limit("SPAN_LINK_COUNT"),
    attributePerEventCountLimit: limit("EVENT_ATTRIBUTE_COUNT") ?? count,
    attributePerLinkCountLimit: limit("LINK_ATTRIBUTE_COUNT") ?? count,
  };
}

/** The W3C propagators that `OTEL_PROPAGATORS` names. One that is not built in costs only itself. */
export function chosenPropagator(onError: OnError | undefined): TextMapPropagator {
  const sdk = loadSdkTrace();
  const builtIn = new Map<string, TextMapPropagator>([
    ["tracecontext", new sdk.W3CTraceContextPropagator()],
    ["baggage", new sdk.W3CBaggagePropagator()],
  ]);
  const given = namesIn(platform.variables().OTEL_PROPAGATORS?.toLowerCase() ?? "");
  const names = given.length === 0 ? [...builtIn.keys()] : [...new Set(given)];
  const missing = names.filter((name) => name !== "none" && !builtIn.has(name));
  if (missing.length > 0) {
    report(
      onError,
      `OTEL_PROPAGATORS names what is not built in (${missing.join(", ")}): register your own propagator before setup`,
    );
  }
  const propagators = names.includes("none") ? [] : names.flatMap((name) => builtIn.get(name) ?? []);
  return new sdk.CompositePropagator({ propagators });
}
