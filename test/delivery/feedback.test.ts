import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setImmediate as tick } from "node:timers/promises";
import { context } from "@opentelemetry/api";
import { isTracingSuppressed } from "@opentelemetry/core";
import { bufferedHandler, createLogger } from "spanlog";
import { otelHandler } from "spanlog/otel";
import { describe, expect, test, vi } from "vitest";
import { PATIENCE_MS } from "../patience.ts";
import { bodies, collector, numbers, patient, protocols, service } from "./service.ts";

const until = (condition) => vi.waitUntil(condition, PATIENCE_MS);

/** A client that connects at its first use, as a database's does, and calls `onReply` from its socket's callback. */
async function lazyClient({ onTestFinished }, onReply) {
  const server = createServer((socket) => socket.on("error", () => {}).pipe(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  let socket: ReturnType<typeof connect> | undefined;
  onTestFinished(() => {
    socket?.destroy();
    server.close();
  });
  return async (text) => {
    socket ??= connect(server.address().port, "127.0.0.1").on("data", (data) => onReply(String(data)));
    socket.write(text);
    await once(socket, "data");
  };
}

const exporterThat = (work) => ({
  export: (records, done) => void Promise.resolve(work(records)).then(() => done({ code: 0 })),
  async shutdown() {},
});

const idleProcessor = { onEmit() {}, async forceFlush() {}, async shutdown() {} };
const WAYS = [
  ...protocols.map((protocol) => [protocol, { protocol }, {}]),
  ["with processors", {}, { processors: [idleProcessor] }],
];

describe.each(WAYS)("%s", (_, otlp, options) => {
  test("the lines of a socket that a headers function opened are delivered, with no flush", async (t) => {
    const receiver = await collector(t);
    const suppressed = [];
    const ask = await lazyClient(t, (reply) => {
      log.info(reply);
      suppressed.push(isTracingSuppressed(context.active()));
    });
    let calls = 0;
    // The first call comes at the start, and not for a request.
    const headers = async () => (++calls === 2 ? ask("token").then(() => ({})) : {});
    const { log, stats, notices } = service(t, { url: receiver.url, headers, ...otlp }, options);
    log.info("first");
    await until(() => stats().delivered === 2);
    for (const n of numbers(6)) {
      await ask(`reply ${n}`);
      await until(() => stats().delivered === n + 3);
    }
    expect(bodies(receiver)).toEqual(["first", "token", ...numbers(6).map((n) => `reply ${n}`)]);
    expect([notices, suppressed]).toEqual([[], [true, ...Array(6).fill(false)]]);
  });

  test.for([
    ["in the call", (write) => write(), 0],
    ["after an await", (write) => tick().then(write), 3],
  ])(
    "a headers function that logs %s comes to rest, and each line is counted",
    async ([, when, chain], t) => {
      const receiver = await collector(t);
      let logged = 0;
      const headers = async () => {
        if (logged > 0) await when(write);
        return {};
      };
      const { log, flush, stats, notices } = service(t, { url: receiver.url, headers, ...otlp }, options);
      function write() {
        logged++;
        log.info("line");
      }
      await tick();
      for (const round of [1, 2]) {
        write();
        for (const _ of numbers(10)) await flush(patient);
        expect(stats()).toMatchObject({ delivered: round * (1 + chain), queued: 0, withheld: round });
        expect(stats().accepted + stats().withheld).toBe(logged);
      }
      expect(notices).toEqual(chain === 0 ? [] : [expect.stringContaining("keeps causing more")]);
    },
  );
});

test("the lines of a socket that an exporter opened are delivered", async (t) => {
  const exported = [];
  const ask = await lazyClient(t, (reply) => log.info(reply));
  const exporter = exporterThat((records) => {
    exported.push(...records.map(({ body }) => body));
    return exported.length === 1 && ask("insert");
  });
  const { log, flush, stats } = service(t, { exporter });
  log.info("first");
  await flush(patient);
  await ask("select");
  await flush(patient);
  expect([exported, stats().withheld]).toEqual([["first", "select"], 1]);
});

test("the lines of a socket that onError opened are delivered", async (t) => {
  const receiver = await collector(t, (_, index) => (index === 0 ? { status: 400 } : {}));
  const ask = await lazyClient(t, (reply) => log.info(reply));
  const { log, flush, stats } = service(t, { url: receiver.url }, { onError: () => void ask("alert") });
  log.info("refused");
  await until(() => stats().accepted === 2);
  await flush(patient);
  expect(bodies(receiver)).toEqual(["alert"]);
});

test("an exporter that logs after it has answered comes to rest", async (t) => {
  const exporter = exporterThat(() => void setImmediate(() => log.info("exported")));
  const { log, flush, stats } = service(t, { exporter });
  log.info("first");
  for (const _ of numbers(10)) await flush(patient).then(() => tick());
  expect(stats()).toMatchObject({ accepted: 4, delivered: 4, withheld: 1 });
});

test("the lines of a socket that a buffered handler's write opened are written", async (t) => {
  const written = [];
  const ask = await lazyClient(t, (reply) => log.info(reply));
  const handler = bufferedHandler({
    write: (records) => written.push(...records.map(({ message }) => message)) && ask("insert"),
  });
  const log = createLogger(handler);
  log.info("first");
  await log.flush();
  await ask("select");
  await log.flush();
  expect(written.slice(0, 2)).toEqual(["first", "select"]);
});

test("a buffered handler whose write logs after its end comes to rest", async () => {
  const handler = bufferedHandler({
    write: () => void setImmediate(() => log.info("written")),
    onError() {},
  });
  const log = createLogger(handler);
  log.info("first");
  for (const _ of numbers(10)) await log.flush().then(() => tick());
  expect([handler.stats().delivered, handler.withheld()]).toEqual([4, 1]);
});

test("otelHandler, which has no counts, says once that it withholds records", async () => {
  const [emitted, notices] = [[], []];
  const provider = { getLogger: () => ({ emit: (record) => emitted.push(record) }) };
  const inner = createLogger(otelHandler({ provider, onError: ({ message }) => notices.push(message) }));
  const log = createLogger(bufferedHandler({ write: () => inner.info("writing") }));
  for (const _ of numbers(2)) {
    log.info("line");
    await log.flush();
  }
  expect([emitted, notices]).toEqual([[], [expect.stringContaining("otelHandler withholds")]]);
});
