import { format, inspect } from "node:util";
import * as fc from "fast-check";
import {
  commonSecrets,
  createHandler,
  createLogger,
  discardHandler,
  LogRecord,
  lazy,
  redactHandler,
  secret,
  teeHandler,
  withContext,
} from "spanlog";
import { expect, test, vi } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

const M = "[Redacted]";

function redacting(options) {
  const { handler, lines, text } = memoryLines();
  const attrs = () => lines().map(({ level, msg, ...rest }) => rest);
  return { log: createLogger(redactHandler(handler, options)), lines, text, attrs };
}

function redacted(options, given) {
  const { log, attrs } = redacting(options);
  log.info("m", given);
  return attrs()[0];
}

test.each([
  ["pin", { PIN: 1, a: { b: [{ Pin: { c: 1 } }] }, spin: 1 }, { PIN: M, a: { b: [{ Pin: M }] }, spin: 1 }],
  ["a.b", { b: 1, x: { a: { b: 1, c: { b: 1 } } } }, { b: 1, x: { a: { b: M, c: { b: 1 } } } }],
  [
    "a.*.c",
    { a: { c: 1, x: { c: 1 }, y: { z: { c: 1 } } } },
    { a: { c: 1, x: { c: M }, y: { z: { c: 1 } } } },
  ],
  ["a.**.c", { c: 1, a: { c: 1, y: { z: { c: 1 } } } }, { c: 1, a: { c: M, y: { z: { c: M } } } }],
  ["a[*].b", { a: [{ b: 1, c: 1 }] }, { a: [{ b: M, c: 1 }] }],
  ["a.b", { a: [[{ b: 1 }]] }, { a: [[{ b: M }]] }],
  ["a[1]", { a: [1, 2, 3] }, { a: [1, M, 3] }],
  ['h["x-key"]', { h: { "X-Key": 1 } }, { h: { "X-Key": M } }],
  ["*_key", { api_key: 1, key: 1 }, { api_key: M, key: 1 }],
  ["a+(b)", { "a+(b)": 1, aab: 1 }, { "a+(b)": M, aab: 1 }],
  [
    "authorization",
    { "http.request.header.authorization": ["x"] },
    { "http.request.header.authorization": M },
  ],
  ["a.b.c", { "a.b": { c: 1 }, a: { "b.c": 1, "b.d": 1 } }, { "a.b": { c: M }, a: { "b.c": M, "b.d": 1 } }],
  [
    "pin",
    { a: { toJSON: () => ({ pin: 1 }) }, b: new Set([{ pin: 1 }]) },
    { a: { pin: M }, b: [{ pin: M }] },
  ],
])("the rule %s", (rule, given, expected) => {
  expect(redacted([rule], given)).toEqual(expected);
});

test("keys from data, however many, long or odd, are judged like any others", () => {
  const { log, attrs, text } = redacting(["*pin"]);
  for (let n = 0; n < 3000; n++) log.info("m", { [`${"k".repeat(n % 200)}${n}pin`]: "hunter2" });
  log.info("m", JSON.parse('{"__proto__":{"pin":"hunter2"}}'));
  expect(attrs()).toHaveLength(3001);
  expect(text()).not.toContain("hunter2");
  expect(text()).toContain(`"__proto__":{"pin":"${M}"}`);
});

test("omit leaves out keys and the groups that become empty, and keeps an array's positions", () => {
  const given = { pin: 1, a: { pin: 1 }, b: [{ pin: 1 }, 2], c: "x9" };
  expect(redacted({ rules: ["pin", "b[1]", /9/], omit: true }, given)).toEqual({ b: [{}, null], c: `x${M}` });
});

test("a mask of one's own is plain text", () => {
  expect(redacted({ rules: ["pin", /9/], mask: "$&" }, { pin: 1, a: "191" })).toEqual({
    pin: "$&",
    a: "1$&1",
  });
});

test("paths run through withGroup, but scoped attributes stay at the top", () => {
  const { log, attrs } = redacting(["user.card"]);
  const user = log.with({ card: 1 }).withGroup("user");
  withContext({ card: 2 }, () => user.with({ card: 3 }).info("m"));
  withContext({ card: 2 }, () => log.withGroup("user").info("m", { card: 4 }));
  expect(attrs()).toEqual([
    { card: 1, user: { card: M } },
    { card: 2, user: { card: M } },
  ]);
});

test.each([
  [false, { auth: M }],
  [true, {}],
])("a group whose name matches is hidden whole (omit: %s)", (omit, hidden) => {
  const { log, attrs } = redacting({ rules: ["auth"], omit });
  const auth = log.with({ a: 1 }).withGroup("auth");
  auth.info("empty");
  auth.withGroup("inner").info("own", { b: 1 });
  auth.with({ b: 1 }).info("bound");
  auth.with({ b: lazy(() => 1) }).info("both", { c: 1 });
  expect(attrs()).toEqual([{ a: 1 }, ...Array(3).fill({ a: 1, ...hidden })]);
});

test("lazy values are redacted for each record, and resolve once for it", () => {
  const [first, second] = [memoryLines(), memoryLines()];
  const branches = [first, second].map(({ handler }) => redactHandler(handler, ["pin"]));
  let n = 0;
  const counted = () => lazy(() => ({ pin: 1, n: n++ }));
  const log = createLogger(teeHandler(branches)).with({ bound: counted(), pin: 1 });
  withContext({ scoped: counted() }, () => {
    for (const level of ["debug", "info", "info"]) log.log(level, "m", { own: counted() });
  });
  expect(n).toBe(6);
  expect(first.lines()).toEqual(second.lines());
  const each = { pin: M, bound: { pin: M }, scoped: { pin: M }, own: { pin: M } };
  expect(first.lines()).toMatchObject([each, each]);
  expect(new Set(first.lines().flatMap(({ bound, scoped, own }) => [bound.n, scoped.n, own.n])).size).toBe(6);
});

