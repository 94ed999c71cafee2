import { expect, test } from "vitest";
import { randomUuid } from "./uuid.ts";

test("ids are distinct UUIDs of version 4, in which every free digit takes every value", () => {
  const ids = Array.from({ length: 2000 }, randomUuid);
  expect(new Set(ids).size).toBe(ids.length);
  const seen = Array.from({ length: 37 }, (_, at) => [...new Set(ids.map((id) => id[at]))].sort().join(""));
  const allowed = { x: "0123456789abcdef", y: "89ab" };
  expect(seen).toEqual([...[..."xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx"].map((c) => allowed[c] ?? c), ""]);
});
