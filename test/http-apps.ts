// One small application in each framework, for tests in this process and in a child.
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import { Writable } from "node:stream";
import { json } from "node:stream/consumers";
import {
  expressErrors,
  fastifyLogger,
  fetchLogger,
  honoLogger,
  koaLogger,
  loggerOf,
  nestErrors,
  requestLogger,
} from "spanlog/http";

/** Reads the body through a pipe and its events, which have no async context of their own. */
const plain = (log, options, work) => {
  const middleware = requestLogger(log, options);
  return (req, res) =>
    middleware(req, res, () => {
      let text = "";
      const write = (chunk, _encoding, done) => {
        text += chunk;
        done();
      };
      req.pipe(new Writable({ write })).on("finish", async () => {
        await work(JSON.parse(text), req.log).catch((err) => Object.assign(res, { err, statusCode: 500 }));
        res.end();
      });
    });
};

async function honoApp(log, options, work) {
  const { Hono } = await import("hono");
  return new Hono()
    .use(honoLogger(log, options))
    .onError((_error, c) => c.body(null, 500))
    .post("/items/:n", async (c) => c.json((await work(await c.req.json(), c.get("log"), c)) ?? {}));
}

async function fetchServer(fetch) {
  const { createAdaptorServer } = await import("@hono/node-server");
  return createAdaptorServer({ fetch, errorHandler() {}, overrideGlobalObjects: false });
}

/** Decorators are called by hand, since Node cannot run their syntax. */
export async function nestApp(log, options, work, configure = () => {}) {
  const { Controller, Module, Post, Req, HttpCode } = await import("@nestjs/common");
  const { NestFactory } = await import("@nestjs/core");
  class Items {
    add(req) {
      return work(req.body, req.log);
    }
  }
  class App {}
  const method = [Items.prototype, "add", Object.getOwnPropertyDescriptor(Items.prototype, "add")];
  Req()(Items.prototype, "add", 0);
  Post("items/:n")(...method);
  HttpCode(200)(...method);
  Controller()(Items);
  Module({ controllers: [Items] })(App);
  const app = await NestFactory.create(App, { logger: false });
  configure(app);
  await app.use(requestLogger(log, options)).useGlobalFilters(nestErrors()).init();
  return app.getHttpServer();
}

/** Each gives a server that answers POST /items/:n after `work(body, the request's logger, the framework's object)`. */
export const APPS = {
  "node:http": (...args) => http.createServer(plain(...args)),
  "node:http2": (...args) => http2.createServer(plain(...args)),
  async Express(log, options, work) {
    const { default: express } = await import("express");
    // In this environment Express does not print errors.
    const app = express().set("env", "test").use(requestLogger(log, options), express.json());
    app.post("/items/:n", async (req, res) => res.json((await work(req.body, req.log)) ?? {}));
    return http.createServer(app.use(expressErrors()));
  },
  async Fastify(log, options, work) {
    const app = (await import("fastify")).default().register(fastifyLogger(log, options));
    app.post("/items/:n", async (request) => (await work(request.body, loggerOf(request), request)) ?? {});
    return (await app.ready()).server;
  },
  async Koa(log, options, work) {
    const router = new (await import("@koa/router")).Router().post("/items/:n", async (ctx) => {
      ctx.body = (await work(await json(ctx.req), ctx.log, ctx)) ?? {};
    });
    const app = Object.assign(new (await import("koa")).default(), { silent: true });
    return http.createServer(app.use(koaLogger(log, options)).use(router.routes()).callback());
  },
  Hono: async (...args) => fetchServer((await honoApp(...args)).fetch),
  async "Hono as a fetch handler"(...args) {
    const app = await honoApp(...args);
    return fetchServer((request) => app.fetch(request));
  },
  "a fetch handler": (log, options, work) =>
    fetchServer(
      fetchLogger(
        log,
        options,
      )(async (request) => Response.json((await work(await request.json(), loggerOf(request))) ?? {})),
    ),
  Nest: nestApp,
};

/** Starts a server. `post` keeps its connections, and gives the response's status, headers and text. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const session = server instanceof http.Server ? undefined : http2.connect(origin);
  const agent = new http.Agent({ keepAlive: true });
  async function post(path, body = {}, more = {}) {
    const headers = { "content-type": "application/json", ...more };
    const sent =
      session?.request({ ":method": "POST", ":path": path, ...headers }) ??
      http.request(origin + path, { method: "POST", headers, agent });
    const text = JSON.stringify(body);
    // In two parts, so that the rest of the body comes in the socket's context.
    sent.write(text.slice(0, 1), () => setImmediate(() => sent.end(text.slice(1))));
    const [response] = await once(sent, "response");
    const answer = (await (session ? sent : response).toArray()).join("");
    return session
      ? { status: response[":status"], headers: response, text: answer }
      : { status: response.statusCode, headers: response.headers, text: answer };
  }
  function close() {
    session?.close();
    agent.destroy();
    server.close();
  }
  return { post, close };
}
