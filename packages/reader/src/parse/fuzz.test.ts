import * as fc from "fast-check";
import { compileQuery, LogRecord } from "spanlog";
import { expect, test } from "vitest";
import { DIALECTS, EVERY_LINE, ISO, LATER, parse, TIME, TRACE } from "../../../../test/format-samples.ts";
import { dialectOf } from "./dialects/table.ts";
import { Notices } from "./notices.ts";
import { mayMatch } from "./prefilter.ts";
import { RecordBuilder } from "./record-builder.ts";

const json = JSON.stringify;
const edit = fc.tuple(
  fc.nat(),
  fc.nat(6),
  fc.constantFrom(
    "",
    ...'"\\{}[]=:, |\t\n9e.-',
    "\x1b[",
    "null",
    "\\ud800",
    "1e999",
    '"time":1,',
    LATER,
    "é",
  ),
);
const edited = (line, edits) =>
  edits.reduce((text, [place, cut, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + cut);
  }, line);

function expectReadOrReported(line, options) {
  const { results } = parse([line], options);
  // Only an envelope with nothing in it gives nothing.
  if (results.length === 0) expect(line).not.toContain("failed");
  for (const result of results) {
    if ("reason" in result) continue;
    expect(LogRecord.from(result)).toMatchObject({ time: result.time, level: result.level });
    expect(result.message + result.logger).toBeTypeOf("string");
    expect(json(result)).not.toMatch(/(?<!\\)\\ud[89a-f]/);
  }
}

test("any damaged sample is read or reported", async () => {
  const property = fc.property(
    fc.constantFrom(...EVERY_LINE),
    fc.array(edit, { maxLength: 3 }),
    (line, edits) => expectReadOrReported(edited(line, edits)),
  );
  await fc.assert(property, { numRuns: 5000 });
});

test("a sample with any value in any place is read or reported", () => {
  const values = [null, true, -1, 0.5, 1e30, "", "x", [], [[]], [300], {}, { toString: 1, seconds: {} }];
  function* changed(value) {
    if (typeof value !== "object" || value === null) return;
    for (const key of Object.keys(value))
      for (const other of [...values, undefined, ...changed(value[key])])
        yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: other });
  }
  const objects = EVERY_LINE.filter((line) => line.startsWith("{") && !/NaN|"MESSAGE":\[/.test(line));
  for (const line of objects)
    for (const other of changed(JSON.parse(line))) expectReadOrReported(json(other));
});

const HEAD = `{"time":"${ISO}","level":"INFO","msg":"m","a":`;
const MEGA = 2 ** 20;

test.each([
  ["escapes in JSON", () => `${HEAD}"${"\\n".repeat(4 * MEGA)}","n":9007199254740993}`, { message: "m" }],
  [
    "escapes in JSON that is cut",
    () => `${HEAD}"${'\\"'.repeat(4 * MEGA)}`,
    { reason: "the JSON is cut short" },
  ],
  ["escapes in logfmt", () => `time=${ISO} level=info msg=m a="${"\\n".repeat(4 * MEGA)}"`, { message: "m" }],
  ["Go's escapes", () => `time=${ISO} level=info msg=m a="${"\\x1b".repeat(MEGA)}"`, { message: "m" }],
  ["backslashes", () => `${HEAD}"${"\\".repeat(4 * MEGA)}"}`, { message: "m" }],
  ["empty objects", () => `${HEAD}[${"{},".repeat(4 * MEGA)}{}]}`, /over 500,000/],
  ["objects in a row", () => "{}".repeat(6 * MEGA), /over 500,000/],
  ["open brackets", () => HEAD + "[".repeat(4 * MEGA), /over 500,000/],
  ["one key", () => `${HEAD}1${',"k":1'.repeat(50_000)}}`, { message: "m" }],
  ["pairs", () => `level=info ${"a=1 ".repeat(MEGA)}`, /over 500,000/],
  ["digits", () => `${HEAD}${"9".repeat(4 * MEGA)}}`, { message: "m" }],
  ["a word", () => "a-1".repeat(MEGA), /neither/],
  ["spaces", () => `a${" ".repeat(MEGA)}b`, /neither/],
  ["spaces before colons", () => `${HEAD}"${" ".repeat(MEGA)}${":".repeat(MEGA)}"}`, { message: "m" }],
  ["starts of escapes", () => `a${"\x1b[1".repeat(MEGA)}`, /neither/],
  ["a time", () => json({ time: `1 ${"a".repeat(MEGA)}`, msg: "m" }), { undated: true }],
  ["a template", () => json({ "@t": ISO, "@mt": "{A}".repeat(20_000), A: "a".repeat(MEGA) }), { time: TIME }],
  [
    "lines in an envelope",
    () => json({ timestamp: TIME, message: '{"msg":1}\n'.repeat(200_000) }),
    /over 100,000/,
  ],
])("a line of very many %s is read or reported", (_, make, expected) => {
  const [last, next] = parse([make(), `${HEAD}1}`]).results.slice(-2);
  expect(last).toMatchObject(
    expected instanceof RegExp ? { reason: expect.stringMatching(expected) } : expected,
  );
  expect(next.attrs).toEqual({ a: 1 });
});

