import { test } from "vitest";
import { jsonLines, runScript } from "../../../test/child.ts";
import { startReceiver } from "../../../test/receiver.ts";

const TRACE = "ab".repeat(16);

/** Each gives `work` its logger and all that must be freed, and ends by sending itself one request. */
const APPS = {
  "node:http": `
    const middleware = requestLogger(log);
    await post(await listen(http.createServer((req, res) => middleware(req, res, async () => {
      req.body = await json(req);
      work(loggerOf(req), { req, res, body: req.body });
      res.end();
    }))));`,
  "node:http, aborted": `
    const middleware = requestLogger(log);
    await post(await listen(http.createServer((req, res) => middleware(req, res, () => {
      work(req.log, { req, res });
      res.destroy();
    })))).catch(() => {});`,
  "node:http2": `
    const http2 = require("node:http2");
    const middleware = requestLogger(log);
    const url = await listen(http2.createServer((req, res) => middleware(req, res, async () => {
      req.body = await json(req);
      work(req.log, { req, res, body: req.body });
      res.end();
    })));
    const session = http2.connect(url);
    await once(session.request({ ":method": "POST", ":path": "/a", ...HEADERS }).end("{}").resume(), "close");
    session.close();`,
  Express: `
    const express = require("express");
    const app = express().use(requestLogger(log)).use(express.json()).post("/a", (req, res) => {
      res.err = Object.assign(new Error("failed"), { req });
      work(req.log, { req, res, body: req.body, error: res.err });
      res.end();
    });
    await post(await listen(http.createServer(app)));`,
  Nest: `
    const { nestApp } = await import("./test/http-apps.ts");
    const server = await nestApp(log, {}, async (body, own) => {
      const error = new Error("failed");
      work(own, { body, error });
      throw error;
    });
    await post(await listen(server), "/items/1");`,
  Koa: `
    const app = new (require("koa"))().use(koaLogger(log)).use(async (ctx) => {
      ctx.state.body = await json(ctx.req);
      work(ctx.log, { ctx, req: ctx.req, res: ctx.res, body: ctx.state.body });
      ctx.throw(400);
    });
    await post(await listen(http.createServer(app.callback())));`,
  Fastify: `
    const app = require("fastify")().register(fastifyLogger(log)).post("/a", async (request, reply) => {
      work(request.log, { request, reply, req: request.raw, body: request.body });
      return {};
    });
    await post(await listen((await app.ready()).server));`,
  "Fastify, with no route": `
    const app = require("fastify")().register(fastifyLogger(log)).setNotFoundHandler(async (request) => {
      work(request.log, { request, req: request.raw });
      return {};
    });
    await post(await listen((await app.ready()).server));`,
  "Fastify, a WebSocket": `
    const app = require("fastify")().register(fastifyLogger(log));
    await app.register(require("@fastify/websocket"));
    app.get("/a", { websocket: true }, (socket, request) => work(request.log, { request, req: request.raw }));
    const url = await listen((await app.ready()).server);
    const headers = {
      ...HEADERS, connection: "upgrade", upgrade: "websocket",
      "sec-websocket-version": "13", "sec-websocket-key": btoa("0123456789abcdef"),
    };
    (await once(http.get(url + "/a", { headers, agent: false }), "upgrade"))[1].destroy();`,
  Hono: `
    const app = new (await import("hono")).Hono().use(honoLogger(log)).post("/a", async (c) => {
      work(c.get("log"), { c, req: c.env.incoming, request: c.req.raw, body: await c.req.json() });
      return c.json({});
    });
    await post(await listen(require("@hono/node-server").createAdaptorServer({ fetch: app.fetch })));`,
  "Hono, as a fetch handler": `
    const app = new (await import("hono")).Hono().use(honoLogger(log)).post("/a", async (c) => {
      work(c.get("log"), { c, request: c.req.raw, body: await c.req.json() });
      return c.json({});
    });
    await call(app.fetch);`,
  "a fetch handler": `
    await call(fetchLogger(log)(async (request) => {
      const response = Response.json({});
      work(loggerOf(request), { request, response, body: await request.json() });
      return response;
    }));`,
};

