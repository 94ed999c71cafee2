import * as fc from "fast-check";
import { annotate, createLogger, lazy } from "spanlog";
import { expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

const error = new Error("boom");
const err = { type: "Error", message: "boom", stack: error.stack };
const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();

test.each([
  [["failed", { id: 1 }, error], { msg: "failed", id: 1, err }],
  [["failed", error, { id: 1 }], { msg: "failed", id: 1, err }],
  [["failed", undefined, error], { msg: "failed", err }],
  [["failed", { err: 1 }, error, error], { msg: "failed", err: 1, error: err, args: [err] }],
  [["m", { a: 1 }, { b: lazy(() => 2) }], { msg: "m", a: 1, b: 2 }],
  [["m", { a: 1 }, { a: 2 }], { msg: "m", a: 1, value: { a: 2 } }],
  [["m", "a", 2, [3]], { msg: "m", value: [3], args: ["a", 2] }],
  [["m", { args: 1 }, 2, 3], { msg: "m", args: 1, value: 2, "attr.args": [3] }],
  [[{ id: 1 }, "failed", error], { msg: "failed", id: 1, err }],
  [[{ id: 1 }, error], { msg: "boom", id: 1, err }],
  [[error, { id: 1 }, "failed"], { msg: "failed", id: 1, err }],
  [[error, 5], { msg: "boom", err, value: 5 }],
  [[{ a: 1 }, { b: 2 }], { msg: "", value: { a: 1 }, b: 2 }],
  [[{ message: "disk full", id: 1 }], { msg: "disk full", id: 1 }],
  [[{ msg: "disk full" }, { id: 1 }, error], { msg: "disk full", id: 1, err }],
  [[{ message: "theirs" }, "mine"], { msg: "mine", message: "theirs" }],
  [[{ message: 5 }], { msg: "", message: 5 }],
  [[{ message: "hidden", toJSON: () => ({ id: 1 }) }], { msg: "", id: 1 }],
  [[undefined, "failed"], { msg: "failed" }],
  [[null, "failed"], { msg: "failed" }],
  [[null, error], { msg: "boom", err }],
  [[404, "failed"], { msg: "failed", value: 404 }],
  [[Symbol("s"), "failed"], { msg: "failed", value: "Symbol(s)" }],
  [[404, { id: 1 }], { msg: "404", id: 1 }],
  [[null], { msg: "null" }],
  [[], { msg: "" }],
  [["m", {}, annotate(new Error("a"), { sku: 1 })], { msg: "m", sku: 1, err: expect.anything() }],
])("call %# gives each argument a place", (args, expected) => {
  const { log, lines } = memoryLines();
  log.error(...args);
  log.log("error", ...args);
  expect(lines()).toEqual(Array(2).fill({ level: "ERROR", ...expected }));
});

test("an argument that cannot be read costs no other", () => {
  const { log, lines } = memoryLines();
  log.error(revoked, "failed", error);
  expect(lines()).toMatchObject([{ msg: "failed", err, value: expect.stringMatching(/^\[Thrown/) }]);
});

test("`log` with no level keeps what stood in its place", () => {
  const { handler, lines } = memoryLines();
  const log = createLogger(handler, { onError() {} });
  log.log("ready", { port: 1 });
  log.log(error);
  expect(lines()).toMatchObject([
    { msg: "ready", port: 1 },
    { msg: "boom", err },
  ]);
});

test("`log` takes one object with the level and the message, and leaves it as it was", () => {
  const { handler, lines } = memoryLines();
  const notices = [];
  const log = createLogger(handler, { onError: (notice) => notices.push(notice) });
  log.log(Object.freeze({ level: "error", message: "disk full", id: 1 }));
  log.log({ level: "debug", message: "disabled" });
  expect(notices).toEqual([]);
  log.log({ level: "loud", message: "unknown" });
  expect(notices).toHaveLength(1);
  expect(lines()).toEqual([
    { level: "ERROR", msg: "disk full", id: 1 },
    { level: "INFO", msg: "unknown", "attr.level": "loud" },
  ]);
});

test("whatever the arguments and their order, each is written", async () => {
  const shapes = fc.constantFrom(
    (n) => n,
    (n) => String(n),
    (n) => [n],
    (n) => new Error(String(n)),
    (n) => new Map([["id", n]]),
    ...["id", "err", "error", "value", "args", "__proto__", ""].map((key) => (n) => ({ [key]: n })),
  );
  await fc.assert(
    fc.property(fc.array(shapes, { maxLength: 6 }), (makers) => {
      const { log, text } = memoryLines();
      log.info(...makers.map((make, index) => make(987650 + index)));
      for (const index of makers.keys()) expect(text()).toContain(String(987650 + index));
    }),
    { numRuns: 1000 },
  );
});
