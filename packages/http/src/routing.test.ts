import { once } from "node:events";
import { get } from "node:http";
import websocket from "@fastify/websocket";
import express from "express";
import fastify, { LogController } from "fastify";
import { createLogger } from "spanlog";
import { asPino } from "spanlog/adapters";
import { fastifyLogger, requestLogger } from "spanlog/http";
import { traceHandler } from "spanlog/otel";
import { expect, onTestFinished, test, vi } from "vitest";
import { memoryLines } from "../../../test/lines.ts";
import { PATIENCE_MS } from "../../../test/patience.ts";
import { withParameterNames } from "./express-route.ts";

const [TRACE, SPAN] = ["ab".repeat(16), "cd".repeat(8)];
const IDS = { "http.request.id": "r1", trace_id: TRACE, span_id: SPAN };

function logging() {
  const { handler, lines, text } = memoryLines();
  const ofRequests = () => lines().filter((line) => "http.request.id" in line || "reqId" in line);
  const until = (count) => vi.waitUntil(() => ofRequests().length >= count && ofRequests(), PATIENCE_MS);
  return { log: createLogger(traceHandler(handler)), until, text };
}

async function send({ address, port }, path, more = {}) {
  const headers = { "x-request-id": "r1", traceparent: `00-${TRACE}-${SPAN}-01`, ...more };
  const [response] = await once(get({ host: address, port, path, headers, agent: false }), "response");
  await once(response.resume(), "end");
}

async function listen(app, host = "127.0.0.1") {
  onTestFinished(() => app.close());
  await app.listen({ port: 0, host });
  return app.server.address();
}

const SET_UPS = {
  "no logger": () => fastify(),
  asPino: (log) =>
    fastify({
      loggerInstance: asPino(log),
      logController: new LogController({ disableRequestLogging: true }),
    }),
};

test.each(Object.keys(SET_UPS))(
  "Fastify with %s writes request.log, and one line a request",
  async (name) => {
    const { log, until, text } = logging();
    const app = SET_UPS[name](log).register(fastifyLogger(log));
    app.addHook("onResponse", async () => {});
    app.get("/users/:id", async (request) => {
      request.log.child({ n: 1 }).error({ req: request }, "no user %s", request.params.id);
      throw new Error("broken");
    });
    app.get("/quiet", { logLevel: "error" }, async (request) => request.log.warn("unwanted") ?? {});
    const at = await listen(app);
    for (const path of [
      "/users/7",
      "/nowhere?token=HUSH",
      "/users/%zz",
      `/users/${"a".repeat(101)}`,
      "/quiet",
    ])
      await send(at, path, { "x-custom": "HUSH" });
    expect(await until(6)).toMatchObject([
      { ...IDS, level: "ERROR", msg: "no user 7", n: 1, req: { method: "GET", url: "/users/7" } },
      { ...IDS, msg: "GET /users/7 500", err: { message: "broken" } },
      { ...IDS, msg: "GET /nowhere 404" },
      { ...IDS, level: "WARN", msg: "GET /users/%zz 400", "client.address": "127.0.0.1" },
      { ...IDS, "http.response.status_code": 414 },
      { ...IDS, msg: "GET /quiet 200" },
    ]);
    expect(text()).not.toContain("HUSH");
  },
);

test("Fastify's own logger stays, and a plugin's request logger keeps to the plugin's routes", async () => {
  const { log, until } = logging();
  const write = vi.fn();
  const app = fastify({ logger: { level: "warn", stream: { write } } });
  app.get("/outer", () => "");
  app.register(async (inner) => {
    inner.register(fastifyLogger(log)).get("/inner", (request) => request.log.warn("own") ?? "");
  });
  const at = await listen(app);
  for (const path of ["/outer", "/inner"]) await send(at, path);
  expect(await until(1)).toMatchObject([{ msg: "GET /inner 200" }]);
  expect(write).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"msg":"own"'));
});

