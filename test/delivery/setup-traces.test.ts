import { describe, test } from "vitest";
import { jsonLines, runScript } from "../child.ts";
import { PATIENCE_MS } from "../patience.ts";
import { isForTraces, spansOf } from "../spans.ts";
import { allProtocols, collectorFor } from "./span-service.ts";

/** `code` may use `start(options)`, which calls `setup`, and `work(name)`, which logs a line in a span of a tracer that was got first. */
async function run(t, code, { protocol = "http/json", env, behaviour } = {}) {
  const receiver = await collectorFor(t, protocol, behaviour);
  const { stdout, stderr } = await runScript(
    `import { propagation, trace } from "@opentelemetry/api";
    import { getLogger } from "spanlog";
    import { setup } from "spanlog/otel";
    const print = (value) => console.log(JSON.stringify(value));
    const patient = { timeoutMs: ${PATIENCE_MS} };
    const otlp = ${JSON.stringify({ url: receiver.url, protocol, exitTimeoutMs: PATIENCE_MS })};
    const start = (options) => setup({ service: "shop", console: false, traces: true, otlp, ...options });
    const tracer = trace.getTracer("early");
    const work = (name, attributes) =>
      tracer.startActiveSpan(name, { attributes }, (span) => { getLogger().info(name); span.end(); });
    ${code}`,
    { env },
  );
  const spans = spansOf(receiver);
  return { receiver, spans, printed: jsonLines(stdout), stderr };
}

