import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { createLogger } from "spanlog";
import { setup } from "spanlog/otel";
import { otlpHandler } from "spanlog/otlp";
import { admin, startDev } from "spanlog/viewer";

const headers = { authorization: "Bearer a-token-for-tests" };
const traceUrl = "https://traces.example.com/{traceId}";
const get = async (url) => (await fetch(url, { headers })).json();
const messagesAt = async (url) => (await get(`${url}/api/logs`)).records.map(({ message }) => message);

async function serve(t, listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("startDev", async (t) => {
  const seen = [];
  const dev = await startDev({
    port: 0,
    host: "127.0.0.1",
    token: "a-token-for-tests",
    allowedHosts: ["logs.test"],
    maxBytes: 1e7,
    traceUrl,
    onRecords: (records) => seen.push(...records),
  });
  t.after(() => dev.close());
  const handler = otlpHandler({ url: `${dev.url}/v1/logs`, headers, service: "shop" });
  createLogger(handler).info("hello");
  await handler.close({ timeoutMs: 120_000 });
  assert.deepEqual(
    [seen[0].service, await messagesAt(dev.url), (await get(`${dev.url}/api/info`)).traceUrl],
    ["shop", ["hello"], traceUrl],
  );
  assert.equal((await fetch(`${dev.url}/api/logs`)).status, 401);
});

test("admin", async (t) => {
  const telemetry = setup({ console: false, otlp: false, recorder: true });
  telemetry.log.info("recent");
  const withToken = await serve(t, admin(telemetry, { token: "a-token-for-tests", traceUrl }));
  assert.deepEqual(await messagesAt(withToken), ["recent"]);
  assert.equal((await fetch(`${withToken}/api/logs`)).status, 401);

  async function* history() {
    yield { cursor: "1", time: 1, level: 0, message: "old", logger: "", attrs: {} };
  }
  const withHistory = await serve(
    t,
    admin(telemetry, { authorize: (req) => "authorization" in req.headers, history }),
  );
  assert.ok((await messagesAt(withHistory)).includes("old"));
  await telemetry.shutdown();
});

test("api/logs with several texts and conditions", async (t) => {
  const telemetry = setup({ console: false, otlp: false, recorder: true });
  for (const total of [5, 50]) telemetry.log.info(`order of ${total}`, { total, team: "pay" });
  telemetry.log.info("order of another team", { total: 50 });
  const url = await serve(t, admin(telemetry, { token: "a-token-for-tests" }));
  const { records } = await get(`${url}/api/logs?text=order&text=pay&where=total>=10`);
  assert.deepEqual(
    records.map(({ message }) => message),
    ["order of 50"],
  );
  await telemetry.shutdown();
});
