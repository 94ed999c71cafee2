import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { jsonLines, root, startNode } from "../child.ts";
import { startReceiver } from "../receiver.ts";
import { spansOf } from "../spans.ts";

async function receiving() {
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  return receiver;
}

/** Runs a module under `spanlog/register`. */
function run(source, receiver, env = {}, flags = ["--import", "spanlog/register"]) {
  const variables = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin, OTEL_SERVICE_NAME: "shop", ...env };
  return startNode([...flags, "--input-type=module", "-e", `import pino from "pino"; ${source}`], {
    env: variables,
  }).done;
}

const bodies = ({ records }) => records.map(({ body }) => body);

test.each([
  ["--import", ["--import", "spanlog/register"], {}],
  ["--require and --import both", ["--require", "./dist/register.cjs", "--import", "spanlog/register"], {}],
  ["NODE_OPTIONS", [], { NODE_OPTIONS: "--import spanlog/register" }],
])("by %s, pino prints as before, and each line is exported once", async (_, flags, env) => {
  const receiver = await receiving();
  const program = `
    const log = pino({ level: "debug", name: "orders", redact: ["pin"], timestamp: false });
    log.debug({ pin: 1234 }, "checked");
    log.error(new RangeError("too far"));
    process.exit(3);`;
  const { stdout, stderr, code } = await run(program, receiver, env, flags);
  expect([jsonLines(stdout).map(({ level }) => level), stderr, code]).toEqual([[20, 50], "", 3]);
  expect(receiver.records).toMatchObject([
    {
      body: "checked",
      severityText: "DEBUG",
      scope: { name: "orders" },
      resource: { "service.name": "shop" },
    },
    { body: "too far", severityText: "ERROR", attributes: { "exception.type": "RangeError" } },
  ]);
  expect(receiver.records[0].attributes).toEqual({ pin: "[Redacted]" });
});

test("a transport's thread and a worker of the application's work as before", async () => {
  const receiver = await receiving();
  const program = `
    import { Worker } from "node:worker_threads";
    pino({ transport: { target: "pino/file" } }).info("main");
    new Worker('require("pino")().info("worker")', { eval: true, execArgv: ["--require", "./dist/register.cjs"] });`;
  const script = join(mkdtempSync(join(root, "node_modules/.register-")), "main.mjs");
  onTestFinished(() => rmSync(join(script, ".."), { recursive: true }));
  writeFileSync(script, `import pino from "pino"; ${program}`);
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin };
  const { stdout, stderr, code } = await startNode(["--require", "./dist/register.cjs", script], { env })
    .done;
  expect([jsonLines(stdout).length, stderr, code]).toEqual([2, "", 0]);
  expect(bodies(receiver).sort()).toEqual(["main", "worker"]);
});

test.each([
  ["otlp", 1],
  ["", 0],
])("with OTEL_TRACES_EXPORTER=%j, the API makes %i span, whose ids the line has", async (exporter, count) => {
  const receiver = await receiving();
  const program = `
    import { trace } from "@opentelemetry/api";
    trace.getTracer("app").startActiveSpan("work", (span) => { pino().info("m"); span.end(); });`;
  const { stderr } = await run(program, receiver, { OTEL_TRACES_EXPORTER: exporter });
  const spans = spansOf(receiver);
  expect([stderr, spans.length, receiver.records[0].spanId || undefined]).toEqual([
    "",
    count,
    spans[0]?.spanId,
  ]);
});

test("a later setup takes over pino's lines and uncaught errors, with its own export and redaction", async () => {
  const [first, later] = [await receiving(), await receiving()];
  const program = `
    import { setup } from "spanlog/otel";
    const log = pino();
    log.info("early");
    setup({ service: "named", redact: ["pin"], otlp: { url: "${later.url}" } }).log.info("own");
    log.info({ pin: 1234 }, "late");
    setImmediate(() => { throw new Error("boom"); });`;
  const { stdout } = await run(program, first);
  expect(
    jsonLines(stdout)
      .map(({ msg }) => msg)
      .sort(),
  ).toEqual(["early", "late", "own", "uncaught exception"]);
  expect([bodies(first), bodies(later)]).toEqual([["early"], ["own", "late", "uncaught exception"]]);
  expect(JSON.stringify(later.records[1].attributes)).not.toContain("1234");
});

test("routePino in code takes the place of the flag's", async () => {
  const receiver = await receiving();
  const program = `
    import { routePino } from "spanlog/adapters";
    import { setup } from "spanlog/otel";
    routePino(setup({ console: false }).log);
    pino().info("once");`;
  await run(program, receiver);
  expect(bodies(receiver)).toEqual(["once"]);
});

test("a pino that does not publish its lines gets a notice", async () => {
  const folder = mkdtempSync(join(tmpdir(), "spanlog-register-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules/pino"), { recursive: true });
  writeFileSync(join(folder, "node_modules/pino/package.json"), '{ "version": "9.9.5" }');
  writeFileSync(join(folder, "app.js"), "");
  const env = { OTEL_LOGS_EXPORTER: "none" };
  const { stderr } = await startNode(["--import", "spanlog/register", join(folder, "app.js")], { env }).done;
  expect(stderr).toBe("spanlog: the lines of pino 9.9.5 are not exported: that takes pino 9.10 or later\n");
});
