import * as fc from "fast-check";
import pino from "pino";
import { annotate } from "spanlog";
import { asPino } from "spanlog/adapters";
import { expect, test } from "vitest";
import { collector, protocols, service } from "../../../../test/delivery/service.ts";
import { memoryLines } from "../../../../test/lines.ts";

/** As an ORM's row, it is written under other keys than it holds. */
class Row {
  constructor(data) {
    this.data = data;
  }
  toJSON() {
    return { shown: this.data };
  }
}

// Values are made by functions: each marker must be distinct, and pino's redaction may change what it is given.
const KEYS = ["a", "pin", "user", "x.y", "x-y", "", "msg", "err", "data", "level"];
const key = fc.oneof(fc.constantFrom("a", "pin", "user"), fc.constantFrom(...KEYS));
const marker = fc.constant((mark) => mark());
const groupOf = (value) =>
  fc
    .array(fc.tuple(key, value), { minLength: 1, maxLength: 3 })
    .map((entries) => (mark) => Object.fromEntries(entries.map(([name, make]) => [name, make(mark)])));
const listOf = (value) =>
  fc.array(value, { maxLength: 2 }).map((items) => (mark) => items.map((make) => make(mark)));
const nest = (inner) =>
  fc.oneof(
    { arbitrary: marker, weight: 2 },
    { arbitrary: groupOf(inner), weight: 3 },
    listOf(inner),
    groupOf(inner).map((make) => (mark) => new Row(make(mark))),
  );
const value = nest(nest(marker));
const fields = groupOf(value);
const error = fc.tuple(value, fc.boolean()).map(([make, hasCause]) => (mark) => {
  const options = hasCause ? { cause: new Error(mark()) } : undefined;
  return Object.assign(new Error(mark(), options), { user: make(mark) });
});
const text = fc
  .array(fc.constantFrom("%o", "%O", "%j", "%s", "%d", "%%", "%x"), { maxLength: 3 })
  .map((parts) => (mark) => [mark(), ...parts].join(" "));
const nothing = fc.constantFrom(
  () => undefined,
  () => null,
);
const callArguments = fc
  .tuple(
    fc.oneof(
      fc.tuple(text),
      fc.tuple(fc.oneof(fields, error, nothing), fc.oneof(text, text, fields, nothing)),
    ),
    fc.array(value, { maxLength: 3 }),
  )
  .map((parts) => parts.flat());

const step = fc.oneof(
  key.map((name) => (/^\w+$/.test(name) ? `.${name}` : `["${name}"]`)),
  key.map((name) => `['${name}']`),
  fc.constantFrom(".*", "[*]", "[0]", ".data", ".message", ".stack"),
);
const path = fc.oneof(
  fc.array(step, { minLength: 1, maxLength: 3 }).map((steps) => steps.join("").replace(/^\./, "")),
  fc.constantFrom("err.message", "err.stack", "error.*", "text", "*.*.pin", "user.['pin']"),
);
const paths = fc.array(path, { minLength: 1, maxLength: 5 });
const some = (options) => fc.record(options, { requiredKeys: [], noNullPrototype: true });
const censor = fc.constantFrom("***", "", null, () => "gone");
const redact = fc.oneof(
  paths,
  fc.tuple(paths, some({ censor, remove: fc.boolean() })).map(([paths, rest]) => ({ paths, ...rest })),
);
/** An error is written in full under any key, where pino writes only its enumerable properties. So none is moved. */
const unlessError = (given) => (given instanceof Error ? { ...given } : given);
const serializer = fc.constantFrom(
  () => "hidden",
  () => undefined,
  (given) => given?.a,
  (given) => ({ pin: unlessError(given) }),
);
const ownSerializers = fc.dictionary(
  fc.constantFrom("user", "a", "err", "msg", "text", "error"),
  serializer,
  {
    maxKeys: 2,
    noNullPrototype: true,
  },
);
const formatter = fc.constantFrom(
  ({ pin: _, ...rest }) => rest,
  (given) => ({
    user: Object.fromEntries(Object.entries(given).map(([name, each]) => [name, unlessError(each)])),
  }),
  () => undefined,
);
const childOptions = {
  redact,
  msgPrefix: fc.constantFrom("[a] ", "%o "),
  formatters: some({ log: formatter, bindings: formatter }),
  serializers: ownSerializers,
};
const rootOptions = some({
  ...childOptions,
  messageKey: fc.constant("text"),
  errorKey: fc.constant("error"),
  nestedKey: fc.constant("user"),
  mixin: fc.constant(() => ({ pin: "mixed" })),
  mixinMergeStrategy: fc.constant((given, mixed) => ({ ...given, ...mixed })),
  hooks: fc.constantFrom(
    { logMethod() {} },
    {
      logMethod(args, method) {
        method.apply(this, args.slice(1));
      },
    },
  ),
});
const inheriting = ownSerializers.map((serializers) => ({ serializers: Object.create(serializers) }));
const action = fc.tuple(
  fc.nat(),
  fc.oneof(
    { arbitrary: fc.tuple(fc.constant("info"), callArguments), weight: 4 },
    fc.tuple(fc.constant("child"), fc.tuple(fields), fc.oneof(some(childOptions), inheriting, fc.constant())),
    fc.tuple(fc.constant("setBindings"), fc.tuple(fields)),
  ),
);
const program = fc.tuple(rootOptions, redact, fc.array(action, { maxLength: 12, size: "max" }));

