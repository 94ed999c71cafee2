import { ROOT_CONTEXT } from "@opentelemetry/api";
import { SamplingDecision, TraceIdRatioBasedSampler } from "@opentelemetry/sdk-trace";
import * as fc from "fast-check";
import { createLogger, discardHandler, LogRecord, lazy, sampleHandler, withLevel } from "spanlog";
import { expect, test, vi } from "vitest";
import { startScript } from "../../../../test/child.ts";
import { memoryLines } from "../../../../test/lines.ts";

function sampling(options) {
  const { handler, lines } = memoryLines();
  const sampler = sampleHandler(handler, options);
  const passes = (fields) => {
    const { kept } = sampler.stats();
    sampler.handle(LogRecord.from({ time: 5000, ...fields }));
    return sampler.stats().kept > kept;
  };
  return { sampler, passes, lines, log: createLogger(sampler) };
}

const span = (traceFlags, traceId = "1234abcd".padEnd(32, "0")) => ({
  traceId,
  spanId: "2".repeat(16),
  traceFlags,
});

test("followSpan keeps sampled spans, errors, and records outside a trace", () => {
  const { sampler, passes, lines } = sampling({ followSpan: true });
  expect([0, 1, 2, 3].map((flags) => passes({ span: span(flags) }))).toEqual([false, true, false, true]);
  expect([passes({}), passes({ span: span(0), level: "error" })]).toEqual([true, true]);
  expect(lines()).toHaveLength(4);
  expect(sampler.stats()).toEqual({ kept: 4, dropped: 2, droppedBy: { followSpan: 2, ratio: 0, burst: 0 } });
});

test("a ratio keeps the traces that the SDK's sampler keeps", async () => {
  const traceId = fc
    .uint8Array({ minLength: 16, maxLength: 16 })
    .map((id) => Buffer.from(id).toString("hex"));
  const outcomes = new Set();
  await fc.assert(
    fc.property(fc.nat(100), fc.array(traceId), (percent, ids) => {
      const sdk = new TraceIdRatioBasedSampler(percent / 100);
      const { passes } = sampling({ ratio: percent / 100 });
      for (const id of ids.filter((each) => /[^0]/.test(each))) {
        const kept = sdk.shouldSample(ROOT_CONTEXT, id).decision === SamplingDecision.RECORD_AND_SAMPLED;
        expect([passes({ span: span(1, id) }), passes({ span: span(0, id) })]).toEqual([kept, kept]);
        outcomes.add(kept);
      }
    }),
  );
  expect(outcomes.size).toBe(2);
});

test("a burst passes its first records, then every Mth, and starts again each period", () => {
  const { passes } = sampling({ burst: { first: 2, thereafter: 3, periodMs: 100 } });
  const passed = (time) => [1, 2, 3, 4, 5, 6, 7, 8, 9].filter(() => passes({ time }));
  expect(passed(5000)).toEqual([1, 2, 5, 8]);
  expect(passed(5099)).toEqual([2, 5, 8]);
  expect(passed(5100)).toEqual([1, 2, 5, 8]);
  expect(passed(1000)).toEqual([1, 2, 5, 8]);
});

test("each level, logger and message is a burst of its own", () => {
  const { passes } = sampling({ burst: { first: 1 } });
  const kinds = [{ message: "ab" }, { message: "b", logger: "a" }, { message: "ab", level: "warn" }, {}];
  expect([...kinds, ...kinds].map(passes)).toEqual([...Array(4).fill(true), ...Array(4).fill(false)]);
});

test("a flood of one message stays sampled among countless others", () => {
  const { sampler, passes } = sampling({ burst: { first: 1 } });
  for (let n = 0; n < 20_000; n++) passes({ message: n % 100 === 0 ? "flood" : `once ${n}` });
  expect(sampler.stats().droppedBy.burst).toBe(199);
});

test("memory is bounded whatever the messages", async () => {
  const { stdout } = await startScript(`
    import { setFlagsFromString } from "node:v8";
    import { runInNewContext } from "node:vm";
    import { createHandler, createLogger, sampleHandler } from "spanlog";
    setFlagsFromString("--expose-gc");
    const heap = () => (runInNewContext("gc")(), process.memoryUsage().heapUsed);
    const sampler = sampleHandler(createHandler({ write() {} }), { burst: { first: 1, periodMs: 1e9 } });
    const log = createLogger(sampler);
    const before = heap();
    for (let n = 0; n < 300_000; n++) log.info(String(n).padEnd(200));
    console.log(JSON.stringify({ grown: heap() - before, ...sampler.stats() }));`).done;
  const { grown, kept } = JSON.parse(stdout);
  expect(kept).toBe(300_000);
  expect(grown).toBeLessThan(4_000_000);
});

test("child loggers share the counts, and what is dropped resolves no lazy value", () => {
  const { sampler, log, lines } = sampling({ burst: { first: 1, periodMs: 1e9 } });
  const compute = vi.fn();
  log.withGroup("g").with({ a: 1 }).info("m");
  log.info("m", { costly: lazy(compute) });
  expect(lines()).toMatchObject([{ g: { a: 1 } }]);
  expect(sampler.stats()).toMatchObject({ kept: 1, dropped: 1 });
  expect(compute).not.toHaveBeenCalled();
});

test("keepLevel moves the level that always passes, and withLevel passes everything", () => {
  const passes = (keepLevel, level) => sampling({ ratio: 0, keepLevel }).passes({ level, span: span(1) });
  expect([passes("warn", "info"), passes("warn", "warn"), passes("off", "fatal")]).toEqual([
    false,
    true,
    false,
  ]);
  expect(withLevel("debug", () => passes("off", "info"))).toBe(true);
});

test.each([
  [{ ratio: 10 }, /"ratio"/],
  [{ ratio: Number.NaN }, /"ratio"/],
  [{ burst: {} }, /"first"/],
  [{ burst: { first: 1, thereafter: 0 } }, /"thereafter"/],
  [{ keepLevel: "loud" }, /"keepLevel"/],
])("wrong options %j throw", (options, message) => {
  expect(() => sampleHandler(discardHandler(), options)).toThrow(message);
});