/** With `traces`, the span is the request logger's own. */
const program = (app, traces) => `
  import { once } from "node:events";
  import http from "node:http";
  import { createRequire } from "node:module";
  import net from "node:net";
  import { json } from "node:stream/consumers";
  import { setTimeout as sleep } from "node:timers/promises";
  import { context, propagation, ROOT_CONTEXT, trace } from "@opentelemetry/api";
  import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
  import { addContext, addSummary, createLogger, currentLogger, jsonHandler } from "spanlog";
  import { fastifyLogger, fetchLogger, honoLogger, koaLogger, loggerOf, requestLogger } from "spanlog/http";
  import { setup, traceHandler } from "spanlog/otel";
  const require = createRequire(import.meta.url);
  context.setGlobalContextManager(new AsyncLocalStorageContextManager());
  if (${traces}) setup({ traces: true, console: false, otlp: { url: process.env.LOGS_URL, exitTimeoutMs: 0, onError() {} } });
  const log = createLogger(traceHandler(jsonHandler(), { baggage: ["tenant"] }));
  // Node makes this stream at its first use, and it would keep the async context of that moment.
  process.stdout;
  const HEADERS = { "x-request-id": "r1", "content-type": "application/json" };
  if (${traces}) Object.assign(HEADERS, { traceparent: "00-${TRACE}-cdcdcdcdcdcdcdcd-01", baggage: "tenant=t1" });

  // As some tracing libraries do, this keeps the request on the context and on a span that is still open.
  function traced(request, fn) {
    if (${traces}) return fn();
    const span = trace.wrapSpanContext({ traceId: "${TRACE}", spanId: "cd".repeat(8), traceFlags: 1 });
    Object.assign(span, { request, isRecording: () => true });
    const baggage = propagation.createBaggage({ tenant: { value: "t1" } });
    const active = trace.setSpan(ROOT_CONTEXT.setValue(Symbol.for("request"), request), span);
    return context.with(propagation.setBaggage(active, baggage), fn);
  }
  async function listen(server) {
    const { emit } = server;
    server.emit = (event, ...args) =>
      event === "request" || event === "upgrade"
        ? traced(args[0], () => emit.call(server, event, ...args))
        : emit.call(server, event, ...args);
    await once(server.listen(0, "127.0.0.1"), "listening");
    return "http://127.0.0.1:" + server.address().port;
  }
  async function post(url, path = "/a") {
    const sent = http.request(url + path, { method: "POST", headers: HEADERS, agent: false }).end("{}");
    await once((await once(sent, "response"))[0].resume(), "end");
  }
  async function call(handler) {
    const request = new Request("http://127.0.0.1/a", { method: "POST", headers: HEADERS, body: "{}" });
    await traced(request, () => handler(request));
  }

  const database = net.createServer();
  await once(database.listen(0, "127.0.0.1"), "listening");
  const connected = once(database, "connection");
  const watched = new Map();
  const kept = {};
  const hasWorked = Promise.withResolvers();
  const hasFired = Promise.withResolvers();
  let isCollected = false;
  function onTimer() {
    if (!isCollected) return;
    clearInterval(kept.timer);
    log.info("timer");
    hasFired.resolve();
  }
  function linger() {
    kept.timer = setInterval(onTimer, 5);
    kept.socket = net.connect(database.address().port, "127.0.0.1").on("data", () => log.info("socket"));
  }
  function work(own, objects) {
    // A WebSocket's handler runs after its request has ended.
    if (!objects.req?.headers.upgrade) {
      Object.assign(objects, { user: { id: 7 }, cart: { items: [1] } });
      addContext({ user: objects.user });
      addSummary({ cart: objects.cart });
    }
    for (const name in objects) watched.set(name, new WeakRef(objects[name]));
    Object.assign(kept, { own, current: currentLogger() });
    // Outside the trace context, which a timer would hold with no logger at all. That of spanlog's span must be safe to hold.
    context.with(${traces} ? context.active() : ROOT_CONTEXT, linger);
    hasWorked.resolve();
  }
  ${app}
  await hasWorked.promise;

  const alive = () => [...watched.keys()].filter((name) => watched.get(name).deref() !== undefined);
  for (let tries = 0; tries < 100 && alive().length > 0; tries++) {
    await sleep(20);
    gc();
  }
  log.info("collected", { alive: alive() });
  isCollected = true;
  await hasFired.promise;
  (await connected)[0].write("row");
  await once(kept.socket, "data");
  kept.own.info("own logger");
  kept.current.info("current logger");
  process.exit();`;

test.concurrent.for(
  Object.keys(APPS).flatMap((name) => [
    [name, false],
    [name, true],
  ]),
)(
  "on %s, with traces %s, only a request's ids outlive its response",
  async ([name, traces], { expect, onTestFinished }) => {
    const receiver = await startReceiver();
    onTestFinished(receiver.stop);
    const env = { NODE_OPTIONS: "--expose-gc", LOGS_URL: receiver.url };
    const { stdout, stderr } = await runScript(program(APPS[name], traces), { env });
    expect(stderr).toBe("");
    const ids = { "http.request.id": "r1", "url.path": name === "Nest" ? "/items/1" : "/a" };
    const traced = { ...ids, trace_id: TRACE, tenant: "t1" };
    expect(jsonLines(stdout)).toMatchObject([
      traced,
      { msg: "collected", alive: [] },
      { msg: "timer", ...ids },
      { msg: "socket", ...ids },
      { msg: "own logger", ...traced },
      { msg: "current logger", ...traced },
    ]);
  },
);
