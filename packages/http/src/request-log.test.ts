import { errorMonitor, once } from "node:events";
import { createServer } from "node:http";
import http2 from "node:http2";
import { connect } from "node:net";
import { context, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { TracerProvider } from "@opentelemetry/sdk-trace";
import * as fc from "fast-check";
import { createLogger } from "spanlog";
import { fetchLogger, loggerOf, requestLogger } from "spanlog/http";
import { spanEventsHandler, traceHandler } from "spanlog/otel";
import { expect, onTestFinished, test, vi } from "vitest";
import { memoryLines } from "../../../test/lines.ts";
import { PATIENCE_MS } from "../../../test/patience.ts";
import { readTraceparent } from "./incoming.ts";

context.setGlobalContextManager(new AsyncLocalStorageContextManager());
const [TRACE, SPAN] = ["ab".repeat(16), "cd".repeat(8)];

async function serve(options = {}, handle = (_req, res) => res.end("héllo"), create = createServer) {
  const { handler, lines, text } = memoryLines();
  const log = createLogger(traceHandler(handler));
  const middleware = requestLogger(log, options);
  const server = create((req, res) => middleware(req, res, () => handle(req, res, log)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  const { port } = server.address();
  const until = (count) =>
    vi.waitUntil(() => lines().length >= count && lines(), { timeout: PATIENCE_MS, interval: 5 });
  const get = async (path = "/", init = {}) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
    await response.text();
    return response;
  };
  return { port, get, until, text };
}

test("a request gets one line, with no query, headers or forwarded address", async () => {
  const { get, until } = await serve();
  const response = await get("/a?token=1", {
    headers: { authorization: "x", "x-forwarded-for": "203.0.113.9" },
  });
  expect(await until(1)).toEqual([
    {
      level: "INFO",
      msg: "GET /a 200",
      "http.request.id": response.headers.get("x-request-id"),
      "http.request.method": "GET",
      "url.path": "/a",
      "http.response.status_code": 200,
      "http.server.request.duration": expect.any(Number),
      "http.response.body.size": 6,
      "client.address": "127.0.0.1",
    },
  ]);
});

test("the level follows the status, and a slow request is marked", async () => {
  const { get, until } = await serve({ slowMs: 0 }, (req, res) =>
    res.writeHead(Number(req.url.slice(1))).end("x"),
  );
  for (const status of [204, 503]) await get(`/${status}`);
  expect(await until(2)).toMatchObject([
    { level: "WARN", "http.request.slow": true, "http.response.body.size": 0 },
    { level: "ERROR", "http.response.body.size": 1 },
  ]);
});

test.each([
  ["abc-123", true],
  ["a".repeat(129), false],
  ['"><b> x', false],
])("the request id %s is kept: %s", async (id, kept) => {
  const { get } = await serve({ idHeader: "X-Id" });
  const echoed = (await get("/", { headers: { "x-id": id } })).headers.get("x-id");
  expect(echoed).toMatch(kept ? id : /^[\da-f-]{36}$/);
});

test("credentials are masked when the query and the headers are on", async () => {
  const { get, until, text } = await serve(
    { query: true, requestHeaders: true, responseHeaders: ["Set-Cookie", "absent"] },
    (_req, res) => res.writeHead(200, { "set-cookie": ["a=HUSH", "b=HUSH"] }).end(),
  );
  const headers = {
    authorization: "HUSH",
    cookie: "HUSH",
    "x-api-key": "HUSH",
    "x-csrf-token": "HUSH",
    accept: "a/b",
  };
  await get("/?q=1&token=HUSH&api%5Fkey=HUSH&user[password]=HUSH&X-Amz-Signature=HUSH&next=/b?code=HUSH", {
    headers: { ...headers, referer: "http://u:HUSH@127.0.0.1/x?access_token=HUSH&page=2" },
  });
  expect((await until(1))[0]).toMatchObject({
    "url.query": expect.stringMatching(/^q=1&token=\[Redacted\]&/),
    "http.request.header.accept": ["a/b"],
    "http.request.header.referer": [expect.stringContaining("page=2")],
    "http.response.header.set-cookie": ["[Redacted]", "[Redacted]"],
  });
  expect(text()).not.toContain("HUSH");
});

test.each([
  [true, { "x-forwarded-for": "203.0.113.9, 198.51.100.1:80" }, "203.0.113.9"],
  [1, { "x-forwarded-for": "203.0.113.9, 198.51.100.1:80" }, "198.51.100.1"],
  [1, { forwarded: 'for=203.0.113.9, proto=https;for="[2001:db8::1]:443"' }, "2001:db8::1"],
  [true, { "x-forwarded-for": "<script>" }, "127.0.0.1"],
])("with trustProxy %s, %o gives the client %s on every line", async (trustProxy, headers, address) => {
  const { get, until } = await serve({ trustProxy, carryClientAddress: true }, (_req, res, log) => {
    log.info("inside");
    res.end();
  });
  await get("/", { headers });
  expect((await until(2)).map((line) => line["client.address"])).toEqual([address, address]);
});

test("wording, skipping and extra attributes follow the options, and one that throws costs nothing", async () => {
  const onError = vi.fn();
  const { get, until } = await serve({
    start: ({ path }) => `→ ${path}`,
    message: ({ status }) => `← ${status}`,
    level: () => "loud",
    skip: ["/health", /^\/assets\//g],
    attrs: (req) => ({ agent: req.headers["x-agent"] }),
    onError,
  });
  for (const path of ["/health?x", "/assets/1", "/assets/2", "/work"])
    await get(path, { headers: { "x-agent": "a" } });
  expect(await until(2)).toMatchObject([{ msg: "→ /work" }, { level: "INFO", msg: "← 200", agent: "a" }]);
  expect(onError.mock.calls[0][0].message).toMatch(/option "level" failed/);
  expect(() => requestLogger(createLogger(memoryLines().handler), { skip: "/health" })).toThrow(/"skip"/);
});

test.each([false, true])(
  "a client that leaves gets one aborted line (headers sent: %s)",
  async (headersSent) => {
    let socket;
    const { port, until, get } = await serve({}, (req, res) => {
      if (req.url === "/next") return res.end();
      if (headersSent) res.write("part");
      res.on("close", () => res.end("too late"));
      socket.destroy();
    });
    socket = connect(port, "127.0.0.1");
    socket.write("GET http://user:pass@127.0.0.1/slow?a HTTP/1.1\r\nhost: x\r\n\r\n");
    await until(1);
    await get("/next");
    const [line, next] = await until(2);
    expect(line).toMatchObject({
      level: "WARN",
      msg: "GET /slow aborted",
      "http.request.aborted": true,
      "client.address": "127.0.0.1",
    });
    expect(line["http.response.status_code"]).toBe(headersSent ? 200 : undefined);
    expect(next.msg).toBe("GET /next 200");
  },
);

test("HTTP/2 requests are measured, and a reset one is aborted", async () => {
  let stream;
  const handle = (req, res) =>
    req.url === "/reset" ? stream.close(http2.constants.NGHTTP2_CANCEL) : res.end("12345");
  const { port, until } = await serve({}, handle, http2.createServer);
  const session = http2.connect(`http://127.0.0.1:${port}`);
  onTestFinished(() => session.destroy());
  session.request({ ":path": "/ok" }).resume();
  await until(1);
  stream = session.request({ ":path": "/reset" });
  expect(await until(2)).toMatchObject([
    { msg: "GET /ok 200", "http.response.body.size": 5 },
    { msg: "GET /reset aborted" },
  ]);
});

test("the request's logger keeps its ids outside it, and a span started later reaches its line", async () => {
  let own;
  const span = { traceId: "1".repeat(32), spanId: "2".repeat(16), traceFlags: 1 };
  const { get, until } = await serve({}, (req, res) => {
    own = req.log.withGroup("g");
    context.with(trace.setSpanContext(ROOT_CONTEXT, span), () => res.end());
  });
  await get("/", { headers: { "x-request-id": "r1", traceparent: `00-${TRACE}-${SPAN}-01` } });
  await until(1);
  own.info("later", { a: 1 });
  const ids = { "http.request.id": "r1", trace_id: span.traceId };
  expect(await until(2)).toMatchObject([ids, { ...ids, g: { a: 1 } }]);
  expect(() => loggerOf({})).toThrow(/no request logger/);
});

test("a span that outlasts the response still takes the events of the request's logger", async () => {
  const log = createLogger(traceHandler(spanEventsHandler()));
  const span = new TracerProvider().getTracer("test").startSpan("streaming");
  const request = new Request("http://127.0.0.1/");
  const handler = fetchLogger(log, { skip: ["/"] })(() => new Response());
  await context.with(trace.setSpan(ROOT_CONTEXT, span), () => handler(request));
  loggerOf(request).warn("late");
  expect(span.events).toMatchObject([{ name: "late" }]);
});

test("with no `next`, the listeners of a request without a body carry its ids", async () => {
  const { handler, lines } = memoryLines();
  const log = createLogger(handler);
  const middleware = requestLogger(log, { skip: ["/"] });
  const server = createServer((req, res) => {
    middleware(req, res);
    req.resume().on("end", () => log.info("end"));
    res.on(errorMonitor, () => log.info("error"));
    res.on("close", () => log.info("close"));
    expect(() => res.emit("error", new Error("unheard"))).toThrow("unheard");
    res.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  await fetch(`http://127.0.0.1:${server.address().port}/`, { headers: { "x-request-id": "r1" } });
  await expect
    .poll(() =>
      lines()
        .map((line) => `${line.msg} ${line["http.request.id"]}`)
        .sort(),
    )
    .toEqual(["close r1", "end r1", "error r1"]);
});

test("a mock response needs only `on` and `emit` of an emitter's methods", () => {
  const { handler, lines } = memoryLines();
  const listeners = {};
  const res = {
    setHeader() {},
    on: (event, listener) => Object.assign(listeners, { [event]: listener }),
    emit: (event) => listeners[event](),
    end: () => Object.assign(res, { headersSent: true, statusCode: 200 }).emit("finish"),
  };
  requestLogger(createLogger(handler))({ method: "GET", url: "/a", headers: {} }, res, () => res.end());
  expect(lines()).toMatchObject([{ msg: "GET /a 200" }]);
});

test("traceparent is read as W3C Trace Context says", async () => {
  expect(readTraceparent(`01-${TRACE}-${SPAN}-0b-more`)).toEqual({
    traceId: TRACE,
    spanId: SPAN,
    traceFlags: 11,
  });
  const valid = `00-${TRACE}-${SPAN}-01`;
  const wrong = [
    `${valid}-more`,
    `ff${valid.slice(2)}`,
    valid.toUpperCase(),
    `${valid}, ${valid}`,
    valid.replace(TRACE, "0".repeat(32)),
    valid.replace(SPAN, "0".repeat(16)),
  ];
  expect(wrong.map(readTraceparent)).toEqual(wrong.map(() => undefined));
  const spoiled = fc.tuple(fc.nat(valid.length - 1), fc.constantFrom("", "g", " ", "00", "\n"));
  await fc.assert(
    fc.property(
      spoiled,
      ([at, text]) => readTraceparent(valid.slice(0, at) + text + valid.slice(at + 1)) === undefined,
    ),
  );
});
