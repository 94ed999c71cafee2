import * as fc from "fast-check";
import { expect, test } from "vitest";
import { scalar } from "../../../../test/cases/arbitrary-attrs.ts";
import { NESTED_KEYS, TOP_LEVEL_KEYS } from "../data-model.ts";
import { MEMBER, ProtoWriter, tag } from "./writer.ts";

/** The buffer is small, so that it grows in the middle of fields. */
function bytesOf(write) {
  const out = new ProtoWriter(8);
  write(out);
  return Buffer.from(out.copyFrom(0)).toString("hex");
}

test("a scalar written in one stretch gives the same bytes as one written field by field", async () => {
  function fieldByField(out, value) {
    const start = out.begin(MEMBER);
    if (typeof value === "boolean") out.integer(tag.varint(2), Number(value));
    else if (typeof value === "string") out.string(tag.sized(1), value);
    else if (Number.isInteger(value)) out.integer(tag.varint(3), value);
    else if (value !== null) {
      out.byte(tag.fixed64(4));
      out.append(new Uint8Array(Float64Array.of(value).buffer));
    }
    out.end(start);
  }
  const sendable = scalar.filter((value) => typeof value !== "number" || Math.abs(value) < 2 ** 63);
  const property = fc.property(sendable, (value) => {
    expect(bytesOf((out) => out.value(MEMBER, value))).toBe(bytesOf((out) => fieldByField(out, value)));
  });
  await fc.assert(property, { numRuns: 2000 });
});

test("a key that is escaped in one place is not remembered so for another", () => {
  const written = (keys) =>
    Buffer.from(
      bytesOf((out) => out.attributes(MEMBER, { constructor: 1 }, keys)),
      "hex",
    );
  const places = [TOP_LEVEL_KEYS, NESTED_KEYS, undefined, NESTED_KEYS];
  expect(places.map((keys) => written(keys).includes("attr."))).toEqual([false, true, false, true]);
});
