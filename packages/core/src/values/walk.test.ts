import * as fc from "fast-check";
import { annotate, lazy, logValue, setLimits } from "spanlog";
import { expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";
import { membersOfValues } from "./members.ts";
import { snapshot } from "./snapshot.ts";
import { membersOf } from "./snapshot-forms.ts";

const key = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom("a", "b", "c", "id", "7", "é", "msg", "attr.msg", "password") },
  fc.constantFrom("", "…", "__proto__", "\ud800", "\ufffd", "k".repeat(65), "toJSON", "constructor"),
  fc.constantFrom("stack", "type", "message", "statusText", "config"),
  fc.string({ unit: "binary", maxLength: 8 }),
);

const cycle = { list: [] };
cycle.list.push(cycle, cycle.list);
const unusual = fc.constantFrom(
  undefined,
  -0,
  2n ** 70n,
  Symbol("s"),
  () => {},
  new Date(0),
  new Map([["a", { b: 1 }]]),
  new Map(),
  Buffer.from("bytes"),
  Object.create(null),
  new (class Point {
    x = { y: [1] };
  })(),
  new Error("failed", { cause: { password: "p" } }),
  annotate(new Error("noted"), { a: 1, note: 2 }),
  { type: "Error", message: "m", stack: "s", password: "p" },
  { statusText: "OK", config: { auth: "a" } },
  { toJSON: () => ({}) },
  Object.assign([1], { toJSON: () => "list" }),
  new Proxy({}, { ownKeys: () => JSON.parse("") }),
  lazy(() => ({ late: 1 })),
  "lone \udc00",
  `${"long ".repeat(20)}\ud800`,
  cycle,
);

const { group } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: "medium" },
    fc.oneof(fc.integer(), fc.double(), fc.boolean(), fc.constant(null), fc.string({ unit: "binary" })),
    fc.string({ unit: "binary", minLength: 30, maxLength: 300 }),
    unusual,
    tie("group"),
    fc.array(tie("value"), { maxLength: 4 }),
  ),
  group: fc.array(fc.tuple(key, tie("value")), { maxLength: 6 }).map(Object.fromEntries),
}));

const limits = fc.record(
  {
    depth: fc.integer({ min: 1, max: 4 }),
    values: fc.integer({ min: 1, max: 30 }),
    recordBytes: fc.integer({ min: 1, max: 2000 }),
    stringBytes: fc.integer({ min: 150, max: 500 }),
  },
  { requiredKeys: [] },
);

function underLimits(changes, run) {
  const before = setLimits(changes);
  try {
    run();
  } finally {
    setLimits(before);
  }
}

const listed = (first) =>
  first
    ? [
        [first.key?.name, first.value?.toWellFormed?.() ?? first.value, listed(first.inside)],
        ...listed(first.next),
      ]
    : [];

test("encoders and handlers are given the same values in the same order, within any limits", async () => {
  const property = fc.property(group, limits, (attrs, changes) =>
    underLimits(changes, () => {
      const copy = snapshot(attrs, (value) => value[logValue]());
      expect(listed(membersOf(copy))).toEqual(listed(membersOfValues(copy.values)));
    }),
  );
  await fc.assert(property, { numRuns: 3000 });
});

test("attributes are written as the same bytes one after another as when they are merged first", async () => {
  const property = fc.property(group, fc.boolean(), (attrs, isBound) => {
    // A clock of the user's takes a line off the quick way, and changes nothing else.
    const [quick, plain] = [false, { clock: () => 0, format: "epoch" }].map((time) => {
      const { log, text } = memoryLines({ time });
      if (isBound) log.with(attrs).info("m");
      else log.info("m", attrs);
      return text().replace('{"time":0,', "{");
    });
    expect(quick).toBe(plain);
  });
  await fc.assert(property, { numRuns: 1000 });
});

test("each getter and toJSON runs once, wherever it stands", async () => {
  const property = fc.property(group, fc.integer({ min: 2, max: 9 }), (attrs, throwsEvery) => {
    const runs = [];
    const counted = (value) => {
      const index = runs.push(0) - 1;
      return () => {
        runs[index]++;
        if (index % throwsEvery === 1) throw new Error("no");
        return value;
      };
    };
    const withGetters = (value) => {
      if (typeof value === "boolean") return { toJSON: counted(value) };
      if (value === cycle || typeof value !== "object" || value === null) return value;
      if (Array.isArray(value)) return value.map(withGetters);
      if (Object.getPrototypeOf(value) !== Object.prototype) return value;
      const names = Object.getOwnPropertyNames(value).filter((name) => name !== "toJSON");
      const getters = names.map((name) => [
        name,
        { enumerable: true, get: counted(withGetters(value[name])) },
      ]);
      return Object.defineProperties({}, Object.fromEntries(getters));
    };
    let given;
    try {
      given = withGetters(attrs);
    } catch {
      fc.pre(false);
    }
    memoryLines().log.info("m", given);
    expect(Math.max(0, ...runs)).toBe(Math.min(runs.length, 1));
  });
  await fc.assert(property, { numRuns: 1000 });
});

test("lines stay right when there are more keys than are remembered", () => {
  const { log, lines } = memoryLines();
  const all = Array.from({ length: 10_000 }, (_, n) => ({ [`k${n}`]: n, same: { [`k${n + 1}`]: n } }));
  for (const attrs of all) log.info("m", attrs);
  expect(lines()).toEqual(all.map((attrs) => ({ level: "INFO", msg: "m", ...attrs })));
});
