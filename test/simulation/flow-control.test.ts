// The queue's own rules, in simulated time, so the processor sets no limit. The oracle is `maxInFlight: 1`.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FAULTS } from "./collector.ts";
import { simulate } from "./simulate.ts";

const isInOrder = ({ stored }) => [...new Set(stored)].every((n, at, all) => at === 0 || all[at - 1] < n);
const distinct = ({ stored }) => new Set(stored).size;
const summary = (run) => ({ stored: run.stored.length, distinct: distinct(run), dropped: run.dropped });
const eachOnce = (count) => ({ stored: count, distinct: count, dropped: 0 });

describe("over seeded links, collectors, faults and loads", () => {
  // A sixteenth of the sizes and rates that they stand for, with the same times.
  const shrink = 16;
  const scaled = (...values) => fc.constantFrom(...values.map((value) => Math.ceil(value / shrink)));
  const fault = fc.record({
    kind: fc.constantFrom(...FAULTS),
    fromMs: fc.nat(12_000),
    forMs: fc.constantFrom(50, 400, 3000, 12_000),
  });
  const worlds = (faults) =>
    fc.record({
      latencyMs: fc.constantFrom(2, 30, 100, 200, 600),
      jitter: fc.constantFrom(0, 0.4),
      bytesPerSecond: scaled(1e12, 1e12, 1.25e7, 2e6, 5e5, 1e5),
      recordsPerSecond: scaled(1e12, 1e12, 50_000, 8000, 2000, 400),
      sharesItsTime: fc.boolean(),
      mostAtOnce: fc.constantFrom(Infinity, Infinity, 1, 4),
      isJson: fc.boolean(),
      faults,
    });
  const healthy = worlds(fc.constant([]));
  const anyWorld = worlds(fc.array(fault, { maxLength: 3 }));
  const programs = fc.record({
    burst: scaled(0, 3000, 30_000, 60_000, 110_000),
    perSecond: scaled(0, 0, 300, 1400, 6000, 20_000),
    seconds: fc.constantFrom(0, 4, 15),
    recordBytes: fc.constantFrom(60, 250),
    end: fc.constantFrom("idle", "flush", "exit"),
    endMs: fc.constantFrom(2000, 8000, 30_000),
  });
  const holds = (worldsToTry, check) =>
    fc.assert(
      fc.asyncProperty(worldsToTry, programs, fc.nat(), (world, program, seed) => {
        const run = (maxInFlight, changes = {}) =>
          simulate(world, { ...program, ...changes }, { maxInFlight, seed, shrink });
        return check(run, program, world);
      }),
    );

  test("the default delivers all wherever one request at a time does", async () => {
    let overlaps = 0;
    await holds(anyWorld, async (run, { endMs }) => {
      // With no room to spare, it is chance which request a fault or a deadline meets.
      const single = await run(1, { endMs: endMs * 0.7 });
      if (single.queued > 0 || single.fullest > 0.75) return;
      const { queued, droppedBy, mostInFlight } = await run(undefined);
      if (mostInFlight > 1) overlaps++;
      expect([queued, droppedBy.queueFull]).toEqual([0, 0]);
    });
    expect(overlaps).toBeGreaterThan(5);
  });

  test("and no less where that loses records, but for the requests of its trials", async () => {
    let gains = 0;
    await holds(healthy, async (run, _, { isJson }) => {
      const [single, usual] = [await run(1), await run(undefined)];
      if (usual.delivered > single.delivered) gains++;
      // Nothing but a trial shows that overlap is of no help, and a collector may refuse its requests.
      const trials = (5 * (isJson ? 1024 : 2048)) / shrink;
      expect(usual.delivered).toBeGreaterThanOrEqual(single.delivered - trials);
    });
    expect(gains).toBeGreaterThan(5);
  });

  test("the order is kept whenever one request at a time would lose nothing", async () => {
    let backlogs = 0;
    await holds(anyWorld, async (run, { perSecond, seconds, burst, endMs }) => {
      // The queue cannot know that a load will stop, nor that it would only just keep up.
      const goingOn =
        perSecond > 0 && seconds > 0
          ? await run(1, { perSecond: perSecond * 1.1, seconds: 60, end: "idle" })
          : undefined;
      const single = await run(1, { endMs: endMs * 0.7 });
      if (single.queued + single.droppedBy.queueFull > 0 || single.hasFlushed === false) return;
      if (goingOn?.endedAt > 62_000) return;
      if (burst > 1000) backlogs++;
      expect(isInOrder(await run(undefined))).toBe(true);
    });
    expect(backlogs).toBeGreaterThan(10);
  });

  test("a record is stored twice only if the answer to a request with it never came", async () => {
    let repeats = 0;
    await holds(anyWorld, async (run) => {
      const { requests, ...usual } = await run(undefined);
      const answered = new Set();
      for (const { numbers, outcome } of requests) {
        expect(numbers.filter((n) => answered.has(n))).toEqual([]);
        if (outcome?.kind === "delivered") for (const n of numbers) answered.add(n);
      }
      expect(answered.size).toBe(usual.delivered);
      if (usual.stored.length > distinct(usual)) repeats++;
    });
    expect(repeats).toBeGreaterThan(3);
  });

  test("sending in parallel makes no request time out", async () => {
    const timeouts = ({ requests }) => requests.filter(({ outcome }) => outcome?.isTimeout).length;
    await holds(healthy, async (run) => {
      expect(timeouts(await run(undefined))).toBeLessThanOrEqual(timeouts(await run(1)));
    });
  });
});

