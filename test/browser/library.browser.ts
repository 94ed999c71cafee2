import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { bundle } from "../bundle.ts";
import { PATIENCE_MS } from "../patience.ts";
import { startReceiver } from "../receiver.ts";
import { spansOf, withTracer } from "../spans.ts";
import { launchChromium } from "./chromium.ts";
import { AS_OLDEST_BROWSERS } from "./oldest-browsers.ts";

const CORS = {
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "content-type, content-encoding, x-key",
};

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function corsReceiver(answer = {}) {
  const receiver = await startReceiver({ ...answer, headers: { ...CORS, ...answer.headers } });
  receiver.preflightHeaders = CORS;
  onTestFinished(receiver.stop);
  return receiver;
}

/** Opens a page that has run the program, on another origin than any receiver's, with the oldest browsers' APIs. */
async function open(source) {
  const script = await bundle(source, [], { minify: true });
  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", url === "/app.js" ? "text/javascript" : "text/html");
    const html = `<link rel="icon" href="data:,">${url === "/" ? '<script type="module" src="/app.js"></script>' : ""}`;
    response.end(url === "/app.js" ? script : html);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    server.close().closeAllConnections();
  });
  const messages = [];
  page.on("console", (message) => messages.push(message));
  await page.addInitScript(AS_OLDEST_BROWSERS);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return { page, messages };
}

const withSetup = (otlp) => `
  import { context, trace } from "@opentelemetry/api";
  import { setup } from "spanlog/otel";
  const errors = [];
  const { log, flush } = setup({ service: "shop", otlp: ${JSON.stringify(otlp)}, onError: (error) => errors.push(error.message) });
  Object.assign(globalThis, { context, trace, log, errors, flush: (timeoutMs = ${PATIENCE_MS}) => flush({ timeoutMs }) });`;

test("the page lacks what the oldest browsers lack", async () => {
  const { page } = await open("");
  const types = await page.evaluate(() =>
    [URL.canParse, Object.groupBy, [].values().map, [].toSorted].map((each) => typeof each),
  );
  expect(types).toEqual(["undefined", "undefined", "undefined", "function"]);
});

test("a library's logger writes to the console's methods, and leaves objects as objects", async () => {
  const { messages } = await open(`
    import { getLogger } from "spanlog";
    const log = getLogger("cart");
    log.debug("hidden");
    log.info("100%s", { items: [{ sku: "A1" }] });
    log.error("failed");`);
  await expect.poll(() => messages.map((message) => message.type())).toEqual(["info", "error"]);
  const parts = await Promise.all(messages[0].args().map((part) => part.jsonValue()));
  expect(parts).toEqual(["", "cart: 100%s", { items: [{ sku: "A1" }] }]);
});

test.each(["http/json", "http/protobuf"])(
  "setup exports gzipped %s, with the span's ids",
  async (protocol) => {
    const receiver = await corsReceiver();
    const { page } = await open(withSetup({ url: receiver.url, protocol, compression: "gzip" }));
    const ids = { traceId: "a".repeat(32), spanId: "b".repeat(16) };
    const arrived = await page.evaluate((ids) => {
      const span = trace.wrapSpanContext({ ...ids, traceFlags: 1 });
      context.with(trace.setSpan(context.active(), span), () => log.info("paid", { cents: 5 }));
      return flush();
    }, ids);
    expect(arrived).toBe(true);
    expect(receiver.requests.at(-1).headers["content-encoding"]).toBe("gzip");
    expect(receiver.records).toMatchObject([
      {
        ...ids,
        body: "paid",
        attributes: { cents: 5 },
        resource: { "user_agent.original": expect.stringContaining("Chrome") },
      },
    ]);
  },
);

test("what is queued, or logged as the page is left, arrives once", async () => {
  const receiver = await corsReceiver();
  const { page } = await open(`
    addEventListener("pagehide", () => { for (let i = 0; i < 100; i++) log.info("before " + i, { pad: "x".repeat(200) }); });
    ${withSetup({ url: receiver.url, compression: "gzip" })}
    addEventListener("pagehide", () => log.info("after"));`);
  await page.goto(`${page.url()}next`);
  await expect.poll(() => new Set(receiver.records.map(({ body }) => body)).size).toBe(101);
  expect(receiver.records).toHaveLength(101);
});

