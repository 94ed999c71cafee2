import * as fc from "fast-check";
import { expect, test } from "vitest";
import { waterfallOf } from "./waterfall.ts";

test("every span and line has one row, whatever the parents are", async () => {
  const links = fc.array(fc.tuple(fc.nat(12), fc.nat(5)), { maxLength: 10 });
  await fc.assert(
    fc.property(links, links, (spanLinks, lineLinks) => {
      const spans = spanLinks.map(([parent, start], id) => ({
        spanId: `${id}`,
        parentSpanId: `${parent}`,
        start,
      }));
      const records = lineLinks.map(([span, time]) => ({ span: { spanId: `${span}` }, time }));
      const rows = waterfallOf({ spans, records });
      expect(rows).toHaveLength(spans.length + records.length);
      expect(new Set(rows.map((row) => row.span ?? row.record)).size).toBe(rows.length);
      rows.forEach(({ depth, record }, index) => {
        if (!record) return;
        const above = rows.slice(0, index).findLast((row) => row.depth < depth);
        expect(above?.span).toBe(spans[record.span.spanId]);
      });
    }),
  );
});

test("a very deep trace does not overflow the stack", () => {
  const spans = Array.from({ length: 50_000 }, (_, id) => ({
    spanId: `${id}`,
    parentSpanId: `${id - 1}`,
    start: id,
  }));
  expect(waterfallOf({ spans, records: [] }).at(-1).depth).toBe(49_999);
});
