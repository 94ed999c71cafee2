// What test/simulation holds for all inputs, on real processes and sockets.
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { startSlowLink } from "../../bench/slow-link.ts";
import { jsonLines } from "../child.ts";
import { codes, startGrpcReceiver } from "../grpc-receiver.ts";
import { PATIENCE_MS } from "../patience.ts";
import { defaults, ENDINGS, eachWay, expectEachOnce } from "./network.ts";
import {
  collector,
  NEVER_MS,
  numbers,
  patient,
  protocols,
  received,
  runService,
  service,
} from "./service.ts";

const slow = { tags: "slow" };
const logWide = (count) =>
  `for (let n = 0; n < ${count}; n++) log.info("line", { n, text: "x".repeat(190) });`;
const firstOutOfOrder = (receiver) => received(receiver).findIndex((n, at, all) => n < all[at - 1]);

test.for(eachWay)(
  "$protocol, $when: a burst behind uneven answers arrives in order",
  slow,
  async (way, t) => {
    const receiver = await collector(t, (_, index) => sleep(60 + ((index * 37) % 81)));
    await runService({ url: receiver.url, protocol: way.protocol }, `logMany(30_000); ${way.end}`);
    expectEachOnce(receiver, 30_000);
    expect(firstOutOfOrder(receiver)).toBe(-1);
  },
);

test.concurrent.for(eachWay)("$protocol, $when: two 500s keep the order", async ({ protocol, end }, t) => {
  let refusals = 0;
  const receiver = await collector(t, ({ records }) =>
    records.length > 0 && refusals++ < 2 ? { status: 500 } : {},
  );
  await runService({ url: receiver.url, protocol, maxInFlight: 1 }, `logMany(7000); ${end}`);
  expect(received(receiver)).toEqual(numbers(7000).slice(receiver.requests[0].records.length));
});

test.for([
  ["4 Mbit/s", 500_000, 40_000, "http/protobuf"],
  ["1 Mbit/s", 125_000, 2500, "http/json"],
])(
  "a link of %s carries a backlog at process.exit()",
  slow,
  async ([, bytesPerSecond, count, protocol], t) => {
    const receiver = await collector(t);
    const link = await startSlowLink(receiver.port, bytesPerSecond);
    t.onTestFinished(link.stop);
    const url = `http://127.0.0.1:${link.port}/v1/logs`;
    const result = await runService({ url, protocol, ...defaults }, `${logWide(count)} process.exit();`);
    expect(result).toMatchObject({ code: 0, stderr: "" });
    expectEachOnce(receiver, count);
  },
);

test(
  "a collector that is only just fast enough gets a burst and the load behind it once",
  slow,
  async (t) => {
    let freeAt = 0;
    const receiver = await collector(t, ({ records }) => {
      freeAt = Math.max(freeAt, performance.now()) + records.length / 2;
      return sleep(freeAt - performance.now());
    });
    const code = `
    logMany(30_000);
    for (let n = 30_000; n < 37_000; n++) {
      log.info("line", { n });
      if (n % 140 === 0) await sleep(100);
    }
    await flush(patient);`;
    await runService({ url: receiver.url, protocol: "http/protobuf", ...defaults }, code);
    expectEachOnce(receiver, 37_000);
    expect(firstOutOfOrder(receiver)).toBe(-1);
  },
);

describe.concurrent("RESOURCE_EXHAUSTED that names no size", () => {
  async function grpcCollector(t, behaviour) {
    const receiver = await startGrpcReceiver(behaviour);
    t.onTestFinished(receiver.stop);
    return receiver;
  }
  const overloaded = { status: codes.RESOURCE_EXHAUSTED, message: "data refused due to high memory usage" };

  test.for(Object.entries(ENDINGS))("is waited out, %s", async ([, end], t) => {
    const times = [];
    const receiver = await grpcCollector(t, () =>
      times.push(performance.now()) <= 6 ? overloaded : undefined,
    );
    await runService({ url: receiver.url, protocol: "grpc" }, `logMany(5000); ${end}`);
    expect(received(receiver)).toEqual(numbers(5000));
    // The least that the backoff adds up to.
    expect(times[6] - times[0]).toBeGreaterThan(600);
  });

  test("costs the one record that it is about, and not the order", async (t) => {
    const receiver = await grpcCollector(t, ({ records }) =>
      records.some(({ attributes }) => attributes.n === 3) ? overloaded : undefined,
    );
    const { logMany, flush, stats } = service(t, { url: receiver.url, protocol: "grpc" });
    logMany(6);
    await flush(patient);
    expect(received(receiver)).toEqual([0, 1, 2, 4, 5]);
    expect(stats()).toMatchObject({ queued: 0, dropped: 1, droppedBy: { tooLarge: 1 } });
  });
});

describe.concurrent.each(protocols)("%s", (protocol) => {
  test("a collector that takes only empty requests is not sent the same records over and over", async (t) => {
    const receiver = await collector(t, ({ records }) => (records.length > 0 ? { status: 500 } : {}));
    const { logMany, stats } = service(t, { url: receiver.url, protocol });
    logMany(5000);
    await vi.waitUntil(() => receiver.requests.length >= 6, PATIENCE_MS);
    const sizes = receiver.requests.slice(0, 6).map(({ records }) => Math.sign(records.length));
    expect(sizes).toEqual([1, 0, 1, 0, 0, 0]);
    expect(stats().dropped).toBe(receiver.requests[0].records.length);
  });

  test("a flush under a longer Retry-After does not wait, and keeps the records", async (t) => {
    const receiver = await collector(t, { status: 429, headers: { "retry-after": "3000" } });
    const code = `
      for (const n of [0, 1]) { log.info("line", { n }); print(await flush({ timeoutMs: ${NEVER_MS} })); }
      print(stats());`;
    const { stdout } = await runService({ url: receiver.url, protocol, exitTimeoutMs: NEVER_MS }, code);
    expect(jsonLines(stdout)).toMatchObject([false, false, { queued: 2, dropped: 0 }]);
    expect(receiver.requests).toHaveLength(1);
  });

  test("a flush in a long outage makes one try", slow, async (t) => {
    const receiver = await collector(t, { status: 503 });
    const { log, flush, notices } = service(t, { url: receiver.url, protocol });
    log.info("line");
    while (notices.length === 0) await flush();
    const before = receiver.requests.length;
    expect(await flush()).toBe(false);
    // One more may have been under way.
    expect(receiver.requests.length - before).toBeLessThanOrEqual(2);
  });
});
