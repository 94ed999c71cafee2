import { describe, test } from "vitest";
import { jsonLines, runScript } from "../../../test/child.ts";
import { PATIENCE_MS } from "../../../test/patience.ts";
import { startReceiver } from "../../../test/receiver.ts";
import { spansOf } from "../../../test/spans.ts";

const TRACE = "ab".repeat(16);
const CALLER = "cd".repeat(8);
const [INTERNAL, SERVER, ERROR] = [1, 2, 2];

/** Each makes a `server` that answers /items/:n with the status that `work` gives. */
const APPS = {
  "node:http": `
    const middleware = requestLogger(log, options);
    const server = http.createServer((req, res) => middleware(req, res, async () => {
      res.statusCode = await work(req.url.split(/[/?]/)[2], req.log).catch((err) => ((res.err = err), 500));
      res.end();
    }));`,
  Express: `
    const server = http.createServer(require("express")().use(requestLogger(log, options))
      .all("/items/:n", async (req, res) => res.status(await work(req.params.n, req.log)).end())
      .use((err, req, res, next) => Object.assign(res, { err }).status(500).end()));`,
  Koa: `
    const router = new (require("@koa/router").Router)().get("/items/:n", async (ctx) => {
      ctx.status = await work(ctx.params.n, ctx.log);
    });
    const app = Object.assign(new (require("koa"))(), { silent: true });
    const server = http.createServer(app.use(koaLogger(log, options)).use(router.routes()).callback());`,
  Fastify: `
    const { server } = await require("fastify")().register(fastifyLogger(log, options))
      .get("/items/:n", async (request, reply) => reply.code(await work(request.params.n, loggerOf(request))).send())
      .ready();`,
  Hono: `
    const app = new (await import("hono")).Hono().use(honoLogger(log, options)).onError((err, c) => c.body(null, 500))
      .get("/items/:n", async (c) => c.body(null, await work(c.req.param("n"), c.get("log"))));
    const server = require("@hono/node-server").createAdaptorServer({ fetch: app.fetch });`,
  fetch: `
    const handler = fetchLogger(log, options)(async (request) =>
      new Response(null, { status: await work(request.url.split(/[/?]/)[4], loggerOf(request)) }));
    const server = require("@hono/node-server").createAdaptorServer({ fetch: handler, errorHandler() {} });`,
};
const routeIn = (name) => (name === "node:http" || name === "fetch" ? undefined : "/items/:n");
const spanNameIn = (name) => ["GET", routeIn(name)].join(" ").trim();

const INSTRUMENTATION = `
  new (require("@opentelemetry/instrumentation-http").HttpInstrumentation)({ disableOutgoingRequestInstrumentation: true });`;

async function serve(t, name, requests, { traces = true, before = "", listen = "listen()" } = {}) {
  const receiver = await startReceiver();
  t.onTestFinished(receiver.stop);
  const { stdout, stderr, code } = await runScript(`
    import { once } from "node:events";
    import { createRequire } from "node:module";
    import { context, ROOT_CONTEXT } from "@opentelemetry/api";
    import { fastifyLogger, fetchLogger, honoLogger, koaLogger, loggerOf, requestLogger } from "spanlog/http";
    import { setup, withSpan } from "spanlog/otel";
    const require = createRequire(import.meta.url);
    const { log } = setup({
      traces: ${traces}, baggage: ["tenant"], redact: ["client.address", /4111\\d+/],
      otlp: { url: "${receiver.url}", exitTimeoutMs: ${PATIENCE_MS} },
    });
    ${before}
    const http = require("node:http");
    const options = { query: true, requestHeaders: ["authorization"], skip: ["/items/health"] };
    let sent;
    async function work(n, own) {
      await withSpan("inner", async () => log.info("inner"));
      log.info("working");
      context.with(ROOT_CONTEXT, () => outside(() => own.info("own")));
      if (n === "throw") throw new RangeError("card 41112222");
      if (n === "crash") await new Promise(() => setImmediate(() => { throw new TypeError("boom"); }));
      if (n === "abort") await new Promise(() => sent.destroy());
      return Number(n) || 200;
    }
    const outside = require("node:async_hooks").AsyncLocalStorage.snapshot();
    ${APPS[name]}
    const listen = () => once(server.listen(0, "127.0.0.1"), "listening");
    await ${listen};
    const CALLER = { traceparent: "00-${TRACE}-${CALLER}-01", tracestate: "v=1", baggage: "tenant=t1" };
    async function send(path, headers = {}, method = "GET") {
      sent = http.request({ host: "127.0.0.1", port: server.address().port, path, method, headers, agent: false });
      await new Promise((resolve) => sent.on("error", () => {}).on("close", resolve).on("response", (res) => res.resume()).end());
    }
    ${requests}
    server.close();`);
  const spans = spansOf(receiver);
  return {
    spans,
    servers: spans.filter(({ kind }) => kind === SERVER),
    lines: jsonLines(stdout),
    stderr,
    code,
  };
}

