import { addContext, createLogger, filterHandler, LogRecord, lazy, withContext } from "spanlog";
import { setup, withSpan } from "spanlog/otel";
import { expect, onTestFinished, test, vi } from "vitest";
import { memoryLines } from "../../../test/lines.ts";

test("an exact set of levels, and the switch", () => {
  const { handler, messages } = memoryLines({ level: "all" });
  const filter = filterHandler(handler, { levels: ["debug", 4] });
  const log = createLogger(filter).with({ a: 1 });
  for (const level of ["debug", "info", "warn", "error"]) log.log(level, level);
  filter.set({ on: false });
  expect(log.enabled("warn")).toBe(false);
  filter.set({ on: true });
  log.warn("again");
  expect(messages()).toEqual(["debug", "warn", "again"]);
});

test("a predicate sees scoped and bound attributes, and resolves no lazy value unless it reads them", () => {
  const { handler, lines } = memoryLines();
  const compute = vi.fn(() => 1);
  const when = (record) =>
    record.message !== "noise" && record.attrs.tenant === "a" && record.attrs.g.b === 2;
  const log = createLogger(filterHandler(handler, { when })).withGroup("g").with({ b: 2 });
  log.info("noise", { n: lazy(compute) });
  withContext({ tenant: "b" }, () => log.info("other"));
  withContext({ tenant: "a" }, () => log.info("kept", { n: lazy(compute) }));
  expect(lines()).toEqual([{ level: "INFO", msg: "kept", tenant: "a", g: { b: 2, n: 1 } }]);
  expect(compute).toHaveBeenCalledTimes(1);
});

test("one trace can run at debug, or alone", () => {
  const { handler, messages } = memoryLines();
  const filter = filterHandler(handler, { debugTraceId: "A".repeat(32) });
  function logAll() {
    for (const digit of ["a", "b"]) {
      const span = { traceId: digit.repeat(32), spanId: digit.repeat(16), traceFlags: 1 };
      for (const level of [-8, -4, 0]) {
        if (filter.enabled(level, "")) filter.handle(LogRecord.from({ level, span, message: digit + level }));
      }
    }
  }
  logAll();
  expect(filter.set({ debugTraceId: null, traceId: "b".repeat(32) })).toEqual({
    on: true,
    debugTraceId: null,
    traceId: "b".repeat(32),
  });
  logAll();
  expect(messages()).toEqual(["a-4", "a0", "b0", "b0"]);
  expect(() => filter.set({ traceId: "abc" })).toThrow(/"traceId"/);
});

test("a value is followed wherever it was given, on loggers that exist too", () => {
  const { handler, messages } = memoryLines();
  const filter = filterHandler(handler);
  const log = createLogger(filter);
  const given = { user: { id: 7 } };
  const bound = log.with(given);
  given.user.id = 8;
  function logAll() {
    bound.debug("bound");
    withContext({ "user.id": "7" }, () => log.debug("scoped"));
    log.withGroup("user").debug("own", { id: lazy(() => 7) });
    bound.debug("overridden", { user: { id: 8 } });
    bound.withGroup("g").log("trace", "too low");
    log.debug("another", { user: { id: 77 } });
  }
  logAll();
  expect(filter.set({ debugAttrs: { "user.id": 7 } }).debugAttrs).toEqual({ "user.id": 7 });
  logAll();
  log.info("as usual");
  expect(filter.set({ debugAttrs: null })).toStrictEqual({ on: true, traceId: null, debugTraceId: null });
  logAll();
  expect(messages()).toEqual(["bound", "scoped", "own", "as usual"]);
  expect(log.enabled("debug")).toBe(false);
});

test("a record needs all the followed values, or the followed trace", () => {
  const { handler, messages } = memoryLines();
  const span = { traceId: "a".repeat(32), spanId: "a".repeat(16), traceFlags: 1 };
  const filter = filterHandler(handler, { debugTraceId: span.traceId, debugAttrs: { a: 0, b: false } });
  for (const wrong of [{}, { user: { id: 7 } }, { a: undefined }, { "": 1 }, "a=1"])
    expect(() => filter.set({ on: false, debugAttrs: wrong })).toThrow(/"debugAttrs".*dotted paths/);
  for (const fields of [
    { message: "both", attrs: { a: 0, b: false } },
    { message: "one", attrs: { a: 0 } },
    { message: "trace", span },
  ])
    filter.handle(LogRecord.from({ level: "debug", ...fields }));
  expect(messages()).toEqual(["both", "trace"]);
});

test("under setup, followed lines are neither held, sampled nor doubled, and are still redacted", () => {
  const { handler, lines, messages } = memoryLines();
  const { log, filter, recorder, shutdown } = setup({
    console: false,
    otlp: false,
    handlers: [handler],
    recorder: true,
    debugOnError: true,
    sample: { burst: { first: 1 } },
    redact: { rules: ["email"] },
  });
  onTestFinished(() => shutdown());
  filter.set({ debugAttrs: { email: "ann" } });
  for (const email of ["ann", "ann", "bob"]) log.with({ email }).debug(email === "ann" ? "followed" : "held");
  expect(messages()).toEqual(["followed", "followed"]);
  log.error("failed");
  expect(messages()).toEqual(["followed", "followed", "held", "failed"]);
  expect(lines()[0].email).toBe("[Redacted]");
  expect(recorder.stats().records).toBe(4);
});

test("following takes no line away from a logger that is set below debug", () => {
  const { handler, messages } = memoryLines({ level: "all" });
  const options = { level: "trace", handlers: [handler], debugOnError: { level: "trace" } };
  const { log, filter, shutdown } = setup({ console: false, otlp: false, ...options });
  onTestFinished(() => shutdown());
  filter.set({ debugAttrs: { id: 1 } });
  log.log("trace", "written", { id: 1 });
  expect(messages()).toEqual(["written"]);
});

test("a user that addContext names is followed from then on, in that unit alone", async () => {
  const { handler, lines } = memoryLines();
  const options = { handlers: [handler], debugOnError: true };
  const { log, filter, shutdown } = setup({ console: false, otlp: false, ...options });
  onTestFinished(() => shutdown());
  filter.set({ debugAttrs: { "user.id": 7 } });
  async function job(id) {
    log.debug("unknown yet");
    addContext({ user: { id } });
    await Promise.resolve();
    log.debug("known");
  }
  await Promise.all([7, 8].map((id) => withSpan("job", () => job(id), { summary: true })));
  expect(lines().filter(({ level }) => level === "DEBUG")).toMatchObject([{ msg: "known", user: { id: 7 } }]);
});