test("a record with nothing to hide is passed on itself", () => {
  const next = { ...discardHandler(), handle: vi.fn() };
  const record = LogRecord.from({ message: "m", attrs: { a: [{ b: "c" }], err: new Error("e") } });
  redactHandler(next, commonSecrets).handle(record);
  expect(next.handle.mock.calls[0][0]).toBe(record);
});

test("patterns cover messages, stacks, causes and keys, whatever their flags", () => {
  const { log, lines, text } = redacting([/key-\d+/y]);
  const err = new Error("bad key-1", { cause: new Error("key-2") });
  log.withGroup("key-7").error("key-3 or key-4", { err, seen: { "key-5": 1, "key-6": 2 } });
  expect(text()).not.toMatch(/key-\d/);
  expect(lines()[0]).toMatchObject({
    msg: `${M} or ${M}`,
    [M]: { err: { stack: expect.stringContaining(`bad ${M}`) }, seen: { [M]: 1, [`${M} (2)`]: 2 } },
  });
});

test("overlapping matches become one mask, and an empty match none", () => {
  expect(redacted([/abc/, /bcdef/, /x*/], { t: "1abcdef2" })).toEqual({ t: `1${M}2` });
});

test("text that masks lengthen stays within the limits", () => {
  const { log, lines } = redacting([/9/]);
  const long = "9 ".repeat(50_000);
  log.info(long, { long });
  for (const text of [lines()[0].msg, lines()[0].long]) expect(text.length).toBeLessThanOrEqual(256 * 1024);
});

test("a rule for an error's message hides it in the stack too", () => {
  const { err } = redacted(["err.message"], { err: new Error("hunter2") });
  expect(err).toMatchObject({ message: M, stack: expect.stringMatching(/^Error: \[Redacted\]\n/) });
});

test("whatever the shape, exactly the matching keys change", async () => {
  const key = fc.constantFrom("a", "b", "pin", "PIN");
  const { group } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, fc.nat(), fc.array(tie("value"), { maxLength: 3 }), tie("group")),
    group: fc.dictionary(key, tie("value"), { maxKeys: 3 }),
  }));
  const written = (wrap, [scoped, bound, name, own]) => {
    let attrs: unknown;
    const log = createLogger(wrap(createHandler({ write: (record) => (attrs = record.attrs) })));
    withContext(scoped, () => log.with(bound).withGroup(name).with(bound).info("m", own));
    return JSON.stringify(attrs);
  };
  await fc.assert(
    fc.property(fc.tuple(group, group, key, group), (parts) => {
      const plain = written((handler) => handler, parts);
      const masked = written((handler) => redactHandler(handler, ["pin"]), parts);
      expect(JSON.parse(masked)).toEqual(JSON.parse(plain, (name, value) => (/pin/i.test(name) ? M : value)));
    }),
  );
});

test("commonSecrets knows the usual keys, and leaves their look-alikes", () => {
  const keys = ["newPassword", "client_secret", "accessToken", "X-Api-Key", "Set-Cookie", "privateKey"];
  const all = (value) => Object.fromEntries(keys.map((key) => [key, value]));
  const harmless = { tokens: 1, author: "a", key: "k", url: "http://h:80/a@b", note: "bearer of news" };
  expect(redacted(commonSecrets, { ...all("x"), ...harmless })).toEqual({ ...all(M), ...harmless });
});

test.each([
  ["sent Bearer abc.def-123 to", `sent ${M} to`],
  ["Authorization: Basic dTpw", `Authorization: Basic ${M}`],
  ["postgres://me:p@ss@db/x", `postgres://me:${M}@db/x`],
  ["/a?access_token=abc&b=1", `/a?access_token=${M}&b=1`],
  ['password="a b" next', `password=${M} next`],
  ["jwt eyJhbGci.eyJzdWIi.c2ln.", `jwt ${M}.`],
  [`AKIA${"A".repeat(16)} ghp_${"a".repeat(36)}`, `${M} ${M}`],
  ["a -----BEGIN RSA PRIVATE KEY-----\nabc\n-----END RSA PRIVATE KEY----- b", `a ${M} b`],
])("commonSecrets masks %j", (text, expected) => {
  expect(redacted(commonSecrets, { text }).text).toBe(expected);
});

test("a secret never prints, with no redaction set up", () => {
  const hidden = secret("hunter2");
  const { log, text, lines } = memoryLines();
  log.with({ bound: hidden }).info(`${hidden}`, { list: [hidden], map: new Map([[hidden, hidden]]) });
  expect(lines()[0]).toMatchObject({ msg: M, bound: M, list: [M], map: { [M]: M } });
  expect(format("%s %o %j", hidden, hidden, hidden)).toBe(`${M} ${M} "${M}"`);
  const bare = inspect(hidden, { customInspect: false, showHidden: true, getters: true });
  expect(text() + bare + inspect(structuredClone(hidden))).not.toContain("hunter2");
  expect(hidden.reveal()).toBe("hunter2");
});

test.each([
  [{}, /"rules"/],
  ["password", /options of redactHandler/],
  [["a", "b..c"], /rules\[1\].*"b\.\.c"/],
  [[""], /rules\[0\]/],
  [[7], /rules\[0\]/],
  [{ rules: [], mask: 1 }, /"mask"/],
  [{ paths: ["a"] }, /no option "paths"/],
])("wrong options %j throw", (options, message) => {
  expect(() => redactHandler(discardHandler(), options)).toThrow(message);
});
