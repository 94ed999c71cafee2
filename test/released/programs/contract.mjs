import assert from "node:assert/strict";
import { test } from "node:test";
import { createLogger, Level, LevelRules, LogRecord, levelsChanged, withLevel } from "spanlog";
import { captureHandler, conformanceTests } from "spanlog/testing";

function wrapper(next, rules) {
  return {
    enabled: (level, name, call) => rules.allows(level, name, call) && next.enabled(level, name, call),
    staysDisabled: (level, name) => level < rules.levelOf(name),
    innerHandlers: () => [next],
    writesTo: next.writesTo,
    handle: (record) => next.handle(record),
    withAttrs: (attrs) => wrapper(next.withAttrs(attrs), rules),
    withGroup: (name) => wrapper(next.withGroup(name), rules),
    flush: () => next.flush?.(),
    close: () => (next.close ? next.close() : next.flush?.()),
  };
}

test("a wrapper with every optional part passes the conformance suite", async () => {
  const wrap = (next) => wrapper(next, new LevelRules("info"));
  for (const { run } of conformanceTests({ wrap })) await run();
  conformanceTests({
    wrap,
    skip: ["forced-level", "stays-disabled", "passes-stays-disabled", "inner-handlers"],
  });
});

test("a forced level reaches enabled and the record", () => {
  const out = captureHandler();
  const log = createLogger(wrapper(out, new LevelRules("info")));
  withLevel("debug", () => log.debug("forced"));
  log.debug("unforced");
  assert.equal(out.expectOne({}).forcedLevel, Level.debug);
  assert.equal(LogRecord.from({ forcedLevel: "trace" }).forcedLevel, Level.trace);
});

test("after levelsChanged a logger asks again", () => {
  const out = captureHandler();
  let least = Level.info;
  const log = createLogger(wrapper(out, { levelOf: () => least, allows: (level) => level >= least }));
  log.trace("before");
  least = Level.trace;
  levelsChanged();
  log.trace("after");
  assert.equal(out.expectOne({}).message, "after");
});

test("a log method takes what was caught", () => {
  const out = captureHandler();
  createLogger(out).error("failed", new RangeError("too far"));
  assert.equal(out.expectOne({ message: "failed" }).attrs.err.message, "too far");
});
