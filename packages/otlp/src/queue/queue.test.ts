import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { manualClock } from "../../../../test/manual-clock.ts";
import { decodeLogs } from "../../../../test/otlp-wire.ts";
import { FolderSpool } from "../../../otlp-node/src/spool/spool.ts";
import { LOGS } from "../logs-signal.ts";
import { RECORD } from "../wire/batch-writer.ts";
import { drainBlocking } from "./blocking-drain.ts";
import { Queue } from "./queue.ts";

const MAX_BYTES = 16_000;
const MAX_PADDING = 900;
const resource = {};
const scopes = [{ name: "a" }, { name: "b" }];

const RETRIES = {
  retry: { cause: "busy" },
  later: { cause: "busy", afterMs: 8000 },
  down: { cause: "unreachable" },
  reset: { cause: "cutOff" },
};

/**
 * A collector that follows a script of faults, and keeps its own account of each record's fate.
 * Its answers take the given times in turn, so that they overtake one another.
 */
function scriptedCollector(clock, faults, delays = [30]) {
  const seen = { delivered: [], lost: [], announced: 0, attempts: [], mostInFlight: 0, sentTwice: [] };
  /** The records that are on their way, or have had an answer that allows no second try. */
  const spent = new Set();
  const inFlight = new Set();
  let sent = 0;

  function outcomeOf(fault, numbers, announced) {
    if (fault in RETRIES) return { kind: "retry", why: fault, ...RETRIES[fault] };
    if (fault === "closed") return { kind: "refused", why: fault, status: 401, isAboutEndpoint: true };
    if (fault === "tooLarge" && numbers.length > 1) return { kind: fault, why: fault };
    const kept = fault === "ok" ? numbers : fault === "partial" ? numbers.slice(1) : [];
    seen.delivered.push(...kept);
    seen.lost.push(...numbers.filter((n) => !kept.includes(n)));
    for (const n of numbers) spent.add(n);
    if (fault !== "ok" && fault !== "partial") return { kind: fault, why: fault };
    seen.announced += announced;
    return { kind: "delivered", rejected: numbers.length - kept.length, why: "" };
  }

  function start(body, onEnd) {
    const all = decodeLogs(body, "protobuf");
    const numbers = all.flatMap(({ attributes }) => attributes.n ?? []);
    seen.sentTwice.push(...numbers.filter((n) => spent.has(n)));
    for (const n of numbers) spent.add(n);
    const request = {
      endsAt: clock.now() + delays[sent++ % delays.length],
      forget() {
        for (const n of numbers) spent.delete(n);
        inFlight.delete(request);
      },
      end() {
        if (!inFlight.has(request)) return;
        request.forget();
        seen.attempts.push(clock.now());
        onEnd(outcomeOf(faults.shift() ?? "ok", numbers, all[0]?.attributes["spanlog.dropped"] ?? 0));
      },
    };
    seen.mostInFlight = Math.max(seen.mostInFlight, inFlight.add(request).size);
    return request;
  }

  // A request that is under way when the queue gives it up never arrives.
  const abort = () => {
    for (const request of inFlight) request.forget();
  };
  const sender = {
    takesSdkRecords: false,
    send: ({ body }) =>
      new Promise((resolve) => {
        const { endsAt, end } = start(body, resolve);
        clock.after(endsAt - clock.now(), end);
      }),
    blocking: {
      start,
      wait(timeoutMs) {
        const [next] = [...inFlight].sort((a, b) => a.endsAt - b.endsAt);
        clock.block(Math.min(timeoutMs, (next?.endsAt ?? Infinity) - clock.now()));
        if (next?.endsAt <= clock.now()) next.end();
      },
    },
    abort,
    close: abort,
  };
  return { sender, seen };
}

function arrange(faults, delays, options = {}) {
  const clock = manualClock();
  const { sender, seen } = scriptedCollector(clock, faults, delays);
  const queue = new Queue({
    signal: LOGS,
    sender,
    clock,
    maxBytes: MAX_BYTES,
    maxInFlight: 16,
    timeoutMs: 10_000,
    onError() {},
    ...options,
  });
  return { clock, seen, queue };
}

function logTo(queue, n, { isError = false, padding = 0 } = {}) {
  if (!queue.admit(isError)) return false;
  queue.batch.beginRecord(resource, scopes[n % 3 ? 0 : 1]);
  queue.batch.out.attributes(RECORD.attributes, { n, padding: "x".repeat(padding) });
  queue.batch.endRecord();
  queue.commit(0);
  return true;
}

const step = fc.oneof(
  fc.record({ burst: fc.integer({ min: 1, max: 40 }), isError: fc.boolean(), padding: fc.nat(MAX_PADDING) }),
  fc.record({ waitMs: fc.constantFrom(1, 40, 150, 1000, 6000) }),
  fc.record({ flushMs: fc.constantFrom(0, 100, 5000) }),
);
const fault = fc.constantFrom("retry", "down", "later", "reset", "tooLarge", "partial", "refused", "closed");
const scenario = fc.record({
  steps: fc.array(step, { maxLength: 25, size: "max" }),
  script: fc.array(fc.oneof({ arbitrary: fc.constant("ok"), weight: 2 }, fault), {
    maxLength: 40,
    size: "max",
  }),
  delays: fc.array(fc.constantFrom(1, 30, 200, 450, 900), { minLength: 1, maxLength: 5 }),
  maxInFlight: fc.constantFrom(1, 3, 16),
  end: fc.constantFrom("recovery", "shutdown", "exit"),
  spoolBytes: fc.constantFrom(0, 30_000, 1e6),
});

