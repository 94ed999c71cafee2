import assert from "node:assert/strict";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { createServer } from "node:tls";
import selfsigned from "selfsigned";
import { createLogger } from "spanlog";
import { journalHandler, syslogHandler } from "spanlog/system";

test("syslogHandler over UDP, with every option", async (t) => {
  const server = createSocket("udp4").bind(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close());
  const handler = syslogHandler({
    url: new URL(`udp://127.0.0.1:${server.address().port}`),
    level: "debug",
    facility: "local3",
    appName: "shop",
    hostname: "north",
    enterpriseId: 4242,
    maxMessageBytes: 1024,
    maxQueueBytes: 1e6,
    timeoutMs: 120_000,
    onError() {},
  });
  createLogger(handler).debug(`placed${"!".repeat(2000)}`, { order: 7 });
  const [[message]] = await Promise.all([once(server, "message"), handler.flush()]);
  assert.match(`${message}`, /^<159>1 \S+ north shop .*@4242 .*placed!/);
  assert.ok(message.length <= 1024);
  assert.deepEqual(
    { ...handler.stats() },
    { ...handler.stats(), sent: 1, queued: 0, dropped: 0, truncated: 1 },
  );
  await handler.close();
});

test("syslogHandler over TLS, which counts each message's octets", async (t) => {
  const { cert, private: key } = await selfsigned.generate([{ name: "commonName", value: "logs.test" }], {
    keyType: "ec",
    algorithm: "sha256",
  });
  const server = createServer({ cert, key, ca: cert, requestCert: true }).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close());
  const received = once(server, "secureConnection").then(([socket]) => text(socket));
  const handler = syslogHandler({
    url: `tls://127.0.0.1:${server.address().port}`,
    tls: { ca: cert, cert, key, servername: "logs.test" },
    timeoutMs: 120_000,
    onError: assert.ifError,
  });
  createLogger(handler).warn("late");
  await handler.close();
  const [, octets, message] = /^(\d+) (<12>1 .*late)$/.exec(await received);
  assert.equal(Number(octets), Buffer.byteLength(message));
});

test("journalHandler", () => {
  let written = "";
  const destination = { write: (chunk) => (written += chunk) };
  createLogger(journalHandler({ destination, sync: true })).warn("late");
  const log = createLogger(journalHandler({ destination, sync: true, format: "json", maxLineBytes: 2000 }));
  log.error("failed", { text: "x".repeat(5000) });
  const [first, second] = written.split("\n");
  assert.match(first, /^<4>.*late/);
  assert.match(second, /^<3>\{.*"msg":"failed"/);
  assert.ok(second.length <= 2000);
});
