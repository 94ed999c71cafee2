import assert from "node:assert/strict";
import { test } from "node:test";
import { createLogger, levelName } from "spanlog";
import { asNest, asPino } from "spanlog/adapters";
import { captureHandler } from "spanlog/testing";

const seen = (out) => out.records.map(({ level, message, attrs }) => [levelName(level), message, attrs]);

test("asPino with every option", () => {
  const out = captureHandler();
  const pino = asPino(createLogger(out), {
    level: "debug",
    serializers: { user: ({ id }) => ({ id }) },
    msgPrefix: "shop: ",
    redact: { paths: ["pin"], censor: "***", remove: false },
    customLevels: { audit: 35 },
    formatters: { log: (fields) => ({ ...fields, formatted: true }) },
  });
  pino.trace("below the level");
  pino.debug({ user: { id: 7, name: "Ann" }, pin: 1234 }, "order %d", 8);
  pino.audit("checked");
  assert.deepEqual(seen(out), [
    ["DEBUG", "shop: order 8", { user: { id: 7 }, pin: "***", formatted: true }],
    ["INFO+2", "shop: checked", { formatted: true }],
  ]);
});

test("a child of asPino", async () => {
  const out = captureHandler();
  const child = asPino(createLogger(out), { redact: ["pin"] }).child({ team: "pay" }, { level: "warn" });
  child.setBindings({ shift: 2 });
  assert.deepEqual(child.bindings(), { team: "pay", shift: 2 });
  assert.deepEqual([child.level, child.levelVal, child.levels.values.warn], ["warn", 40, 40]);
  assert.deepEqual([child.isLevelEnabled("info"), child.isLevelEnabled("error")], [false, true]);
  child.level = "info";
  child.info({ pin: 1234 }, "paid");
  await new Promise((resolve) => child.flush(resolve));
  assert.deepEqual(seen(out), [["INFO", "paid", { team: "pay", shift: 2, pin: "[Redacted]" }]]);
});

test("asNest", () => {
  const out = captureHandler();
  const nest = asNest(createLogger(out));
  for (const method of ["verbose", "debug", "log", "warn", "error", "fatal"]) nest[method](method, "Orders");
  nest.setLogLevels(["error"]);
  nest.log("below the level");
  assert.deepEqual(
    out.records.map(({ level, logger }) => `${levelName(level)} ${logger}`),
    ["TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL"].map((level) => `${level} Orders`),
  );
});
