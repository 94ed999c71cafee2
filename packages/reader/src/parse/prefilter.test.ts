import * as fc from "fast-check";
import { compileQuery, LogRecord } from "spanlog";
import { expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";
import { LineParser } from "./line-parser.ts";
import { mayMatch } from "./prefilter.ts";

const TIME = Date.parse("2026-12-21T09:30:05.120Z");
const word = fc.constantFrom("a", "B", "a.b", 'q"', "é\n", "\u2028", "7", "msg", "service");
const value = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    word,
    fc.constantFrom(7, 1e21, 0.5, true, null),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(word, tie("value"), { maxKeys: 2 }),
  ),
})).value;
const record = fc.record({
  time: fc.constantFrom(TIME, TIME + 1),
  level: fc.constantFrom(-4, 0, 1, 8),
  message: word,
  logger: word,
  attrs: fc.dictionary(word, value, { maxKeys: 3 }),
});
const query = fc.record(
  {
    level: fc.constantFrom("warn", 0),
    since: fc.constant(TIME + 1),
    logger: word,
    text: word,
    attrs: fc.dictionary(word, fc.oneof(word, fc.constantFrom(7, null)), { maxKeys: 1 }),
    has: fc.array(word, { maxLength: 1 }),
  },
  { requiredKeys: [] },
);
const damage = fc.option(
  fc.tuple(fc.nat(160), fc.nat(2), fc.constantFrom("", ",", "}", "]", '"', "\\", "0")),
);

test("a line is skipped only if it is valid and does not match", async () => {
  let skipped = 0;
  const property = fc.property(record, query, damage, (fields, wanted, edit) => {
    const { handler, text } = memoryLines({ time: true });
    handler.handle(LogRecord.from(fields));
    const whole = text().trimEnd();
    const line = edit ? whole.slice(0, edit[0]) + edit[2] + whole.slice(edit[0] + edit[1]) : whole;
    // One condition at a time, so that no other hides its mistake.
    for (const one of Object.entries(wanted).map((entry) => Object.fromEntries([entry]))) {
      if (mayMatch(one)?.(line) !== false) continue;
      skipped++;
      const parsed = new LineParser().parse(line);
      expect(parsed).not.toHaveProperty("reason");
      expect(compileQuery(one)(parsed)).toBe(false);
    }
  });
  await fc.assert(property, { numRuns: 5000 });
  expect(skipped).toBeGreaterThan(500);
});

test("a record's service can be asked for as an attribute", () => {
  const parsed = new LineParser().parse('{"level":"INFO","msg":"m","service":"shop"}');
  const queries = [{ attrs: { service: "shop" } }, { has: ["service"] }, { attrs: { service: "cart" } }];
  expect(queries.map((each) => compileQuery(each)(parsed))).toEqual([true, true, false]);
});
