import { PRESETS, presetSchema } from "@spanlog/core";
import * as fc from "fast-check";
import { compileQuery, LogRecord, lazy, withContext } from "spanlog";
import { describe, expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";
import { LineParser } from "./line-parser.ts";
import { mayMatch } from "./prefilter.ts";

const TIME = Date.parse("2026-12-21T09:30:05.120Z");
const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const SPAN = "00f067aa0ba902b7";
const error = { type: "RangeError", message: "far", stack: "RangeError: far\n    at f", code: 7 };
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });

const reserved = [...new Set(PRESETS.flatMap((preset) => presetSchema(preset).reserved))];
const key = fc.oneof(
  fc.constantFrom("a", "err", "error", "stack", "attr.message", "attr.a"),
  fc.constantFrom("url", "attr.url", "attr.attr.url", "user", "http.request"),
  fc.constantFrom(...reserved),
);
const value = fc.constantFrom(1, "error", "ERROR", TRACE, SPAN, error, { inner: error }, { service: "x" });
const attrs = fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });
const fields = fc.record({
  time: fc.constantFrom(TIME, TIME + 1),
  level: fc.oneof(fc.constantFrom(-4, 0, 4, 8, 12), fc.integer({ min: -12, max: 20 })),
  message: fc.constantFrom("", "a", 'é"\n'),
  logger: fc.constantFrom("", "db.pool"),
  span: maybe(
    fc.record({
      traceId: fc.constantFrom(TRACE, SPAN.padStart(32, "0")),
      spanId: fc.constant(SPAN),
      traceFlags: fc.constantFrom(0, 1),
    }),
  ),
  source: maybe(fc.constantFrom({ file: "a.js", line: 3 }, { file: "a.js", line: 3, function: "f" })),
  attrs,
});
const service = maybe(fc.constant("shop"));

describe.each(PRESETS)("the preset %s", (preset) => {
  function lineOf(record, options) {
    const { handler, text } = memoryLines({ preset, time: true, level: "all", ...options });
    handler.handle(LogRecord.from(record));
    return text().trimEnd();
  }

  test("is read back whole, whatever the attributes are called", async () => {
    const property = fc.property(fields, service, (record, service) => {
      const line = lineOf(record, { service, source: true });
      expect(new LineParser().parse(line)).toEqual({ ...record, service });
    });
    await fc.assert(property, { numRuns: 500 });
  });

  test("gives the same bytes by copying as by merging", async () => {
    const given = fc.oneof(
      attrs,
      fc.constantFrom({ type: "T", message: "m" }, { stack: "s" }, { late: lazy(() => error) }),
    );
    const steps = fc.array(fc.oneof(given, key), { maxLength: 3 });
    const records = fc.array(fields, { minLength: 1, maxLength: 3 });
    const property = fc.property(given, steps, records, service, (scoped, steps, records, service) => {
      const [copied, merged] = [undefined, (_, attr) => attr].map((replaceAttr) => {
        const { handler, text } = memoryLines({ preset, time: true, level: "all", service, replaceAttr });
        const bound = steps.reduce(
          (outer, step) => (typeof step === "string" ? outer.withGroup(step) : outer.withAttrs(step)),
          handler,
        );
        withContext(scoped, () => {
          for (const record of records.map((each) => LogRecord.from(each))) {
            bound.handle(record);
            bound.handle(record);
          }
        });
        return text();
      });
      expect(copied).toBe(merged);
    });
    await fc.assert(property, { numRuns: 500 });
  });

  test("has a line skipped only if it is valid and does not match", async () => {
    const queries = [
      { level: "warn" },
      { level: "info+1" },
      { since: TIME + 1 },
      { logger: "db" },
      { traceId: SPAN.padStart(32, "0") },
      { text: "FAR" },
      { attrs: { service: "shop" } },
      { has: ["service"] },
      { has: ["error"] },
    ].map((query) => ({ may: mayMatch(query), does: compileQuery(query) }));
    const ending = fc.constantFrom(
      "}",
      "}",
      "",
      ",}",
      ',"level":"ERROR"}',
      ',"level_name":"ERROR"}',
      ',"log.level":"error"}',
    );
    let skipped = 0;
    const property = fc.property(fields, service, ending, (record, service, ending) => {
      const line = lineOf(record, { service }).slice(0, -1) + ending;
      for (const { does } of queries.filter(({ may }) => !may(line))) {
        skipped++;
        const parsed = new LineParser().parse(line);
        expect(parsed).not.toHaveProperty("reason");
        expect(does(parsed)).toBe(false);
      }
    });
    await fc.assert(property, { numRuns: 500 });
    expect(skipped).toBeGreaterThan(100);
  });
});

test.each([
  ['{"message":"m","status":"ok"}', { level: 0, attrs: { status: "ok" } }],
  ['{"status":"error","level":"info","message":"m"}', { level: 0, attrs: { status: "error" } }],
  ['{"severity":"ERROR","message":"m","stack_trace":"s"}', { level: 8, attrs: { stack_trace: "s" } }],
  ['{"severity":"ERROR","message":"m","level_name":"AUDIT"}', { level: 8, attrs: { level_name: "AUDIT" } }],
  [
    `{"severity":"INFO","message":"m","service":"s","trace_id":"${TRACE}","span_id":"${SPAN}"}`,
    { service: "s", span: { traceId: TRACE } },
  ],
])("a line that only resembles a preset's loses nothing: %s", (line, expected) => {
  expect(new LineParser().parse(line)).toMatchObject(expected);
});