test("under random faults and overtaking answers, every record is delivered once, or counted", async () => {
  let runsWithSeveralInFlight = 0;
  const property = fc.asyncProperty(
    scenario,
    async ({ steps, script, delays, maxInFlight, end, spoolBytes }) => {
      const dir = mkdtempSync(join(tmpdir(), "spanlog-queue-"));
      const spools = [0, 1].map(() =>
        spoolBytes > 0 ? new FolderSpool({ dir, maxBytes: spoolBytes, onError() {} }) : undefined,
      );
      const { clock, seen, queue } = arrange([...script], delays, { spool: spools[0], maxInFlight });
      const closings = script.filter((each) => each === "closed").length;
      let logged = 0;
      let turnedAway = 0;
      const flushes = [];
      function check() {
        const { accepted, delivered, queued, dropped, droppedBy } = queue.stats();
        expect([accepted, delivered + queued + dropped]).toEqual([logged, logged]);
        expect([delivered, droppedBy.queueFull]).toEqual([seen.delivered.length, turnedAway]);
        const lost = droppedBy.refused + droppedBy.rejected + droppedBy.tooLarge;
        // Whether the records of a 401 are dropped or kept is the queue's choice.
        if (closings === 0) expect(lost).toBe(seen.lost.length);
        else expect(lost).toBeGreaterThanOrEqual(seen.lost.length);
        expect(seen.sentTwice).toEqual([]);
        expect(seen.mostInFlight).toBeLessThanOrEqual(maxInFlight);
        // Beyond the limit there may be the last record, and the request read back from the spool.
        expect(queue.bytes).toBeLessThan(MAX_BYTES + 2 * (queue.limits.bytes + MAX_PADDING + 500));
      }
      try {
        for (const { burst = 0, waitMs, flushMs, ...record } of steps) {
          for (let i = 0; i < burst; i++) if (!logTo(queue, logged++, record)) turnedAway++;
          if (flushMs !== undefined) {
            const before = logged;
            const fates = () => seen.delivered.filter((n) => n < before).length + queue.stats().dropped;
            flushes.push(queue.flush(flushMs).then((arrived) => ({ arrived, before, fates: fates() })));
          }
          if (waitMs !== undefined) await clock.advance(waitMs);
          check();
        }
        if (end === "exit") {
          const deadline = clock.now() + 2000;
          drainBlocking([queue.beginBlockingDrain(() => deadline)]);
          queue.abandonAtExit();
        }
        if (end === "shutdown") queue.close(300);
        await clock.advance(end === "recovery" ? 600_000 : 6000);
        check();
        for (const { arrived, before, fates } of await Promise.all(flushes))
          if (arrived) expect(fates).toBeGreaterThanOrEqual(before);
        if (maxInFlight === 1) expect(seen.delivered).toEqual(seen.delivered.toSorted((a, b) => a - b));
        expect(seen.announced).toBeLessThanOrEqual(queue.stats().dropped);
        if (seen.mostInFlight > 1) runsWithSeveralInFlight++;

        // What is still called queued must be in the spool, for the next start to deliver.
        const { queued, droppedBy } = queue.stats();
        if (end === "recovery") expect([queued, droppedBy.stopped]).toEqual([0, 0]);
        const next = arrange([], [30], { spool: spools[1] });
        next.queue.recover();
        await next.clock.advance(20_000);
        const fresh = next.seen.delivered.filter(
          (n) => !seen.delivered.includes(n) && !seen.lost.includes(n),
        );
        // A file stays whole until both halves of its batch are done, so a half dropped for a 401 comes again.
        if (closings === 0) expect(fresh).toHaveLength(queued);
        else expect(fresh.length).toBeGreaterThanOrEqual(queued);
      } finally {
        for (const spool of spools) spool?.close();
        rmSync(dir, { recursive: true });
      }
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 100) });
  expect(runsWithSeveralInFlight).toBeGreaterThan(10);
});

test("the backoff grows to 5 s at most, and a flush cuts it short but not a Retry-After", async () => {
  const { clock, seen, queue } = arrange([...new Array(12).fill("retry"), "later"]);
  logTo(queue, 0);
  while (seen.attempts.length < 12) await clock.advance(10);
  const gaps = seen.attempts.slice(1).map((at, index) => at - seen.attempts[index] - 30);
  expect(Math.max(...gaps)).toBeLessThanOrEqual(5000);
  expect(gaps.at(-1)).toBeGreaterThanOrEqual(2499);

  const first = queue.flush(1000);
  await clock.advance(1000);
  const second = queue.flush(10_000);
  await clock.advance(10_000);
  expect([await first, await second]).toEqual([false, true]);
  const [lastFailure, toldToWait, success] = seen.attempts.slice(11);
  expect(toldToWait - lastFailure).toBeLessThan(100);
  expect(success - toldToWait).toBeGreaterThanOrEqual(8000);
});

/** A backlog of a hundred full requests. */
function backlogBehind(faults, delays) {
  const arranged = arrange(faults, delays, { maxBytes: 2 ** 30 });
  arranged.queue.limits.records = 10;
  const count = 100 * arranged.queue.limits.records;
  for (let n = 0; n < count; n++) logTo(arranged.queue, n);
  return { ...arranged, count };
}

test.each([
  [5, 1],
  [200, 16],
])("behind answers that take %i ms, a backlog has %i in flight", async (delay, inFlight) => {
  const { clock, seen, count } = backlogBehind([], [delay]);
  await clock.advance(3000);
  expect([seen.mostInFlight, seen.delivered.length]).toEqual([inFlight, count]);
});

test("a spell of 401 costs one request, however many are in flight", async () => {
  const { clock, seen, queue } = backlogBehind([...Array(40).fill("ok"), ...Array(30).fill("closed")], [200]);
  await clock.advance(120_000);
  expect(seen.mostInFlight).toBe(16);
  expect(queue.stats()).toMatchObject({ queued: 0, dropped: queue.limits.records });
});
