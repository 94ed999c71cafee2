import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { jsonLines } from "../child.ts";
import { PATIENCE_MS } from "../patience.ts";
import { defaults, expectEachOnce } from "./network.ts";
import { collector, protocols, runService, startService } from "./service.ts";

const slow = { tags: "slow" };
const ENDS = { "a natural end": "", "process.exit": "process.exit();" };

/** A collector that answers after a delay, and notes how many requests it held at once. */
async function distantCollector(t, delayMs) {
  let open = 0;
  const receiver = await collector(t, async () => {
    receiver.mostOpen = Math.max(receiver.mostOpen ?? 0, ++open);
    await sleep(delayMs);
    open--;
  });
  return receiver;
}

describe.each(protocols)("%s", (protocol) => {
  test.for(Object.entries(ENDS))(
    "50,000 records reach 100 ms away in order at %s",
    slow,
    async ([, end], t) => {
      const receiver = await distantCollector(t, 100);
      const result = await runService(
        { url: receiver.url, protocol, ...defaults },
        `logMany(50_000); ${end}`,
      );
      expect(result).toMatchObject({ code: 0, stderr: "" });
      expectEachOnce(receiver, 50_000);
      expect(receiver.mostOpen).toBe(1);
    },
  );

  test("20,000 records a second reach 200 ms away", slow, async (t) => {
    const receiver = await distantCollector(t, 200);
    const code = `
      for (let n = 0; n < 100_000; n++) {
        log.info("line", { n });
        if (n % 1000 === 0) await sleep(50);
      }
      await flush(patient);
      print(stats());`;
    const { stdout, stderr } = await runService({ url: receiver.url, protocol, ...defaults }, code);
    expect([stderr, ...jsonLines(stdout)]).toMatchObject(["", { delivered: 100_000, dropped: 0 }]);
    expectEachOnce(receiver, 100_000);
    expect(receiver.mostOpen).toBeGreaterThan(1);
    expect(receiver.mostOpen).toBeLessThanOrEqual(16);
  });

  test.for(Object.entries(ENDS))(
    "a collector that restarts for 1.5 s at %s gets all",
    slow,
    async ([, end], t) => {
      const receiver = await collector(t);
      const code = `log.info("first"); await flush(patient); print("ready"); await endOfStdin(); logMany(100); ${end}`;
      const { child, output, done } = startService({ url: receiver.url, protocol, ...defaults }, code);
      await vi.waitUntil(() => output.stdout, PATIENCE_MS);
      await receiver.stop();
      child.stdin.end();
      await sleep(1500);
      await receiver.restart();
      expect(await done).toMatchObject({ code: 0, stderr: "" });
      expectEachOnce(receiver, 100);
    },
  );

  test.concurrent.for(Object.entries(ENDS))(
    "requests overlap up to maxInFlight at %s",
    async ([, end], t) => {
      const receiver = await distantCollector(t, 400);
      const code = `for (let n = 0; n < 400; n++) log.info("line", { n, text: "x".repeat(15_000) }); ${end}`;
      const result = await runService({ url: receiver.url, protocol, maxInFlight: 3 }, code);
      expect(result).toMatchObject({ code: 0, stderr: "" });
      expectEachOnce(receiver, 400);
      expect([2, 3]).toContain(receiver.mostOpen);
    },
  );

  test("memory stays within maxQueueBytes while many requests hang", slow, async (t) => {
    const maxQueueBytes = 16e6;
    // Slow answers open more requests, and then those stay in flight.
    const receiver = await collector(t, (_, index) => (index < 12 ? sleep(300) : "hang"));
    const code = `
      const used = () => { gc(); gc(); const { heapUsed, arrayBuffers } = process.memoryUsage(); return heapUsed + arrayBuffers; };
      const start = used();
      let isOver = false;
      endOfStdin().then(() => { isOver = true; });
      for (let n = 0; !isOver || stats().dropped === 0; n++) {
        log.info("line", { n, text: Buffer.alloc(10_000, String(n)).toString() });
        if (n % 30 === 0) await sleep(40);
      }
      print({ grown: used() - start, ...stats() });
      await shutdown({ timeoutMs: 0 });`;
    const otlp = { url: receiver.url, protocol, maxQueueBytes };
    const { child, done } = startService(otlp, code, { env: { NODE_OPTIONS: "--expose-gc" } });
    await vi.waitUntil(() => receiver.requests.length >= 14, PATIENCE_MS).finally(() => child.stdin.end());
    const [{ grown, accepted, delivered, queued, dropped }] = jsonLines((await done).stdout);
    // The rest is code that was loaded, the open batch's buffer and the first request's JSON.
    expect(grown).toBeLessThan(maxQueueBytes + 5e6);
    expect(accepted).toBe(delivered + queued + dropped);
  });
});
