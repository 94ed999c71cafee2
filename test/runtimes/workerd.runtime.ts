import { once } from "node:events";
import { createServer } from "node:http";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundle } from "../bundle.ts";
import { PATIENCE_MS } from "../patience.ts";
import { startReceiver } from "../receiver.ts";
import { spansOf, withTracer } from "../spans.ts";

const worker = (otlp) => `
  import { context, trace } from "@opentelemetry/api";
  import { getLogger, withContext } from "spanlog";
  import { setup } from "spanlog/otel";

  const errors = [];
  const { log, flush, stats } = setup({
    service: "shop",
    console: false,
    otlp: ${JSON.stringify({ timeoutMs: PATIENCE_MS, ...otlp })},
    onError: (error) => errors.push(error.message),
  });
  getLogger("boot").info("loaded");

  export default {
    async fetch(request, env, ctx) {
      const { pathname, searchParams } = new URL(request.url);
      const id = searchParams.get("id");
      if (pathname === "/state") return Response.json({ errors, stats: stats() });
      const span = trace.wrapSpanContext({ traceId: id.padStart(32, "a"), spanId: "b".repeat(16), traceFlags: 1 });
      await context.with(trace.setSpan(context.active(), span), () =>
        withContext({ id }, async () => {
          await scheduler.wait(Number(searchParams.get("wait")));
          log.info("request " + id);
        }),
      );
      if (searchParams.has("until")) await fetch(searchParams.get("until"));
      if (pathname === "/") ctx.waitUntil(flush({ timeoutMs: ${PATIENCE_MS} }));
      return new Response("ok");
    },
  };`;

const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);
const bodiesOf = ({ records }) => records.map(({ body }) => body).sort();
const eachOnce = (ids) => ["loaded", ...ids.map((id) => `request ${id}`)].sort();

async function receiverFor(behaviour) {
  const receiver = await startReceiver(behaviour);
  onTestFinished(receiver.stop);
  return receiver;
}

