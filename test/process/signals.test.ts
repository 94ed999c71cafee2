import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { root } from "../child.ts";
import { bodies, collector, NEVER_MS } from "../delivery/service.ts";
import { tempFolder } from "../folders.ts";
import { PATIENCE_MS } from "../patience.ts";
import { DEFAULT_LIMITS, keepSending, NODES, startProgram, WITHOUT_SPANLOG, withSetup } from "./programs.ts";

const QUIET = { console: false };
const ending = ({ code, signal }) => ({ code, signal });

/** A collector that never answers. `asked` settles at its first request. */
async function silentCollector(t) {
  const { promise: asked, resolve } = Promise.withResolvers();
  const { url } = await collector(t, () => {
    resolve();
    return "hang";
  });
  return { url, asked };
}

describe.concurrent.skipIf(process.platform !== "linux").each(Object.keys(NODES))("on Node %s", (node) => {
  async function expectAlike(t, code, signal) {
    const receiver = await collector(t);
    const run = async (logger) => {
      const { child, ready, done } = startProgram(t, node, `${logger} log.info("last"); ${code}`);
      if (signal) void ready.then(() => child.kill(signal));
      return ending(await done);
    };
    const expected = await run(WITHOUT_SPANLOG);
    expect(await run(withSetup(receiver.url))).toEqual(expected);
    return { ...expected, delivered: [...new Set(bodies(receiver))] };
  }

  test.for(["SIGTERM", "SIGINT", "SIGSEGV", "SIGTRAP"])(
    "a launcher dies by its child's %s",
    async (signal, t) => {
      const code = `import { spawn } from "node:child_process";
      spawn("sh", ["-c", "sleep 0.3; kill -${signal.slice(3)} $$"]).on("exit", (_, signal) => process.kill(process.pid, signal));`;
      expect(await expectAlike(t, code)).toEqual({ code: null, signal, delivered: ["last"] });
    },
  );

  test.for([
    ["its group, by that group's id", "process.kill(-process.pid);"],
    ["itself, by an id given as text", "kill(String(process.pid), 15);"],
  ])("a process ends within the call that signals %s", async ([, code], t) => {
    expect(await expectAlike(t, `${code} process.exit(9);`)).toMatchObject({
      signal: "SIGTERM",
      delivered: ["last"],
    });
  });

  test("a signal that ends nothing leaves the export running", async (t) => {
    const code = `kill(process.pid, 0); kill(0, "SIGWINCH"); kill(process.pid, "SIGPIPE"); log.info("alive");`;
    expect(await expectAlike(t, code)).toMatchObject({ code: 0, delivered: ["last", "alive"] });
  });

  test("a signal is still caught after removeAllListeners", async (t) => {
    const code = 'process.removeAllListeners("SIGTERM"); stay(); setImmediate(ready);';
    expect(await expectAlike(t, code, "SIGTERM")).toMatchObject({ signal: "SIGTERM", delivered: ["last"] });
  });

  test("a signal during the program's last stretch of work ends it", async (t) => {
    const code = `import { execSync } from "node:child_process";
      setTimeout(() => execSync("kill -TERM " + process.pid), 300);`;
    expect(await expectAlike(t, code)).toMatchObject({ signal: "SIGTERM", delivered: ["last"] });
  });

  test("a fatal error of V8 ends it by the same signal", async (t) => {
    const code = `import v8 from "node:v8"; v8.setFlagsFromString("--allow-natives-syntax"); eval("%SystemBreak()"); process.exit();`;
    expect(await expectAlike(t, code)).toMatchObject({ signal: "SIGTRAP" });
  });

  test("a pipe that another program shares is left blocking after SIGTERM", async (t) => {
    const { url } = await collector(t);
    const run = async (logger) => {
      const inner = `${logger} process.stdout.write(""); process.kill(process.pid);`;
      const code = `import { spawnSync } from "node:child_process";
        process.stdout._handle.setBlocking(true);
        spawnSync(process.execPath, ["--input-type=module", "-e", ${JSON.stringify(inner)}], { stdio: "inherit" });
        console.log(/flags.*/.exec(fs.readFileSync("/proc/self/fdinfo/1", "utf8"))[0]);`;
      return (await startProgram(t, node, code).done).stdout;
    };
    expect(await run(withSetup(url))).toBe(await run(""));
  });

  test.for([
    ["no handler", ""],
    ["a handler that exits", 'process.once("SIGINT", () => process.exit());'],
    ["a handler that raises it again", 'process.once("SIGINT", () => process.kill(process.pid, "SIGINT"));'],
  ])("one Ctrl-C under node --watch delivers, with %s", async ([, handler], t) => {
    const receiver = await collector(t);
    const file = join(tempFolder(t), "main.mjs");
    const logger = withSetup(receiver.url, {}, QUIET).replace(
      "spanlog/otel",
      pathToFileURL(join(root, "dist/otel.mjs")),
    );
    // It logs until the signal comes, so that some records are always waiting.
    writeFileSync(
      file,
      `${logger} ${handler} import { writeSync } from "node:fs";
      let n = 0; setInterval(() => { log.info(String(n)); writeSync(1, "<" + n++ + ">"); }, 5);`,
    );
    const { child, done } = startProgram(t, node, "", { args: ["--watch", file] });
    await vi.waitUntil(() => receiver.records.length > 0, PATIENCE_MS);
    process.kill(-child.pid, "SIGINT");
    const logged = (await done).stdout.match(/(?<=<)\d+/g);
    expect([...new Set(bodies(receiver))]).toEqual(logged);
  });

  test("a repeat that comes while a once handler runs does not lose the records", async (t) => {
    const code = `import { execSync } from "node:child_process"; 
      process.once("SIGINT", () => { log.info("bye"); execSync("kill -INT " + process.pid); });
      stay(); ready();`;
    const result = await expectAlike(t, code, "SIGINT");
    expect(result).toMatchObject({ signal: "SIGINT", delivered: ["last", "bye"] });
  });

  test.for([
    ["process.exit", "process.exit(3);", { code: 3, signal: null }],
    ["SIGINT", 'kill(process.pid, "SIGINT");', { code: null, signal: "SIGINT" }],
    ["SIGTERM", "kill(process.pid);", { code: null, signal: "SIGTERM" }],
  ])("a second Ctrl-C cuts the wait of %s short, and the loss is told", async ([, code, ends], t) => {
    const { url, asked } = await silentCollector(t);
    const otlp = { exitTimeoutMs: NEVER_MS, timeoutMs: NEVER_MS };
    const running = startProgram(t, node, `${withSetup(url, otlp, QUIET)} log.info("last"); ${code}`);
    await asked;
    const result = await keepSending(running, "SIGINT");
    expect(ending(result)).toEqual(ends);
    expect(result.stderr).toContain("1 log record lost");
  });

  test("SIGTERM limits the wait of process.exit for a slow collector", { tags: ["slow"] }, async (t) => {
    // All would arrive in 20 s, within the exit's own limit.
    const receiver = await collector(t, async (_, index) => {
      if (index === 0) child.kill("SIGTERM");
      await new Promise((resolve) => setTimeout(resolve, 500));
    });
    const code = 'for (let n = 0; n < 40 * 2048; n++) log.info("line"); process.exit(3);';
    const logger = withSetup(receiver.url, { ...DEFAULT_LIMITS, maxInFlight: 1 }, QUIET);
    const { child, done } = startProgram(t, node, logger + code);
    expect(await done).toMatchObject({
      code: 3,
      stderr: expect.stringContaining("lost: undelivered at exit"),
    });
    expect(receiver.requests.length).toBeLessThan(20);
  });

  test.for([
    ["no handler", ""],
    ["a handler that exits", 'process.on("SIGINT", () => process.exit());'],
    ["a handler that awaits shutdown", `process.on("SIGINT", () => shutdown({ timeoutMs: ${NEVER_MS} }));`],
  ])("what SIGKILL would lose is told while the wait goes on, with %s", async ([, handler], t) => {
    const { url } = await silentCollector(t);
    const logger = withSetup(url, { exitTimeoutMs: NEVER_MS }, QUIET);
    const code = `${logger} ${handler} log.info("a"); log.info("b"); stay(); ready();`;
    const { child, output, ready, done } = startProgram(t, node, code);
    await ready;
    await Promise.all([once(child.stderr, "data"), child.kill("SIGINT")]);
    child.kill("SIGKILL");
    expect(await done).toMatchObject({ signal: "SIGKILL" });
    expect(output.stderr).toBe(
      "spanlog: still waiting for the collector to take 2 log records, which SIGKILL would lose\n",
    );
  });
});
