import { context, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { OTLPTraceExporter as JsonSpans } from "@opentelemetry/exporter-trace-otlp-http";
import { OTLPTraceExporter as ProtobufSpans } from "@opentelemetry/exporter-trace-otlp-proto";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { BatchSpanProcessor, TracerProvider } from "@opentelemetry/sdk-trace";
import { describe, expect, test } from "vitest";
import { logsRequest, receiving, tracesRequest } from "../../../../test/dev.ts";
import { PATIENCE_MS } from "../../../../test/patience.ts";

const START = Date.UTC(2026, 2, 1);
const at = (ms) => new Date(START + ms);

/** A failed order across two services, and a later trace whose consumer links to it. No line is logged. */
async function sendTraces(url, Exporter) {
  const providerOf = (attributes) => {
    const exporter = new Exporter({ url: `${url}/v1/traces`, timeoutMillis: PATIENCE_MS });
    const spanProcessors = [new BatchSpanProcessor({ exporter, exportTimeoutMillis: PATIENCE_MS })];
    return new TracerProvider({ resource: resourceFromAttributes(attributes), spanProcessors });
  };
  const shop = providerOf({ "service.name": "shop", "host.name": "pod-x", "process.runtime.name": "nodejs" });
  const pay = providerOf({ "service.name": "pay", "host.name": "pod-y" });
  const root = shop.getTracer("web").startSpan("POST /order", { kind: SpanKind.SERVER, startTime: at(0) });
  const charge = pay
    .getTracer("cards")
    .startSpan(
      "charge",
      { startTime: at(0), attributes: { total: 70, kind: "visa" } },
      trace.setSpan(context.active(), root),
    );
  charge.recordException({ name: "TimeoutError", message: "too slow" }, at(100));
  charge.recordException({ name: "RangeError", message: "declined" }, at(400));
  charge.setStatus({ code: SpanStatusCode.ERROR, message: "no funds" }).end(at(500));
  root.end(at(600));
  const links = [{ context: charge.spanContext(), attributes: { reason: "receipt" } }];
  const mail = pay
    .getTracer("queue", "1.2.3")
    .startSpan("mail", { kind: SpanKind.CONSUMER, startTime: at(1000), links });
  mail.end(at(1010));
  await pay.shutdown();
  await shop.shutdown();
  return { charge: charge.spanContext(), mail: mail.spanContext() };
}

describe.each([
  ["JSON", JsonSpans],
  ["protobuf", ProtobufSpans],
])("traces from the official %s exporter", (_name, Exporter) => {
  test("are listed, and shown with all that they hold", async () => {
    const dev = await receiving();
    const { charge, mail } = await sendTraces(dev.url, Exporter);
    const { traceId, spanId } = charge;
    expect(await dev.api("info")).toMatchObject({ hasTraces: true });
    expect(await dev.api("traces?order=slowest&limit=1")).toEqual({
      traces: [
        {
          traceId,
          root: "POST /order",
          services: ["shop", "pay"],
          start: START,
          durationMs: 600,
          spans: 2,
          failedSpans: 1,
        },
      ],
      total: 2,
    });
    expect((await dev.api(`traces/${traceId}`)).spans.find(({ failed }) => failed)).toMatchObject({
      errAfterMs: 400,
      attrs: {
        err: { type: "RangeError", message: "declined" },
        events: [{ name: "exception", afterMs: 100, attrs: { err: { type: "TimeoutError" } } }],
      },
    });
    expect((await dev.api(`traces/${mail.traceId}`)).spans).toMatchObject([
      {
        kind: "consumer",
        scope: { name: "queue", version: "1.2.3" },
        resource: { "host.name": "pod-y" },
        links: [{ traceId, spanId, attrs: { reason: "receipt" } }],
      },
    ]);
  });

  test("are found by each filter", async () => {
    const dev = await receiving();
    const { charge } = await sendTraces(dev.url, Exporter);
    const [order, mail, both] = [["POST /order"], ["mail"], ["mail", "POST /order"]];
    const expected = {
      "failed=false": both,
      "failed=true": order,
      "slowerMs=500": order,
      [`since=${START + 1}`]: mail,
      [`until=${START + 1}`]: order,
      "service=shop": order,
      [`traceId=${charge.traceId.slice(0, 6).toUpperCase()}`]: order,
      [`text=${charge.spanId}`]: both,
      "text=no+funds&text=POST": order,
      "text=too+slow": order,
      "text=receipt": mail,
      "text=consumer": mail,
      "text=1.2.3": mail,
      "text=POD-X": order,
      "text=nodejs": [],
      "text=false": [],
      "text=charge&text=mail": [],
      "attr=process.runtime.name=nodejs": order,
      "attr=resource.host.name=pod-y": both,
      "where=host.name!=pod-y": order,
      "attr=kind=visa": order,
      "attr=kind=internal": order,
      "attr=scope.name=queue": mail,
      "attr=name=charge": order,
      "has=links": mail,
      "where=total>=70": order,
      "where=total>70": [],
    };
    const found = {};
    for (const query of Object.keys(expected))
      found[query] = (await dev.api(`traces?${query}`)).traces.map(({ root }) => root);
    expect(found).toEqual(expected);
  });
});

test("a trace is listed before its root comes, and a retried span counts once", async () => {
  const dev = await receiving();
  const traceId = "a".repeat(32);
  const root = { traceId, spanId: "1".repeat(16), name: "root", startTimeUnixNano: 3e6 };
  const child = {
    traceId,
    spanId: "2".repeat(16),
    parentSpanId: root.spanId,
    name: "child",
    startTimeUnixNano: 2e6,
  };
  await dev.post("/v1/traces", tracesRequest([child]));
  expect((await dev.api("traces")).traces).toMatchObject([{ root: "child", spans: 1 }]);
  await dev.post("/v1/traces", tracesRequest([child, root]));
  expect((await dev.api("traces")).traces).toMatchObject([{ root: "root", spans: 2, start: 2 }]);
  expect((await dev.api("stats")).spans).toEqual({ held: 2, evicted: 0 });
});

test.each([
  "failed=yes",
  "slowerMs=1s",
  "slowerMs=-1",
  "order=oldest",
  "limit=0",
  "level=warn",
  "since=soon",
])("api/traces?%s is refused by name", async (query) => {
  const answer = await (await receiving()).get(`/api/traces?${query}`);
  expect(answer).toMatchObject({ status: 400, text: expect.stringContaining(query.split("=")[0]) });
});

test("the records of two replicas are told apart and searched", async () => {
  const dev = await receiving();
  for (const stringValue of ["pod-x", "pod-y"]) {
    const request = logsRequest([{}]);
    request.resourceLogs[0].resource.attributes.push({ key: "host.name", value: { stringValue } });
    await dev.post("/v1/logs", request);
  }
  for (const query of ["text=pod-y", "attr=host.name=pod-y", "where=resource.host.name!=pod-x"])
    expect(await dev.records(query), query).toMatchObject([{ resource: { "host.name": "pod-y" } }]);
});

test("a trace says when it has more records than it gives", async () => {
  const dev = await receiving();
  const traceId = "a".repeat(32);
  await dev.post("/v1/logs", logsRequest(Array(5001).fill({ traceId })));
  const { records, more } = await dev.api(`traces/${traceId}`);
  expect([records.length, more]).toEqual([5000, true]);
});
