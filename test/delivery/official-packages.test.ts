import { context, trace } from "@opentelemetry/api";
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { setLimits } from "spanlog";
import { expect, test } from "vitest";
import { jsonLines, startNode } from "../child.ts";
import { collector, numbers, patient, received, service } from "./service.ts";

test("as otlp.exporter, the official exporter sends every record, with its span's ids", async (t) => {
  const receiver = await collector(t);
  const exporter = new OTLPLogExporter({ url: receiver.url });
  const { logMany, flush, stats } = service(t, { exporter });
  const ids = { traceId: "1".repeat(32), spanId: "2".repeat(16) };
  context.with(trace.setSpanContext(context.active(), { ...ids, traceFlags: 1 }), () => logMany(3000));
  expect(await flush(patient)).toBe(true);
  expect(received(receiver)).toEqual(numbers(3000));
  expect(receiver.records.at(-1)).toMatchObject(ids);
  expect(stats()).toMatchObject({ accepted: 3000, delivered: 3000 });
  for (const { headers } of receiver.requests)
    expect(headers["user-agent"]).toMatch(/^OTel-OTLP-Exporter-JavaScript/);
});

test("the default export follows a limit on attributes that changes after the first record", async (t) => {
  const receiver = await collector(t);
  const { log, flush } = service(t, { url: receiver.url });
  log.info("before", { a: 1, b: 2, c: 3 });
  const before = setLimits({ otlpAttributes: 2 });
  t.onTestFinished(() => void setLimits(before));
  log.info("after", { a: 1, b: 2, c: 3 });
  await flush(patient);
  expect(receiver.records.map(({ attributes }) => attributes)).toEqual([
    { a: 1, b: 2, c: 3 },
    { a: 1, b: 2 },
  ]);
});

test("a record that waits in the queue keeps neither its context nor its span alive", async (t) => {
  const receiver = await collector(t, "hang");
  const program = `
    import { setImmediate as nextTurn } from "node:timers/promises";
    import { context, trace } from "@opentelemetry/api";
    import { setup } from "spanlog/otel";
    const { log, stats } = setup({ console: false, otlp: { url: "${receiver.url}", exitTimeoutMs: 0 } });
    function logInSpan() {
      const span = trace.wrapSpanContext({ traceId: "1".repeat(32), spanId: "2".repeat(16), traceFlags: 1 });
      const inSpan = trace.setSpan(context.active(), span);
      context.with(inSpan, () => log.info("queued", { n: 1 }));
      return [new WeakRef(span), new WeakRef(inSpan)];
    }
    log.info("opens the batch, whose timer holds this call's context");
    const held = logInSpan();
    await nextTurn();
    gc();
    console.log(JSON.stringify({ queued: stats().queued, alive: held.filter((ref) => ref.deref()).length }));
    process.exit();`;
  const { stdout } = await startNode(["--expose-gc", "--input-type=module", "-e", program]).done;
  expect(jsonLines(stdout)).toEqual([{ queued: 2, alive: 0 }]);
});
