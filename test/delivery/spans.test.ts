import { cpSync, readdirSync, utimesSync } from "node:fs";
import { createRequire } from "node:module";
import { SpanStatusCode, TraceFlags } from "@opentelemetry/api";
import { SamplingDecision, TracerProvider } from "@opentelemetry/sdk-trace";
import { otlpSpanProcessor } from "spanlog/otlp";
import { describe, expect, test, vi } from "vitest";
import { jsonLines } from "../child.ts";
import { tempFolder } from "../folders.ts";
import { PATIENCE_MS } from "../patience.ts";
import { isForTraces, spansOf } from "../spans.ts";
import { NEVER_MS, numbers, patient, received } from "./service.ts";
import { allProtocols, collectorFor, runTraced, spanNumbers, startTraced } from "./span-service.ts";

const ENDINGS = [
  ["a natural end", "", { code: 0 }],
  ["process.exit()", "process.exit(3);", { code: 3 }],
  ["a throw", 'throw new Error("boom");', { code: 1 }],
  ["SIGTERM", "stayAlive(); process.kill(process.pid);", { signal: "SIGTERM" }],
];
const onlyTraces = (answer) => (request) => (isForTraces(request) ? answer : undefined);
const onlyLogs = (answer) => (request) => (isForTraces(request) ? undefined : answer);

function inProcess(t, receiver, options = {}, config = {}, Provider = TracerProvider) {
  const notices = [];
  const { tracesUrl: url, protocol } = receiver;
  const onError = ({ message }) => notices.push(message);
  const processor = otlpSpanProcessor({
    url,
    protocol,
    handleSignals: false,
    onError,
    ...patient,
    ...options,
  });
  const tracer = new Provider({ spanProcessors: [processor], ...config }).getTracer("test");
  t.onTestFinished(() => processor.shutdown());
  const work = (count, attributes = {}) => {
    for (const n of numbers(count)) tracer.startSpan("work", { attributes: { n, ...attributes } }).end();
  };
  const settled = () => vi.waitUntil(() => processor.stats().queued === 0, PATIENCE_MS);
  return { processor, tracer, work, settled, notices };
}

describe.concurrent.each(allProtocols)("%s", (protocol) => {
  test.for(ENDINGS)("every line's span arrives after %s", async ([, end, ends], t) => {
    const receiver = await collectorFor(t, protocol);
    expect(await runTraced(receiver, `work(100); ${end}`)).toMatchObject(ends);
    const lines = receiver.records.filter(({ body }) => body === "line");
    expect(spansOf(receiver).map(({ spanId }) => spanId)).toEqual(lines.map(({ spanId }) => spanId));
    expect(spanNumbers(receiver)).toEqual(numbers(100));
  });

  test("a burst of 50,000 arrives whole and in order at process.exit()", { tags: "slow" }, async (t) => {
    const receiver = await collectorFor(t, protocol);
    expect(await runTraced(receiver, "work(50_000); process.exit();")).toMatchObject({ stderr: "" });
    expect(spanNumbers(receiver).join()).toBe(numbers(50_000).join());
  });

  test("a busy collector is tried again, and a refusal is counted and told", async (t) => {
    const answers = [{ status: 503 }, {}, { status: 400 }];
    const receiver = await collectorFor(t, protocol, (_, index) => answers[index]);
    const { processor, work, settled, notices } = inProcess(t, receiver);
    for (const count of [3, 2, 1]) {
      work(count);
      await settled();
    }
    expect(spanNumbers(receiver)).toEqual([0, 1, 2, 0]);
    expect(spansOf(receiver)).toHaveLength(4);
    expect(processor.stats()).toMatchObject({ accepted: 6, delivered: 4, droppedBy: { refused: 2 } });
    expect(notices).toEqual([expect.stringContaining("2 spans lost")]);
  });

  test.for(ENDINGS.slice(0, 2))(
    "a collector that refuses traces holds up neither logs nor %s",
    async ([, end], t) => {
      const receiver = await collectorFor(t, protocol, onlyTraces({ status: 404 }));
      const { stderr } = await runTraced(receiver, `work(5000); ${end}`, {
        spans: { exitTimeoutMs: NEVER_MS },
      });
      expect(received(receiver)).toEqual(numbers(5000));
      expect(stderr).toMatch(/\d+ spans lost/);
      expect(stderr).not.toContain("log record");
    },
  );
});

