import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { getRequestListener } from "@hono/node-server";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { createLogger } from "spanlog";
import { fastifyLogger, fetchLogger, honoLogger, koaLogger, loggerOf, requestLogger } from "spanlog/http";
import { captureHandler } from "spanlog/testing";

const patiently = { timeoutMs: 120_000 };

async function serve(t, listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("requestLogger with every option", async (t) => {
  const out = captureHandler();
  const logRequest = requestLogger(createLogger(out), {
    message: ({ method, path, status }) => `${method} ${path} ${status}`,
    start: "begun",
    level: () => "warn",
    skip: ["/health"],
    slowMs: 60_000,
    attrs: () => ({ team: "pay" }),
    requestHeaders: ["x-in"],
    responseHeaders: ["x-out"],
    query: true,
    trustProxy: true,
    carryClientAddress: true,
    idHeader: "x-id",
    onError: assert.ifError,
  });
  const origin = await serve(t, (req, res) => {
    logRequest(req, res);
    if (req.url !== "/health") loggerOf(req).info("inside");
    res.setHeader("x-out", "outgoing").end();
  });
  await fetch(`${origin}/health`);
  await fetch(`${origin}/orders?page=2`, {
    headers: { "x-in": "incoming", "x-id": "id-7", "x-forwarded-for": "192.0.2.1" },
  });
  const { attrs } = await out.waitFor({ message: "GET /orders 200", level: "warn" }, patiently);
  for (const part of ["pay", "incoming", "outgoing", "page=2", "id-7", "192.0.2.1"])
    assert.ok(JSON.stringify(attrs).includes(part), part);
  assert.deepEqual(
    out.records.map(({ message }) => message),
    ["begun", "inside", "GET /orders 200"],
  );
  assert.match(JSON.stringify(out.records[1].attrs), /192\.0\.2\.1/);
});

const message = ({ route }) => route;

test("fastifyLogger", async (t) => {
  const out = captureHandler();
  const app = Fastify();
  await app.register(fastifyLogger(createLogger(out), { message }));
  await app.get("/orders/:id", () => "ok").ready();
  await fetch(`${await serve(t, app.routing)}/orders/7`);
  assert.equal((await out.waitFor({}, patiently)).message, "/orders/:id");
});

test("honoLogger", async (t) => {
  const out = captureHandler();
  const app = new Hono()
    .use(honoLogger(createLogger(out), { message }))
    .get("/orders/:id", (c) => c.text("ok"));
  await fetch(`${await serve(t, getRequestListener(app.fetch))}/orders/7`);
  assert.equal((await out.waitFor({}, patiently)).message, "/orders/:id");
});

test("koaLogger", async (t) => {
  const out = captureHandler();
  const app = new Koa().use(koaLogger(createLogger(out), { attrs: () => ({ team: "pay" }) })).use((ctx) => {
    ctx.log.info("inside");
    ctx.body = "ok";
  });
  await fetch(`${await serve(t, app.callback())}/orders/7`);
  await out.waitFor({ message: "GET /orders/7 200", attrs: { team: "pay" } }, patiently);
  out.expectOne({ message: "inside" });
});

test("fetchLogger", async () => {
  const out = captureHandler();
  const handle = fetchLogger(createLogger(out), { attrs: (req) => ({ url: req.url }) })((request, status) => {
    loggerOf(request).info("inside");
    return new Response("ok", { status });
  });
  const url = "http://shop.test/orders/7";
  assert.equal(await (await handle(new Request(url), 201)).text(), "ok");
  await out.waitFor({ message: "GET /orders/7 201", attrs: { url } }, patiently);
  out.expectOne({ message: "inside" });
});
