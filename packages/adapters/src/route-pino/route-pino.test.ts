import { context, trace } from "@opentelemetry/api";
import * as fc from "fast-check";
import pino from "pino";
import { createHandler, createLogger, Level, levelName } from "spanlog";
import { routePino } from "spanlog/adapters";
import { setup } from "spanlog/otel";
import { expect, onTestFinished, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

/** A real pino, what it has printed, and the records that were made of that. */
function routed(options = {}) {
  const records = [];
  const printed = [];
  const handler = createHandler({ level: "all", write: (record) => records.push(record) });
  const { log } = setup({ console: false, otlp: false, uncaught: false, level: "all", handlers: [handler] });
  const undo = routePino(log);
  onTestFinished(undo);
  return { records, printed, undo, log: pino(options, { write: (line) => printed.push(line) }) };
}

const key = fc.constantFrom("a", "b", "pin", "user");
const scalar = fc.oneof(fc.string({ unit: "grapheme" }), fc.integer(), fc.boolean(), fc.constant("SECRET"));
const group = (value) => fc.dictionary(key, value, { minKeys: 1, noNullPrototype: true });
const attrs = group(fc.oneof(scalar, group(scalar), fc.array(scalar)));
const options = fc.record(
  {
    messageKey: fc.constantFrom("msg", "message"),
    nestedKey: fc.constant("payload"),
    base: fc.constant(null),
    name: fc.constant("shop"),
    msgPrefix: fc.constant("> "),
    redact: fc.constantFrom(["pin"], ["*.pin", "a"], { paths: ["user", "b.*"], remove: true }),
    serializers: fc.constant({ user: () => "someone" }),
    formatters: fc.constant({ level: (severity) => ({ severity }) }),
    timestamp: fc.constantFrom(false, pino.stdTimeFunctions.isoTime, pino.stdTimeFunctions.unixTime),
    hooks: fc.constant({ streamWrite: (line) => line.replaceAll("SECRET", "hidden") }),
  },
  { requiredKeys: [] },
);
const call = fc.tuple(fc.constantFrom("info", "warn", "error", "fatal"), attrs, attrs, fc.string());

test("a record holds what pino printed, and nothing else", async () => {
  await fc.assert(
    fc.property(options, call, (given, [level, bindings, own, text]) => {
      const { log, records, printed, undo } = routed(given);
      log.child(bindings)[level](own, `${text} %o`, own);
      undo();
      const { level: _, severity, time, pid, hostname, name = "", ...line } = JSON.parse(printed[0]);
      const { [given.messageKey ?? "msg"]: message, ...rest } = line;
      const oracle = memoryLines();
      oracle.log.info("", rest);
      const { level: _level, msg, ...expected } = oracle.lines()[0];
      expect(records).toHaveLength(1);
      expect(records[0]).toMatchObject({ level: Level[level], message, logger: name });
      expect(records[0].attrs).toEqual(expected);
      if (typeof time === "string" || time > 1e12) expect(records[0].time).toBe(new Date(time).getTime());
    }),
    { numRuns: 300 },
  );
});

test("an error stays one under any key, and attributes named like pino's fields stay attributes", () => {
  const { log, records } = routed({ errorKey: "failure" });
  log.error(new RangeError("too far"));
  log.info({ level: "high", time: "noon", name: "ann", id: 2n ** 63n }, "m");
  log.info({ msg: { not: "text" } });
  expect(records.map(({ message }) => message)).toEqual(["too far", "m", '{"not":"text"}']);
  expect(records[0].attrs.failure).toEqual({
    type: "RangeError",
    message: "too far",
    stack: expect.any(String),
  });
  expect(records[1]).toMatchObject({ level: Level.info, logger: "" });
  expect(records[1].attrs).toEqual({ level: "high", time: "noon", name: "ann", id: "9223372036854775808" });
});

test.each([
  [{ customLevels: { audit: 35, http: 25, huge: 900 } }, { audit: "INFO+2", http: "DEBUG+2", huge: "FATAL" }],
  [
    {
      customLevels: { emerg: 0, error: 3, warning: 4, odd: 5, info: 6 },
      useOnlyCustomLevels: true,
      levelComparison: "DESC",
      level: "info",
    },
    { emerg: "FATAL+2", error: "ERROR", warning: "WARN", odd: "INFO+2", info: "INFO" },
  ],
])("custom levels keep their rank: %j", (given, expected) => {
  const { log, records } = routed({ level: "trace", ...given });
  for (const name of Object.keys(expected)) log[name](name);
  expect(Object.fromEntries(records.map(({ message, level }) => [message, levelName(level)]))).toEqual(
    expected,
  );
});

test("a record has the active span's ids, or else those on the line, and the line's time", () => {
  const { log, records } = routed({ timestamp: () => ',"at":1700000000123' });
  const active = { traceId: "ab".repeat(16), spanId: "cd".repeat(8), traceFlags: 1 };
  const bound = log.child({ trace_id: "12".repeat(16), span_id: "34".repeat(8), trace_flags: "01" });
  context.with(trace.setSpanContext(context.active(), active), () => bound.info("inside"));
  bound.info("outside");
  expect(records.map(({ span, attrs, time }) => [span, attrs, time])).toEqual([
    [active, {}, 1700000000123],
    [{ traceId: "12".repeat(16), spanId: "34".repeat(8), traceFlags: 1 }, {}, 1700000000123],
  ]);
});

test("a line that a hook has made anew is read whole, or kept as text", () => {
  const lines = ['{"msg":"new","a":1}\n', "not JSON\n"];
  const { log, records } = routed({ hooks: { streamWrite: (line) => lines[JSON.parse(line).n] } });
  log.warn({ n: 0 });
  log.warn({ n: 1 });
  expect(records.map(({ level, message, attrs }) => [level, message, attrs])).toEqual([
    [Level.warn, "new", { a: 1 }],
    [Level.warn, "not JSON", {}],
  ]);
});

test("the latest route takes the lines, and each undo gives them back", () => {
  const { log, records, printed, undo } = routed();
  const later = memoryLines({ source: true });
  const undoLater = routePino(later.log);
  log.info("one");
  undoLater();
  undoLater();
  log.info("two");
  undo();
  log.info("three");
  expect([later.messages(), records.map(({ message }) => message), printed.length]).toEqual([
    ["one"],
    ["two"],
    3,
  ]);
  expect(later.lines()[0].source.file).toMatch(/route-pino\.test\.ts$/);
});

test("a handler that writes to pino makes no loop, and a serializer that throws makes no record", () => {
  const serializers = { bad: () => JSON.parse("") };
  const { log, printed } = routed({ base: null, timestamp: false, serializers });
  onTestFinished(
    routePino(createLogger(createHandler({ write: ({ message }) => log.info(`saw ${message}`) }))),
  );
  log.info("m");
  expect(() => log.info({ bad: 1 })).toThrow(SyntaxError);
  expect(printed.map((line) => JSON.parse(line).msg)).toEqual(["saw m", "m"]);
});