describe.concurrent.for(Object.keys(APPS))("%s", (name) => {
  test("a request has a span under its caller's, with its lines and its outcome", async (t) => {
    const { expect } = t;
    const { spans, servers, lines, stderr } = await serve(
      t,
      name,
      `await send("/items/201?token=s3cret&a=1", { ...CALLER, authorization: "s3cret", "user-agent": "test", host: "shop.example:81" });
       for (const n of [404, 503, "throw", "health"]) await send("/items/" + n);`,
    );
    expect(stderr).toBe("");
    const [first, missing, unwell, thrown] = servers;
    expect(servers).toHaveLength(4);
    expect(first).toMatchObject({
      name: spanNameIn(name),
      traceId: TRACE,
      parentSpanId: CALLER,
      traceState: "v=1",
    });
    expect(first.attributes).toEqual({
      "http.request.method": "GET",
      "http.request.id": lines[0]["http.request.id"],
      "http.request.header.authorization": ["[Redacted]"],
      "http.response.status_code": 201,
      "http.route": routeIn(name),
      "url.scheme": "http",
      "url.path": "/items/201",
      "url.query": "token=[Redacted]&a=1",
      "server.address": "shop.example",
      "server.port": 81,
      "client.address": "[Redacted]",
      "network.protocol.version": name === "fetch" ? undefined : "1.1",
      "user_agent.original": "test",
    });
    const inner = spans.find(({ kind }) => kind === INTERNAL);
    expect(inner.parentSpanId).toBe(first.spanId);
    const ids = { trace_id: TRACE, span_id: first.spanId, tenant: "t1" };
    expect(lines.slice(0, 4)).toMatchObject([
      { msg: "inner", ...ids, span_id: inner.spanId },
      { msg: "working", ...ids },
      { msg: "own", ...ids },
      { msg: "GET /items/201 201", ...ids },
    ]);

    expect(missing.parentSpanId).toBeFalsy();
    expect(
      servers.map(({ status, attributes }) => [status?.code === ERROR, attributes["error.type"]]),
    ).toEqual([
      [false, undefined],
      [false, undefined],
      [true, "503"],
      [true, "RangeError"],
    ]);
    expect(unwell.events).toEqual([]);
    expect(thrown.events).toMatchObject([{ attributes: { "exception.message": "card [Redacted]" } }]);
    expect(JSON.stringify(spans)).not.toMatch(/s3cret|41112222/);
  });

  test("a crash in mid-request sends the span that the fatal line names, with its route", async (t) => {
    const { servers, lines, code } = await serve(t, name, 'await send("/items/crash");');
    t.expect(code).toBe(1);
    t.expect(servers).toMatchObject([
      { name: spanNameIn(name), status: { code: ERROR }, attributes: { "spanlog.unfinished": true } },
    ]);
    t.expect(lines.at(-1)).toMatchObject({ level: "FATAL", span_id: servers[0].spanId });
  });

  test("beside the official instrumentation there is no second span", async (t) => {
    const { servers, lines } = await serve(t, name, 'await send("/items/200", CALLER);', {
      before: INSTRUMENTATION,
    });
    t.expect(servers).toMatchObject([{ scope: "@opentelemetry/instrumentation-http", parentSpanId: CALLER }]);
    t.expect(lines.at(-1).span_id).toBe(servers[0].spanId);
  });
});

describe.concurrent("on Express", () => {
  test("an abort ends the span, which has not failed", async (t) => {
    const { servers } = await serve(t, "Express", 'await send("/items/abort");');
    t.expect(servers).toMatchObject([
      { name: "GET /items/:n", attributes: { "http.request.aborted": true } },
    ]);
    t.expect(servers[0].attributes).not.toHaveProperty(["spanlog.unfinished"]);
    t.expect(servers[0].status?.code).toBeFalsy();
  });

  test("an unusual method does not name the span", async (t) => {
    const { servers } = await serve(t, "Express", 'await send("/items/200", {}, "PURGE");');
    const attributes = { "http.request.method": "_OTHER", "http.request.method_original": "PURGE" };
    t.expect(servers).toMatchObject([{ name: "HTTP /items/:n", attributes }]);
  });

  test("a caller that is not sampled gets no span, and a skipped path stays in its caller's trace", async (t) => {
    const requests = `await send("/items/200", { traceparent: "00-${TRACE}-${CALLER}-00" }); await send("/items/health", CALLER);`;
    const { spans, lines } = await serve(t, "Express", requests);
    t.expect(lines[3]).toMatchObject({ trace_id: TRACE, trace_flags: "00" });
    t.expect(spans).toMatchObject([{ name: "inner", parentSpanId: CALLER }]);
  });

  test("the span in which the server began to listen is no request's", async (t) => {
    const { servers } = await serve(t, "Express", 'await send("/items/200");', {
      listen: 'withSpan("start", listen)',
    });
    t.expect(servers.map(({ parentSpanId }) => Boolean(parentSpanId))).toEqual([false]);
  });

  test("without `traces` there is no span, even with a provider", async (t) => {
    const before = `const { TracerProvider } = require("@opentelemetry/sdk-trace");
      const onStart = (span) => console.error(span.name);
      require("@opentelemetry/api").trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors: [{ onStart, onEnd() {} }] }));`;
    const { stderr } = await serve(t, "Express", 'await send("/items/200");', { traces: false, before });
    t.expect(stderr).toBe("inner\n");
  });
});
