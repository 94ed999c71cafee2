import { createLogger, LogRecord, sampleHandler } from "spanlog";
import { expect, test, vi } from "vitest";
import { jsonLines, runScript } from "../../../../test/child.ts";
import { memoryLines } from "../../../../test/lines.ts";

const LEFT_OUT = "spanlog.left_out";

function summarising(periodMs) {
  const out = memoryLines();
  const sampler = sampleHandler(out.handler, { burst: { first: 2, periodMs, summary: true } });
  const repeat = (times, fields) => {
    for (let n = 0; n < times; n++) sampler.handle(LogRecord.from({ time: 5000, message: "m", ...fields }));
  };
  return { ...out, sampler, repeat, counts: () => out.lines().map((line) => line[LEFT_OUT]) };
}

test("one line gives the count when the period ends", async () => {
  const { repeat, lines } = summarising(20);
  repeat(1000, { level: "warn", logger: "db" });
  await vi.waitFor(() => expect(lines()).toHaveLength(3));
  expect(lines()[2]).toEqual({ level: "WARN", logger: "db", msg: "m", [LEFT_OUT]: 998 });
});

test("the count comes before the next period's lines, and only once", () => {
  const { repeat, counts, sampler } = summarising(1e6);
  repeat(5);
  repeat(1, { time: 5000 + 1e6 });
  sampler.flush();
  expect(counts()).toEqual([undefined, undefined, 3, undefined]);
});

test.each(["flush", "close"])("%s writes the count so far", async (method) => {
  const { repeat, counts, sampler } = summarising(1e6);
  repeat(5);
  await createLogger(sampler)[method]();
  expect(counts()).toEqual([undefined, undefined, 3]);
});

test("counts of too many messages are written early, and none is lost", () => {
  const { repeat, counts, sampler } = summarising(1e6);
  for (let n = 0; n < 5000; n++) repeat(3, { message: `${n}` });
  expect(counts().filter(Boolean)).toHaveLength(4096);
  sampler.flush();
  expect(counts().filter(Boolean)).toHaveLength(5000);
});

test.each(["", "process.exit()", "await shutdown()", "await flush(); process.reallyExit(0)"])(
  "the count is written, redacted, by a process that ends with %j",
  async (ending) => {
    const { stdout } = await runScript(`
      import { setup } from "spanlog/otel";
      const sample = { burst: { first: 2, periodMs: 1e9, summary: true } };
      const { log, flush, shutdown } = setup({ otlp: false, console: "json", sample, redact: [/sk-\\w+/] });
      for (let n = 0; n < 1000; n++) log.info("key sk-abc");
      ${ending}`);
    expect(jsonLines(stdout).map((line) => line[LEFT_OUT])).toEqual([undefined, undefined, 998]);
    expect(stdout).not.toContain("sk-abc");
  },
);
