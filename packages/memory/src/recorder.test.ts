import * as fc from "fast-check";
import { createLogger, lazy, recorderHandler, teeHandler, withContext } from "spanlog";
import { afterEach, expect, test, vi } from "vitest";
import { memoryLines } from "../../../test/lines.ts";

afterEach(() => vi.useRealTimers());

function recording(options = {}) {
  const recorder = recorderHandler(options);
  const messages = (...args) => recorder.query(...args).map(({ record }) => record.message);
  return { recorder, log: createLogger(recorder), messages };
}

test("it keeps debug lines that the console leaves out, as they were at the call", () => {
  const out = memoryLines();
  const recorder = recorderHandler();
  const log = createLogger(teeHandler([out.handler, recorder]));
  const cart = { items: [1] };
  withContext({ requestId: 1 }, () => {
    log
      .with({ size: lazy(() => cart.items.length) })
      .withGroup("g")
      .debug("kept", { cart });
  });
  log.trace("too low");
  cart.items.push(2);
  expect(out.text()).toBe("");
  expect(recorder.query().map(({ id, record }) => [id, record.attrs])).toEqual([
    [1, { requestId: 1, size: 1, g: { cart: { items: [1] } } }],
  ]);
});

test("a dump writes what the handler would have written at the time", async () => {
  const property = fc.property(fc.dictionary(fc.string(), fc.anything({ withTypedArray: true })), (attrs) => {
    const [direct, dumped] = [memoryLines({ level: "debug", time: true }), memoryLines({ time: true })];
    const recorder = recorderHandler();
    createLogger(teeHandler([direct.handler, recorder]))
      .named("a")
      .with(attrs)
      .withGroup("g")
      .debug("m", attrs);
    expect(recorder.dump(dumped.handler)).toBe(1);
    expect(dumped.lines()).toEqual(direct.lines());
  });
  await fc.assert(property, { seed: 1 });
});

test("pages from either end agree with a plain list", async () => {
  const id = fc.option(fc.nat(30), { nil: undefined });
  const page = fc.record({
    after: id,
    before: id,
    limit: fc.integer({ min: 1, max: 12 }),
    from: fc.constantFrom("oldest", "newest", undefined),
  });
  const property = fc.property(fc.nat(30), page, (count, page) => {
    const { recorder, log } = recording({ maxRecords: 20 });
    const ids = Array.from({ length: count }, (_, index) => index + 1);
    for (const n of ids) log.info("m", { odd: n % 2 });
    const { after = 0, before = 99, limit, from = page.after === undefined ? "newest" : "oldest" } = page;
    const matches = ids.slice(-20).filter((n) => n % 2 === 1 && n > after && n < before);
    expect(recorder.query({ attrs: { odd: 1 } }, page).map((entry) => entry.id)).toEqual(
      from === "oldest" ? matches.slice(0, limit) : matches.slice(-limit),
    );
    expect(recorder.stats()).toMatchObject({ evicted: Math.max(count - 20, 0), lastId: count });
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("it is bounded by bytes, and a record too large for it costs no other", () => {
  const { recorder, log, messages } = recording({ maxBytes: 10_000 });
  for (const name of "abcde") log.info(name, { text: "x".repeat(1500) });
  log.info("huge", { text: "x".repeat(20_000) });
  expect(messages()).toEqual(["d", "e"]);
  expect(recorder.stats().evicted).toBe(4);
});

test("it is bounded by age, and ids go on after a clear", () => {
  vi.useFakeTimers();
  const { recorder, log, messages } = recording({ maxAgeMs: 1000 });
  log.info("old");
  vi.advanceTimersByTime(600);
  log.info("new");
  vi.advanceTimersByTime(600);
  expect(messages()).toEqual(["new"]);
  recorder.clear();
  expect(recorder.stats()).toEqual({ records: 0, bytes: 0, evicted: 1, lastId: 2 });
  log.info("next");
  expect(recorder.query()[0].id).toBe(3);
});

test.each([{ has: ["keep"] }, (record) => record.attrs.keep])("a condition sees bound attributes", (when) => {
  const { log, messages } = recording({ when });
  log.info("no");
  log.with({ keep: true }).info("yes");
  expect(messages()).toEqual(["yes"]);
});

test("a follower resumes after an id, gets matches only, and can stop", () => {
  const { recorder, log } = recording();
  for (const message of ["x1", "x2", "y3"]) log.info(message);
  const seen = [];
  const stop = recorder.follow(({ id }) => seen.push(id), { text: "x" }, { after: 1 });
  for (const message of ["y4", "x5"]) log.info(message);
  stop();
  log.info("x6");
  expect(seen).toEqual([2, 5]);
});

test("a follower that throws or logs does not harm the others, or their order", () => {
  const errors = [];
  const { recorder, log } = recording({ onError: (error) => errors.push(error.message) });
  const seen = [];
  recorder.follow(({ id }) => {
    if (id === 1) log.info("from a follower");
    else throw new Error("broken");
  });
  recorder.follow(({ id }) => seen.push(id));
  log.info("first");
  expect(seen).toEqual([1, 2]);
  expect(errors).toEqual(["a follower of the recorder failed: broken"]);
});

test("each trigger dumps what came since the last", () => {
  const out = memoryLines();
  const { log, messages } = recording({ dumpTo: out.handler });
  log.debug("a");
  expect(out.text()).toBe("");
  log.error("b");
  log.debug("c");
  log.fatal("d");
  log.debug("e");
  expect(out.messages()).toEqual(["a", "b", "c", "d"]);
  expect(messages()).toHaveLength(5);
});

test("wrong options are named", () => {
  expect(() => recorderHandler({ maxBytes: 0 })).toThrow(/"maxBytes"/);
  expect(() => recorderHandler({ dumpOn: { level: "warn" } })).toThrow(/"dumpTo"/);
  expect(() => recorderHandler().query({}, { after: "3" })).toThrow(/"after"/);
});
