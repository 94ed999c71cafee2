import { createRequire } from "node:module";
import { Writable } from "node:stream";
import * as fc from "fast-check";
import pino from "pino";
import { LogRecord } from "spanlog";
import { describe, expect, test } from "vitest";
import {
  DIALECTS,
  EVENT,
  ISO,
  parse,
  SPAN,
  STRUCTURED,
  TIME,
  TRACE,
} from "../../../../../test/format-samples.ts";
import { memoryLines } from "../../../../../test/lines.ts";

const json = JSON.stringify;
const peer = createRequire(new URL("../../../../../bench/", import.meta.url));
const now = () => expect.closeTo(Date.now(), -6);

test.each([...DIALECTS, ...STRUCTURED])("%s is read, and the rest stays as attributes", (_, line, more) => {
  const { results, notices } = parse([line]);
  expect({ results, notices }).toMatchObject({ results: [{ ...EVENT, logger: "", ...more }], notices: [] });
  expect(results[0].attrs).toEqual(more.attrs);
});

test.each([
  [{ "@t": ISO, "@m": "m" }, 0],
  [{ "@t": ISO, "@l": "Verbose", "@m": "m" }, -8],
  [{ t: { $date: ISO }, s: "D2", msg: "m" }, -5],
  [{ created: TIME, levelno: 20, message: "m" }, 0],
  [{ created: TIME, levelname: "INFO", message: "m", status: "error" }, 0],
  [{ time: TIME, level: 20, msg: "m" }, -4],
  [{ time: ISO, level: "dpanic", msg: "m" }, 10],
  [{ time: ISO, type: "platform.start", record: {} }, 0],
])("%j has the level %i", (fields, level) => {
  expect(parse([json(fields)])).toMatchObject({ first: { time: TIME, level }, notices: [] });
});

test("a number on an unknown scale is not taken for pino's", () => {
  expect(parse([json({ time: ISO, severity: 17, message: "m" })])).toMatchObject({
    first: { level: 0, attrs: { severity: 17 } },
    notices: [expect.stringMatching(/level 17 is unknown.*--level-key/)],
  });
});

test("a template keeps its escaped braces, and the holes that have no value", () => {
  const line = json({ "@t": ISO, "@mt": "{{{A,4:0.0}}} {B} {constructor}", A: { n: 1 } });
  expect(parse([line]).first.message).toBe('{{"n":1}} {B} {constructor}');
});

describe("a key that is repeated", () => {
  const own = `{"time":"${ISO}","level":"ERROR","msg":"charge failed"`;

  test.each([
    [`${own},"time":125000000,"level":3,"msg":"mine"}`, { time: 125000000, level: 3, msg: "mine" }],
    [`${own},"\\u006dsg" : "mine"}`, { msg: "mine" }],
    [`${own},"msg":"b","msg":"c","attr.msg":"d"}`, { "attr.msg": "b", "msg (2)": "c", msg: "d" }],
    [`${own},"k":1,"g":{"k":2,"k":3},"k":4}`, { "k (1)": 1, g: { "k (1)": 2, k: 3 }, k: 4 }],
    [`${own},"k":1,"k (1)":2,"k":3}`, { "k (2)": 1, "k (1)": 2, k: 3 }],
    [`{"level":"error","ts":${TIME / 1000},"msg":"charge failed","ts":5}`, { "attr.ts": 5 }],
    // zerolog writes its time and its message last.
    [
      `{"level":"error","message":"mine","time":"${ISO}","message":"charge failed"}`,
      { "attr.message": "mine" },
    ],
    [
      `{"level":"error","time":125,"message":"mine","time":"${ISO}","message":"charge failed"}`,
      { time: 125, "attr.message": "mine" },
    ],
  ])("loses nothing: %s", (line, attrs) => {
    const { first, notices } = parse([line]);
    expect([first, notices]).toEqual([{ ...EVENT, logger: "", attrs }, []]);
  });

  test.each([{}, { formatters: { level: (level) => ({ level }) } }])(
    "is read rightly from pino",
    (options) => {
      const lines = [];
      const log = pino({ base: {}, ...options }, { write: (line) => lines.push(line) });
      log.child({ user: 1 }).child({ user: 2 }).error({ time: 125, level: 3, msg: "mine" }, "real");
      expect(parse(lines).first).toEqual({
        ...{ time: now(), level: 8, message: "real", logger: "" },
        attrs: { "user (1)": 1, user: 2, time: 125, level: 3, msg: "mine" },
      });
    },
  );

  test("keeps every value, whatever the keys", async () => {
    const key = fc.constantFrom(
      "time",
      "msg",
      "level",
      "attr.msg",
      "attr.attr.msg",
      "k",
      "k (1)",
      "__proto__",
    );
    const property = fc.property(fc.array(key, { maxLength: 8 }), (keys) => {
      const { first } = parse([`${own}${keys.map((each, index) => `,"${each}":${index}`).join("")}}`]);
      expect(first).toMatchObject(EVENT);
      expect(Object.values(first.attrs).sort()).toEqual([...keys.keys()]);
    });
    await fc.assert(property, { numRuns: 500 });
  });
});