describe.concurrent("setup with traces", () => {
  test.for(allProtocols)("over %s, spans share the logs' headers and resource", async (protocol, t) => {
    const code = `const { flush, stats } = start({ otlp: { ...otlp, headers: { key: "k" } } });
      work("a"); getLogger().info("more"); print([await flush(patient), stats()]);`;
    const { receiver, spans, printed, stderr } = await run(t, code, { protocol });
    t.expect(stderr).toBe("");
    t.expect(printed).toMatchObject([
      [true, { accepted: 2, delivered: 2, spans: { accepted: 1, delivered: 1 } }],
    ]);
    const [{ spanId, resource }] = receiver.records;
    t.expect(spans).toMatchObject([{ spanId, resource: { "service.name": "shop" } }]);
    t.expect(spans[0].resource["service.instance.id"]).toBe(resource["service.instance.id"]);
    t.expect(receiver.requests.find(isForTraces).headers.key).toBe("k");
  });

  test("a refused span fails the flush, and is counted apart, in the metrics too", async (t) => {
    const code = `import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
      import { deliveryMetrics } from "spanlog/otlp";
      const reader = new (class extends MetricReader {})();
      const telemetry = start();
      deliveryMetrics(telemetry, { meterProvider: new MeterProvider({ readers: [reader] }) });
      work("a"); print([await telemetry.flush(patient), telemetry.stats()]);
      const { metrics } = (await reader.collect()).resourceMetrics.scopeMetrics[0];
      print(metrics.filter((each) => each.dataPoints.some(({ value }) => value > 0)).map((each) => each.descriptor.name));`;
    const behaviour = (request) => (isForTraces(request) ? { status: 400 } : undefined);
    t.expect((await run(t, code, { behaviour })).printed).toMatchObject([
      [false, { delivered: 1, dropped: 0, spans: { dropped: 1 } }],
      ["records.accepted", "records.delivered", "spans.accepted", "spans.dropped"].map(
        (name) => `spanlog.${name}`,
      ),
    ]);
  });

  test("without the option nothing is registered, and stats has no spans", async (t) => {
    const code = `const { stats } = start({ traces: undefined }); work("a"); print(["spans" in stats(), propagation.fields()]);`;
    t.expect(await run(t, code)).toMatchObject({ printed: [[false, []]], spans: [] });
  });

  test("a tracer follows the latest setup, and the last shutdown unregisters", async (t) => {
    const code = `const first = start({ service: "1" }); work("a");
      const second = start({ service: "2" }); work("b");
      await second.shutdown(patient); tracer.startSpan("c").end(); print(propagation.fields());
      await first.shutdown(patient); print([tracer.startSpan("d").isRecording(), propagation.fields()]);
      start({ service: "3" }); work("e");`;
    const { spans, printed, stderr } = await run(t, code);
    t.expect(stderr).toBe("");
    t.expect(printed).toEqual([
      ["traceparent", "tracestate", "baggage"],
      [false, []],
    ]);
    const made = spans.map(({ name, resource }) => name + resource["service.name"]);
    t.expect(made.sort()).toEqual(["a1", "b2", "c1", "e3"]);
  });

  test("a provider that is there stays, through shutdown too, with one notice", async (t) => {
    const code = `import { TracerProvider } from "@opentelemetry/sdk-trace";
      trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors: [{ onStart() {}, onEnd: (span) => print(span.name) }] }));
      const { shutdown } = start(); work("a"); await shutdown(patient); trace.getTracer("late").startSpan("b").end();`;
    const { spans, printed, stderr } = await run(t, code);
    t.expect([printed, spans]).toEqual([["a", "b"], []]);
    t.expect(stderr).toMatch(/^[^\n]*spanProcessors: \[otlpSpanProcessor\(\)\][^\n]*\n$/);
  });

  test.for([
    ["otlp: false", "false", {}, /^$/],
    ["OTEL_TRACES_EXPORTER=none", "otlp", { OTEL_TRACES_EXPORTER: "none" }, /^$/],
    ["always_off", "otlp", { OTEL_TRACES_SAMPLER: "always_off" }, /^$/],
    [
      "a ratio of 0",
      "otlp",
      { OTEL_TRACES_SAMPLER: "parentbased_traceidratio", OTEL_TRACES_SAMPLER_ARG: "0" },
      /^$/,
    ],
    [
      "an exporter",
      "{ exporter: { export: (_, done) => done({ code: 0 }) } }",
      {},
      /set OTEL_EXPORTER_OTLP_TRACES_ENDPOINT/,
    ],
  ])("with %s, lines have ids and no span is sent", async ([, otlp, env, notice], t) => {
    const { spans, printed, stderr } = await run(t, `start({ console: "json", otlp: ${otlp} }); work("a");`, {
      env,
    });
    t.expect([printed[0].trace_id?.length, spans]).toEqual([32, []]);
    t.expect(stderr).toMatch(notice);
  });

  test("OTEL_SDK_DISABLED starts no tracing", async (t) => {
    const code = 'start(); print([tracer.startSpan("a").isRecording(), propagation.fields()]);';
    t.expect((await run(t, code, { env: { OTEL_SDK_DISABLED: "true" } })).printed).toEqual([[false, []]]);
  });

  test("the limits and the propagators follow their variables, and a wrong one costs a notice", async (t) => {
    const env = {
      OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT: "2",
      OTEL_SPAN_ATTRIBUTE_COUNT_LIMIT: "1",
      OTEL_PROPAGATORS: "b3,baggage",
      OTEL_TRACES_SAMPLER: "sometimes",
    };
    const code = 'start(); work("a", { x: "long", y: 1 }); print(propagation.fields());';
    const { spans, printed, stderr } = await run(t, code, { env });
    t.expect([spans[0].attributes, printed]).toEqual([{ x: "lo" }, [["baggage"]]]);
    t.expect(stderr).toMatch(/OTEL_PROPAGATORS .*\(b3\).*\n.*OTEL_TRACES_SAMPLER is wrong/);
  });

  test("the error of a crash is redacted on the open span as on the fatal line", async (t) => {
    const code = `start({ redact: [/4111\\d+/] });
      tracer.startActiveSpan("a", () => setImmediate(() => { throw new Error("card " + 4111 + 2222); }));`;
    const { spans } = await run(t, code);
    t.expect(spans[0].events[0].attributes["exception.message"]).toBe("card [Redacted]");
    t.expect(JSON.stringify(spans)).not.toContain("card 41112222");
  });
});