describe.each([
  ["JSON", true],
  ["protobuf", false],
])("as %s", (_, isJson) => {
  test("a burst behind answers of 60 to 140 ms arrives in order, within a flush", async () => {
    const run = await simulate(
      { isJson, latencyMs: 100, jitter: 0.4 },
      { burst: 30_000, end: "flush", endMs: 5000 },
    );
    expect([run.hasFlushed, run.mostInFlight, summary(run)]).toEqual([true, 1, eachOnce(30_000)]);
  });

  test(`${isJson ? "20,000" : "100,000"} records a second reach 200 ms away`, async () => {
    const [perSecond, seconds] = isJson ? [20_000, 10] : [100_000, 5];
    const run = await simulate({ isJson, latencyMs: 200 }, { perSecond, seconds });
    expect(summary(run)).toEqual(eachOnce(perSecond * seconds));
    expect(run.endedAt).toBeLessThan(seconds * 1000 + 1000);
    // Real answers come later than these, so opening requests must leave room to spare.
    expect(run.fullest).toBeLessThan(0.6);
  });

  test.for([
    [50, 2000],
    [200, 8000],
  ])("a full queue reaches %i ms away in an exit of %i ms", async ([latencyMs, endMs]) => {
    const run = await simulate({ isJson, latencyMs }, { burst: 130_000, end: "exit", endMs });
    expect(run).toMatchObject({ queued: 0, delivered: 130_000 - run.droppedBy.queueFull });
    expect(run.droppedBy.queueFull).toBeGreaterThan(0);
  });

  test("40,000 records pass a link of 4 Mbit/s at an exit", async () => {
    const world = { isJson, latencyMs: 20, bytesPerSecond: 500_000 };
    const run = await simulate(world, { burst: 40_000, end: "exit", endMs: 30_000 });
    expect(summary(run)).toEqual(eachOnce(40_000));
  });

  test("an exit tells a link of 300 kbit/s from a collector that hangs", async () => {
    const program = { burst: 3000, end: "exit", endMs: 30_000 };
    const narrow = await simulate({ isJson, bytesPerSecond: 37_500 }, program);
    const hanging = await simulate({ isJson, faults: () => "hang" }, program);
    expect(summary(narrow)).toEqual(eachOnce(3000));
    expect(hanging.endedAt).toBeLessThan(3000);
  });

  test.for([false, true])("a collector that stores 2,000 a second gets all once", async (sharesItsTime) => {
    const world = { isJson, recordsPerSecond: 2000, sharesItsTime };
    const run = await simulate(world, { burst: 60_000, perSecond: 1400, seconds: 60 });
    expect([summary(run), isInOrder(run)]).toEqual([eachOnce(144_000), true]);
  });

  test("a load that is too much for the collector is soon sent one request at a time again", async () => {
    const { requests } = await simulate({ isJson, recordsPerSecond: 5000 }, { perSecond: 6000, seconds: 60 });
    const together = requests.filter(({ at }, index) => at - requests[index - 1]?.at < 10);
    expect(together.length).toBeGreaterThan(0);
    expect(together.length).toBeLessThan(requests.length / 5);
  });

  test("the order comes back once a high load has passed", async () => {
    const program = { burst: 100_000, perSecond: 500, seconds: 30 };
    const { requests, mostInFlight } = await simulate({ isJson, latencyMs: 300 }, program, {
      maxInFlight: 16,
    });
    const gaps = requests.slice(-20).map(({ at }, index, last) => at - last[index - 1]?.at);
    expect(mostInFlight).toBe(16);
    expect(Math.min(...gaps.slice(1))).toBeGreaterThanOrEqual(300);
  });

  test("requests shrink to end well inside their timeout on a narrow link, but not for distance", async () => {
    const program = { burst: 20_000 };
    const narrow = await simulate({ isJson, bytesPerSecond: isJson ? 30_000 : 60_000 }, program);
    const far = await simulate({ isJson, latencyMs: 6000 }, program);
    const middleSize = ({ requests }) => requests[requests.length >> 1].size / requests[0].size;
    expect([summary(narrow), summary(far)]).toEqual([eachOnce(20_000), eachOnce(20_000)]);
    expect(middleSize(narrow)).toBeLessThan(0.51);
    expect(middleSize(far)).toBeGreaterThan(0.99);
  });
});

