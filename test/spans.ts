import { gunzipSync } from "node:zlib";
import { decodeTracesRequest } from "../packages/otlp/src/wire/traces-request.ts";

const plainValue = (value = {}) =>
  "intValue" in value
    ? Number(value.intValue)
    : (value.arrayValue?.values?.map(plainValue) ?? Object.values(value)[0]);
const plain = (attributes = []) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, plainValue(value)]));

/** The spans of one request, as OTLP JSON has them, but with plain attributes and with their `resource` and `scope`. */
export function decodeSpans(body, encoding) {
  const { resourceSpans = [] } = encoding === "json" ? JSON.parse(String(body)) : decodeTracesRequest(body);
  return resourceSpans.flatMap(({ resource, scopeSpans = [] }) =>
    scopeSpans.flatMap(({ scope, spans = [] }) =>
      spans.map((span) => ({
        ...span,
        attributes: plain(span.attributes),
        events: (span.events ?? []).map((event) => ({ ...event, attributes: plain(event.attributes) })),
        resource: plain(resource?.attributes),
        scope: scope?.name,
      })),
    ),
  );
}

export const isForTraces = ({ path }) => path.endsWith("/v1/traces") || path.includes("TraceService");

/** The spans that a receiver has accepted, in order of arrival. */
export function spansOf({ requests }) {
  return requests
    .filter((request) => isForTraces(request) && request.status < 300)
    .flatMap(({ body, encoding, headers }) =>
      decodeSpans(headers["content-encoding"] === "gzip" ? gunzipSync(body) : body, encoding),
    );
}

/** The start of a program whose own tracing SDK sends to the receiver. It has `processor` and `tracer`. */
export const withTracer = ({ origin }, options = {}) => `
  import { TracerProvider } from "@opentelemetry/sdk-trace";
  import { otlpSpanProcessor } from "spanlog/otlp";
  const processor = otlpSpanProcessor(${JSON.stringify({ url: `${origin}/v1/traces`, ...options })});
  const tracer = new TracerProvider({ spanProcessors: [processor] }).getTracer("test");`;
