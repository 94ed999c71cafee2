import { spawn } from "node:child_process";
import { once } from "node:events";
import { nodeBinary } from "../../scripts/package/project.ts";
import { cleanEnv, root } from "../child.ts";
import { CHILD_MS, PATIENCE_MS } from "../patience.ts";

/** The oldest and the newest Node that are supported. One that is not running is installed from npm, once. */
export const NODES = { 20: await nodeBinary(20), 24: await nodeBinary(24) };

/** Undoes what `withSetup` pins. */
export const DEFAULT_LIMITS = { exitTimeoutMs: undefined, timeoutMs: undefined };

/** One line of source that defines `log`, and the rest of what `setup` returns. */
export const withSetup = (url, otlp = {}, options = {}) => {
  const patient = { url, protocol: "http/protobuf", exitTimeoutMs: PATIENCE_MS, timeoutMs: PATIENCE_MS };
  const all = JSON.stringify({ otlp: { ...patient, ...otlp }, ...options });
  return `import { setup } from "spanlog/otel"; const { log, shutdown } = setup(${all});`;
};

/** One line of source that defines a `log` which prints the same messages, with no spanlog. */
export const WITHOUT_SPANLOG =
  "process.stdout._handle?.setBlocking(true); const log = { info: (msg) => console.log(JSON.stringify({ msg })) };";

/**
 * Starts an ES module in a process group of its own, with no core files. It may use `fs`, `kill`, `stay` (a timer that
 * keeps it alive until it is cleared) and `ready`, which settles the promise of that name.
 */
export function startProgram({ onTestFinished }, node, source, { stdio = [], args } = {}) {
  const prelude = `import fs from "node:fs"; import { kill } from "node:process";
    const stay = () => setInterval(() => {}, 1000), ready = () => fs.writeSync(3, "!");`;
  const program = args ?? ["--input-type=module", "-e", `${prelude}\n${source}`];
  const [stdin = "pipe", stdout = "pipe", stderr = "pipe"] = stdio;
  const child = spawn("sh", ["-c", 'ulimit -c 0; exec "$@"', "sh", NODES[node], ...program], {
    cwd: root,
    env: cleanEnv(),
    detached: true,
    stdio: [stdin, stdout, stderr, "pipe"],
    timeout: CHILD_MS,
    killSignal: "SIGKILL",
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name]?.setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  return {
    child,
    output,
    ready: once(child.stdio[3], "data"),
    done: once(child, "close").then(([code, signal]) => ({ code, signal, ...output })),
  };
}

/** How many records the notices say were lost. */
export function announcedLost(stderr) {
  const counts = (pattern) => Array.from(stderr.matchAll(pattern), ([, count]) => Number(count));
  const total = counts(/(\d+) log records? lost in all/g).at(-1);
  return total ?? counts(/(\d+) log records? lost:/g).reduce((sum, count) => sum + count, 0);
}

/** Sends a signal until the program ends, since one that closely follows another counts as the same. */
export function keepSending({ child, done }, signal) {
  const timer = setInterval(() => child.kill(signal), 300);
  return done.finally(() => clearInterval(timer));
}
