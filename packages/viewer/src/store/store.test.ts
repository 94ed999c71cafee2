import { compileQuery } from "@spanlog/query";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Store } from "./store.ts";

const from = { service: "shop" };
const record = (fields = {}) => ({
  time: 1,
  level: 0,
  message: "",
  logger: "",
  ...from,
  attrs: {},
  ...fields,
});
const span = (n) => ({
  traceId: String(n).padStart(32, "a"),
  spanId: "1".repeat(16),
  name: "",
  start: n,
  end: n,
  attrs: {},
});

test("a search of packed records finds what a query finds among the records themselves", () => {
  const word = fc.string({ unit: fc.constantFrom(...'aAkK1\u212aΣσé"\\/<\n\x7f\u202e'), maxLength: 3 });
  const value = fc.oneof(word, fc.constantFrom(1, 1e21, true, null), fc.array(word, { maxLength: 2 }));
  const key = fc.constantFrom("a", "K", "a.b", 'q"');
  const name = fc.oneof(key, fc.constantFrom("msg", "logger", "service"));
  const records = fc.array(
    fc.record({ message: word, logger: word, attrs: fc.dictionary(key, value) }).map(record),
    { minLength: 8 },
  );
  const query = fc.oneof(
    fc.record({ text: fc.oneof(word, fc.constantFrom("e+21", "true", "null")) }),
    fc.record({ logger: word }),
    fc.record({ has: fc.tuple(key) }),
    fc.record({
      where: fc.tuple(fc.tuple(name, fc.constantFrom("=", "!="), word).map((parts) => parts.join(""))),
    }),
  );
  fc.assert(
    fc.property(records, query, (records, query) => {
      const store = new Store(1e6);
      for (const each of records) store.addRecord(each, from);
      const found = store.records.query(query, {}).map(({ id }) => records[id - 1]);
      expect(found).toEqual(records.filter(compileQuery(query)));
    }),
    { numRuns: 500 },
  );
});

test("either kind may fill the store, and neither drives out the other", () => {
  const store = new Store(100_000);
  for (let n = 0; n < 1000; n++) store.addSpan(span(n), from);
  const alone = store.stats();
  expect(alone.buffer.bytes).toBeGreaterThan(95_000);
  for (let n = 0; n < 1000; n++) store.addRecord(record(), from);
  const { spans, buffer } = store.stats();
  expect(spans.held / alone.spans.held).toBeCloseTo(1 / 4, 1);
  expect([spans.held + spans.evicted, buffer.records + buffer.evicted]).toEqual([1000, 1000]);
  expect(store.traces.list({ query: {}, slowerMs: 0, limit: 1 })).toMatchObject({
    total: spans.held,
    traces: [{ start: 999 }],
  });
});

test("a resource is counted once, and goes with its last record", () => {
  const store = new Store(100_000);
  const large = (n) => ({ ...from, resource: { n, padding: "x".repeat(10_000) } });
  for (let n = 0; n < 100; n++) store.addRecord(record(), large(0));
  expect(store.stats().buffer).toMatchObject({ records: 100, evicted: 0 });
  for (let n = 1; n < 100; n++) store.addRecord(record(), large(n));
  expect(store.stats().buffer.records).toBe(9);
});

test("what is too large to hold is counted, and drives nothing out", () => {
  const store = new Store(10_000);
  store.addRecord(record(), from);
  store.addRecord(record({ message: "x".repeat(10_000) }), from);
  store.addSpan({ ...span(1), name: "x".repeat(10_000) }, from);
  expect(store.stats()).toMatchObject({ buffer: { records: 1, evicted: 1 }, spans: { held: 0, evicted: 1 } });
});
