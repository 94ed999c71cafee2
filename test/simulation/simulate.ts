import { vi } from "vitest";
import { LOGS } from "../../packages/otlp/src/logs-signal.ts";
import { drainBlocking } from "../../packages/otlp/src/queue/blocking-drain.ts";
import { Queue } from "../../packages/otlp/src/queue/queue.ts";
import { RECORD } from "../../packages/otlp/src/wire/batch-writer.ts";
import { agenda, simulatedCollector } from "./collector.ts";

const TICK_MS = 20;
const EXIT_PATIENCE_MS = 2000;
const resource = {};
const scope = { name: "simulation" };

function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/**
 * Runs the real queue against `simulatedCollector(world)`. The program logs `burst` records at once, then
 * `perSecond` for `seconds`, and ends by `end`: "exit" waits `endMs` at most and 2 s for progress, "idle" until all is sent, and
 * "flush" does one and then the other.
 *
 * With `shrink`, the queue and its requests are that many times smaller, so that a run needs fewer records.
 */
export async function simulate(world, program, { maxInFlight = undefined, seed = 1, shrink = 1 } = {}) {
  const { burst = 0, perSecond = 0, seconds = 0, recordBytes = 250, end = "idle", endMs = 0 } = program;
  const time = { now: 0 };
  const [network, timers] = [agenda(time), agenda(time)];
  const clock = { now: () => time.now, after: (delayMs, task) => timers.after(Math.max(delayMs, 1), task) };
  const random = vi.spyOn(Math, "random").mockImplementation(seededRandom(seed));
  const { sender, seen } = simulatedCollector(time, network, seededRandom(seed + 1), world);
  const maxBytes = (32 * 1024 * 1024) / shrink;
  const { timeoutMs = 10_000 } = world;
  const queue = new Queue({ signal: LOGS, sender, clock, maxBytes, maxInFlight, timeoutMs, onError() {} });
  Object.assign(queue.limits, { records: queue.limits.records / shrink, bytes: queue.limits.bytes / shrink });
  let [logged, mostBytes] = [0, 0];

  function logUpTo(count) {
    for (; logged < count; logged++) {
      if (!queue.admit(false)) continue;
      queue.batch.beginRecord(resource, scope);
      queue.batch.out.value(RECORD.body, `n=#${logged};`.padEnd(recordBytes - 10, "x"));
      queue.batch.endRecord();
      queue.commit(0);
    }
    mostBytes = Math.max(mostBytes, queue.bytes);
  }

  async function runUntil(endAt, isOver = () => false) {
    while (!isOver()) {
      const next = network.nextAt < timers.nextAt ? network : timers;
      if (next.nextAt > endAt) {
        time.now = endAt;
        return;
      }
      next.runNext();
      // An answer takes this many turns to get through the queue's promises.
      for (let turn = 0; turn < 3; turn++) await undefined;
    }
  }

  logUpTo(burst);
  while (time.now < seconds * 1000) {
    await runUntil(time.now + TICK_MS);
    logUpTo(burst + Math.floor((perSecond * time.now) / 1000));
  }
  const endAt = time.now + endMs;
  let hasFlushed: boolean | undefined;
  if (end === "flush") {
    void queue.flush(endMs).then((arrived) => (hasFlushed = arrived));
    await runUntil(endAt + 10, () => hasFlushed !== undefined);
  }
  const flushedAt = time.now;
  const endOfPatience = () => Math.max(queue.progressAt, flushedAt) + EXIT_PATIENCE_MS;
  const deadline = (assumesProgress) => Math.min(endAt, assumesProgress ? Infinity : endOfPatience());
  if (end === "exit") drainBlocking([queue.beginBlockingDrain(deadline)]);
  else await runUntil(time.now + 3_600_000, () => queue.isEmpty);
  random.mockRestore();
  const stats = queue.stats();
  return {
    ...seen,
    ...stats,
    logged,
    hasFlushed,
    flushedAt,
    endedAt: time.now,
    fullest: mostBytes / maxBytes,
  };
}
