import * as fc from "fast-check";
import { expect, test } from "vitest";
import {
  DIALECTS,
  ENVELOPES,
  EVENT,
  ISO,
  LATER,
  otlpLine,
  otlpRecord,
  parse,
  TIME,
} from "../../../../../test/format-samples.ts";

const json = JSON.stringify;
const LINE = json({ time: ISO, level: "ERROR", msg: "charge failed" });
const wrapIn = (name) => ENVELOPES.find(([each]) => each === name)[1];

test.each(ENVELOPES)("%s comes off a line of any dialect", (_, wrap, added) => {
  expect(parse([wrap(LINE)]).first).toMatchObject({ ...EVENT, ...added });
  for (const [name, line, { attrs, ...more }] of DIALECTS)
    expect(parse([wrap(line)]), name).toMatchObject({ results: [{ ...EVENT, ...more, attrs }], notices: [] });
});

test.each(ENVELOPES.filter((each) => each[3]))("%s gives its time to a line with none", (_, wrap) => {
  const { results } = parse([wrap('{"level":"warn","msg":"né"}'), wrap("né 1"), wrap('{"port":80}')]);
  const time = Date.parse(LATER);
  expect(results).toMatchObject([
    { time, level: 4, message: "né" },
    { time, message: "né 1" },
    { time, message: '{"port":80}' },
  ]);
  expect(results.filter((record) => record.undated)).toEqual([]);
});

test.each(ENVELOPES)("%s hides no damage", (_, wrap) => {
  expect(parse([wrap(LINE.slice(0, -5))]).results).toEqual([
    { reason: "the JSON is cut short", isOtherText: false },
  ]);
});

test("envelopes nest in any order, up to a limit", async () => {
  const chosen = fc.array(fc.constantFrom(...ENVELOPES.map(([, wrap]) => wrap)), { maxLength: 3 });
  const property = fc.property(chosen, (wraps) => {
    expect(parse([wraps.reduce((line, wrap) => wrap(line), LINE)]).results).toMatchObject([EVENT]);
  });
  await fc.assert(property, { numRuns: 500 });
  expect(parse([`${LATER} `.repeat(9) + LINE]).first.reason).toMatch(/over 8 envelopes/);
});

test("an envelope's field is kept where the line has its own", () => {
  const line = json({ time: ISO, level: "INFO", msg: "m", service: "shop", pod: "mine" });
  expect(parse([`[pod/p/api] ${line}`]).first).toMatchObject({
    service: "shop",
    attrs: { pod: "mine", "attr.pod": "p", container: "api" },
  });
});

test("plain text has the level of its envelope or of its first word, or else a notice", () => {
  const docker = wrapIn("Docker's json-file");
  const texts = ["WARN | disk", "[ERROR] disk", "Error: disk", "HTTP/2 is on"];
  expect(parse([...texts.map(docker), wrapIn("Lambda, Node.js")("disk")])).toMatchObject({
    results: [
      ...[4, 8, 0, 0].map((level, at) => ({ level, message: texts[at], service: undefined })),
      { level: 8 },
    ],
    notices: [expect.stringMatching(/^plain text has no level/)],
  });
  expect(parse(["api-1 | no time"]).first).toMatchObject({ isOtherText: true });
});

test("a line is the same wherever a runtime splits it, while another stream writes", async () => {
  const line = json({ time: ISO, level: "ERROR", msg: "a  b   c \t" });
  const formats = fc.constantFrom(
    (text, stream, isLast) => `${LATER} ${stream} ${isLast ? "F" : "P"} ${text}`,
    (text, stream, isLast) => json({ log: isLast ? `${text}\n` : text, stream, time: LATER }),
    (MESSAGE, CONTAINER_ID, isLast) =>
      json({
        __REALTIME_TIMESTAMP: `${TIME}000`,
        MESSAGE,
        CONTAINER_ID,
        CONTAINER_PARTIAL_MESSAGE: `${!isLast}`,
      }),
  );
  const property = fc.property(formats, fc.array(fc.nat(line.length), { maxLength: 4 }), (part, cuts) => {
    const ends = [0, ...cuts.sort((a, b) => a - b), line.length];
    const lines = ends
      .slice(1)
      .flatMap((end, at) => [
        part("other", "stderr", true),
        part(line.slice(ends[at], end), "stdout", at === cuts.length),
      ]);
    const messages = parse(lines).results.map(({ message }) => message);
    expect(messages).toEqual([...Array(cuts.length + 1).fill("other"), "a  b   c \t"]);
  });
  await fc.assert(property, { numRuns: 300 });
  expect(parse([`${LATER} stdout P {`]).first.reason).toMatch(/lacks its last part/);
});

test("a write of several records gives each, and a stack trace stays one", () => {
  const pm2 = wrapIn("PM2's JSON");
  const { results } = parse([pm2(`ready\n${LINE}\n${LINE}`), pm2("Error: x\n    at f")]);
  expect(results.map(({ message, service }) => [service, message])).toEqual(
    ["ready", "charge failed", "charge failed", "Error: x\n    at f"].map((message) => ["api", message]),
  );
});

test("a journal entry whose message was left out is told", () => {
  expect(parse([json({ __REALTIME_TIMESTAMP: `${TIME}000`, PRIORITY: "6", MESSAGE: null })])).toMatchObject({
    first: { time: TIME, attrs: { MESSAGE: null } },
    notices: [expect.stringMatching(/^no message/)],
  });
});

test("a wrong OTLP record costs only itself, and one with no time is not given any", () => {
  const records = [
    otlpRecord("a", { timeUnixNano: "0" }),
    otlpRecord(7),
    otlpRecord("c", { severityNumber: 0 }),
  ];
  expect(parse([otlpLine(records), '{"resource_logs":[]}'])).toMatchObject({
    results: [
      { message: "a", time: 0, undated: true },
      { reason: 'it is not valid OTLP JSON: "stringValue" must be a string' },
      { message: "c", time: TIME },
      { reason: expect.stringContaining('"resourceLogs"') },
    ],
    notices: [expect.stringMatching(/no time was found.*no level was found/)],
  });
});