test("winston's own fields win over the user's", async () => {
  const lines = [];
  const stream = new Writable({ write: (line, _, done) => done(void lines.push(String(line))) });
  const { createLogger, format, transports } = peer("winston");
  const through = (format) => createLogger({ format, transports: [new transports.Stream({ stream })] });
  const dated = through(format.combine(format.timestamp(), format.json()));
  dated.error("real", { time: 125, msg: "mine" });
  dated.error("real", { time: ISO, msg: "mine" });
  await expect.poll(() => lines.length).toBe(2);
  through(format.json()).error("real", { time: 125, msg: "mine" });
  await expect.poll(() => lines.length).toBe(3);
  expect(parse(lines)).toMatchObject({
    results: [
      { time: now(), message: "real", attrs: { time: 125, msg: "mine" } },
      { time: now(), message: "real", attrs: { time: ISO, msg: "mine" } },
      { undated: true, message: "real", attrs: { time: 125, msg: "mine" } },
    ],
    notices: [expect.stringMatching(/125 is too small to be a date.*--time-key/)],
  });
});

test.each([undefined, "gcp", "ecs", "datadog"])(
  "our own line is never taken for another format's (preset %s)",
  async (preset) => {
    const others = [...DIALECTS, ...STRUCTURED]
      .filter(([, line]) => line.startsWith("{") && !line.includes("NaN"))
      .map(([, line]) => JSON.parse(line));
    const envelopes = [
      { log: "x\n", stream: "stdout" },
      { app_name: "a", type: "out" },
      { logEvents: [], ingestionTime: 1 },
    ];
    for (const attrs of [...others, ...envelopes]) {
      const { handler, text } = memoryLines({ preset, time: true });
      handler.handle(LogRecord.from({ time: TIME + 1, level: 4, message: "ours", attrs }));
      expect(parse([text()]), text()).toMatchObject({
        results: [{ time: TIME + 1, level: 4, message: "ours" }],
        notices: [],
      });
    }
  },
);

test.each([
  [{ trace_id: TRACE }, {}],
  [{ trace_id: TRACE, span_id: "0" }, { span_id: "0" }],
  [{ traceId: TRACE.toUpperCase() }, { traceId: TRACE.toUpperCase() }],
  [{ "logging.googleapis.com/trace": `projects/a/traces/${TRACE}` }],
])("a trace id counts without a span id: %j", (ids, attrs = ids) => {
  const { first } = parse([json({ level: 50, time: TIME, ...ids, msg: "m" })]);
  expect([first.span, first.attrs]).toEqual([{ traceId: TRACE, spanId: "", traceFlags: 0 }, attrs]);
});

test("a span id alone is an attribute, and service.name names the service", () => {
  const attrs = { span_id: SPAN, "service.name": "shop" };
  const { first } = parse([json({ level: 50, time: TIME, ...attrs, msg: "m" })]);
  expect(first).toMatchObject({ span: undefined, service: "shop", attrs });
});

describe("a field that is not found", () => {
  test.each([
    [{ level: "warn", msg: "m" }, /^no time was found.*--time-key \(timeKey\)$/, { time: 0, undated: true }],
    [{ time: ISO, msg: "m" }, /^no level was found.*--level-key \(levelKey\)$/, { level: 0 }],
    [{ time: ISO, level: "warn" }, /^no message was found.*--message-key \(messageKey\)$/, { message: "" }],
    [{ msg: "m" }, /^no time was found.*no level was found/, { undated: true }],
  ])("is told once: %j", (fields, notice, record) => {
    expect(parse([json(fields), json(fields)])).toMatchObject({
      results: [record, record],
      notices: [expect.stringMatching(notice)],
    });
  });

  const keys = { timeKey: "at", levelKey: "meta.rank", messageKey: "a.b.text" };
  const odd = { at: ISO, meta: { rank: 50, n: 1 }, "a.b": { text: "charge failed" } };

  test("is read from the key or path that the user names, before any usual one", () => {
    const usual = { time: 5, level: "debug", msg: "mine" };
    expect(parse([json(odd), json({ ...usual, ...odd })], keys).results).toEqual([
      { ...EVENT, logger: "", attrs: { meta: { n: 1 } } },
      { ...EVENT, logger: "", attrs: { ...usual, meta: { n: 1 } } },
    ]);
    expect(parse([json(odd)]).first.reason).toMatch(/--level-key.*--message-key/);
  });

  test("is found inside an envelope, or by its path from outside", () => {
    const docker = json({ log: `${json(odd)}\n`, stream: "stdout", time: "2030-01-01T00:00:00Z" });
    expect(parse([docker], keys)).toMatchObject({ first: EVENT, notices: [] });
    const entry = json({ jsonPayload: { text: "charge failed" }, severity: "ERROR", timestamp: ISO });
    for (const messageKey of ["text", "jsonPayload.text"])
      expect(parse([entry], { messageKey }).results).toEqual([{ ...EVENT, logger: "", attrs: {} }]);
  });

  test("is read as usual, with a notice, where the named key is missing", () => {
    expect(parse([DIALECTS[0][1], DIALECTS[0][1]], { messageKey: "toString" })).toMatchObject({
      results: [EVENT, EVENT],
      notices: [expect.stringMatching(/no key "toString" for --message-key/)],
    });
  });
});
