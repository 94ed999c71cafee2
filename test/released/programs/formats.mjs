import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { compileQuery, consoleHandler, createLogger, jsonHandler, LogRecord } from "spanlog";
import { readLogs } from "spanlog/file";
import { setup } from "spanlog/otel";

const KEYS = { gcp: ["severity", "WARNING"], ecs: ["log.level", "warn"], datadog: ["status", "warning"] };

for (const [preset, [key, level]] of Object.entries(KEYS)) {
  test(`the preset ${preset}, in jsonHandler and in setup`, async () => {
    let text = "";
    const output = { sync: true, destination: { write: (chunk) => (text += chunk) } };
    createLogger(jsonHandler({ ...output, preset })).warn("late");
    const { log, shutdown } = setup({ console: { ...output, format: preset }, otlp: false });
    log.warn("late");
    await shutdown();
    const lines = text.trim().split("\n").map(JSON.parse);
    assert.deepEqual(
      lines.flatMap((line) => [line[key], line.message]),
      [level, "late", level, "late"],
    );
  });
}

test("consoleHandler", (t) => {
  const debug = t.mock.method(console, "debug", () => {});
  createLogger(consoleHandler({ level: "debug" })).debug("placed", { order: 7 });
  assert.deepEqual(debug.mock.calls[0].arguments, ["placed", { order: 7 }]);
});

test("readLogs with keys and an encoding of the user's own", async () => {
  const file = join(process.env.FOLDER, "other.log");
  const lines = [
    '{"at":"2026-03-01T10:00:00Z","how":"warn","what":"café"}',
    '{"how":"info","what":"timeless"}',
  ];
  writeFileSync(file, `${lines.join("\n")}\n`, "latin1");
  const options = { timeKey: "at", levelKey: "how", messageKey: "what", encoding: "windows-1252" };
  const read = [];
  for await (const record of readLogs(file, options)) read.push(record);
  assert.deepEqual([read[0].time, read[0].level, read[0].message], [Date.UTC(2026, 2, 1, 10), 4, "café"]);
  assert.deepEqual([read[0].undated, read[1].undated], [undefined, true]);
});

test("a query with several texts and conditions", () => {
  const record = LogRecord.from({ message: "order placed", attrs: { total: 19.5, team: "pay" } });
  const queries = [
    { texts: ["order", "pay"], where: ["total>10", "team!=ship"] },
    { texts: ["order", "ship"] },
    { where: ["total<=10"] },
  ];
  assert.deepEqual(
    queries.map((query) => compileQuery(query)(record)),
    [true, false, false],
  );
});
