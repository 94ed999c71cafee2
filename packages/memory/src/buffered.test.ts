import { setImmediate as tick } from "node:timers/promises";
import * as fc from "fast-check";
import { bufferedHandler, createLogger } from "spanlog";
import { expect, test, vi } from "vitest";
import { runScript } from "../../../test/child.ts";
import { PATIENCE_MS } from "../../../test/patience.ts";

function buffering(options = {}, during = () => tick()) {
  const batches = [];
  const errors = [];
  const handler = bufferedHandler({
    async write(records) {
      await during(records);
      batches.push(records.map((record) => record.message));
    },
    onError: (error) => errors.push(error.message),
    ...options,
  });
  return { handler, log: createLogger(handler), batches, errors };
}

test("records go in order, in batches, with all their attributes", async () => {
  const attrs = [];
  const { log, batches } = buffering({ batchSize: 2, delayMs: 1e6 }, ([first]) => attrs.push(first.attrs));
  for (const message of "abcde") log.with({ a: 1 }).withGroup("g").info(message, { b: 2 });
  log.debug("too low");
  await log.flush();
  expect(batches).toEqual([["a", "b"], ["c", "d"], ["e"]]);
  expect(attrs[0]).toEqual({ a: 1, g: { b: 2 } });
});

test("a full batch does not wait for the delay", async () => {
  const { log, batches } = buffering({ batchSize: 2, delayMs: 1e6 });
  for (const message of "ab") log.info(message);
  await vi.waitFor(() => expect(batches).toEqual([["a", "b"]]), PATIENCE_MS);
});

test.each([
  [{ maxRecords: 2 }, "de"],
  [{ maxRecords: 2, whenFull: "drop-newest" }, "ab"],
  [{ maxBytes: 25_000 }, "de"],
  [{ maxBytes: 25_000, whenFull: "drop-newest" }, "ab"],
])("%j keeps %s, and counts and tells of the rest", async (options, kept) => {
  const { handler, log, batches, errors } = buffering(options);
  for (const message of "abcde") log.info(message, { text: "x".repeat(5000) });
  expect(handler.stats()).toEqual({ accepted: 5, delivered: 0, queued: 2, dropped: 3 });
  await log.flush();
  expect(batches.flat().join("")).toBe(kept);
  expect(handler.stats()).toEqual({ accepted: 5, delivered: 2, queued: 0, dropped: 3 });
  expect(errors).toEqual(["a buffered handler was full, and dropped 3 records"]);
});

test("producers that await room lose nothing, though some leave their turn unused", async () => {
  const small = fc.integer({ min: 1, max: 5 });
  const maxBytes = fc.constantFrom(500, 2000, 1e6);
  const property = fc.asyncProperty(small, small, maxBytes, async (producers, maxRecords, maxBytes) => {
    const { handler, log, batches } = buffering({ maxRecords, maxBytes, batchSize: 2, delayMs: 1 });
    async function produce() {
      for (let n = 0; n < 6; n++) {
        await handler.room();
        log[n === 3 ? "debug" : "info"]("m");
        expect(handler.stats().queued).toBeLessThanOrEqual(maxRecords + 2);
      }
    }
    await Promise.all(Array.from({ length: producers }, produce));
    await log.close();
    expect(batches.flat()).toHaveLength(producers * 5);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test("a failed batch is counted, the next goes on, and what the sink logs does not come back", async () => {
  const { handler, log, batches, errors } = buffering({ batchSize: 1 }, async ([record]) => {
    await tick();
    log.info("from the sink");
    if (record.message === "a") throw new Error("down");
  });
  for (const message of "ab") log.info(message);
  await log.flush();
  expect(batches).toEqual([["b"]]);
  expect(errors).toEqual([expect.stringMatching(/write failed.*down/)]);
  expect(handler.stats()).toEqual({ accepted: 2, delivered: 1, queued: 0, dropped: 1 });
});

test("close comes once, after the last batch, and later records are counted as dropped", async () => {
  const { handler, log, batches, errors } = buffering({ close: () => batches.push("closed") });
  log.info("a");
  await Promise.all([log.close(), log.with({ a: 1 }).close()]);
  log.info("late");
  expect(batches).toEqual([["a"], "closed"]);
  expect(handler.stats().dropped).toBe(1);
  expect(errors).toEqual([expect.stringContaining("after it was closed")]);
});

test.each([
  ["", "m\n", /^$/],
  ["process.exit()", "", /exited with 1 record/],
])("a natural end writes what waits, and an exit tells of it: %j", async (ending, stdout, stderr) => {
  const result = await runScript(`import { bufferedHandler, createLogger } from "spanlog";
    createLogger(bufferedHandler({ write: async ([record]) => console.log(record.message) })).info("m");
    ${ending}`);
  expect(result).toMatchObject({ code: 0, stdout, stderr: expect.stringMatching(stderr) });
});
