import * as fc from "fast-check";
import { createLogger, jsonHandler, LogRecord, lazy, prettyHandler, textHandler } from "spanlog";
import { fileHandler, readLogs } from "spanlog/file";
import { setup } from "spanlog/otel";
import { afterEach, expect, test, vi } from "vitest";
import { LineParser } from "../../packages/reader/src/parse/line-parser.ts";
import { tempFolder } from "../folders.ts";
import { memoryLines } from "../lines.ts";

afterEach(() => vi.unstubAllEnvs());

const time = Date.parse("2026-12-21T09:30:05.120Z");
const span = { traceId: "4bf92f3577b34da6a3ce929d0e0e4736", spanId: "00f067aa0ba902b7", traceFlags: 1 };

const piece = fc.string({ unit: fc.constantFrom(...'ab "\\\n\0\x1bé語😀\u2028', "\ud800"), maxLength: 6 });
const text = fc.tuple(piece, fc.constantFrom(1, 1, 30, 300)).map(([each, times]) => each.repeat(times));
const error = text.map((message) => new Error(message));
const leaf = fc.oneof(
  text,
  error,
  fc.integer(),
  text.map((each) => Buffer.from(each)),
);
const many = fc.nat(400).map((length) => Array.from({ length }, (_, index) => [`k${index}`, index]));
const value = fc.oneof(leaf, many, many.map(Object.fromEntries), fc.dictionary(text, leaf, { maxKeys: 3 }));
const attrs = fc.dictionary(text, value, { maxKeys: 4 });
const records = fc.record({
  level: fc.integer({ min: -8, max: 14 }),
  message: text,
  logger: text,
  attrs,
  source: fc.record({ file: text, line: fc.constant(1), function: text }),
});

test.each([
  ["json", jsonHandler, {}],
  ["gcp", jsonHandler, { preset: "gcp" }],
  ["ecs", jsonHandler, { preset: "ecs" }],
  ["datadog", jsonHandler, { preset: "datadog" }],
  ["text", textHandler, {}],
  ["pretty", prettyHandler, { color: true }],
])("a %s line is within its limit, and changes only if it must", async (name, format, own) => {
  vi.stubEnv("GOOGLE_CLOUD_PROJECT", "p".repeat(30));
  const limits = fc.oneof(fc.constant(1024), fc.integer({ min: 1024, max: 12_000 }));
  let cut = 0;
  const property = fc.property(
    records,
    attrs,
    text,
    fc.boolean(),
    limits,
    (fields, bound, service, source, limit) => {
      const record = LogRecord.from({ ...fields, time, span });
      const [whole, line] = [undefined, limit].map((maxLineBytes) => {
        const options = {
          ...own,
          level: "all",
          time: { format: "iso", zone: "UTC" },
          service: `s${service}`,
          source,
        };
        const memory = memoryLines({ ...options, maxLineBytes }, format);
        memory.handler.withAttrs(bound).withGroup("g").handle(record);
        return memory.text();
      });
      expect(Buffer.byteLength(line)).toBeLessThanOrEqual(limit);
      if (Buffer.byteLength(whole) <= limit) return void expect(line).toBe(whole);
      cut++;
      expect(line).toContain("[Truncated: ");
      if (name === "pretty")
        return void expect(line).toMatch(/^[^\n]*09:30:05\.120[^\n]*trace=4bf92f35.*\n$/s);
      expect(line).toMatch(/^[^\n]+\n$/);
      if (format === jsonHandler) JSON.parse(line);
      expect(new LineParser().parse(line.trimEnd())).toMatchObject({ time, level: fields.level, span });
    },
  );
  await fc.assert(property, { numRuns: 60 });
  expect(cut).toBeGreaterThan(15);
});

test("gcp fits a long error into what Cloud Logging takes, and keeps the small attributes", () => {
  const { log, text, lines } = memoryLines({ preset: "gcp" });
  log.error(new Error("x".repeat(90_000)), { order: 7 });
  expect(Buffer.byteLength(text())).toBeLessThanOrEqual(256_000);
  expect(Buffer.byteLength(text())).toBeGreaterThan(230_000);
  const [{ order, err, stack_trace }] = lines();
  expect([order, err.type, stack_trace]).toEqual([7, "Error", err.stack]);
});

test("shortening runs no function of the user's again, and spares the lines around it", async () => {
  const compute = vi.fn(() => "x".repeat(5000));
  const replaceAttr = vi.fn((_, attr) => attr);
  for (const options of [{}, { replaceAttr }]) {
    const { log, lines } = memoryLines({ ...options, maxLineBytes: 1024, sync: false });
    log.info("before");
    log.with({ body: lazy(compute) }).info("long");
    log.info("after");
    await log.flush();
    expect(lines().map(({ msg }) => msg)).toEqual(["before", "long", "after"]);
  }
  expect(compute).toHaveBeenCalledTimes(2);
  expect(replaceAttr.mock.calls.filter(([, { key }]) => key === "body")).toHaveLength(1);
});

test("files and the console of setup take the limit", async () => {
  const dir = tempFolder();
  let written = "";
  const { log, shutdown } = setup({
    otlp: false,
    console: { format: "text", maxLineBytes: 2000, destination: { write: (more) => (written += more) } },
    handlers: [fileHandler({ dir, maxLineBytes: 1024 })],
  });
  log.info("m", { body: "x".repeat(5000) });
  await shutdown();
  expect(written).toMatch(/ body="x{1600,1950}…\[Truncated: \d+ more characters]"\n$/);
  const [{ attrs }] = await Array.fromAsync(readLogs(dir));
  expect(attrs.body).toMatch(/^x{700,980}…\[Truncated/);
});

test.each([1023, 2000.5, "2000"])("a limit of %j is refused", (maxLineBytes) => {
  expect(() => createLogger(jsonHandler({ maxLineBytes }))).toThrow(/"maxLineBytes".*from 1024/);
});