describe.each([
  { compatibilityDate: "2025-06-01", compatibilityFlags: ["nodejs_als"] },
  { compatibilityDate: "2026-12-01", compatibilityFlags: [] },
])("on workerd as of $compatibilityDate", (compatibility) => {
  async function start(source) {
    const contents = await bundle(source, ["workerd", "worker"], { external: ["node:async_hooks"] });
    const modules = [{ type: "ESModule", path: "worker.mjs", contents }];
    const miniflare = new Miniflare(
      convertV4MiniflareOptions({ ...compatibility, modules, cf: false, host: "127.0.0.1" }),
    );
    onTestFinished(() => miniflare.dispose());
    const origin = await miniflare.ready;
    return async (path) => {
      const response = await fetch(new URL(path, origin));
      const text = await response.text();
      expect(response.status, text).toBe(200);
      return text === "ok" ? text : JSON.parse(text);
    };
  }

  async function expectEachOnce(get, receiver, ids) {
    await expect.poll(async () => (await get("/state")).stats.delivered).toBe(ids.length + 1);
    expect(await get("/state")).toMatchObject({ errors: [], stats: { queued: 0 } });
    expect(bodiesOf(receiver)).toEqual(eachOnce(ids));
  }

  test("requests in turn deliver each record once, with their own ids and context", async () => {
    const startedAt = BigInt(Date.now()) * 1_000_000n;
    const receiver = await receiverFor();
    const get = await start(worker({ url: receiver.url, compression: "gzip" }));
    for (const id of numbers(10)) await get(`/?id=${id}`);
    await expectEachOnce(get, receiver, numbers(10));
    // The first was logged at module scope, where the clock reads 0.
    const times = receiver.records.flatMap((record) => [record.timeUnixNano, record.observedTimeUnixNano]);
    expect(times.filter((time) => time < startedAt || time > BigInt(Date.now() + 1000) * 1_000_000n)).toEqual(
      [],
    );
    expect(receiver.requests[0].headers["content-encoding"]).toBe("gzip");
    expect(receiver.records.find(({ body }) => body === "request 7")).toMatchObject({
      traceId: "7".padStart(32, "a"),
      attributes: { id: "7" },
      resource: { "service.name": "shop", "process.runtime.name": "workerd" },
    });
  });

  test("overlapping requests deliver each record once to a slow collector", async () => {
    const receiver = await receiverFor(() => new Promise((resolve) => setTimeout(resolve, 30)));
    const get = await start(worker({ url: receiver.url, protocol: "http/protobuf" }));
    await Promise.all(numbers(60).map((id) => get(`/?id=${id}&wait=${id * 7}`)));
    await expectEachOnce(get, receiver, numbers(60));
    for (const { attributes, traceId } of receiver.records.filter(({ body }) => body !== "loaded"))
      expect(traceId).toBe(attributes.id.padStart(32, "a"));
  });

  test("otlpSpanProcessor delivers each span of overlapping requests once, past a busy collector", async () => {
    const receiver = await receiverFor((_, index) => (index < 2 ? { status: 503 } : undefined));
    const get = await start(`${withTracer(receiver, { timeoutMs: PATIENCE_MS })}
      export default {
        async fetch(request, env, ctx) {
          const id = new URL(request.url).searchParams.get("id");
          if (id === null) return Response.json(processor.stats());
          const span = tracer.startSpan(id);
          await scheduler.wait(id * 7);
          span.end();
          ctx.waitUntil(processor.forceFlush());
          return new Response("ok");
        },
      };`);
    await Promise.all(numbers(20).map((id) => get(`/?id=${id}`)));
    await expect.poll(() => get("/")).toMatchObject({ delivered: 20, queued: 0, dropped: 0 });
    expect(
      spansOf(receiver)
        .map(({ name }) => Number(name))
        .sort((a, b) => a - b),
    ).toEqual(numbers(20));
  });

  test("a busy collector is tried again within the flush", async () => {
    const receiver = await receiverFor((_, index) => (index < 2 ? { status: 503 } : undefined));
    const get = await start(worker({ url: receiver.url }));
    await Promise.all(numbers(10).map((id) => get(`/?id=${id}`)));
    await expectEachOnce(get, receiver, numbers(10));
  });

  test("an attempt that dies with a request that did not flush is made again", async () => {
    const arrived = Promise.withResolvers();
    const receiver = await receiverFor((_, index) => {
      arrived.resolve();
      return index === 0 ? "hang" : undefined;
    });
    const gate = await startGate(arrived.promise);
    const get = await start(worker({ url: receiver.url }));
    await get(`/unflushed?id=1&until=${gate}`);
    await get("/?id=2");
    await expectEachOnce(get, receiver, [1, 2]);
  });

  /** Answers with how many timers spanlog set, after waiting and logging 30 times and a flush. */
  const busyWorker = (url) => `
    import { setup } from "spanlog/otel";
    const { log, flush } = setup({ console: false, otlp: { url: "${url}" }, onError() {} });
    const { setTimeout: realSetTimeout } = globalThis;
    let timers = 0;
    globalThis.setTimeout = (...args) => (timers++, realSetTimeout(...args));
    export default {
      async fetch(request) {
        for (let n = 0; n < 30; n++) {
          await scheduler.wait(110);
          log.info("fetched", { n });
        }
        return Response.json({ arrived: await flush(), timers });
      },
    };`;

  test("a request that logs now and then sends once, at its flush", async () => {
    const receiver = await receiverFor();
    const get = await start(busyWorker(receiver.url));
    expect(await get("/")).toMatchObject({ arrived: true });
    expect(receiver.requests.map(({ records }) => records.length)).toEqual([30]);
  });

  test("a flush in an outage makes few tries, and sleeps between them", async () => {
    const receiver = await receiverFor({ status: 503 });
    const get = await start(busyWorker(receiver.url));
    const { arrived, timers } = await get("/");
    expect(arrived).toBe(false);
    expect(receiver.requests.length).toBeLessThanOrEqual(4);
    expect(timers).toBeLessThan(150);
  });

  test("a full batch does not wait for a flush", async () => {
    const arrived = Promise.withResolvers();
    const receiver = await receiverFor(() => arrived.resolve());
    const get = await start(`
      import { setup } from "spanlog/otel";
      const { log } = setup({ console: false, otlp: { url: "${receiver.url}" } });
      export default {
        async fetch() {
          for (let n = 0; n < 1030; n++) log.info("line");
          await fetch("${await startGate(arrived.promise)}");
          return new Response("ok");
        },
      };`);
    await get("/");
    expect(receiver.requests[0].records).toHaveLength(1024);
  });

  test("credentials do not follow a redirect to another origin", async () => {
    const other = await receiverFor();
    const receiver = await receiverFor({ status: 307, headers: { location: other.url } });
    const get = await start(worker({ url: receiver.url, headers: { "x-key": "secret" } }));
    await get("/?id=1");
    await expect
      .poll(async () => (await get("/state")).errors[0])
      .toContain("credentials go to no other origin");
    expect(other.requests).toEqual([]);
  });

  test("what needs Node throws, and says so", async () => {
    const { url } = await receiverFor();
    const get = await start(`
      import { forwardHandler, jsonHandler, logStream, receiveLogs } from "spanlog";
      import { setup } from "spanlog/otel";
      import { otlpHandler } from "spanlog/otlp";
      const url = "${url}";
      const messages = [
        forwardHandler, logStream, receiveLogs,
        () => jsonHandler({ destination: 5 }),
        () => setup({ otlp: false, config: { destination: "app.log" } }),
        () => setup({ otlp: { url, spoolDir: "spool" } }),
        () => setup({ otlp: { url }, traces: true }),
        () => otlpHandler({ url, protocol: "grpc" }),
        () => otlpHandler({ url, exitTimeoutMs: 1 }),
        () => otlpHandler({ url, handleSignals: true }),
      ].map((use) => { try { use(); } catch (error) { return error.message; } });
      export default { fetch: () => Response.json(messages) };`);
    const names =
      "forwardHandler logStream receiveLogs destination destination spoolDir traces grpc exitTimeoutMs handleSignals";
    expect(await get("/")).toEqual(
      names.split(" ").map((name) => expect.stringMatching(`${name}.* needs .*this runtime does not have`)),
    );
  });
});

/** The URL of a server that answers once the promise has resolved. */
async function startGate(opened) {
  const server = createServer((_, response) => void opened.then(() => response.end()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}
