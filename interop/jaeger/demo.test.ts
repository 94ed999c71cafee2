import { beforeAll, expect, onTestFinished, test } from "vitest";
import { startNode } from "../../test/child.ts";
import { buildCollector } from "../collector/collector.ts";
import { startPipeline } from "../collector/loki.ts";
import { buildJaeger, startJaeger } from "./jaeger.ts";

let binaries: { collector: string; jaeger: string };
beforeAll(async () => {
  binaries = { collector: await buildCollector(), jaeger: await buildJaeger() };
});

test.each(["http/json", "http/protobuf"])(
  "Jaeger has the trace and the span of every line that the demo's requests log over %s",
  async (protocol) => {
    const jaeger = await startJaeger(binaries.jaeger);
    onTestFinished(() => jaeger.stop());
    const { collector, loki, stop } = await startPipeline(binaries.collector, jaeger.origin);
    onTestFinished(stop);

    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: collector.origin, OTEL_EXPORTER_OTLP_LOGS_PROTOCOL: protocol };
    const { code, stdout, stderr } = await startNode(["examples/demo/main.ts"], { env }).done;
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });

    const traceIds = stdout.match(/\b[0-9a-f]{32}\b/g);
    const lines = loki.records.filter(({ body }) => body !== "listening");
    expect(traceIds).toHaveLength(3);
    expect(new Set(lines.map(({ traceId }) => traceId))).toEqual(new Set(traceIds));

    for (const traceId of traceIds) {
      const spans = await jaeger.spans(traceId);
      const services = new Set();
      for (const { body, spanId, resource } of lines.filter((line) => line.traceId === traceId)) {
        const service = resource["service.name"];
        expect(spans, `the span of "${body}"`).toContainEqual(expect.objectContaining({ spanId, service }));
        services.add(service);
      }
      expect(services).toEqual(new Set(["checkout", "inventory"]));
    }
    expect(await jaeger.spans("1a".repeat(16))).toEqual([]);
  },
);
