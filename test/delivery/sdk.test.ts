import { resourceFromAttributes } from "@opentelemetry/resources";
import { LoggerProvider } from "@opentelemetry/sdk-logs";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { deliveryMetrics, otlpProcessor } from "spanlog/otlp";
import { describe, expect, test } from "vitest";
import { runScript } from "../child.ts";
import { PATIENCE_MS, patientEnv } from "../patience.ts";
import { bodies, collector, numbers, patient, protocols, received, service } from "./service.ts";

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

describe.concurrent.each(protocols)("%s", (protocol) => {
  async function plainSdk(t) {
    const receiver = await collector(t);
    const processor = otlpProcessor({
      url: receiver.url,
      protocol,
      handleSignals: false,
      ...patient,
    });
    const resource = resourceFromAttributes({ "service.name": "plain" });
    const provider = new LoggerProvider({ resource, processors: [processor] });
    t.onTestFinished(() => provider.shutdown());
    // The SDK passes no deadline, so a flush that has used up the default 5 s is made again.
    async function flush() {
      const began = performance.now();
      await provider.forceFlush();
      if (performance.now() - began > 4900 && processor.stats().queued > 0) await flush();
    }
    return { receiver, processor, flush, logger: provider.getLogger("lib", "1.2.3") };
  }

  test("otlpProcessor delivers a burst from plain sdk-logs, with every field", async (t) => {
    const { receiver, processor, flush, logger } = await plainSdk(t);
    const fields = { body: { a: [1, "b"] }, severityNumber: 13, severityText: "warn", eventName: "paid" };
    for (const n of numbers(5000))
      logger.emit({ ...fields, timestamp: [1_700_000_000, 5], attributes: { n } });
    await flush();
    expect(received(receiver)).toEqual(numbers(5000));
    expect(receiver.records[0]).toMatchObject({
      ...fields,
      timeUnixNano: 1_700_000_000_000_000_005n,
      resource: { "service.name": "plain" },
      scope: { name: "lib", version: "1.2.3" },
    });
    expect(processor.stats()).toMatchObject({ accepted: 5000, delivered: 5000 });
  });

  const cycle = {};
  cycle.self = cycle;
  test.for([
    ["NaN", Number.NaN, "NaN"],
    ["1e21", 1e21, "1000000000000000000000"],
    ["a bigint", 2n ** 64n, "18446744073709551616"],
    ["half a surrogate pair", "\ud83d", "\ufffd"],
    ["a cycle", cycle, { self: "[Circular]" }],
  ])("%s given to otlpProcessor costs no record", async ([, value, arrives], t) => {
    const { receiver, flush, logger } = await plainSdk(t);
    for (const body of ["before", value, "after"]) logger.emit({ body, attributes: { value } });
    await flush();
    expect(bodies(receiver)).toEqual(["before", arrives, "after"]);
  });

  test("otlpProcessor sends a body as it was at the call", async (t) => {
    const { receiver, flush, logger } = await plainSdk(t);
    const body = { state: "then" };
    logger.emit({ body });
    body.state = "now";
    await flush();
    expect(bodies(receiver)).toEqual([{ state: "then" }]);
  });

  test.for(["", "process.exit();", "await sdk.shutdown();"])(
    "otlpProcessor under NodeSDK delivers, ending with '%s'",
    async (ending, t) => {
      const receiver = await collector(t);
      const options = JSON.stringify({ url: receiver.url, protocol, exitTimeoutMs: PATIENCE_MS });
      const source = `
      import { logs } from "@opentelemetry/api";
      import { NodeSDK } from "@opentelemetry/sdk-node";
      import { otlpProcessor } from "spanlog/otlp";
      const sdk = new NodeSDK({ serviceName: "sdk", logRecordProcessors: [otlpProcessor(${options})] });
      sdk.start();
      for (let n = 0; n < 3000; n++) logs.getLogger("app").emit({ body: "line", attributes: { n } });
      ${ending}`;
      const env = { ...patientEnv, OTEL_TRACES_EXPORTER: "none", OTEL_METRICS_EXPORTER: "none" };
      expect(await runScript(source, { env })).toMatchObject({ code: 0, stderr: "" });
      expect([...new Set(received(receiver))]).toEqual(numbers(3000));
      expect(receiver.records[0].resource).toMatchObject({
        "service.name": "sdk",
        "process.pid": expect.any(Number),
      });
    },
  );

  test("deliveryMetrics gives the counters to the metrics SDK", async (t) => {
    const { url } = await collector(t, (_, index) => [{}, { status: 400 }][index] ?? "hang");
    const telemetry = service(t, { url, protocol });
    const reader = new Reader();
    deliveryMetrics(telemetry, { meterProvider: new MeterProvider({ readers: [reader] }) });
    for (const count of [5, 3]) {
      telemetry.logMany(count);
      await telemetry.flush(patient);
    }
    telemetry.logMany(2);
    const { metrics } = (await reader.collect()).resourceMetrics.scopeMetrics[0];
    const points = (name) =>
      metrics
        .find(({ descriptor }) => descriptor.name.endsWith(name))
        .dataPoints.filter(({ value }) => value > 0);
    const values = ["accepted", "delivered", "dropped", "queued"].map((name) =>
      points(name).map(({ value }) => value),
    );
    expect(values).toEqual([[10], [5], [3], [2]]);
    expect(Object.values(points("dropped")[0].attributes)).toContain("refused");
  });
});
