import { once } from "node:events";
import { connect } from "node:net";
import { Worker } from "node:worker_threads";
import { describe, expect, test } from "vitest";
import { jsonLines } from "../child.ts";
import { bodies, collector, NEVER_MS } from "../delivery/service.ts";
import { tempFolder } from "../folders.ts";
import { DEFAULT_LIMITS, NODES, startProgram, withSetup } from "./programs.ts";

const QUIET = { console: false };

/** Source that has each thread run `code` before its own. */
const inEachThread = (code) => `
  import threads from "node:worker_threads";
  import { syncBuiltinESMExports } from "node:module";
  threads.Worker = class extends threads.Worker {
    constructor(url, options) {
      super(new URL(url.href.replace(",", "," + encodeURIComponent(${JSON.stringify(code)}))), options);
    }
  };
  syncBuiltinESMExports();`;

const blockFor = (ms) => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${ms});`;

/** The URL of a server that accepts nothing. With its backlog full, a connect never completes. */
async function stuckServer({ onTestFinished }, { isFull }) {
  const worker = new Worker(
    `const server = require("node:net").createServer().listen({ host: "127.0.0.1", port: 0, backlog: 1 }, () => {
      require("node:worker_threads").parentPort.postMessage(server.address().port);
      ${blockFor(NEVER_MS)}
    });`,
    { eval: true },
  );
  const [port] = await once(worker, "message");
  const fillers = isFull ? [connect(port, "127.0.0.1"), connect(port, "127.0.0.1")] : [];
  onTestFinished(() => {
    for (const socket of fillers) socket.destroy();
    return worker.terminate();
  });
  await Promise.all(fillers.map((socket) => once(socket, "connect")));
  return `http://127.0.0.1:${port}/v1/logs`;
}

describe.concurrent.skipIf(process.platform !== "linux").each(Object.keys(NODES))("on Node %s", (node) => {
  test.for(["process.exit();", "kill(process.pid);"])(
    "%s delivers from a deleted working folder",
    async (end, t) => {
      const receiver = await collector(t);
      const folder = JSON.stringify(tempFolder(t));
      const code = `process.chdir(${folder}); fs.rmdirSync(${folder}); log.info("last"); ${end}`;
      expect((await startProgram(t, node, withSetup(receiver.url) + code).done).stderr).toBe("");
      expect(bodies(receiver)).toEqual(["last"]);
    },
  );

  test("a failure of the exit's thread is named", async (t) => {
    const { url } = await collector(t, "hang");
    const code = `${inEachThread('setTimeout(() => { throw new Error("broken"); });')} log.info("last"); process.exit(3);`;
    expect(await startProgram(t, node, withSetup(url) + code).done).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(
        /^spanlog: 1 log record lost: .*the thread that sends at exit failed: broken\n$/,
      ),
    });
  });

  test("a thread that never starts is named", { tags: ["slow"] }, async (t) => {
    const { url } = await collector(t);
    const code = `${inEachThread('throw new Error("early");')} log.info("last"); process.exit();`;
    const { stderr } = await startProgram(t, node, withSetup(url, DEFAULT_LIMITS) + code).done;
    expect(stderr).toMatch(/1 log record lost: .*the thread that sends at exit did not start/);
  });

  test.for([
    ["starting its thread", inEachThread(blockFor(2200))],
    [
      "encoding",
      `const { stringify } = JSON; JSON.stringify = (value) => { ${blockFor(2200)} return stringify(value); };`,
    ],
  ])("the exit's patience does not include %s", { tags: ["slow"] }, async ([, slowness], t) => {
    const receiver = await collector(t);
    const logger = withSetup(receiver.url, { ...DEFAULT_LIMITS, protocol: "http/json" }, QUIET);
    const { stderr } = await startProgram(t, node, `${logger} log.info("last"); ${slowness} process.exit();`)
      .done;
    expect([stderr, bodies(receiver)]).toEqual(["", ["last"]]);
  });

  test.for([
    ["http/protobuf", "a connect", true],
    ["grpc", "a connect", true],
    ["http/protobuf", "a write", false],
  ])(
    "over %s, a finished program does not wait for %s that never completes",
    async ([protocol, , isFull], t) => {
      const url = await stuckServer(t, { isFull });
      const logger = withSetup(url, { protocol, timeoutMs: NEVER_MS, exitTimeoutMs: 300 }, QUIET);
      // The request starts while the program still runs, and is more than a socket's buffers take.
      const code = `import { setLimits } from "spanlog"; setLimits({ recordBytes: 2 ** 24, stringBytes: 2 ** 24 });
      log.info("last", { pad: "x".repeat(${isFull ? 1 : 7e6}) });
      process.on("beforeExit", () => console.log("once"));
      setTimeout(() => {}, 500);`;
      expect(await startProgram(t, node, logger + code).done).toMatchObject({
        code: 0,
        stdout: "once\n",
        stderr: expect.stringContaining("1 log record lost"),
      });
    },
  );

  test("a program that still reads stdin is not taken for finished", async (t) => {
    const url = await stuckServer(t, { isFull: true });
    const logger = withSetup(url, { timeoutMs: NEVER_MS, exitTimeoutMs: 0 }, QUIET);
    const code = `import { subscribe } from "node:diagnostics_channel";
      let requests = 0;
      subscribe("net.client.socket", () => requests++);
      log.info("last");
      process.stdin.resume();
      setTimeout(() => { console.log(requests); process.exit(); }, 2000).unref();`;
    expect((await startProgram(t, node, logger + code).done).stdout).toBe("1\n");
  });
});