test("the one pass over a line's keys gives the record of the general way", async () => {
  const samples = DIALECTS.filter(([, line]) => line.startsWith("{") && !line.includes("NaN")).map(
    ([, line]) => Object.entries(JSON.parse(line)),
  );
  const odd = [
    ["attr.msg", 1],
    ["trace_flags", "zz"],
    ["trace_flags", 1],
    ["service", null],
    ["logger", null],
    ["name", 1],
  ];
  const more = fc.array(fc.constantFrom(...samples.flat(), ...odd), { maxLength: 2 });
  const builder = new RecordBuilder({}, new Notices(undefined));
  let quick = 0;
  const property = fc.property(fc.constantFrom(...samples), more, fc.nat(12), (sample, more, leftOut) => {
    const fields = structuredClone(Object.fromEntries([...sample.toSpliced(leftOut, 1), ...more]));
    const layer = { fields, dialect: dialectOf(fields) };
    const record = builder.buildQuickly(layer);
    if (record === undefined) return;
    quick++;
    expect(json(record)).toBe(json(builder.build([layer], false)));
  });
  await fc.assert(property, { numRuns: 5000 });
  expect(quick).toBeGreaterThan(300);
});

test("the prefilter passes over only what would give no match and no notice", async () => {
  const members = DIALECTS.filter(([, line]) => line.startsWith("{") && !line.includes("NaN"))
    .flatMap(([, line]) => Object.entries(JSON.parse(line)))
    .map(([key, value]) => `,${json(key)}:${json(value)}`);
  const numbers = ["0.0000001", "0.12345678901234567", "7.0", "99999999999999.999"].map((n) => `,"n":${n}`);
  const more = fc.array(fc.oneof(fc.constantFrom(...members), fc.constantFrom(...numbers)), { maxLength: 3 });
  const time = fc.constantFrom(
    ISO,
    LATER,
    "2026-05-06T09:08:09.2509+02:00",
    "2026-02-30T00:00:00Z",
    "2028-02-29T00:00:00Z",
  );
  const level = fc.constantFrom("ERROR", "INFO", "error", "warning");
  const start = fc.oneof(
    fc.tuple(time, level).map(([time, level]) => [{ time, level }, "msg"]),
    fc
      .tuple(
        fc.oneof(level, fc.constantFrom(30, 50, 55)),
        fc.oneof(time, fc.constantFrom(TIME, TIME + 1, 125)),
      )
      .map(([level, time]) => [{ level, time }, "msg"]),
    fc.tuple(time, level).map(([time, severity]) => [{ time, severity }, "message"]),
    fc.tuple(time, level).map(([time, level]) => [{ "@timestamp": time, "log.level": level }, "message"]),
    fc.tuple(time, level).map(([timestamp, status]) => [{ timestamp, status }, "message"]),
  );
  const conditions = [
    "level=error",
    "level<warn",
    "logger=pay",
    "service=shop",
    "order>5",
    "attr.time",
    "n (1)",
  ];
  const values = ["1e-7", "0.12345678901234566", "7", "100000000000000"].map((n) => `n=${n}`);
  const queries = [
    ...[{ level: "error" }, { since: TIME + 1 }, { until: TIME + 1 }, { logger: "pay" }, { traceId: TRACE }],
    ...[{ text: "FAILED" }, { texts: ["e-7"] }, { has: ["service"] }, { has: ["n (1)"] }],
    ...[...conditions, ...values, "source.line=3", `trace_id=${TRACE}`].map((each) => ({ where: [each] })),
  ].map((query) => ({ query, may: mayMatch(query), does: compileQuery(query) }));
  const skipped = { msg: 0, message: 0, pino: 0 };
  const property = fc.property(
    start,
    more,
    more,
    fc.array(edit, { maxLength: 1 }),
    ([head, key], a, b, edits) => {
      const line = edited(`${json(head).slice(0, -1)}${a.join("")},"${key}":"m"${b.join("")}}`, edits);
      const { results, notices } = parse([line]);
      for (const { query, does } of queries.filter(({ may }) => may?.(line) === false)) {
        skipped[typeof head.level === "number" ? "pino" : key]++;
        const isSound = results.length === 1 && !("reason" in results[0]) && notices.length === 0;
        if (!isSound || does(results[0])) throw new Error(`${json(query)} passed over ${line}`);
      }
    },
  );
  await fc.assert(property, { numRuns: 10_000 });
  expect(Math.min(...Object.values(skipped))).toBeGreaterThan(500);
});