/** Gives the number of markers that it made. */
function play(root, actions, prefix) {
  let count = 0;
  const mark = () => `MARK${prefix}_${count++}_`;
  const loggers = [root];
  for (const [which, [name, makers, options]] of actions) {
    const logger = loggers[which % loggers.length];
    const args = makers.map((make) => make(mark));
    if (name === "child") loggers.push(logger.child(...args, options));
    else logger[name](...args);
  }
  return count;
}

const markersIn = (written) => new Set(written.match(/MARK\d+_\d+_/g));

/** Runs a program on pino and on `log`, and gives what pino wrote. */
function playOnBoth([given, redact, actions], log, prefix) {
  // With nothing to hide, the adapter keeps the arguments that pino drops.
  const options =
    given.formatters?.log || given.hooks || given.serializers?.user ? given : { redact, ...given };
  let written = "";
  const real = pino({ ...options }, { write: (line) => (written += line) });
  const made = play(real, actions, prefix);
  play(asPino(log, options), actions, prefix);
  return { made, written, shown: markersIn(written) };
}

test("a marker that pino's lines lack is not in the JSON lines", async () => {
  const total = { hidden: 0, shown: 0, kept: 0 };
  const property = fc.property(program, (each) => {
    const { log, text } = memoryLines();
    const { made, shown, written } = playOnBoth(each, log, 0);
    const ours = [...markersIn(text())];
    expect(
      ours.filter((mark) => !shown.has(mark)),
      `${written}\n${text()}`,
    ).toEqual([]);
    total.hidden += made - shown.size;
    total.shown += shown.size;
    total.kept += ours.length;
  });
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 1000) });
  expect(total.hidden).toBeGreaterThan(3000);
  // Hiding everything would pass the rest.
  expect(total.kept / total.shown).toBeGreaterThan(0.75);
});

test.for(protocols)("nor is it in the export, as %s", async (protocol, t) => {
  const receiver = await collector(t);
  const { log } = service(t, { url: receiver.url, protocol });
  const allowed = new Set();
  let run = 0;
  const property = fc.property(program, (each) => {
    for (const mark of playOnBoth(each, log, run++).shown) allowed.add(mark);
  });
  await fc.assert(property, { numRuns: 150 });
  await log.flush();
  const sent = [
    ...markersIn(JSON.stringify(receiver.records, (_, each) => (typeof each === "bigint" ? 0 : each))),
  ];
  expect(sent.length).toBeGreaterThan(200);
  expect(sent.filter((mark) => !allowed.has(mark))).toEqual([]);
});

test("redact reaches placeholders, the message, and keys with dots", () => {
  const { log, lines } = memoryLines();
  const user = Object.freeze({ id: 7, pin: 1234 });
  const logger = asPino(log, { redact: ["user.pin", "byMail.*.pin"] });
  logger.info({ byMail: { "ann@example.com": user } }, "login %o", { user }, "dropped");
  logger.child({}, { redact: ["msg"] }).info("1234");
  expect(lines()).toEqual([
    {
      level: "INFO",
      msg: 'login {"user":{"id":7,"pin":"[Redacted]"}}',
      byMail: { "ann@example.com": { id: 7, pin: "[Redacted]" } },
    },
    { level: "INFO", msg: "[Redacted]" },
  ]);
});

test("a path may name what toJSON renames, under a parent's paths and a child's", () => {
  const { log, messages } = memoryLines();
  const child = asPino(log, { redact: ["data.a"] }).child({}, { redact: ["data.b"] });
  child.info("%o", new Row({ a: 1, b: 2, c: 3 }));
  child.info({}, new Row({ a: 1 }), "more");
  expect(messages()).toEqual([
    '{"shown":{"a":"[Redacted]","b":"[Redacted]","c":3}}',
    '{"shown":{"a":"[Redacted]"}}',
  ]);
});

test("a cycle does not lead round a path, and a redacted error keeps what was attached to it", () => {
  const { log, text, lines } = memoryLines();
  const user = { pin: "hunter2" };
  user.team = { owner: user };
  const err = annotate(new AggregateError([new Error("hunter2")], "failed"), { orderId: 7 });
  asPino(log, { redact: ["user.pin", "err.aggregateErrors[*].message"] }).error({ user, err });
  expect(lines()).toMatchObject([{ msg: "failed", orderId: 7, user: { team: { owner: "[Circular]" } } }]);
  expect(text()).not.toContain("hunter2");
});

test("an argument with no placeholder passes the serializers of requests and errors", () => {
  const { log, lines } = memoryLines();
  const serializers = { err: ({ name }) => name, req: ({ url }) => url };
  asPino(log, { serializers }).error("failed", new Error("hunter2"), { req: { url: "/", body: "hunter2" } });
  expect(lines()).toEqual([{ level: "ERROR", msg: "failed", err: "Error", args: [{ req: "/" }] }]);
});

test("what cannot be honoured is an error at the start, and a path that only pino refuses hides more", () => {
  const { log, lines } = memoryLines();
  for (const path of ["", "a..b", 7])
    expect(() => asPino(log, { redact: [path] })).toThrow('a path in option "redact"');
  expect(() => asPino(log).child({}, { redact: { censor: "x" } })).toThrow('"paths" of option "redact"');
  expect(() => asPino(log, { hooks: { streamWrite: (line) => line } })).toThrow('"streamWrite"');
  asPino(log, { redact: { paths: ["a, b", "c[d"], remove: true } }).info({ a: 1, b: 2, c: { d: 3, e: 4 } });
  expect(lines()).toEqual([{ level: "INFO", msg: "", c: { e: 4 } }]);
});
