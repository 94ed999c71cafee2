import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { jsonLines } from "../../test/child.ts";
import { PATIENCE_MS } from "../../test/patience.ts";
import { buildCollector } from "../collector/collector.ts";
import { startPipeline } from "../collector/loki.ts";
import { buildJaeger, startJaeger } from "../jaeger/jaeger.ts";
import { freeAddresses } from "../server.ts";
import { builtServices, onLoopback, replayDockerfile } from "./image.ts";

const folder = mkdtempSync(join(tmpdir(), "spanlog-image-"));
afterAll(() => rmSync(folder, { recursive: true }));

let binaries, services, image;
beforeAll(async () => {
  binaries = { collector: await buildCollector(), jaeger: await buildJaeger() };
  services = await builtServices();
  image = await replayDockerfile(services.checkout.image, folder);
});

/** Starts a command of the image with only this environment. `done` gives its output and how it ended. */
function startContainer([command, ...args], env) {
  const child = spawn(command, args, { cwd: folder, env, stdio: ["ignore", "pipe", "pipe"] });
  onTestFinished(() => child.kill("SIGKILL"));
  const done = Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]).then(
    ([[code], stdout, stderr]) => ({ code, stdout, stderr }),
  );
  return { child, done };
}

async function startBackEnds() {
  const jaeger = await startJaeger(binaries.jaeger);
  onTestFinished(() => jaeger.stop());
  const { collector, loki, stop } = await startPipeline(binaries.collector, jaeger.origin);
  onTestFinished(stop);
  const [inventory, checkout] = await freeAddresses(2);
  const addresses = {
    "collector:4318": new URL(collector.origin).host,
    "inventory:8080": inventory,
    "checkout:8080": checkout,
  };
  return { jaeger, loki, addresses };
}

test("the three services have one image, which builds with no warning", () => {
  const { image: planned } = services.checkout;
  expect(services).toMatchObject({ inventory: { image: planned }, traffic: { image: planned } });
  expect(Object.keys(services)).toHaveLength(3);
  expect(image.printed.match(/(?<=prepare: ).*/g)).toEqual(["Done"]);
});

test("a failed order leads from its log line to its trace, and from there to all its lines", async () => {
  const { jaeger, loki, addresses } = await startBackEnds();
  // As under compose, a service does not wait until those that it depends on are ready.
  const running = ["inventory", "checkout", "traffic"].map((name) => {
    const { command, environment } = services[name];
    return { name, ...startContainer(command, onLoopback(name, environment, addresses, image.node)) };
  });

  const serviceOf = (record) => record.resource["service.name"];
  const failure = () =>
    loki.records.find((each) => each.severityText === "ERROR" && serviceOf(each) === "inventory");
  const hasEnded = ({ child }) => child.exitCode !== null;
  await expect
    .poll(() => failure() !== undefined || running.some(hasEnded), { timeout: PATIENCE_MS })
    .toBe(true);

  const printed = {};
  for (const { name, child, done } of running.toReversed()) {
    child.kill("SIGTERM");
    const { code, stdout, stderr } = await done;
    expect({ name, code, stderr }).toEqual({ name, code: 0, stderr: "" });
    printed[name] = stdout;
  }

  const { body, attributes, traceId, spanId } = failure();
  expect([body, attributes["exception.message"]]).toEqual(["request failed", "stock query failed"]);
  expect(jsonLines(printed.inventory)).toContainEqual(
    expect.objectContaining({
      msg: body,
      trace_id: traceId,
      span_id: spanId,
      orderId: Number(attributes.orderId),
    }),
  );

  const spans = await jaeger.spans(traceId);
  expect(spans.map(({ service, name, failed }) => [service, name, failed]).sort()).toEqual([
    ["checkout", "POST /orders", true],
    ["checkout", "POST /reservations", true],
    ["inventory", "POST /reservations", true],
    ["inventory", "SELECT stock", true],
  ]);
  expect(spans.find((span) => span.spanId === spanId)).toMatchObject({
    service: "inventory",
    name: "POST /reservations",
  });

  const lines = loki.records.filter((record) => record.traceId === traceId);
  expect(lines.map((line) => `${serviceOf(line)}: ${line.body}`).sort()).toEqual([
    "checkout: POST /orders 500",
    "checkout: order received",
    "checkout: request failed",
    "inventory: POST /reservations 500",
    "inventory: request failed",
  ]);
});

test("the image's default command runs the demo", async () => {
  const { addresses } = await startBackEnds();
  const environment = { OTEL_EXPORTER_OTLP_ENDPOINT: "http://collector:4318" };
  const { code, stdout, stderr } = await startContainer(
    image.command,
    onLoopback("demo", environment, addresses, image.node),
  ).done;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout.match(/\b[0-9a-f]{32}\b/g)).toHaveLength(3);
});
