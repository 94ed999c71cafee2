import * as fc from "fast-check";
import { createLogger, LogRecord } from "spanlog";
import { journalHandler } from "spanlog/system";
import { expect, test } from "vitest";
import { parseSyslog, withControls } from "../../../test/syslog.ts";
import { encodeWithin } from "./shorten.ts";
import { syslogMessage } from "./syslog/message.ts";
import { MessageQueue } from "./syslog/queue.ts";

const origin = { facility: 16, hostname: "web-1", appName: "shop", enterpriseId: 32473 };
const span = { traceId: "0af7651916cd43dd8448eb211c80319c", spanId: "b7ad6b7169203331", traceFlags: 1 };
const encode = (fields) => syslogMessage(origin, LogRecord.from(fields));

const awkward = fc.constantFrom(
  ...'"\\][= \n\r\0\x1b\x7f\x85\u2028\ufeffé🙂',
  "<0>",
  "trace_id",
  '"][x@1 a="',
);
const text = fc.string({ unit: fc.oneof(awkward, fc.stringMatching(/^[a-z]{1,9}$/)), maxLength: 12 });
const long = fc.tuple(text, fc.nat(60)).map(([some, times]) => some.repeat(times));
const large = fc.record({
  message: long,
  logger: long,
  attrs: fc.dictionary(
    fc.oneof(text, long),
    fc.oneof(
      long,
      fc.array(long, { maxLength: 3 }),
      fc.uint8Array({ size: "large" }),
      fc.dictionary(text, text),
    ),
    { maxKeys: 5 },
  ),
});

test("a message has the header, the built-in fields and the attributes", () => {
  const attrs = { n: 1, user: { name: 'a"]\\' }, list: [1, null], trace_id: "own", bytes: Uint8Array.of(1) };
  expect(encode({ time: 0, level: "warn", logger: "db", message: "é\nb", span, attrs })).toBe(
    `<132>1 1970-01-01T00:00:00.000Z web-1 shop ${process.pid} - ` +
      `[spanlog@32473 level="WARN" logger="db" trace_id="${span.traceId}" span_id="${span.spanId}" trace_flags="01"]` +
      String.raw`[attrs@32473 n="1" user.name="a\"\]\\" list="[1,null\]" attr.trace_id="own" bytes="AQ=="]` +
      " \ufeffé#012b",
  );
});

test("any text comes back as the text of its own field, and every key keeps a name of its own", async () => {
  const attrs = fc.dictionary(text.filter(Boolean), text);
  await fc.assert(
    fc.property(text, text, attrs, (message, logger, attrs) => {
      const read = parseSyslog(encode({ message, logger, attrs }));
      expect(withControls(read.message)).toBe(message);
      expect(withControls(read.fields.logger ?? "")).toBe(logger);
      expect(Object.values(read.attrs).map(withControls)).toEqual(Object.values(attrs));
      expect(read.elements.length).toBeLessThanOrEqual(2);
      expect({ ...read.fields, ...read.attrs }).not.toHaveProperty("trace_id");
    }),
  );
});

test("a shortened message fits, is still RFC 5424, and keeps its ids", async () => {
  const longest = {
    ...origin,
    hostname: "h".repeat(255),
    appName: "a".repeat(48),
    enterpriseId: 2 ** 32 - 1,
  };
  await fc.assert(
    fc.property(large, fc.integer({ min: 1024, max: 3000 }), (fields, maxBytes) => {
      const record = LogRecord.from({ ...fields, span });
      const whole = syslogMessage(longest, record);
      const { text, isShortened } = encodeWithin(maxBytes, record, (each) => syslogMessage(longest, each));
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes);
      expect(parseSyslog(text).fields.span_id).toBe(span.spanId);
      expect(isShortened).toBe(text !== whole);
      expect(isShortened).toBe(Buffer.byteLength(whole) > maxBytes);
    }),
  );
});

test("a long value does not push out the message or the short values", () => {
  const record = LogRecord.from({ message: "failed", attrs: { body: "x".repeat(50_000), id: 7 } });
  const { message, attrs } = parseSyslog(
    encodeWithin(2048, record, (each) => syslogMessage(origin, each)).text,
  );
  expect([message, attrs.id]).toEqual(["failed", "7"]);
  expect(attrs.body).toMatch(/^x{1500,}…\[Truncated: \d+ more characters]$/);
});

test.each(["text", "json"])(
  "a journal line in %s is one line within the limit, with its ids",
  async (format) => {
    await fc.assert(
      fc.asyncProperty(large, async (fields) => {
        let written = "";
        const destination = { write: (more) => (written += more) };
        const handler = journalHandler({ format, maxLineBytes: 1024, destination });
        handler.handle(LogRecord.from({ ...fields, span }));
        await handler.flush();
        expect(written).toMatch(/^<6>[^\p{Cc}]+\n$/u);
        expect(Buffer.byteLength(written)).toBeLessThanOrEqual(1024);
        if (format === "json") expect(JSON.parse(written.slice(3)).span_id).toBe(span.spanId);
        else expect(written).toContain(` span_id=${span.spanId}`);
      }),
    );
  },
);

test("each level has its priority", async () => {
  let written = "";
  const log = createLogger(
    journalHandler({ level: "trace", destination: { write: (more) => (written += more) } }),
  );
  for (const level of [-8, -4, -1, 0, 1, 2, 4, 7, 8, 12, 99]) log.log(level, "m");
  await log.flush();
  expect(written.match(/(?<=^<)\d/gm).join("")).toBe("77766544322");
});

test("the queue keeps its order and its bound", async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer({ min: -60, max: 60 }), { size: "medium" }), (steps) => {
      const queue = new MessageQueue(100);
      const model = [];
      for (const [index, step] of steps.entries()) {
        if (step > 0) {
          const message = Buffer.alloc(step, index);
          const fits = Buffer.concat(model).length + step <= 100;
          expect(queue.add(message)).toBe(fits);
          if (fits) model.push(message);
        } else {
          const batch = queue.oldest(-step);
          expect(batch).toEqual(model.splice(0, batch.length));
          queue.removeOldest(batch.length);
        }
        expect(queue.oldest(Infinity)).toEqual(model);
      }
    }),
  );
});
