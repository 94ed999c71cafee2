import { createRequire } from "node:module";
import { Writable } from "node:stream";
import * as fc from "fast-check";
import { jsonHandler, LogRecord, textHandler } from "spanlog";
import { expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";
import { LineParser } from "./line-parser.ts";

const peer = createRequire(new URL("../../../../bench/", import.meta.url));
const TIME = Date.parse("2026-12-21T09:30:05.120Z");
const span = { traceId: "12".repeat(16), spanId: "34".repeat(8), traceFlags: 1 };
const LINE = '{"time":"2026-12-21T09:30:05.120Z","level":"WARN","msg":"né","n":1}';
const RECORD = { time: TIME, level: 4, message: "né", logger: "", attrs: { n: 1 } };

function parse(lines, options = {}) {
  const notices = [];
  const parser = new LineParser({ onNotice: (reason) => notices.push(reason), ...options });
  const results = [...lines.map((line) => parser.parse(line)), parser.end()].filter(Boolean);
  return { results, first: results[0], notices };
}

test.each([jsonHandler, textHandler])("our own line reads back whole (%o)", (format) => {
  const { handler, text } = memoryLines({ time: true, source: true, service: "7" }, format);
  const cause = { type: "Error", message: "404", stack: "Error: 404" };
  const attrs = {
    msg: "mine",
    "attr.time": 1,
    "a.b": [1, { c: "x y" }],
    on: true,
    none: null,
    err: { type: "E", message: "m", stack: "E: m\n at x", cause },
  };
  const fields = {
    time: TIME,
    level: 2,
    message: "true",
    logger: "db",
    span,
    source: { file: "a b.ts", line: 3, function: "f" },
    attrs,
  };
  handler.handle(LogRecord.from(fields));
  expect(parse([text()]).results).toEqual([{ ...fields, service: "7" }]);
});

test("the real pino's and winston's lines are read", async () => {
  const lines = [];
  const stream = new Writable({ write: (line, _, done) => done(void lines.push(String(line))) });
  const pino = peer("pino")({ name: "api", level: "trace", base: {} }, stream);
  pino.trace({ trace_id: span.traceId, span_id: span.spanId, trace_flags: "01" }, "low");
  pino.error(new Error("boom"));
  const { createLogger, format, transports } = peer("winston");
  const winston = createLogger({
    level: "silly",
    format: format.combine(format.timestamp(), format.colorize(), format.json()),
    transports: [new transports.Stream({ stream })],
  });
  winston.verbose("detail", { service: "shop", name: "Ann" });
  await expect.poll(() => lines.length).toBe(3);
  const time = expect.closeTo(Date.now(), -6);
  expect(parse(lines).results).toMatchObject([
    { time, level: -8, message: "low", logger: "api", span, attrs: {} },
    { time, level: 8, message: "boom", attrs: { err: { type: "Error", message: "boom" } } },
    { time, level: -3, message: "detail", logger: "", service: "shop", attrs: { name: "Ann" } },
  ]);
});

test("slog's int64s, repeated keys, escapes and source are kept", () => {
  const { results } = parse([
    '{"time":"2026-12-21T10:30:05.120999999+01:00","level":"INFO+2","source":{"function":"main.f","file":"m.go","line":7},"msg":"1234567890123456789,","id":9007199254740993,"f":0.12345678901234568}',
    String.raw`time=2026-12-21T09:30:05.120Z level=ERROR source=/a/m.go:7 msg="a\x1b\U0001f600" msg=again k=1 k=2`,
  ]);
  expect(results).toMatchObject([
    {
      time: TIME,
      level: 2,
      message: "1234567890123456789,",
      source: { function: "main.f" },
      attrs: { id: "9007199254740993", f: 0.12345678901234568 },
    },
    {
      level: 8,
      message: "a\x1b😀",
      source: { file: "/a/m.go", line: 7 },
      attrs: { msg: "again", k: 1, "k (7)": 2 },
    },
  ]);
});

test("Docker's parts are joined for each stream, and its plain text is a record", () => {
  const part = (log, stream = "stdout") =>
    JSON.stringify({ log, stream, time: "2026-12-21T09:30:06.000000001Z" });
  const { results } = parse([
    part(LINE.slice(0, 20)),
    part("  oops\n", "stderr"),
    part(`${LINE.slice(20)}\n`),
    part("{"),
  ]);
  expect(results).toEqual([
    { time: TIME + 880, level: 0, message: "  oops", logger: "", attrs: { stream: "stderr" } },
    RECORD,
    { reason: expect.stringMatching(/lacks its last part/), isOtherText: false },
  ]);
  const huge = new Array(17).fill(part("x".repeat(2 ** 20)));
  expect(parse([...huge, part("\n"), LINE]).results).toMatchObject([
    { reason: expect.stringMatching(/16 MiB/) },
    RECORD,
  ]);
});

test.each(["my-shop-1  | ", "\x1b[36mmy-shop_12 |\x1b[0m ", "my-shop-1 | 2026-12-21T09:31:00.5Z "])(
  "compose's prefix %j names the service",
  (prefix) => {
    expect(parse([prefix, prefix + LINE]).results).toEqual([{ ...RECORD, service: "my-shop" }]);
  },
);

test.each([
  TIME,
  TIME / 1000,
  TIME * 1000,
  `${TIME}999999`,
  "2026-12-21 09:30:05,120 UTC",
  "2026-12-21t04:00:05.120-0530",
  "2026-12-21 10:30:05.12 +0100 CET m=+0.1",
  "20261221T093005.120Z",
  "2026/12/21 18:30:05.120",
  "21/Dec/2026:09:30:05.120 +0000",
  "Mon, 21 Dec 2026 09:30:05.120 GMT",
  "Mon Dec 21 2026 10:30:05.120 GMT+0100 (Central European Standard Time)",
  "12/21/2026, 6:30:05.120 PM",
  "21.12.2026 18:30:05.120",
])("the time %j is read", (time) => {
  expect(
    parse([JSON.stringify({ time, level: "Warning", msg: "né", n: 1 })], { zone: "Asia/Tokyo" }),
  ).toMatchObject({ first: RECORD, notices: [] });
});

test.each([
  [{ time: "01/02/2026 10:00Z" }, /day or its month first/],
  [{ time: "2026-02-30T00:00:00.000Z" }, /not on the calendar/],
  [{ time: "10:00:00" }, /has no date/],
  [{ level: "AUDIT" }, /"AUDIT" is unknown/],
  [{ level: 3 }, /level 3 is unknown/],
])("%j gives one notice, and stays as an attribute", (fields, notice) => {
  const line = JSON.stringify({ msg: "m", ...fields });
  expect(parse([LINE, line, line])).toMatchObject({
    results: [RECORD, { time: TIME, level: 0, attrs: fields }, {}],
    notices: [expect.stringMatching(notice)],
  });
});

test.each([
  ["== Starting up ==", /neither JSON nor logfmt/, true],
  ['{"port":80}', /neither a level nor a message/, true],
  [LINE.slice(0, -3), /cut short/, false],
  [LINE.slice(0, 45) + LINE, /another record follows/, false],
  [`[${LINE}]`, /JSON array/, false],
  ["{", /several lines/, false],
  ['level=INFO msg="cut', /column 12/, false],
])("%s is reported with its cause", (line, reason, isOtherText) => {
  expect(parse([line]).results).toEqual([{ reason: expect.stringMatching(reason), isOtherText }]);
});

test("any damaged line gives a reason, or a record that can be written again", async () => {
  const deep = `{"msg":"\\ud800","n":1e999,"a":${"[".repeat(20_000)}${"]".repeat(20_000)}}`;
  expect(parse([deep]).first).toMatchObject({ message: "\ufffd", attrs: { n: "1e999" } });
  const seeds = fc.constantFrom(
    LINE,
    deep,
    'time=1 level=info msg="a b" e.type=a e.message=b e.stack=c',
    `w-1 | ${LINE}`,
  );
  const property = fc.property(
    seeds,
    fc.nat(70),
    fc.nat(5),
    fc.string({ unit: fc.constantFrom(...'"\\{}[]=:, 9e.|') }),
    (seed, at, cut, text) => {
      const { first } = parse([seed.slice(0, at) + text + seed.slice(at + cut)]);
      return (
        "reason" in first ||
        JSON.stringify(first.attrs).length > 0 === (LogRecord.from(first).time === first.time)
      );
    },
  );
  await fc.assert(property, { numRuns: 1000 });
});

test("bare NaN and Infinity become the text that we would write", () => {
  const { results } = parse(['{"msg":"a:NaN,","n": NaN,"list":[-Infinity]}', '{"msg":"cut:NaN,']);
  expect(results).toMatchObject([
    { message: "a:NaN,", attrs: { n: "NaN", list: ["-Infinity"] } },
    { reason: "the JSON is cut short" },
  ]);
});
