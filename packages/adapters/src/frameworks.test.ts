import { expect, test, vi } from "vitest";
import { jsonLines, startScript } from "../../../test/child.ts";
import { collector } from "../../../test/delivery/service.ts";
import { PATIENCE_MS, patientEnv } from "../../../test/patience.ts";

/** Each serves on `server`, logs "handling" under a request, and has its framework log a line about that request. */
const APPS = {
  Fastify: {
    own: "request completed",
    code: `
      const app = require("fastify")({ loggerInstance: asPino(log) });
      app.get("/graphql", async (request) => request.log.info({ n: 1 }, "handling") ?? {});
      await app.ready();
      const { server } = app;`,
  },
  "pino-http": {
    own: "request completed",
    code: `
      const middleware = require("pino-http")({ logger: asPino(log), customProps: (_, res) => ({ status: res.statusCode }) });
      const server = http.createServer((req, res) => {
        middleware(req, res);
        req.log.info({ n: 1 }, "handling");
        res.writeHead(201, { "set-cookie": "id=hunter2" }).end();
      });`,
    attrs: { status: 201 },
  },
  "koa-pino-logger": {
    own: "request completed",
    code: `
      const app = new (require("koa"))().use(require("koa-pino-logger")({ logger: asPino(log) }));
      app.use((ctx) => ctx.log.info({ n: 1 }, "handling"));
      const server = http.createServer(app.callback());`,
  },
  "GraphQL Yoga": {
    own: "broken",
    code: `
      const { createSchema, createYoga } = await import("graphql-yoga");
      const a = () => { log.info("handling", { n: 1 }); throw new RangeError("broken"); };
      const schema = createSchema({ typeDefs: "type Query { a: Int }", resolvers: { Query: { a } } });
      const server = http.createServer(createYoga({ schema, logging: asPino(log) }));`,
    attrs: { err: { message: "broken" } },
  },
  "GraphQL Yoga, through a writer": {
    own: "broken",
    code: `
      const { createSchema, createYoga, Logger } = await import("graphql-yoga");
      const a = (_, __, context) => { context.log.info({ n: 1 }, "handling"); throw new RangeError("broken"); };
      const schema = createSchema({ typeDefs: "type Query { a: Int }", resolvers: { Query: { a } } });
      const logger = asPino(log);
      const logging = new Logger({ writers: [{ write: (level, attrs, msg) => logger[level](attrs, msg) }] });
      const server = http.createServer(createYoga({ schema, logging }));`,
  },
  "express-winston": {
    own: "HTTP GET /graphql",
    code: `
      const winstonInstance = require("winston").createLogger({ transports: [winstonTransport(log)] });
      const msg = "HTTP {{req.method}} {{req.path}}";
      const app = require("express")()
        .use(require("express-winston").logger({ winstonInstance, msg, headerBlacklist: ["authorization", "cookie"] }))
        .use((_, res) => { winstonInstance.info("handling", { n: 1 }); res.status(201).end(); });
      const server = http.createServer(app);`,
    attrs: { meta: { res: { statusCode: 201 } } },
  },
  "nest-winston": {
    own: "broken",
    code: `
      await import("reflect-metadata");
      const { Controller, Get, Logger, Module } = await import("@nestjs/common");
      const { NestFactory } = await import("@nestjs/core");
      class Orders {
        get() { new Logger("Orders").log({ message: "handling", n: 1 }); throw new RangeError("broken"); }
      }
      Get("graphql")(Orders.prototype, "get", Object.getOwnPropertyDescriptor(Orders.prototype, "get"));
      Controller()(Orders);
      class App {}
      Module({ controllers: [Orders] })(App);
      const logger = (await import("nest-winston")).WinstonModule.createLogger({ transports: [winstonTransport(log)] });
      const server = (await (await NestFactory.create(App, { logger })).init()).getHttpServer();`,
    attrs: {
      context: "ExceptionsHandler",
      err: { type: "RangeError", message: "broken", stack: expect.stringContaining("at Orders.get") },
    },
  },
  Nest: {
    own: "broken",
    code: `
      await import("reflect-metadata");
      const { Controller, Get, Logger, Module } = await import("@nestjs/common");
      const { NestFactory } = await import("@nestjs/core");
      class Orders {
        get() { new Logger("Orders").log("handling", { n: 1 }); throw new RangeError("broken"); }
      }
      Get("graphql")(Orders.prototype, "get", Object.getOwnPropertyDescriptor(Orders.prototype, "get"));
      Controller()(Orders);
      class App {}
      Module({ controllers: [Orders] })(App);
      const server = (await (await NestFactory.create(App, { logger: asNest(log) })).init()).getHttpServer();`,
    attrs: {
      logger: "ExceptionsHandler",
      err: { type: "RangeError", stack: expect.stringContaining("at Orders.get") },
    },
  },
};

test.for(Object.entries(APPS))(
  "under %s, its lines and the application's have the span's ids",
  async ([, app], t) => {
    const receiver = await collector(t);
    const source = `
    import { createRequire, syncBuiltinESMExports } from "node:module";
    import { propagation, trace } from "@opentelemetry/api";
    import { HttpInstrumentation } from "@opentelemetry/instrumentation-http";
    import { TracerProvider } from "@opentelemetry/sdk-trace";
    import { asNest, asPino, winstonTransport } from "spanlog/adapters";
    import { setup } from "spanlog/otel";
    const { log } = setup({ service: "shop", otlp: { url: "${receiver.url}" } });
    const spanProcessors = [{ onStart: (span) => process.send(span.spanContext()), onEnd() {} }];
    trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors }));
    new HttpInstrumentation();
    const require = createRequire(process.cwd() + "/");
    const http = require("node:http");
    syncBuiltinESMExports();
    ${app.code}
    server.listen(0, "127.0.0.1", () => process.send(server.address()));`;
    const { child, output } = startScript(source, {
      env: patientEnv,
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    t.onTestFinished(() => child.kill("SIGKILL"));
    const told = [];
    child.on("message", (message) => told.push(message));
    const until = (check) => vi.waitFor(check, PATIENCE_MS);
    await until(() => expect(told.length > 0 || child.exitCode !== null).toBe(true));
    expect(output.stderr).toBe("");

    const headers = { authorization: "Bearer hunter2", cookie: "id=hunter2" };
    await fetch(`http://127.0.0.1:${told[0].port}/graphql?query={a}`, { headers });
    const lineOf = (message) => jsonLines(output.stdout).find(({ msg }) => msg === message);
    const recordOf = (message) => receiver.records.find(({ body }) => body === message);
    await until(() => expect([told[1], lineOf(app.own), recordOf(app.own)]).not.toContain(undefined));
    const { traceId, spanId } = told[1];
    expect(lineOf("handling")).toMatchObject({ trace_id: traceId, span_id: spanId, n: 1 });
    expect(lineOf(app.own)).toMatchObject({ trace_id: traceId, span_id: spanId, ...app.attrs });
    expect([recordOf("handling"), recordOf(app.own)]).toMatchObject([
      { traceId, spanId },
      { traceId, spanId },
    ]);
    expect(
      output.stdout + JSON.stringify(receiver.records, (_, each) => (typeof each === "bigint" ? 0 : each)),
    ).not.toContain("hunter2");
  },
);