describe.concurrent("at a hard exit", () => {
  test.for([
    ["traces", onlyTraces, received],
    ["logs", onlyLogs, spanNumbers],
  ])("the other signal arrives while %s hang", async ([, only, arrived], t) => {
    const receiver = await collectorFor(t, "http/protobuf", only("hang"));
    const never = { exitTimeoutMs: NEVER_MS, timeoutMs: NEVER_MS };
    const { child } = startTraced(receiver, "work(5000); process.exit();", { spans: never, logs: never });
    await vi
      .waitUntil(() => arrived(receiver).length >= 5000, PATIENCE_MS)
      .finally(() => child.kill("SIGKILL"));
    expect(arrived(receiver)).toEqual(numbers(5000));
  });

  const nested = (end) => `
    tracer.startActiveSpan("request", (request) => tracer.startActiveSpan("query", (query) => {
      process.on("exit", () => { print([query.ended, query.status.code, query.attributes]); query.end(); });
      stayAlive();
      setImmediate(() => { log.info("inside"); ${end} });
    }));`;

  test.for([
    ["a throw", 'throw new RangeError("no route to postgres://app:hunter2@db");'],
    ["a rejection", 'Promise.reject(new RangeError("no route to postgres://app:hunter2@db"));'],
  ])("the spans that are open at %s arrive as failed", async ([, end], t) => {
    const receiver = await collectorFor(t, "http/protobuf");
    const { stdout } = await runTraced(receiver, nested(end));
    const failed = { status: { code: SpanStatusCode.ERROR }, attributes: { "spanlog.unfinished": true } };
    const exception = {
      "exception.type": "RangeError",
      "exception.message": expect.stringContaining("[Redacted]"),
    };
    const [request, query] = spansOf(receiver);
    expect(spansOf(receiver)).toMatchObject([
      { name: "request", ...failed, events: [] },
      { name: "query", ...failed, parentSpanId: request.spanId, events: [{ attributes: exception }] },
    ]);
    expect(JSON.stringify(query)).not.toContain("hunter2");
    const fatal = receiver.records.at(-1);
    expect(fatal).toMatchObject({ severityNumber: 21, spanId: query.spanId });
    expect(BigInt(query.endTimeUnixNano)).toBeGreaterThanOrEqual(BigInt(query.startTimeUnixNano));
    // The application's own span is left as it was.
    expect(jsonLines(stdout)).toEqual([[false, SpanStatusCode.UNSET, {}]]);
  });

  test.for([
    ["process.exit()", "process.exit();", {}],
    ["SIGTERM", "process.kill(process.pid);", {}],
    ["process.exit() with no signal handling", "process.exit();", { handleSignals: false }],
    ["a shutdown", "provider.shutdown().then(() => process.exit());", {}],
  ])("those open at %s arrive once, as unfinished", async ([, end, spans], t) => {
    const receiver = await collectorFor(t, "http/protobuf");
    expect(await runTraced(receiver, nested(end), { spans })).toMatchObject({ stderr: "" });
    const unfinished = { attributes: { "spanlog.unfinished": true } };
    expect(spansOf(receiver)).toMatchObject([unfinished, unfinished]);
    expect(spansOf(receiver).map(({ status }) => status)).toEqual([{}, {}]);
  });

  test("spans that never end are not all kept", async (t) => {
    const receiver = await collectorFor(t, "http/protobuf");
    const code =
      'for (let n = 0; n < 30_000; n++) tracer.startSpan("leak", { attributes: { n } }); process.exit();';
    await runTraced(receiver, code);
    expect(spanNumbers(receiver).length).toSatisfy((count) => count >= 9000 && count <= 10_000);
    expect(spanNumbers(receiver).at(-1)).toBe(29_999);
  });

  test("a worker's spans outlast its termination", async (t) => {
    const receiver = await collectorFor(t, "grpc");
    const worker = `
      const { TracerProvider } = require("@opentelemetry/sdk-trace");
      const processor = require("spanlog/otlp").otlpSpanProcessor(${JSON.stringify({ url: receiver.url, protocol: "grpc" })});
      new TracerProvider({ spanProcessors: [processor] }).getTracer("w").startSpan("w", { attributes: { n: 7 } }).end();
      setImmediate(() => { require("node:worker_threads").parentPort.postMessage(1); for (;;); });`;
    const code = `
      const { Worker } = await import("node:worker_threads");
      const worker = new Worker(${JSON.stringify(worker)}, { eval: true, execArgv: [] });
      worker.on("message", () => worker.terminate());`;
    expect(await runTraced(receiver, code)).toMatchObject({ stderr: "" });
    expect([spanNumbers(receiver), receiver.records]).toEqual([[7], []]);
  });
});

