import { getLogger, teeHandler, wrapHandler } from "spanlog";
import { setup } from "spanlog/otel";
import { expect, onTestFinished, test, vi } from "vitest";
import { jsonLines, runScript } from "../../../test/child.ts";
import { memoryLines } from "../../../test/lines.ts";

function start(options) {
  const telemetry = setup({ console: false, otlp: false, ...options });
  onTestFinished(() => telemetry.shutdown());
  return telemetry;
}

test("an added handler is behind the levels and redaction, through configure, until it is removed", () => {
  const { log, addHandler, configure } = start({ redact: { rules: ["pin"] } });
  const { handler, lines } = memoryLines({ level: "all" });
  const child = log.with({ pin: 1 }).withGroup("g");
  child.info("before");
  const remove = addHandler(handler);
  child.debug("too low");
  child.info("added", { pin: 2 });
  configure({ level: "debug" });
  child.debug("configured");
  remove();
  child.info("removed");
  expect(lines()).toEqual([
    { level: "INFO", msg: "added", pin: "[Redacted]", g: { pin: "[Redacted]" } },
    { level: "DEBUG", msg: "configured", pin: "[Redacted]" },
  ]);
});

test("an added handler is flushed and closed, and a removed one is not", async () => {
  const { addHandler, flush, shutdown } = start();
  const [kept, removed] = [0, 1].map(() => ({ flush: vi.fn(), close: vi.fn() }));
  addHandler(wrapHandler(memoryLines().handler, kept));
  const remove = addHandler(wrapHandler(memoryLines().handler, removed));
  remove();
  remove();
  await flush();
  await shutdown();
  const counts = [kept.flush, kept.close, removed.flush, removed.close].map((fn) => fn.mock.calls.length);
  expect(counts).toEqual([1, 1, 0, 0]);
});

test("what is no handler, or would make a loop, is refused", () => {
  const { log, addHandler } = start();
  expect(() => addHandler(log)).toThrow("the argument of addHandler");
  for (const loop of [log.handler, teeHandler([getLogger().handler])])
    expect(() => addHandler(loop)).toThrow("leads back");
});

test("an added handler gets an uncaught error, once where two setups share its destination", async () => {
  const { stdout, code } = await runScript(
    `import { jsonHandler } from "spanlog";
     import { setup } from "spanlog/otel";
     for (const _ of [1, 2]) setup({ console: false, otlp: false }).addHandler(jsonHandler());
     throw new Error("boom");`,
  );
  expect(code).toBe(1);
  expect(jsonLines(stdout)).toMatchObject([{ level: "FATAL", err: { message: "boom" } }]);
});
