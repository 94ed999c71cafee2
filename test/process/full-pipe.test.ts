import { execFileSync } from "node:child_process";
import { closeSync, constants, createReadStream, openSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { jsonLines } from "../child.ts";
import { collector, numbers, received } from "../delivery/service.ts";
import { tempFolder } from "../folders.ts";
import { PATIENCE_MS } from "../patience.ts";
import { keepSending, NODES, startProgram, withSetup } from "./programs.ts";

const COUNT = 3000;
const FLOOD = `for (let n = 0; n < ${COUNT}; n++) log.info("line", { n, pad: "x".repeat(100) });`;

/** Starts a program whose stdout, and maybe stderr, is a pipe that nobody reads until `read` is called. */
function startBehindPipe(t, node, source, { withStderr = false } = {}) {
  const path = join(tempFolder(t), "pipe");
  execFileSync("mkfifo", [path]);
  const keeper = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(path, "w");
  const reader = openSync(path, "r");
  const running = startProgram(t, node, source, { stdio: ["pipe", writer, withStderr ? writer : "pipe"] });
  for (const fd of [keeper, writer]) closeSync(fd);
  t.onTestFinished(() => closeSync(reader));
  return { ...running, read: () => text(createReadStream("", { fd: reader, autoClose: false })) };
}

const allArrived = (receiver) => vi.waitUntil(() => new Set(received(receiver)).size === COUNT, PATIENCE_MS);

describe.concurrent.skipIf(process.platform !== "linux").each(Object.keys(NODES))("on Node %s", (node) => {
  test.for([
    ["no handler", "", { signal: "SIGTERM" }],
    ["a handler that exits", 'process.on("SIGTERM", () => process.exit(7));', { code: 7 }],
  ])(
    "SIGTERM behind a full stdout exports, counts the rest and ends, with %s",
    async ([, handler, ends], t) => {
      const receiver = await collector(t);
      const code = `${withSetup(receiver.url)} ${handler} stay(); ready(); ${FLOOD}`;
      const { child, ready, done, read } = startBehindPipe(t, node, code);
      await ready;
      child.kill("SIGTERM");
      const result = await done;
      expect(result).toMatchObject(ends);
      expect(new Set(received(receiver)).size).toBe(COUNT);
      const written = jsonLines(await read()).length;
      expect(result.stderr).toBe(
        `spanlog: the process ended with ${COUNT - written} log lines still on the way to stdout\n`,
      );
    },
  );

  test.for([
    ["a natural end", ""],
    ["process.exit", "process.exit();"],
    ["a flush", 'await log.flush(); kill(process.pid, "SIGKILL");'],
  ])("%s exports first, and then waits for the reader to take every line in order", async ([, code], t) => {
    const receiver = await collector(t);
    const { done, read } = startBehindPipe(t, node, `${withSetup(receiver.url)} ${FLOOD} ${code}`);
    await allArrived(receiver);
    expect(jsonLines(await read()).map(({ n }) => n)).toEqual(numbers(COUNT));
    expect(await done).toMatchObject({ stderr: "" });
  });

  test("SIGTERM ends an exit that waits for the reader", async (t) => {
    const receiver = await collector(t);
    const running = startBehindPipe(t, node, `${withSetup(receiver.url)} ${FLOOD} process.exit();`);
    await allArrived(receiver);
    // A signal that comes before the export has ended only limits the wait.
    const { signal, stderr } = await keepSending(running, "SIGTERM");
    expect(signal ?? stderr).toMatch(/SIGTERM|still on the way to stdout/);
  });

  test("the last notice waits for a full 2>&1 pipe", async (t) => {
    const { url } = await collector(t, { status: 503 });
    const code = `${withSetup(url, { exitTimeoutMs: 0 }, { console: false })}
      process.stdout;
      try { for (;;) fs.writeSync(1, "x"); } catch {}
      log.info("last");
      ready();
      process.exit();`;
    const { ready, done, read } = startBehindPipe(t, node, code, { withStderr: true });
    await ready;
    // A notice that does not wait is dropped within this time.
    await Promise.race([done, new Promise((resolve) => setTimeout(resolve, 1000))]);
    expect(await read()).toMatch(/xspanlog: 1 log record lost/);
  });

  test("a notice neither blocks on a full stderr nor keeps the process for ever", {
    tags: ["slow"],
  }, async (t) => {
    const code = `import { createLogger, jsonHandler } from "spanlog";
      process.stdout;
      try { for (;;) fs.writeSync(1, "x"); } catch {}
      createLogger(jsonHandler({ destination: { write() { throw new Error("no"); } } })).error("a");
      process.exitCode = 4;`;
    expect(await startBehindPipe(t, node, code, { withStderr: true }).done).toMatchObject({ code: 4 });
  });
});
