import { trace } from "@opentelemetry/api";
import { TracerProvider } from "@opentelemetry/sdk-trace";
import { createHandler, createLogger, Level, redactHandler, withLevel, wrapHandler } from "spanlog";
import { withSpan } from "spanlog/otel";
import { captureHandler } from "spanlog/testing";
import { expect, onTestFinished, test } from "vitest";

const messagesOf = ({ records }) => records.map(({ message }) => message);

test("derived handlers keep the overrides, and next has what was bound", () => {
  const output = captureHandler();
  const handler = wrapHandler(output, {
    handle: (record, next) => next.handle(record.with({ message: record.message.toUpperCase() })),
    withAttrs: (attrs, next) => next.withAttrs({ bound: attrs }),
    withGroup: (name, next) => next.withGroup(`${name}!`),
  });
  createLogger(handler).with({ a: 1 }).withGroup("g").with({ b: 2 }).info("loud", { c: 3 });
  expect(output.records.map(({ message, attrs }) => [message, attrs])).toEqual([
    ["LOUD", { bound: { a: 1 }, "g!": { bound: { b: 2 }, c: 3 } }],
  ]);
});

test("a logger keeps asking an enabled of the wrapper's own, unless the wrapper promises too", () => {
  const output = captureHandler({ level: "info" });
  let isVerbose = false;
  const enabled = (level, name, call, next) => isVerbose || next.enabled(level, name, call);
  const log = createLogger(wrapHandler(output, { enabled })).with({ a: 1 });
  log.debug("before");
  isVerbose = true;
  log.debug("after");
  expect(messagesOf(output)).toEqual(["after"]);

  const staysDisabled = (level) => level < Level.debug;
  const promises = [{}, { enabled }, { enabled, staysDisabled }].map((overrides) =>
    [Level.trace, Level.debug].map((level) => wrapHandler(output, overrides).staysDisabled(level, "")),
  );
  expect(promises).toEqual([
    [true, true],
    [false, false],
    [true, false],
  ]);
});

test("enabled gets the call's context from a caller that gives two arguments", () => {
  const handler = wrapHandler(captureHandler(), {
    enabled: (level, _name, call) => level === call.forcedLevel,
  });
  expect(withLevel("debug", () => handler.enabled(Level.debug, ""))).toBe(true);
});

test.each([false, true])(
  "close runs the wrapper's flush, then closes next (flush fails: %s)",
  async (fails) => {
    const events = [];
    const output = createHandler({ write() {}, close: () => events.push("closed") });
    async function flush() {
      await null;
      events.push("flushed");
      if (fails) throw new Error("no room");
    }
    const [{ status }] = await Promise.allSettled([wrapHandler(output, { flush }).close()]);
    expect([status, events]).toEqual([fails ? "rejected" : "fulfilled", ["flushed", "closed"]]);
  },
);

test("withSpan applies the wrapper's redactor and those behind it", () => {
  trace.setGlobalTracerProvider(new TracerProvider());
  onTestFinished(() => trace.disable());
  const spanRedactor = { redact: ({ card: _, ...rest }) => rest };
  const log = createLogger(wrapHandler(redactHandler(captureHandler(), ["pin"]), { spanRedactor })).with({});
  const attributes = withSpan("pay", (span) => span.attributes, { log, attrs: { card: 1, pin: 2, sum: 3 } });
  expect(attributes).toEqual({ pin: "[Redacted]", sum: 3 });
});

test("bad arguments are named", () => {
  const output = captureHandler();
  expect(() => wrapHandler({})).toThrow("the first argument of wrapHandler");
  expect(() => wrapHandler(output, { write() {} })).toThrow('wrapHandler has no option "write"');
  expect(() => wrapHandler(output, { spanRedactor: () => {} })).toThrow("a redact method");
  expect(() => wrapHandler(output, { withAttrs() {} }).withAttrs({})).toThrow(
    "what withAttrs of wrapHandler",
  );
});