describe.concurrent("the spool", () => {
  test("keeps both signals through SIGKILL in one folder, and each takes only its own", async (t) => {
    const receiver = await collectorFor(t, "http/protobuf", { status: 503 });
    const spooled = { spoolDir: tempFolder() };
    const both = { spans: spooled, logs: spooled };
    const { child, done } = startTraced(receiver, "work(100); stayAlive();", both);
    const hasTriedBoth = () => new Set(receiver.requests.map(isForTraces)).size === 2;
    await vi.waitUntil(hasTriedBoth, PATIENCE_MS).finally(() => child.kill("SIGKILL"));
    await done;
    receiver.behaviour = undefined;
    await runTraced(receiver, "", { logs: spooled });
    const lines = received(receiver).length;
    expect([lines > 0, spanNumbers(receiver)]).toEqual([true, []]);
    await runTraced(receiver, "", both);
    expect([spanNumbers(receiver), received(receiver).length]).toEqual([numbers(100), lines]);
    expect(readdirSync(spooled.spoolDir)).toEqual([]);
  });

  test("of version 1 is delivered", async (t) => {
    const spoolDir = tempFolder();
    const fixture = new URL("../../packages/otlp-node/src/spool/fixtures/spans-v1", import.meta.url);
    cpSync(fixture, spoolDir, { recursive: true });
    const receiver = await collectorFor(t, "http/json");
    // A copy is new, and a directory with a fresh heartbeat is left to its owner.
    for (const name of readdirSync(spoolDir)) utimesSync(`${spoolDir}/${name}`, 0, 0);
    await runTraced(receiver, "", { spans: { spoolDir } });
    expect(spansOf(receiver)).toMatchObject([
      { name: "charge", status: { code: 2, message: "declined" }, events: [{ name: "retry" }], links: [{}] },
      {
        name: "GET /orders",
        kind: 2,
        attributes: { "http.route": "/orders" },
        resource: { "service.name": "shop" },
      },
    ]);
  });
});

