import { commonSecrets, createHandler, LogRecord, logValue, redactHandler, teeHandler } from "spanlog";
import { conformanceTests } from "spanlog/testing";
import { expect, test } from "vitest";

/** A wrapper that passes all six methods on, apart from those that `fault` replaces. */
const faulty = (fault) =>
  function wrap(next) {
    return {
      enabled: (level, name) => next.enabled(level, name),
      handle: (record) => next.handle(record),
      withAttrs: (attrs) => wrap(next.withAttrs(attrs)),
      withGroup: (name) => wrap(next.withGroup(name)),
      flush: () => next.flush(),
      close: () => (next.close ? next.close() : next.flush()),
      ...fault(next, wrap),
    };
  };

const changing = (change) => ({
  wrap: faulty((next) => ({ handle: (record) => next.handle(record.with(change(record))) })),
});
const binding = (change) => ({
  wrap: faulty((next, wrap) => ({ withAttrs: (attrs) => wrap(next.withAttrs(change(attrs))) })),
});
const mapValues = (attrs, change) =>
  Object.fromEntries(Object.entries(attrs).map(([key, value]) => [key, change(value)]));

/** An output whose `derive` keeps a state, with which `attrsOf` makes the attributes that it writes. */
const output = (derive, attrsOf) => ({
  open() {
    const written = [];
    const at = (steps) => ({
      enabled: (level) => level >= 0,
      handle: (record) => written.push({ message: record.message, attrs: attrsOf(steps, record.attrs) }),
      withAttrs: (attrs) => at(derive(steps, attrs)),
      withGroup: (name) => at(derive(steps, name)),
    });
    return { handler: at([]), read: () => written };
  },
});
const append = (steps, step) => [...steps, step];
function nest([step, ...later], own) {
  if (step === undefined) return own;
  return typeof step === "string" ? { [step]: nest(later, own) } : { ...step, ...nest(later, own) };
}

/** An output of one line a record. */
const lines = (encode, decode) => ({
  open() {
    let text = "";
    const handler = createHandler({ write: (record) => (text += `${encode(record)}\n`) });
    return { handler, read: () => text.trimEnd().split("\n").map(decode) };
  },
});

const deferring = (add) => ({
  wrap(next) {
    const tasks = [];
    return faulty((inner) => ({
      handle: (record) => add(tasks, inner, record),
      flush() {
        for (const task of tasks.splice(0)) task();
        return inner.flush();
      },
    }))(next);
  },
});