test("a URL that frameworkErrors answers later gets its line, at every address of localhost", async () => {
  const { log, until } = logging();
  const frameworkErrors = (_error, _request, reply) => void setImmediate(() => reply.code(422).send());
  const app = fastify({ frameworkErrors }).register(fastifyLogger(log));
  await listen(
    app.get("/:id", () => ""),
    "localhost",
  );
  for (const at of app.addresses()) await send(at, "/%zz");
  expect(await until(app.addresses().length)).toMatchObject(
    app.addresses().map(() => ({ msg: "GET /%zz 422" })),
  );
});

test("a WebSocket gets one line, with its handshake's status", async () => {
  const { log, until } = logging();
  const app = fastify().register(fastifyLogger(log));
  await app.register(websocket);
  app.get("/live", { websocket: true }, (socket, request) =>
    socket.on("close", () => request.log.info("closed")),
  );
  const at = await listen(app);
  const socket = new WebSocket(`ws://127.0.0.1:${at.port}/live`);
  await once(socket, "open");
  socket.close();
  await until(2);
  await send(at, "/live", { connection: "upgrade", upgrade: "websocket" });
  expect(await until(3)).toMatchObject([
    { level: "INFO", msg: "GET /live 101", "http.route": "/live" },
    { msg: "closed", "url.path": "/live" },
    { level: "WARN", msg: "GET /live 400" },
  ]);
});

test("an Express router's mount path shows as its pattern", async () => {
  const { log, until } = logging();
  const answer = (req, res) => res.end(req.baseUrl);
  const posts = express.Router({ mergeParams: true }).get("/:post", answer);
  const user = express.Router({ mergeParams: true }).get("/", answer).use("/posts", posts);
  user.get("/broken", () => Promise.reject(new Error("broken")));
  const app = express().use(requestLogger(log));
  app.use("/users/:any", (_req, _res, next) => next());
  app.use("/users/me", express.Router().get("/", answer));
  app.use("/users/:id", user).use("/v:major/:a-:b/", express().use("/in/:c", posts));
  app.get("/users/:id/after", answer).use((_err, _req, res, _next) => res.status(500).end());
  const server = app.listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const routes = {
    "/users/7": "/users/:id",
    "/users/me": "/users/me",
    "/users/users/posts/1": "/users/:id/posts/:post",
    "/users/a%20b/broken": "/users/:id/broken",
    "/users/7/after": "/users/:id/after",
    "/v2/x-y/in/z/1": "/v:major/:a-:b/in/:c/:post",
  };
  for (const path of Object.keys(routes)) await send(server.address(), path);
  expect(Object.fromEntries((await until(6)).map((line) => [line["url.path"], line["http.route"]]))).toEqual(
    routes,
  );
});

test.each([
  ["/users/users", { id: "users" }, "/users/:id"],
  ["/a/1/b/1", { x: "1", y: "1" }, "/a/:x/b/:y"],
  ["/users/a%20b", { outer: "7", id: "a b" }, "/users/:id"],
  ["/files/a/b", { rest: ["a", "b"] }, "/files/*rest"],
])("where Express keeps no pattern, %s with %o is %s", (path, params, pattern) => {
  expect(withParameterNames(path, params)).toBe(pattern);
});

test.each(Object.keys(SET_UPS))(
  "Fastify with %s applies a plugin's and a route's logSerializers",
  async (name) => {
    const { log, until } = logging();
    const app = SET_UPS[name](log).register(fastifyLogger(log));
    const handler = async (request) => request.log.info({ card: "4242 1111", pin: 1234 }, "paid") ?? {};
    const inner = async (plugin) => plugin.get("/pay", { logSerializers: { pin: () => "*" } }, handler);
    const logSerializers = { card: (card) => card.slice(-4) };
    app.register(async (plugin) => void plugin.register(inner), { logSerializers });
    await send(await listen(app), "/pay");
    expect((await until(2))[0]).toMatchObject({ msg: "paid", card: "1111", pin: "*" });
  },
);
