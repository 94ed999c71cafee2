import { once } from "node:events";
import { createServer } from "node:http";
import http2 from "node:http2";
import { Catch, ConflictException, ForbiddenException } from "@nestjs/common";
import express from "express";
import fastify from "fastify";
import Koa from "koa";
import serverless from "serverless-http";
import { expressErrors, fastifyLogger, koaLogger, requestLogger } from "spanlog/http";
import { expect, onTestFinished, test } from "vitest";
import { listen, nestApp } from "../../../test/http-apps.ts";
import { memoryLines } from "../../../test/lines.ts";

test("Express's errors reach the line and the application's own handler", async () => {
  const { log, lines } = memoryLines();
  const app = express().use(requestLogger(log), express.json({ limit: 10 }));
  app.post("/sync", () => expect.fail("thrown"));
  app.post("/next", (_req, _res, next) => next("passed"));
  app.use(expressErrors(), (error, _req, res, _next) => res.status(error.status ?? 502).end());
  const { post, close } = await listen(createServer(app));
  onTestFinished(close);
  await post("/sync");
  await post("/next");
  await post("/sync", { text: "far too long" });
  await expect.poll(lines).toMatchObject([
    { msg: "POST /sync 502", err: { message: "thrown" } },
    { msg: "POST /next 502", err: "passed" },
    { msg: "POST /sync 413", err: { message: "request entity too large" } },
  ]);
});

test("Nest's exceptions reach the line, and its answers and filters are unchanged", async () => {
  const { log, lines } = memoryLines();
  class Teapot {
    catch = (_exception, host) => host.switchToHttp().getResponse().status(418).end();
  }
  Catch(RangeError)(Teapot);
  const canActivate = (context) => {
    if (context.switchToHttp().getRequest().params.n === "guarded") throw new ForbiddenException("no entry");
    return true;
  };
  const work = async ({ own }) => {
    throw own ? new RangeError("too far") : new ConflictException("taken");
  };
  const configure = (app) => app.useGlobalGuards({ canActivate }).useGlobalFilters(new Teapot());
  const { post, close } = await listen(await nestApp(log, {}, work, configure));
  onTestFinished(close);
  expect(JSON.parse((await post("/items/1")).text)).toEqual(new ConflictException("taken").getResponse());
  await post("/items/guarded");
  await post("/items/2", { own: true });
  await post("/nowhere");
  await expect.poll(lines).toMatchObject([
    { msg: "POST /items/1 409", level: "WARN", err: { type: "ConflictException", message: "taken" } },
    { msg: "POST /items/guarded 403", err: { message: "no entry" } },
    { msg: "POST /items/2 418", err: { message: "too far" } },
    { msg: "POST /nowhere 404", err: { type: "NotFoundException" } },
  ]);
});

test.for([
  ["read whole", "GET", 200, (stream) => stream.resume(), "GET / 200"],
  ["asked for by HEAD", "HEAD", 200, (stream) => stream.resume(), "HEAD / 200"],
  ["not modified", "GET", 304, (stream) => stream.resume(), "GET / 304"],
  ["cancelled", "GET", 200, (stream) => stream.close(http2.constants.NGHTTP2_CANCEL), "GET / aborted"],
  ["cut off with its connection", "GET", 200, (stream) => stream.session.destroy(), "GET / aborted"],
])("an HTTP/2 download that is %s after `end`", async ([, method, statusCode, onResponse, message]) => {
  const { log, messages } = memoryLines();
  const middleware = requestLogger(log);
  const body = statusCode === 200 ? Buffer.alloc(2 ** 21) : undefined;
  const server = http2.createServer((req, res) =>
    middleware(req, res, () => Object.assign(res, { statusCode }).end(body)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => {
    session.destroy();
    server.close();
  });
  const stream = session.request({ ":method": method, ":path": "/" }).on("error", () => {});
  await once(stream, "response");
  onResponse(stream);
  await expect.poll(messages).toEqual([message]);
});

const LAMBDAS = {
  Express: (log) => express().use(requestLogger(log), (_req, res) => res.send("1234567")),
  "Express, in parts": (log) =>
    express().use(requestLogger(log), (_req, res) => res.write("1234", () => res.end("567"))),
  Koa: (log) => new Koa().use(koaLogger(log)).use((ctx) => Object.assign(ctx, { body: "1234567" })),
  Fastify: (log) =>
    fastify()
      .register(fastifyLogger(log))
      .get("/", async () => "1234567"),
};

test.for(Object.keys(LAMBDAS))("under serverless-http, the body of %s has its size", async (name) => {
  const { log, lines } = memoryLines();
  const event = { httpMethod: "GET", path: "/", headers: {}, requestContext: { identity: {} } };
  expect((await serverless(LAMBDAS[name](log))(event, {})).body).toBe("1234567");
  expect(lines()).toMatchObject([{ msg: "GET / 200", "http.response.body.size": 7 }]);
});
