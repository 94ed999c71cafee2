import * as fc from "fast-check";
import pino from "pino";
import { createLogger, LevelVar, lazy } from "spanlog";
import { asPino } from "spanlog/adapters";
import { expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"];

const scalar = fc.oneof(
  fc.string({ maxLength: 4 }),
  fc.integer(),
  fc.boolean(),
  fc.constant(null),
  fc.constant(1.5),
);
const value = fc.oneof(
  scalar,
  fc.array(scalar, { maxLength: 2 }),
  fc.record({ id: scalar, pin: scalar }, { noNullPrototype: true }),
);
const fields = fc.dictionary(fc.constantFrom("a", "b", "user", "c.d"), value, { noNullPrototype: true });
const message = fc
  .array(fc.constantFrom("x", " ", "%s", "%d", "%i", "%f", "%j", "%o", "%O", "%%", "%x"), { maxLength: 4 })
  .map((parts) => parts.join(""));
const values = fc.array(fc.oneof(value, fc.constant(undefined)), { maxLength: 3 });
const error = fc
  .string({ unit: fc.constantFrom("a", "b"), minLength: 1 })
  .map((text) => new RangeError(text));
const callArguments = fc.oneof(
  fc.tuple(message, values).map(([text, rest]) => [text, ...rest]),
  fc
    .tuple(fc.oneof(fields, error, fc.constantFrom(undefined, null)), message, values)
    .map(([first, text, rest]) => [first, text, ...rest]),
  fc.tuple(fc.oneof(fields, error, fc.record({ err: error }), fc.record({ msg: message }), fc.integer())),
);
const level = fc.constantFrom(...LEVELS, "silent");
const serializers = fc.constantFrom({ user: (user) => user?.id ?? "nobody" }, { a: (a) => [a] }, {});
const options = fc.record(
  { level, msgPrefix: fc.constantFrom("[a] ", "%s:"), serializers },
  { requiredKeys: [], noNullPrototype: true },
);
const step = fc.tuple(
  fc.nat(),
  fc.oneof(
    { arbitrary: fc.tuple(level, callArguments), weight: 4 },
    fc.tuple(fc.constant("child"), fc.tuple(fields, fc.option(options, { nil: undefined }))),
    fc.tuple(fc.constant("setLevel"), fc.tuple(level)),
  ),
);

/** Plays the steps on a logger and the children that they make, and gives what each logger then says of itself. */
function play(root, steps) {
  const loggers = [root];
  for (const [which, [name, args]] of steps) {
    const logger = loggers[which % loggers.length];
    if (name === "setLevel") [logger.level] = args;
    else if (name === "child") loggers.push(logger.child(...args));
    else logger[name](...args);
  }
  return loggers.map((logger) => ({
    level: logger.level,
    levelVal: logger.levelVal,
    msgPrefix: logger.msgPrefix,
    bindings: logger.bindings(),
    enabled: [...LEVELS, "silent", "other"].map((name) => logger.isLevelEnabled(name)),
  }));
}

test("random calls give the same lines and answers as on pino", async () => {
  let linesCompared = 0;
  const property = fc.property(fc.array(step, { maxLength: 20, size: "max" }), (steps) => {
    const expected = [];
    const real = pino({ base: null, timestamp: false }, { write: (line) => expected.push(JSON.parse(line)) });
    const { log, lines } = memoryLines();
    expect(play(asPino(log), steps)).toEqual(play(real, steps));
    // `args` holds what pino drops.
    const found = lines().map(({ level, args: _, ...rest }) => ({
      level: real.levels.values[level.toLowerCase()],
      ...rest,
    }));
    expect(found).toEqual(expected.map((line) => ({ ...line, msg: String(line.msg ?? "") })));
    linesCompared += found.length;
  });
  await fc.assert(property, { numRuns: 500 });
  expect(linesCompared).toBeGreaterThan(1000);
});

test("it has pino's levels, and tells of a change as pino does", () => {
  const [real, adapter] = [pino({ enabled: true }, { write() {} }), asPino(memoryLines().log)];
  const changes = [real, adapter].map((logger) => {
    const seen = [];
    logger.on("level-change", (...args) => seen.push(args.slice(0, 4)));
    logger.level = "warn";
    return seen;
  });
  expect(changes[1]).toEqual(changes[0]);
  expect(structuredClone(adapter.levels)).toEqual(structuredClone(real.levels));
  expect(() => Object.assign(adapter, { level: "loud" })).toThrow('not "loud"');
});

test("until its level is set, it follows the handler's", () => {
  const level = new LevelVar("warn");
  const { log, messages } = memoryLines({ level });
  const child = asPino(log).child({}, { level: "warn" });
  level.set("debug");
  child.debug("follows");
  expect([child.level, messages()]).toEqual(["debug", ["follows"]]);
});

test("what pino would drop is kept, and an error among it is the record's", () => {
  const { log, lines } = memoryLines();
  asPino(log).error("failed: %s", "a", new RangeError("boom"), { n: 1 });
  asPino(log).info({ args: 1 }, "taken", 2);
  expect(lines()).toMatchObject([
    { msg: "failed: a", err: { type: "RangeError" }, args: [{ n: 1 }] },
    { args: 1, "attr.args": [2] },
  ]);
});

test("a serializer that throws costs its own value, which is not written raw", () => {
  const { log, text, lines } = memoryLines();
  const user = () => JSON.parse("{");
  asPino(log, { serializers: { user } }).info({ user: { password: "hunter2" }, n: 1 }, "kept");
  asPino(log, { formatters: { log: user } }).info({ password: "hunter2" }, "kept too");
  expect(lines()).toMatchObject([
    { msg: "kept", n: 1, user: expect.stringContaining("JSON") },
    { msg: "kept too" },
  ]);
  expect(text()).not.toContain("hunter2");
});

test("redact, pino's error serializer and placeholders keep secrets out", () => {
  const { log, text, lines } = memoryLines();
  const err = Object.assign(new Error("refused"), { config: { headers: { authorization: "hunter2" } } });
  const options = {
    redact: { paths: ['card["number"]', "users[*].pin"], censor: "***" },
    serializers: pino.stdSerializers,
  };
  const logger = asPino(log, options).child(
    { card: { number: "hunter2" } },
    { redact: { paths: ["gone"], remove: true } },
  );
  logger.info({ users: [{ pin: "hunter2" }], gone: "hunter2", err }, "as %j", { err });
  expect(lines()).toMatchObject([
    { card: { number: "***" }, users: [{ pin: "***" }], err: { message: "refused" } },
  ]);
  expect(text()).not.toContain("hunter2");
});

test("custom levels have methods on children too", () => {
  const { log, lines } = memoryLines();
  const logger = asPino(log, { customLevels: { audit: 35 }, level: "audit" }).child({ a: 1 });
  logger.info("hidden");
  logger.audit("seen");
  expect(lines()).toEqual([{ level: "INFO+2", msg: "seen", a: 1 }]);
  expect(() => asPino(log, { customLevels: { child: 35 } })).toThrow('not "child"');
  expect(() => asPino(log, { customLevels: { loud: 40 } })).toThrow('"loud"');
});

test("source is the caller's, lazy values wait, and flush calls back after the handler's", async () => {
  const { handler, lines } = memoryLines({ source: true });
  const events = [];
  const logger = asPino(createLogger(Object.assign(handler, { flush: async () => events.push("flushed") })));
  logger.debug({ value: lazy(() => events.push("resolved")) }, "hidden");
  logger.info("here");
  await new Promise((resolve) => logger.flush(resolve));
  expect([events, lines()]).toMatchObject([["flushed"], [{ source: { file: import.meta.filename } }]]);
});

test("an option of pino's constructor that has no place here is named", () => {
  expect(() => asPino(memoryLines().log, { transport: {} })).toThrow('asPino has no option "transport"');
});

test("a Proxy of it, or an object that inherits from it, is a logger too", () => {
  const { log, lines } = memoryLines();
  for (const logger of [new Proxy(asPino(log), {}), Object.create(asPino(log))]) {
    logger.level = "debug";
    logger.setBindings({ a: 1 });
    logger.child({ b: 2 }).debug("x");
  }
  expect(lines()).toEqual(Array(2).fill({ level: "DEBUG", msg: "x", a: 1, b: 2 }));
});

test.for(["WARN", 40])("the level may be given as %s, and a child's change is heard above it", (level) => {
  const [real, ours] = [pino({ level }, { write() {} }), asPino(memoryLines().log, { level })].map(
    (logger) => {
      const seen = [logger.level];
      logger.on("level-change", (...args) => seen.push([...args.slice(0, 4), args[4] === logger]));
      logger.child({}, { level: "error" }).child({}).level = "debug";
      return seen;
    },
  );
  expect(ours).toEqual(real);
  expect(ours).toHaveLength(3);
});

test("the options that only the root takes, and formatters.bindings, give pino's lines", () => {
  const options = {
    messageKey: "text",
    errorKey: "error",
    nestedKey: "payload",
    serializers: { err: ({ message }) => message },
    formatters: { bindings: ({ hostname, ...rest }) => ({ host: hostname, ...rest }) },
    mixin: (_, level) => ({ mixed: level }),
    hooks: {
      logMethod([fields, message], method) {
        method.call(this, fields, message?.toUpperCase());
      },
    },
  };
  const expected = [];
  const real = pino({ ...options, timestamp: false }, { write: (line) => expected.push(JSON.parse(line)) });
  const { log, lines } = memoryLines();
  for (const logger of [real, asPino(log, options)]) {
    logger.info({ a: 1 }, "first");
    logger.child({ hostname: "kept" }).info(new Error("second"));
  }
  expect(lines()).toEqual(expected.map(({ text, ...rest }) => ({ ...rest, level: "INFO", msg: text })));
});