describe("retries", () => {
  const spell = (kind, forMs) => ({ latencyMs: 10, faults: [{ kind, fromMs: 0, forMs }] });
  const sendsOf = (n, { requests }) => requests.filter(({ numbers }) => numbers.includes(n));

  test.for(["idle", "flush", "exit"])("two 500s keep the order: %s", async (end) => {
    let refusals = 0;
    const faults = ({ size }) => (size > 0 && refusals++ < 2 ? "500" : undefined);
    const run = await simulate({ faults }, { burst: 10_000, end, endMs: 2000 }, { maxInFlight: 1 });
    expect([isInOrder(run), run.delivered]).toEqual([true, 10_000 - run.requests[0].numbers.length]);
  });

  test("a collector that takes only empty requests is tried with records every 30 s", async () => {
    const run = await simulate(spell("500", 100_000), { burst: 5000 });
    const times = sendsOf(2048, run).map(({ at }) => at);
    expect(Math.min(...times.slice(1).map((at, index) => at - times[index]))).toBeGreaterThanOrEqual(30_000);
    expect([isInOrder(run), run.delivered]).toEqual([true, 5000 - 2048]);
  });

  test("and sooner if the queue would overflow meanwhile", async () => {
    const run = await simulate(spell("500", 3000), { perSecond: 6000, seconds: 30 });
    expect(run.droppedBy.queueFull).toBe(0);
  });

  test.for([3000, 120_000])("%i ms of overload over gRPC cost few calls and no record", async (forMs) => {
    const run = await simulate(spell("exhausted", forMs), { burst: 10_000 });
    expect([summary(run), isInOrder(run)]).toEqual([eachOnce(10_000), true]);
    expect(run.requests.filter(({ at }) => at < forMs).length).toBeLessThan(10 + forMs / 1500);
  });

  test.for([
    ["exhausted", 250, { tooLarge: 1 }],
    ["reset", 5000, { tooLarge: 1 }],
  ])(
    "a record that always gets %s costs only itself, and not the order",
    async ([kind, recordBytes, droppedBy]) => {
      const faults = ({ numbers }) => (numbers.includes(7) ? kind : undefined);
      const run = await simulate({ faults }, { burst: 3000, recordBytes });
      expect(run).toMatchObject({ delivered: 2999, droppedBy });
      expect(isInOrder(run)).toBe(true);
    },
  );

  test("two requests in a row that always get a 500 do not hold up the rest, even at an exit", async () => {
    const faults = ({ numbers }) => (numbers.includes(7) || numbers.includes(300) ? "500" : undefined);
    const run = await simulate({ faults }, { burst: 10_000, end: "exit", endMs: 2000 });
    const refused = sendsOf(7, run)[0].numbers.length + sendsOf(300, run)[0].numbers.length;
    expect(run).toMatchObject({ delivered: 10_000 - refused, droppedBy: { refused } });
    expect(isInOrder(run)).toBe(true);
  });
});

describe("a flush that cannot succeed ends at once", () => {
  const flushAfter = (seconds, kind, endMs) =>
    simulate(
      { latencyMs: 10, faults: [{ kind, fromMs: 0, forMs: 60_000 }] },
      { perSecond: 50, seconds, end: "flush", endMs },
    );

  test.for([
    ["down", 400],
    ["503", 400],
    ["401", 400],
    ["hang", 1100],
  ])("in an outage that has lasted longer than it would wait: %s", async ([kind, mostMs]) => {
    const run = await flushAfter(20, kind, 5000);
    expect(run.hasFlushed).toBe(false);
    expect(run.flushedAt - 20_000).toBeLessThan(mostMs);
  });

  test("under a longer Retry-After", async () => {
    expect(await flushAfter(0.5, "Retry-After", 1000)).toMatchObject({
      hasFlushed: false,
      flushedAt: expect.toSatisfy((at) => at < 600),
    });
  });

  test("but a longer one outlasts the outage", async () => {
    expect(await flushAfter(20, "503", 120_000)).toMatchObject({ hasFlushed: true });
  });

  test("and one just after the outage delivers", async () => {
    expect(await flushAfter(60, "503", 5000)).toMatchObject({ hasFlushed: true });
  });
});
