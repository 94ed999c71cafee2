// An application that keeps its pino.
import assert from "node:assert/strict";
import { startReceiver } from "../../../test/receiver.ts";
import { compile } from "./bundles.ts";

const REGISTER = ["--import", "spanlog/register"];

/** Runs pino-burst.mjs in some form. Each line must arrive once, redacted and with its ids. */
async function assertDeliversLines(run, args, lines, env) {
  const receiver = await startReceiver();
  const variables = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin, LINES: String(lines), ...env };
  const { stdout, stderr } = await run("node", args, variables).finally(receiver.stop);
  const records = receiver.records.filter(({ body }) => body === "burst");
  assert.equal(records.length, lines, stderr);
  assert.equal(new Set(records.map(({ attributes }) => attributes.n)).size, lines);
  for (const { traceId, spanId, attributes } of records)
    assert.deepEqual([traceId, spanId, attributes.pin], ["ab".repeat(16), "cd".repeat(8), "[Redacted]"]);
  return { stdout, stderr };
}

async function assertDeliversBurst(run, args) {
  assert.deepEqual(await assertDeliversLines(run, args, 50_000, { ENDING: "exit" }), {
    stdout: "",
    stderr: "",
  });
}

export async function checkPino(t, { run, add, directory, app }) {
  // The oldest that publishes its lines.
  await add(app === "api 1.9" ? "pino@9.10.0" : "pino@10");
  const minified = (name) => compile(directory, name, "cjs", { bundle: true, minify: true });
  const ways = {
    "--import": () => [...REGISTER, "pino-burst.mjs"],
    "--require": async () => [
      "--require",
      "spanlog/register",
      await compile(directory, "pino-burst", "cjs", {}),
    ],
    "--import before a minified bundle": async () => [...REGISTER, await minified("pino-burst")],
    "a minified bundle that imports it": async () => [await minified("registered-pino")],
    routePino: () => ["--import", "./route-pino.mjs", "pino-burst.mjs"],
  };
  for (const [name, args] of Object.entries(ways))
    await t.test(`a burst of pino's through process.exit(), by ${name}`, async () =>
      assertDeliversBurst(run, await args()),
    );
}

export async function checkAutoInstrumentation(t, { run, add, directory }) {
  await add("pino@10", "@opentelemetry/auto-instrumentations-node@0.82");
  const app = await compile(directory, "pino-burst", "cjs", {});
  const theirs = ["--require", "@opentelemetry/auto-instrumentations-node/register"];
  const ours = ["--require", "spanlog/register"];
  const env = {
    OTEL_NODE_RESOURCE_DETECTORS: "none",
    OTEL_METRICS_EXPORTER: "none",
    OTEL_TRACES_EXPORTER: "otlp",
  };
  for (const [order, flags] of Object.entries({
    after: [...theirs, ...ours],
    before: [...ours, ...theirs],
  })) {
    await t.test(`${order} the official auto-instrumentation, no line is sent twice`, async () => {
      const { stderr } = await assertDeliversLines(run, [...flags, app], 100, env);
      assert.match(stderr, /OTEL_NODE_DISABLED_INSTRUMENTATIONS=pino/);
    });
    await t.test(`${order} it, with its pino part off, a burst arrives`, () =>
      assertDeliversLines(run, [...flags, app], 50_000, {
        ...env,
        ENDING: "exit",
        OTEL_NODE_DISABLED_INSTRUMENTATIONS: "pino",
      }),
    );
  }
}
