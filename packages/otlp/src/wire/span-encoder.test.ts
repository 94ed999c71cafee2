import { createTraceState } from "@opentelemetry/api";
import { JsonTraceSerializer, ProtobufTraceSerializer } from "@opentelemetry/otlp-transformer";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { TRACES } from "../traces-signal.ts";
import { BatchWriter } from "./batch-writer.ts";
import { encodeSpan } from "./span-encoder.ts";
import { select, splitRequest } from "./split.ts";

const hex = (digits) => fc.stringMatching(new RegExp(`^[0-9a-f]{${digits}}$`));
const text = fc.oneof(fc.string(), fc.string({ unit: "grapheme", maxLength: 80 }));
const count = fc.constantFrom(0, 0, 1, 300);
const time = fc.tuple(fc.nat(2 ** 32 - 1), fc.nat(999_999_999));
const attributesOf = (number) => {
  const scalar = fc.oneof(text, fc.boolean(), fc.integer(), number);
  const value = fc.oneof(scalar, fc.array(fc.option(scalar), { maxLength: 3 }));
  return fc.dictionary(text, value, { maxKeys: 4, noNullPrototype: true });
};
const context = fc.record({
  traceId: hex(32),
  spanId: hex(16),
  traceFlags: fc.nat(255),
  isRemote: fc.option(fc.boolean(), { nil: undefined }),
  traceState: fc.constantFrom(undefined, createTraceState(), createTraceState("a=1,vendor@x=b:c")),
});
const spansOf = (attributes) =>
  fc.array(
    fc.record({
      name: text,
      kind: fc.nat(4),
      spanContext: context.map((each) => () => each),
      parentSpanContext: fc.option(context, { nil: undefined }),
      startTime: time,
      endTime: time,
      status: fc.record({ code: fc.nat(2), message: text }, { requiredKeys: ["code"] }),
      attributes,
      links: fc.array(
        fc.record({ context, attributes, droppedAttributesCount: count }, { requiredKeys: ["context"] }),
        { maxLength: 2 },
      ),
      events: fc.array(
        fc.record(
          { time, name: text, attributes, droppedAttributesCount: count },
          { requiredKeys: ["time", "name"] },
        ),
        { maxLength: 2 },
      ),
      droppedAttributesCount: count,
      droppedEventsCount: count,
      droppedLinksCount: count,
    }),
    { minLength: 1, maxLength: 4 },
  );

function encoded(spans) {
  const batch = new BatchWriter(TRACES.sendsOddNumbersAsText);
  for (const span of spans) encodeSpan(batch, span, span.resource);
  return batch.take();
}

const from = (spans, resource, instrumentationScope) =>
  spans.map((span) => ({ ...span, resource, instrumentationScope }));

test("spans are the official serializer's bytes", async () => {
  const attributes = attributesOf(
    fc.oneof(fc.double(), fc.maxSafeInteger(), fc.constantFrom(2 ** 60, -(2 ** 63))),
  );
  const scope = fc.record({ name: text, version: text }, { requiredKeys: ["name"] });
  const property = fc.property(spansOf(attributes), attributes, scope, (given, ofResource, scope) => {
    const spans = from(given, { attributes: ofResource }, scope);
    expect(Buffer.from(encoded(spans)).toString("hex")).toBe(
      Buffer.from(ProtobufTraceSerializer.serializeRequest(spans)).toString("hex"),
    );
  });
  await fc.assert(property, { numRuns: 500 });
});

test("and as JSON they say what its JSON says, schema URLs included", async () => {
  // Either side may leave out what is empty, and write a whole number as text.
  const essence = (json) =>
    JSON.parse(json, (key, value) => {
      if (key === "intValue") return Number(value);
      const isEmpty = value === 0 || value === "" || value?.length === 0;
      return isEmpty && !key.endsWith("Value") ? undefined : value;
    });
  const property = fc.property(spansOf(attributesOf(fc.constant(0.25))), (given) => {
    const spans = from(given, { attributes: { a: 1 }, schemaUrl: "r" }, { name: "s", schemaUrl: "t" });
    const official = essence(new TextDecoder().decode(JsonTraceSerializer.serializeRequest(spans)));
    // It writes this one inside the resource too, where OTLP has no such field.
    delete official.resourceSpans[0].resource.schemaUrl;
    expect(essence(JSON.stringify(TRACES.decode(encoded(spans))))).toEqual(official);
  });
  await fc.assert(property);
});

test("a request of spans can be halved, and its failed spans picked out", async () => {
  const property = fc.property(spansOf(attributesOf(fc.integer())), (given) => {
    const spans = from([...given, ...given], { attributes: {} }, { name: "s" });
    const failed = spans.filter(({ status }) => status.code === 2);
    const halves = splitRequest(encoded(spans)).map(({ body }) => [...body]);
    expect(halves).toEqual(Array(2).fill([...encoded(spans.slice(given.length))]));
    expect([...select(encoded(spans), TRACES.isError).body]).toEqual([...encoded(failed)]);
  });
  await fc.assert(property, { numRuns: 50 });
});
