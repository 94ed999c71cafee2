import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { jsonLines, root, startNode, startScript } from "../child.ts";
import { PATIENCE_MS, patientEnv } from "../patience.ts";
import { startReceiver } from "../receiver.ts";
import { spansOf } from "../spans.ts";

const cwd = join(root, "examples/recipes");
let receiver;
beforeEach(async () => {
  receiver = await startReceiver();
});
afterEach(() => receiver.stop());

const options = (env = {}) => ({
  cwd,
  env: { ...patientEnv, OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin, ...env },
});

/** The one line with this message, which must have the ids of the one record with it. */
function correlatedLine(stdout, message) {
  const lines = jsonLines(stdout).filter((line) => (line.msg ?? line.message) === message);
  expect(lines).toMatchObject([{ trace_id: expect.stringMatching(/^[0-9a-f]{32}$/) }]);
  const [line] = lines;
  expect(receiver.records.filter(({ body }) => body === message)).toMatchObject([
    { traceId: line.trace_id, spanId: line.span_id },
  ]);
  return line;
}

test.each([
  ["pino", 40],
  ["winston", "warn"],
])("a library's records go through a host's %s", async (host, level) => {
  const { code, stdout, stderr } = await startNode([`${host}-host.ts`], options()).done;
  expect({ code, stderr, lines: jsonLines(stdout).length }).toEqual({ code: 0, stderr: "", lines: 1 });
  expect(correlatedLine(stdout, "eviction failed")).toMatchObject({
    level,
    logger: "cache",
    key: "cart:7",
    err: { type: "TypeError", message: "the store is closed", stack: expect.stringContaining("library.ts") },
  });
});

test("a line has the ids of Sentry's span and of its error event", async () => {
  const envelopes = await startReceiver();
  onTestFinished(envelopes.stop);
  const SENTRY_DSN = `http://key@127.0.0.1:${envelopes.port}/1`;
  const { code, stdout, stderr } = await startNode(["sentry.ts"], options({ SENTRY_DSN })).done;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  const { trace_id, span_id } = correlatedLine(stdout, "charge failed");
  const items = envelopes.requests.flatMap(({ body }) => jsonLines(String(body)));
  expect(items.find((item) => item.exception).contexts.trace).toMatchObject({ trace_id, span_id });
  expect(items.flatMap((item) => item.items ?? [])).toContainEqual(
    expect.objectContaining({ name: "charge card", trace_id, span_id }),
  );
});

test("an outgoing call gets a span and passes the trace on, and the export gets none", async () => {
  const stock = await startReceiver();
  onTestFinished(stock.stop);
  const { code, stdout, stderr } = await startNode(["outgoing.ts"], options({ STOCK_URL: stock.origin }))
    .done;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  const { trace_id: traceId, span_id: spanId } = correlatedLine(stdout, "stock checked");
  const spans = spansOf(receiver).sort((a, b) => b.kind - a.kind);
  expect(spans).toMatchObject([
    { name: "GET", traceId, parentSpanId: spanId, attributes: { "server.port": stock.port } },
    { name: "place order", traceId, spanId },
  ]);
  expect(stock.requests[0].headers.traceparent).toMatch(`00-${traceId}-${spans[0].spanId}-`);
});

test("Jest prints and delivers what a test file logs", async () => {
  const args = [join(root, "node_modules/jest/bin/jest.js"), "--no-watchman", "--no-cache"];
  const { code, stdout, stderr } = await startNode([...args, "--config=jest/jest.config.json"], options())
    .done;
  expect(code, stderr).toBe(0);
  expect(stderr).toContain("2 passed");
  expect(correlatedLine(stdout, "order placed")).toMatchObject({ logger: "orders", orderId: 7 });
});

test("Nest's own lines and a controller's are delivered by the end of its shutdown", async () => {
  const { code } = await transform(readFileSync(join(cwd, "nest.ts"), "utf8"), {
    loader: "ts",
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  const { child, output, done } = startScript(code, options({ PORT: "0" }));
  onTestFinished(() => void child.kill("SIGKILL"));
  const listening = () => /"url":"([^"]+)"/.exec(output.stdout)?.[1];
  await vi.waitUntil(() => listening() || child.exitCode !== null, PATIENCE_MS);
  expect(output.stderr).toBe("");
  expect((await fetch(`${listening()}/orders`, { method: "POST" })).status).toBe(201);
  child.kill("SIGTERM");
  const { stdout, stderr } = await done;
  expect(stderr).toBe("");
  expect(correlatedLine(stdout, "order placed")).toMatchObject({ logger: "Orders", orderId: 7 });
  expect(receiver.records.map(({ body }) => body)).toContain("Nest application successfully started");
  expect(receiver.records.map(({ body }) => body)).toContain("connections closed");
  expect(child.signalCode).toBe("SIGTERM");
});