describe.concurrent.skipIf(process.platform === "win32")("the last notices", () => {
  const TWENTY_NOTICES = `import { createLogger, jsonHandler } from "spanlog";
    for (let n = 0; n < 30; n++)
      createLogger(jsonHandler({ destination: { write() { throw new Error("no " + n); } } })).error("a");`;

  test.for(["process.exit();", "kill(process.pid);", "await shutdown({ timeoutMs: 0 });"])(
    "are printed after twenty others, at %s",
    async (end, t) => {
      const { url } = await collector(t, "hang");
      const code = `${withSetup(url, { exitTimeoutMs: 0 })} ${TWENTY_NOTICES} log.info("last"); ${end}`;
      const notices = (await startProgram(t, 24, code).done).stderr.trim().split("\n");
      expect(notices.slice(20)).toEqual([expect.stringContaining("1 log record lost")]);
    },
  );

  test("of every output are given before a signal too", async (t) => {
    const { url } = await collector(t);
    const code = `${withSetup(url)} import { bufferedHandler, createLogger } from "spanlog";
      createLogger(bufferedHandler({ write: () => new Promise(() => {}) })).info("stuck");
      kill(process.pid);`;
    expect(await startProgram(t, 24, code).done).toMatchObject({
      signal: "SIGTERM",
      stderr: expect.stringContaining("unwritten in a buffered handler"),
    });
  });
});

describe.concurrent.skipIf(process.platform === "win32")(
  "an uncaught error that the application handles",
  () => {
    test.for([
      [undefined, ["FATAL", "INFO"], 1],
      [true, ["FATAL", "INFO"], 1],
      [false, ["INFO"], 0],
    ])("with uncaught: %s", async ([uncaught, levels, monitors], t) => {
      const receiver = await collector(t);
      const code = `process.on("uncaughtException", () => log.info("handled"));
      process.exitCode = process.listenerCount("uncaughtExceptionMonitor");
      setImmediate(() => { throw new Error("boom"); });`;
      const result = await startProgram(t, 24, withSetup(receiver.url, {}, { uncaught }) + code).done;
      expect(result).toMatchObject({ code: monitors, stderr: "" });
      expect(jsonLines(result.stdout).map(({ level }) => level)).toEqual(levels);
      expect(receiver.records.map(({ severityText }) => severityText)).toEqual(levels);
    });

    test("uncaught must be true or false", async (t) => {
      const { url } = await collector(t);
      const { stderr } = await startProgram(t, 24, withSetup(url, {}, { uncaught: "no" })).done;
      expect(stderr).toMatch(/"uncaught" of setup must be true or false/);
    });
  },
);
