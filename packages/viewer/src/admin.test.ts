import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { gzipSync } from "node:zlib";
import express from "express";
import fastify from "fastify";
import { LogRecord } from "spanlog";
import { fileHandler, readLogs } from "spanlog/file";
import { setup } from "spanlog/otel";
import { admin } from "spanlog/viewer";
import { expect, onTestFinished, test, vi } from "vitest";
import { jsonLines } from "../../../test/child.ts";
import { tempFolder } from "../../../test/folders.ts";
import { memoryLines } from "../../../test/lines.ts";
import { PATIENCE_MS, patient } from "../../../test/patience.ts";
import { startReceiver } from "../../../test/receiver.ts";

const token = "s3cret:é";
const authorization = `Basic ${Buffer.from(`anyone:${token}`).toString("base64")}`;
const TRACE = "ab".repeat(16);

async function start({
  options = {},
  handlers = [],
  otlp = false,
  mount = (listener) => createServer(listener),
  base = "",
} = {}) {
  const printed = memoryLines({ level: "all" });
  const telemetry = setup({
    service: "shop",
    otlp,
    console: false,
    recorder: true,
    handlers: [printed.handler, ...handlers],
  });
  const server = await mount(admin(telemetry, { token, ...options }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await telemetry.shutdown();
  });
  const { port } = server.address();
  const ask = (path, init = {}) =>
    fetch(`http://127.0.0.1:${port}${base}${path}`, { ...init, headers: { authorization, ...init.headers } });
  const post = (body, headers = {}) =>
    ask("/api/levels", {
      method: "POST",
      body: body instanceof Buffer ? body : JSON.stringify(body),
      headers: { "content-type": "application/json", ...headers },
    });
  const get = async (path) => (await ask(path)).json();
  return { ...telemetry, printed, server, port, ask, get, post };
}

const messagesOf = ({ records }) => records.map((record) => record.message);

/** Reads events until they have brought `count` records. */
async function streamed(response, count) {
  let text = "";
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    text += chunk;
    const records = [...text.matchAll(/^data: (.*)\n/gm)].flatMap((event) => JSON.parse(event[1]));
    if (records.length >= count) return { records };
  }
}

test("it refuses to start without a guard or anything to show", async () => {
  await using telemetry = setup({ otlp: false, console: false });
  for (const options of [undefined, {}, { token: undefined }, { token: " " }])
    expect(() => admin(telemetry, options)).toThrow(/"token"/);
  expect(() => admin(telemetry, { token })).toThrow(/recorder: true/);
});

test("every route answers 401 without the token", async () => {
  const { ask } = await start({ options: { token: "plain" } });
  const paths = [
    "/",
    "/x",
    "/api/info",
    "/api/logs",
    "/api/logs/stream",
    "/api/logs/download",
    "/api/levels",
    "/api/stats",
    "/api/traces",
    `/api/traces/${TRACE}`,
  ];
  for (const path of paths) {
    for (const wrong of [
      "",
      "Bearer plai",
      "Bearer plain2",
      `Basic ${btoa("plain")}`,
      `Basic ${btoa("plain:")}`,
    ]) {
      const response = await ask(path, { headers: { authorization: wrong } });
      expect([path, response.status, response.headers.get("www-authenticate")]).toEqual([
        path,
        401,
        expect.stringMatching(/^Basic/),
      ]);
    }
    const response = await ask(path, { headers: { authorization: "Bearer plain" } });
    expect([path, response.status]).toEqual([path, path === "/api/traces" ? 404 : 200]);
    await response.body.cancel();
  }
});

test("a check of one's own lets in only what it calls true", async () => {
  const { ask } = await start({
    options: { token: undefined, authorize: async (req) => JSON.parse(req.headers["x-in"]) },
  });
  const statuses = await Promise.all(
    ["true", "false", '"yes"'].map(async (value) => (await ask("/", { headers: { "x-in": value } })).status),
  );
  expect(statuses).toEqual([200, 401, 401]);
});