test("otlpSpanProcessor delivers at a flush, and what is queued as the page is left", async () => {
  const receiver = await corsReceiver();
  const { page } = await open(`${withTracer(receiver)} Object.assign(globalThis, { processor, tracer });`);
  const stats = await page.evaluate(async () => {
    tracer.startSpan("flushed", { attributes: { cents: 5 } }).end();
    await processor.forceFlush();
    addEventListener("pagehide", () => tracer.startSpan("last").end());
    tracer.startSpan("queued").end();
    tracer.startSpan("open");
    return processor.stats();
  });
  expect(stats).toMatchObject({ delivered: 1, queued: 1 });
  await page.goto(`${page.url()}next`);
  await expect
    .poll(() =>
      spansOf(receiver)
        .map(({ name }) => name)
        .sort(),
    )
    .toEqual(["flushed", "last", "queued"]);
  expect(spansOf(receiver)[0].attributes).toEqual({ cents: 5 });
});

test("a hidden page that lives on delivers more than keepalive allows, once", async () => {
  const receiver = await corsReceiver();
  const { page } = await open(withSetup({ url: receiver.url }));
  const result = await page.evaluate(async () => {
    for (let i = 0; i < 200; i++) log.info(`line ${i}`, { pad: "x".repeat(1000) });
    Object.defineProperty(document, "visibilityState", { value: "hidden" });
    document.dispatchEvent(new Event("visibilitychange"));
    return { arrived: await flush(), errors };
  });
  expect(result).toEqual({ arrived: true, errors: [] });
  expect(receiver.records).toHaveLength(200);
  expect(receiver.requests.length).toBeGreaterThan(10);
});

test("an uncaught error is exported", async () => {
  const receiver = await corsReceiver();
  await open(`${withSetup({ url: receiver.url })} throw new RangeError("no stock");`);
  await expect
    .poll(() => receiver.records)
    .toMatchObject([{ body: "uncaught exception", attributes: { "exception.message": "no stock" } }]);
});

test("credentials do not follow a redirect", async () => {
  const other = await corsReceiver();
  const receiver = await corsReceiver({ status: 307, headers: { location: other.url } });
  const { page } = await open(withSetup({ url: receiver.url, headers: { "x-key": "secret" } }));
  await page.evaluate(() => log.info("paid"));
  await expect.poll(() => receiver.requests.length).toBeGreaterThan(1);
  expect(other.requests).toEqual([]);
});

test("records are sent while another script's beacon holds the room for keepalive", async () => {
  const receiver = await corsReceiver();
  const { page } = await open(withSetup({ url: receiver.url }));
  await page.route("**/beacon", () => {});
  const result = await page.evaluate(async () => {
    const isHeld =
      navigator.sendBeacon("/beacon", "x".repeat(65_500)) && !navigator.sendBeacon("/", "x".repeat(100));
    log.info("paid");
    return { isHeld, arrived: await flush(), errors };
  });
  expect(result).toEqual({ isHeld: true, arrived: true, errors: [] });
  expect(receiver.records).toHaveLength(1);
});

test.each([
  ["is open", 50, false, 32_000],
  ["is hidden", 200, true, 8000],
])("a page that %s has room for another script's beacon", async (_, count, isHidden, beaconBytes) => {
  const receiver = await corsReceiver();
  receiver.behaviour = "hang";
  const { page } = await open(withSetup({ url: receiver.url, protocol: "http/protobuf" }));
  await page.evaluate(
    ([count, isHidden]) => {
      for (let i = 0; i < count; i++) log.info("line", { pad: "x".repeat(isHidden ? 500 : 1000) });
      if (!isHidden) return;
      Object.defineProperty(document, "visibilityState", { value: "hidden" });
      document.dispatchEvent(new Event("visibilitychange"));
    },
    [count, isHidden],
  );
  await expect.poll(() => receiver.requests.length).toBeGreaterThan(0);
  expect(await page.evaluate((bytes) => navigator.sendBeacon("/", "x".repeat(bytes)), beaconBytes)).toBe(
    true,
  );
});