/** For each rule, a handler with that fault, and what the failure must show. */
const broken = {
  order: [deferring((tasks, next, record) => tasks.unshift(() => next.handle(record))), "'third', 'second'"],
  level: [changing(({ level }) => ({ level: level - (level % 4) })), "[ 0, 0, 4, 8, 12 ]"],
  enabled: [{ wrap: faulty(() => ({ enabled: () => true })) }, "'below'"],
  time: [changing(() => ({ time: Date.now() })), "expected 2020-02-03T04:05:06.789Z"],
  logger: [changing(({ logger }) => ({ logger: logger.split(".")[0] })), "found    'db'"],
  span: [changing(() => ({ span: undefined })), "[ undefined, undefined ]"],
  attrs: [changing(({ attrs }) => ({ attrs: mapValues(attrs, String) })), "[object Object]"],
  "with-attrs": [binding(() => ({})), "found    [ { c: 'z' }, {} ]"],
  "with-group": [
    output(append, (steps, own) =>
      nest(
        steps.toSorted((a, b) => (typeof b === "string") - (typeof a === "string")),
        own,
      ),
    ),
    "'g.h.a'",
  ],
  independence: [output((steps, step) => steps.push(step) && steps, nest), "'g.c'"],
  "empty-group": [output(append, nest), "'g.h': {}"],
  "inline-group": [output(append, nest), "'.a'"],
  context: [
    { wrap: faulty((next) => ({ handle: (r) => next.handle(LogRecord.from({ ...r, attrs: r.attrs })) })) },
    "found    [ { 'g.b': 'y' }, { 'g.b': 'y' } ]",
  ],
  "unique-keys": [output(append, (steps, own) => Object.assign({}, own, ...steps)), "c: 'early'"],
  "built-in-keys": [
    lines(
      (record) => JSON.stringify({ msg: record.message, ...record.attrs }),
      (line) => ({ message: JSON.parse(line).msg, attrs: JSON.parse(line) }),
    ),
    "found    'forged'",
  ],
  lazy: [binding((attrs) => mapValues(attrs, (value) => (value[logValue] ? "lazy" : value))), "b: 'lazy'"],
  "lazy-once": [binding((attrs) => mapValues(attrs, (value) => value[logValue]?.() ?? value)), "before any"],
  moment: [deferring((tasks, next, record) => tasks.push(() => next.handle(record))), "computed: 'after'"],
  "no-changes": [changing(({ attrs }) => ({ attrs: Object.assign(attrs, { seen: "yes" }) })), "seen: 'yes'"],
  "bad-values": [
    { wrap: faulty((next) => ({ handle: (r) => r.attrs.late === undefined && next.handle(r) })) },
    "the number of records",
  ],
  text: [
    lines(
      ({ message, attrs }) => `${message}|${attrs.a}`,
      (line) => ({ message: line.split("|")[0], attrs: { a: line.split("|")[1] } }),
    ),
    "the number of records",
  ],
  flush: [{ wrap: faulty((next) => ({ flush: () => void next.flush() })) }, "found    []"],
  close: [{ wrap: faulty(() => ({ close() {} })) }, "found    []"],
  "forced-level": [
    {
      wrap: faulty((next) => {
        const allowed = new Set();
        function enabled(level, name, call) {
          if (next.enabled(level, name, call)) allowed.add(level);
          return allowed.has(level);
        }
        return { enabled };
      }),
    },
    "unforced",
  ],
  "stays-disabled": [{ wrap: faulty(() => ({ staysDisabled: (level) => level <= 0 })) }, "found    [ 0 ]"],
  "passes-enabled": [
    { wrap: faulty((next) => ({ enabled: (level) => next.enabled(level, "") })) },
    "refused",
  ],
  "passes-close": [{ wrap: faulty(() => ({ close: undefined })) }, "the calls of close"],
  "close-flushes": [{ wrap: faulty((next) => ({ close: () => next.close?.() })) }, "found    []"],
  "passes-stays-disabled": [
    { wrap: faulty(() => ({ staysDisabled: (level) => level < 0 })) },
    "found    [ -8, -4 ]",
  ],
  "inner-handlers": [{ wrap: faulty(() => ({ innerHandlers: () => [] })) }, "whether it is among them"],
};

const sound = conformanceTests({ wrap: faulty(() => ({})) });
const testOf = (options, name) => conformanceTests(options).find(({ rule }) => rule === name);

test.each(sound)("$rule passes a sound handler, and fails one with that fault", async ({ rule, run }) => {
  await run();
  const [options, shown] = broken[rule];
  const failure = testOf(options, rule).run();
  await expect(failure).rejects.toThrow(`breaks the rule "${rule}"`);
  await expect(failure).rejects.toThrow(shown);
});

// Its own `enabled` knows no forced level, and it has none of the optional methods.
const withOwnLevel = faulty((next) => ({
  enabled: (level, name) => level >= 0 && next.enabled(level, name),
}));

test.each([
  ["alone", withOwnLevel],
  ["behind a built-in wrapper", (next) => redactHandler(withOwnLevel(next), commonSecrets)],
  ["before a built-in wrapper", (next) => withOwnLevel(redactHandler(next, commonSecrets))],
  ["in a tee", (next) => teeHandler([withOwnLevel(next)])],
])("a wrapper with only the required parts of the contract passes every rule %s", async (_where, wrap) => {
  for (const { run } of conformanceTests({ wrap })) await run();
});

test("what a handler throws fails the rule, and the handler is still closed", async () => {
  let closed = false;
  const wrap = faulty(() => ({ handle: () => JSON.parse("{"), close: () => (closed = true) }));
  await expect(testOf({ wrap }, "attrs").run()).rejects.toThrow(/a handler failed: .*JSON/);
  expect(closed).toBe(true);
});

test("skip leaves out just the rules it names", () => {
  const kept = conformanceTests({ wrap: (next) => next, skip: ["time"] }).map(({ rule }) => rule);
  expect(kept).toEqual(Object.keys(broken).filter((rule) => rule !== "time"));
});

test("wrong options are named", async () => {
  expect(() => conformanceTests({})).toThrow('"open" and "wrap"');
  expect(() => conformanceTests({ wrap: (next) => next, skip: ["tim"] })).toThrow(/"skip".*"time"/);
  await expect(testOf({ open: () => ({}) }, "time").run()).rejects.toThrow('the handler that "open" returns');
});
