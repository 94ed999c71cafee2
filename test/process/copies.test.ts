// Copies of spanlog share the process through `processState` slots, whose shapes an earlier release has fixed.
import { describe, expect, test } from "vitest";
import { jsonLines } from "../child.ts";
import { bodies, collector } from "../delivery/service.ts";
import { PATIENCE_MS } from "../patience.ts";
import { startProgram, withSetup } from "./programs.ts";

const SLOTS = 'const slots = (globalThis[Symbol.for("spanlog.state.v1")] ??= {});';
const setupOf = (url) => `setup({ console: false, otlp: { url: "${url}", exitTimeoutMs: ${PATIENCE_MS} } })`;

describe.concurrent.skipIf(process.platform === "win32")("a signal delivers for every copy:", () => {
  test("the ESM and the CommonJS build", async (t) => {
    const [first, second] = await Promise.all([collector(t), collector(t)]);
    const code = `import { createRequire } from "node:module";
      createRequire(import.meta.url)("spanlog/otel").${setupOf(second.url)}.log.info("second");
      log.info("first");
      process.exitCode = process.listenerCount("SIGTERM");
      if (process.exitCode === 1) kill(process.pid);`;
    expect(await startProgram(t, 24, withSetup(first.url) + code).done).toMatchObject({ signal: "SIGTERM" });
    expect([bodies(first), bodies(second)]).toEqual([["first"], ["second"]]);
  });

  test("an earlier release that is imported second, and uses our listeners", async (t) => {
    const code = `${SLOTS}
      const say = (text) => () => fs.writeSync(2, text);
      slots.signals.watch({ onStopRequest: say("stop "), beforeDeath: say("death") });
      slots.signals.interceptKill();
      slots.atExit.tasks.add(say("lines "));
      kill(process.pid);`;
    const result = await startProgram(t, 24, withSetup((await collector(t)).url) + code).done;
    expect(result).toMatchObject({ signal: "SIGTERM", stderr: "stop lines death" });
  });

  test("an earlier release that is imported first, and whose listeners we use", async (t) => {
    const receiver = await collector(t);
    const code = `${SLOTS}
      const watchers = [];
      slots.signals = { watch: (watcher) => watchers.push(watcher), interceptKill() {} };
      const { log } = (await import("spanlog/otel")).${setupOf(receiver.url)};
      log.info("last");
      console.log(process.listenerCount("SIGTERM"));
      for (const watcher of watchers) watcher.beforeDeath();
      kill(process.pid);`;
    const { signal, stdout } = await startProgram(t, 24, code).done;
    expect([signal, jsonLines(stdout), bodies(receiver)]).toEqual(["SIGTERM", [0], ["last"]]);
  });

  test("an earlier release that exports, while this one only writes lines", async (t) => {
    const code = `import { createLogger, jsonHandler } from "spanlog"; ${SLOTS}
      const log = createLogger(jsonHandler());
      for (let n = 0; n < 1000; n++) log.info("line");
      for (const write of slots.pendingWrites) write();
      kill(process.pid);`;
    expect(jsonLines((await startProgram(t, 24, code).done).stdout)).toHaveLength(1000);
  });
});
