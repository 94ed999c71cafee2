import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { test } from "node:test";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { createLogger } from "spanlog";
import { otlpHandler } from "spanlog/otlp";

const patiently = { timeoutMs: 120_000 };

async function deliverOne(options) {
  const handler = otlpHandler({ ...patiently, ...options, onError() {} });
  createLogger(handler).info("placed");
  assert.equal(await handler.close(patiently), true);
  assert.deepEqual([handler.stats().delivered, handler.stats().dropped], [1, 0]);
}

test("a headers function, retryStatuses and maxInFlight", async (t) => {
  const statuses = [401, 500, 200];
  const tokens = [];
  const server = createServer(async (req, res) => {
    await buffer(req);
    tokens.push(req.headers.authorization);
    res.writeHead(statuses.shift()).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  await deliverOne({
    url: `http://127.0.0.1:${server.address().port}/v1/logs`,
    headers: async ({ wasRefused }) => ({ authorization: wasRefused ? "renewed" : "old" }),
    retryStatuses: [500],
    maxInFlight: 2,
  });
  assert.deepEqual(tokens.slice(0, 2), ["old", "renewed"]);
});

test("gRPC, with OTEL_EXPORTER_OTLP_INSECURE and OTEL_NODE_RESOURCE_DETECTORS", async (t) => {
  const bodies = [];
  const server = new Server();
  const asBytes = (bytes) => bytes;
  const path = "/opentelemetry.proto.collector.logs.v1.LogsService/Export";
  function onExport({ request }, answer) {
    bodies.push(`${request}`);
    answer(null, Buffer.alloc(0));
  }
  server.register(path, onExport, asBytes, asBytes, "unary");
  const port = await new Promise((resolve) =>
    server.bindAsync("127.0.0.1:0", ServerCredentials.createInsecure(), (_, bound) => resolve(bound)),
  );
  t.after(() => server.forceShutdown());
  await deliverOne({ url: `http://127.0.0.1:${port}`, protocol: "grpc" });
  Object.assign(process.env, { OTEL_EXPORTER_OTLP_INSECURE: "true", OTEL_NODE_RESOURCE_DETECTORS: "none" });
  await deliverOne({ url: `127.0.0.1:${port}`, protocol: "grpc" });
  assert.deepEqual(
    bodies.map((body) => [body.includes("placed"), body.includes("process.pid")]),
    [
      [true, true],
      [true, false],
    ],
  );
});