describe.concurrent("in the application's SDK", () => {
  test("of the older generation too", async (t) => {
    const { TracerProvider: Older } = createRequire(import.meta.url)("@built-in/sdk-trace");
    expect(Older).not.toBe(TracerProvider);
    const receiver = await collectorFor(t, "http/protobuf");
    const { work, settled } = inProcess(t, receiver, {}, {}, Older);
    work(3);
    await settled();
    expect(spanNumbers(receiver)).toEqual(numbers(3));
  });

  test("a span that is recorded but not sampled is not sent", async (t) => {
    const receiver = await collectorFor(t, "http/protobuf");
    const sampler = { shouldSample: () => ({ decision: SamplingDecision.RECORD }) };
    const { processor, tracer } = inProcess(t, receiver, {}, { sampler });
    const spans = [tracer.startSpan("ended"), tracer.startSpan("open")];
    expect([spans[0].isRecording(), spans[0].spanContext().traceFlags]).toEqual([true, TraceFlags.NONE]);
    spans[0].end();
    await processor.shutdown();
    expect([processor.stats().accepted, receiver.requests]).toEqual([0, []]);
  });

  test("a full queue keeps room for failed spans, and counts the rest", async (t) => {
    const receiver = await collectorFor(t, "http/protobuf");
    const { processor, tracer, work, settled } = inProcess(t, receiver, { maxQueueBytes: 100_000 });
    work(2000, { text: "x".repeat(100) });
    tracer.startSpan("the cause").setStatus({ code: SpanStatusCode.ERROR }).end();
    await settled();
    const { delivered, droppedBy } = processor.stats();
    expect(spansOf(receiver).at(-1).name).toBe("the cause");
    expect([spansOf(receiver).length, droppedBy.queueFull]).toEqual([delivered, 2001 - delivered]);
    expect(delivered).toBeLessThan(1000);
  });

  test("memory stays within the queue's limit through an outage", { tags: "slow" }, async (t) => {
    const receiver = await collectorFor(t, "http/protobuf", { status: 503 });
    const maxQueueBytes = 16e6;
    const code = `
      const used = () => { gc(); gc(); const { heapUsed, arrayBuffers } = process.memoryUsage(); return heapUsed + arrayBuffers; };
      const start = used();
      let grown = 0;
      for (let n = 1; n <= 200_000; n++) {
        tracer.startSpan("work", { attributes: { text: Buffer.alloc(1000, String(n)).toString() } }).end();
        if (n % 500 === 0) await new Promise((resolve) => setTimeout(resolve, 1));
        if (n % 20_000 === 0) grown = Math.max(grown, used() - start);
      }
      print({ grown, ...processor.stats() });`;
    const { stdout } = await runTraced(receiver, code, {
      spans: { maxQueueBytes, exitTimeoutMs: 100 },
      env: { NODE_OPTIONS: "--expose-gc" },
    });
    const [{ grown, queued, droppedBy }] = jsonLines(stdout);
    // Beside the queue, there is the code that sending loads and the buffer in which spans are encoded.
    expect(grown).toBeLessThan(maxQueueBytes + 6e6);
    expect(queued).toBeGreaterThan(10_000);
    expect(queued + droppedBy.queueFull).toBe(200_000);
  });

  test("a partial success in JSON is counted", async (t) => {
    const body = { partialSuccess: { rejectedSpans: "2", errorMessage: "too old" } };
    const { processor, work, settled } = inProcess(t, await collectorFor(t, "http/json", { body }));
    work(5);
    await settled();
    expect(processor.stats()).toMatchObject({ delivered: 3, droppedBy: { rejected: 2 } });
  });

  test("a span that the collector always cuts off costs only itself", async (t) => {
    const receiver = await collectorFor(t, "http/protobuf", ({ body }) =>
      body.length > 20_000 ? "reset" : {},
    );
    const { processor, work, settled } = inProcess(t, receiver);
    work(1, { text: "x".repeat(30_000) });
    work(3);
    await settled();
    expect([spanNumbers(receiver), processor.stats().droppedBy.tooLarge]).toEqual([numbers(3), 1]);
  });

  test("the variables for traces beat the general ones, and those for logs do not count", async (t) => {
    const receiver = await collectorFor(t, "http/json");
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin,
      OTEL_EXPORTER_OTLP_HEADERS: "x-key=all",
      OTEL_EXPORTER_OTLP_TRACES_HEADERS: "x-key=traces",
      OTEL_EXPORTER_OTLP_LOGS_COMPRESSION: "gzip",
    };
    await runTraced(receiver, "work(1);", { spans: { url: undefined, protocol: undefined }, env });
    const [{ path, encoding, headers }] = receiver.requests.filter(isForTraces);
    expect([path, encoding, headers["x-key"], headers["content-encoding"]]).toEqual([
      "/v1/traces",
      "protobuf",
      "traces",
      undefined,
    ]);
  });

  test("a span that cannot be encoded is counted, and throws at nobody", async (t) => {
    const receiver = await collectorFor(t, "http/protobuf");
    const { processor, tracer, work, settled, notices } = inProcess(t, receiver);
    tracer.startSpan("odd", { links: [{ context: {} }] }).end();
    work(2);
    await settled();
    expect([spanNumbers(receiver), processor.stats().dropped]).toEqual([[0, 1], 1]);
    expect(notices).toEqual([expect.stringContaining("1 span lost: it cannot be encoded")]);
  });

  test("a wrong option throws with its name", () => {
    expect(() => otlpSpanProcessor({ exporter: {} })).toThrow(/"exporter"/);
    expect(() => otlpSpanProcessor({ url: "collector" })).toThrow(/"url"/);
  });
});