test.each(["the recorder", "files"])(
  "%s can be filtered, paged from either end, streamed and downloaded",
  async (source) => {
    const dir = tempFolder();
    const files = {
      handlers: [fileHandler({ dir, maxRecords: 2 })],
      options: { history: (request) => readLogs(dir, request) },
    };
    const { log, flush, get, ask } = await start(source === "files" ? files : {});
    for (const n of [1, 2, 3, 4, 5])
      log.named(n % 2 ? "db" : "web").info(`m${n}`, { n, bytes: Buffer.from("hi") });
    await flush(patient);
    const newest = await get("/api/logs?limit=2");
    expect(newest).toMatchObject({
      more: true,
      records: [
        { message: "m4", levelName: "INFO", logger: "web", attrs: { bytes: "aGk=" } },
        { message: "m5" },
      ],
    });
    expect(await get(`/api/logs?limit=3&before=${newest.records[0].cursor}`)).toMatchObject({
      more: false,
      records: { length: 3 },
    });
    const oldest = await get("/api/logs?limit=1&from=oldest&logger=db");
    expect(messagesOf(await get(`/api/logs?logger=db&after=${oldest.records[0].cursor}`))).toEqual([
      "m3",
      "m5",
    ]);
    expect(messagesOf(await get("/api/logs?attr=n=2&has=bytes&since=1h&level="))).toEqual(["m2"]);
    expect(jsonLines(await (await ask("/api/logs/download?text=M3")).text())).toMatchObject([
      { level: "INFO", msg: "m3", logger: "db", n: 3 },
    ]);

    const fromNow = await ask("/api/logs/stream?logger=db");
    const resumed = await ask("/api/logs/stream", { headers: { "last-event-id": newest.records[0].cursor } });
    for (const name of ["web", "db"]) log.named(name).info(`new\n\ndata: ${name}`);
    expect(messagesOf(await streamed(fromNow, 1))).toEqual(["new\n\ndata: db"]);
    expect(messagesOf(await streamed(resumed, 3))).toEqual(["m5", "new\n\ndata: web", "new\n\ndata: db"]);
    for (const wrong of [
      "logs?level=loud",
      "logs?limit=0",
      "logs?levle=warn",
      "logs?attr=x",
      "logs?after=zz",
      "logs/stream?after=zz",
      "traces/x",
    ]) {
      expect([wrong, (await ask(`/api/${wrong}`)).status]).toEqual([wrong, 400]);
    }
  },
);

test("changes take effect and are logged, even with logging off", async () => {
  const { log, post, printed, get } = await start();
  const db = log.named("db");
  db.debug("recorded only");
  expect(await (await post({ rule: { name: "db", level: "debug" } })).json()).toMatchObject({
    levels: "*=info,db=debug",
  });
  db.debug("printed");
  await post({ on: false, levels: "off" });
  db.fatal("never");
  await post({ on: true, levels: "info", follow: { traceId: TRACE, mode: "alone" } });
  db.error("another trace");
  log.handler.handle(
    LogRecord.from({
      level: "debug",
      message: "followed",
      span: { traceId: TRACE, spanId: "1".repeat(16), traceFlags: 1 },
    }),
  );
  const changed = "log levels changed";
  expect(printed.messages()).toEqual([changed, "printed", changed, changed, "followed"]);
  expect(printed.lines()[2]).toMatchObject({
    logger: "spanlog.admin",
    change: { on: false },
    "client.address": "127.0.0.1",
  });
  expect(messagesOf(await get("/api/logs?logger=db"))).toEqual(["recorded only", "printed"]);
  expect(await get(`/api/traces/${TRACE}`)).toMatchObject({ spans: [], records: [{ message: "followed" }] });
  expect(await get("/api/stats")).toEqual({ buffer: expect.objectContaining({ records: 6 }) });
});

test("an attribute is followed until the change ends, and the audit line names only its path", async () => {
  const { log, post, get, printed } = await start();
  const ann = log.with({ user: { email: "ann@example.com" } });
  const follow = { attrs: { "user.email": "ann@example.com" }, mode: "debug" };
  expect((await (await post({ follow, forMs: 600_000 })).json()).follow).toEqual(follow);
  ann.debug("followed");
  log.debug("another user");
  await post({ follow, forMs: 1 });
  await expect.poll(async () => (await get("/api/levels")).follow).toBe(null);
  ann.debug("too late");
  const [audit, ...rest] = printed.lines();
  expect(rest.filter(({ level }) => level === "DEBUG")).toMatchObject([{ msg: "followed" }]);
  expect(audit.change.follow.attrs).toEqual(["user.email"]);
  expect(JSON.stringify(audit)).not.toContain("ann@");
});

test("the stats hold the delivery of a service that exports", async () => {
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  const { log, flush, get } = await start({ otlp: { url: receiver.url, ...patient } });
  log.info("sent");
  await flush(patient);
  expect(await get("/api/stats")).toMatchObject({ delivery: { delivered: 1, dropped: 0 } });
});

