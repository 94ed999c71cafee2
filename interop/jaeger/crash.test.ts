import { beforeAll, expect, onTestFinished, test } from "vitest";
import { jsonLines, startScript } from "../../test/child.ts";
import { PATIENCE_MS } from "../../test/patience.ts";
import { buildCollector } from "../collector/collector.ts";
import { startPipeline } from "../collector/loki.ts";
import { buildJaeger, startJaeger } from "./jaeger.ts";

const SERVICE = `
  import express from "express";
  import { requestLogger } from "spanlog/http";
  import { setup, withSpan } from "spanlog/otel";

  const { log } = setup({ service: "checkout", traces: true, otlp: { exitTimeoutMs: ${PATIENCE_MS} } });
  const app = express().use(requestLogger(log));
  app.get("/orders/:id", async () => {
    await withSpan("load order", async () => {});
    await withSpan("charge card", () => new Promise(() => setImmediate(() => { throw new Error("no card reader"); })));
  });
  const server = app.listen(0, "127.0.0.1", () => log.info("listening", { port: server.address().port }));`;

let binaries: { collector: string; jaeger: string };
beforeAll(async () => {
  binaries = { collector: await buildCollector(), jaeger: await buildJaeger() };
});

test("after a crash in mid-request, Jaeger has the failed span that the fatal line names", async () => {
  const jaeger = await startJaeger(binaries.jaeger);
  onTestFinished(() => jaeger.stop());
  const { collector, loki, stop } = await startPipeline(binaries.collector, jaeger.origin);
  onTestFinished(stop);

  const { child, output, done } = startScript(SERVICE, {
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: collector.origin },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  await expect.poll(() => output.stdout + output.stderr, { timeout: PATIENCE_MS }).toContain("listening");
  await expect(fetch(`http://127.0.0.1:${jsonLines(output.stdout)[0].port}/orders/7`)).rejects.toThrow();
  const { code, stdout, stderr } = await done;
  expect(code).toBe(1);
  expect(stderr).not.toContain("spanlog:");

  const { trace_id: traceId, span_id: spanId } = jsonLines(stdout).find(({ level }) => level === "FATAL");
  expect(loki.records).toContainEqual(
    expect.objectContaining({ body: "uncaught exception", traceId, spanId }),
  );
  const spans = await jaeger.spans(traceId);
  expect(spans).toContainEqual({ spanId, name: "charge card", service: "checkout", failed: true });
  expect(spans.map(({ name, failed }) => [name, failed]).sort()).toEqual([
    ["GET /orders/:id", true],
    ["charge card", true],
    ["load order", false],
  ]);
});
