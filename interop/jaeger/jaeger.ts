import { goBuild } from "../go.ts";
import { freeAddresses, startServer } from "../server.ts";

const STATUS_ERROR = 2;

export const buildJaeger = () => goBuild("interop/jaeger", "github.com/jaegertracing/jaeger/cmd/jaeger");

/**
 * Starts Jaeger with its memory store, on free loopback ports. `origin` takes OTLP/HTTP, and `spans(traceId)`
 * gives a trace's `{ spanId, name, service, failed }` from the query API: none, if it does not know the trace.
 */
export async function startJaeger(binary) {
  const [otlpHttp, queryHttp, queryGrpc] = await freeAddresses(3);
  const config = {
    receivers: { otlp: { protocols: { http: { endpoint: otlpHttp } } } },
    exporters: { jaeger_storage_exporter: { trace_storage: "memory" } },
    extensions: {
      jaeger_storage: { backends: { memory: { memory: { max_traces: 1000 } } } },
      jaeger_query: {
        storage: { traces: "memory" },
        // By default Jaeger traces its own queries, and sends those spans to port 4317.
        enable_tracing: false,
        http: { endpoint: queryHttp },
        grpc: { endpoint: queryGrpc },
      },
    },
    service: {
      extensions: ["jaeger_storage", "jaeger_query"],
      pipelines: { traces: { receivers: ["otlp"], exporters: ["jaeger_storage_exporter"] } },
      telemetry: { metrics: { level: "none" } },
    },
  };
  const stop = await startServer(binary, JSON.stringify(config));

  async function spans(traceId) {
    const response = await fetch(`http://${queryHttp}/api/v3/traces/${traceId}`);
    const body = await response.text();
    if (response.status === 404) return [];
    if (!response.ok) throw new Error(`Jaeger answered ${response.status}: ${body}`);
    return JSON.parse(body).result.resourceSpans.flatMap(({ resource, scopeSpans }) => {
      const service = resource.attributes.find(({ key }) => key === "service.name").value.stringValue;
      return scopeSpans.flatMap((scope) =>
        scope.spans.map(({ spanId, name, status }) => ({
          spanId,
          name,
          service,
          failed: status?.code === STATUS_ERROR,
        })),
      );
    });
  }
  return { origin: `http://${otlpHttp}`, spans, stop };
}