test("temporary changes, stacked in any way, end where they began", async () => {
  const { post, get, printed } = await start();
  await post({ levels: "warn,db=error" });
  await post({ rule: { name: "db", level: "debug" }, forMs: 600_000 });
  await post({ levels: "trace", on: false, forMs: 600_000 });
  await post({ rule: { name: "web", level: "off" }, forMs: 600_000 });
  expect((await get("/api/levels")).temporary.map(({ what }) => what)).toEqual(["levels", "on", "rule web"]);
  await post({ levels: "debug", on: false, follow: { traceId: TRACE, mode: "debug" }, forMs: 20 });
  await expect
    .poll(() => get("/api/levels"))
    .toEqual({ levels: "*=warn,db=error", on: true, follow: null, temporary: [] });
  expect(printed.messages().filter((message) => message.endsWith("ended"))).toHaveLength(3);
});

test("a wrong, foreign, huge or deep change is refused, and changes nothing", async () => {
  const { post, get } = await start();
  const off = { on: false };
  const refusals = [
    [{ ...off, levels: "a=loud" }, {}, 400, /position 3/],
    [{ ...off, rule: { name: "a" } }, {}, 400, /level/],
    [{ ...off, follow: { traceId: "x", mode: "debug" } }, {}, 400, /traceId/],
    [{ ...off, follow: { attrs: {}, mode: "debug" } }, {}, 400, /attrs/],
    [{ ...off, follow: { attrs: { a: 1 }, mode: "alone" } }, {}, 400, /without a trace/],
    [{ ...off, forMs: -1 }, {}, 400, /forMs/],
    [null, {}, 400, /object/],
    [off, { origin: "http://other.example" }, 403, /another site/],
    [off, { origin: "null" }, 403, /another site/],
    [off, { "sec-fetch-site": "same-site" }, 403, /another site/],
    [off, { "content-type": "text/plain" }, 415, /application\/json/],
    [Buffer.alloc(20_000), {}, 413, /larger/],
    [gzipSync(Buffer.alloc(5e6)), { "content-encoding": "gzip" }, 413, /larger/],
    [Buffer.from("[".repeat(9000)), {}, 400, /nested/],
  ];
  for (const [body, headers, status, error] of refusals) {
    const response = await post(body, headers);
    expect([response.status, await response.json()]).toEqual([
      status,
      { error: expect.stringMatching(error) },
    ]);
  }
  expect(await get("/api/levels")).toMatchObject({ on: true, levels: "*=info" });
});

test.each([
  ["Express", (viewer) => createServer(express().use(express.json()).use("/api/admin", viewer))],
  [
    "Fastify",
    async (viewer) => {
      const app = fastify().all(
        "/api/admin*",
        { onRequest: (request, reply) => viewer(request.raw, reply.hijack().raw) },
        () => {},
      );
      await app.ready();
      return app.server;
    },
  ],
])("it works under a path of %s", async (_name, mount) => {
  const { ask, post, get } = await start({ mount, base: "/api/admin" });
  const page = await ask("", { headers: { accept: "text/html" } });
  expect([page.status, page.headers.get("content-security-policy")]).toEqual([
    200,
    expect.stringMatching(/default-src 'none'/),
  ]);
  expect(await (await post({ levels: "debug" })).json()).toMatchObject({ levels: "*=debug" });
  expect(await get("/api/info")).toEqual({ mode: "service", title: "shop", hasLevels: true });
});

test("a viewer that reads nothing is dropped, and holds next to no memory until then", async () => {
  const { log, server, port } = await start();
  const socket = connect(port, "127.0.0.1")
    .on("error", () => {})
    .pause();
  onTestFinished(() => socket.destroy());
  socket.write(`GET /api/logs/stream HTTP/1.1\r\nhost: x\r\nauthorization: ${authorization}\r\n\r\n`);
  const [, res] = await once(server, "request");
  let mostWaiting = 0;
  const text = "x".repeat(10_000);
  await vi.waitUntil(
    () => {
      for (let n = 0; n < 20; n++) log.debug(text);
      mostWaiting = Math.max(mostWaiting, res.writableLength);
      return res.destroyed;
    },
    { timeout: PATIENCE_MS, interval: 20 },
  );
  expect(mostWaiting).toBeGreaterThan(0);
  expect(mostWaiting).toBeLessThan(300_000);
});
