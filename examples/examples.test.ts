import { readdirSync, readFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { jsonLines, startNode } from "../test/child.ts";
import { clientOf } from "../test/dev.ts";
import { PATIENCE_MS, patientEnv } from "../test/patience.ts";
import { startReceiver } from "../test/receiver.ts";
import { spansOf } from "../test/spans.ts";

let receiver: Awaited<ReturnType<typeof startReceiver>>;
beforeEach(async () => {
  receiver = await startReceiver();
});
afterEach(() => receiver.stop());

async function run(file, env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin }) {
  const { code, stdout, stderr } = await startNode([`examples/${file}`], { env: { ...patientEnv, ...env } })
    .done;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return stdout;
}

const sendsOneCorrelatedLine = (service, message, attrs) => (stdout) => {
  const lines = jsonLines(stdout);
  expect(lines).toMatchObject([
    { msg: message, trace_id: expect.stringMatching(/^[0-9a-f]{32}$/), ...attrs },
  ]);
  expect(receiver.records).toMatchObject([
    {
      resource: { "service.name": service },
      body: message,
      attributes: attrs,
      traceId: lines[0].trace_id,
      spanId: lines[0].span_id,
    },
  ]);
};

const sendsLineAndSpan = (service, message, attrs) => (stdout) => {
  sendsOneCorrelatedLine(service, message, attrs)(stdout);
  expect(spansOf(receiver)).toMatchObject([
    { spanId: receiver.records[0].spanId, resource: { "service.name": service } },
  ]);
};

const checks = {
  "plain.ts": (stdout) =>
    expect(jsonLines(stdout)).toMatchObject([
      { level: "INFO", msg: "server started", port: 3000 },
      { logger: "db", requestId: "r-42", pool: "main", query: { table: "orders", rows: 3 } },
      { level: "ERROR", requestId: "r-42", err: { type: "Error", message: "read ECONNRESET" } },
    ]),
  "own-sdk.ts": sendsLineAndSpan("billing", "invoice sent", { invoiceId: 12 }),
  "setup.ts": sendsLineAndSpan("checkout", "order placed", { orderId: 7, total: 19.5 }),
  "node-sdk.ts": sendsOneCorrelatedLine("billing", "invoice sent", { invoiceId: 12 }),
  "official-exporter.ts": () => {
    expect(receiver.records).toMatchObject([
      { resource: { "service.name": "shipping" }, body: "parcel sent", attributes: { parcelId: 31 } },
    ]);
    expect(receiver.requests[0].headers["user-agent"]).toMatch(/^OTel-OTLP-Exporter-JavaScript/);
  },
  "own-handler.ts": (stdout) =>
    expect(stdout.split("\n")).toEqual([
      "2 to look at:",
      '- row skipped {"job":"import","row":17}',
      '- file is cut short {"job":"import","row":240}',
      "",
    ]),
};

test.each(readdirSync(import.meta.dirname).filter((file) => /(?<!\.test)\.ts$/.test(file)))(
  "%s does what it says",
  async (file) => {
    expect(checks, "every example needs a check").toHaveProperty([file]);
    checks[file](await run(file));
  },
);

test("the demo prints each trace with the lines of both services", async () => {
  const traces = (await run("demo/main.ts", {})).split("\n\n").filter((part) => part.startsWith("trace "));
  expect(traces).toHaveLength(3);
  for (const [index, trace] of traces.entries()) {
    expect(trace).toMatch(/^trace [0-9a-f]{32} .*\n.* checkout +INFO +order received/);
    expect(trace).toContain(" inventory ");
    expect(new Set(trace.match(/orderId=\d+/g))).toEqual(new Set([`orderId=${1001 + index}`]));
  }
  expect(traces[0]).toMatch(/201 Created.*stock reserved.*order placed/s);
  expect(traces[2]).toMatch(/500 Internal Server Error.*inventory ERROR.*lock wait timeout/s);
});

test("demo --serve keeps the page open with traces flowing, until a signal", async () => {
  const { child, output, done } = startNode(["examples/demo/main.ts", "--serve"], { env: patientEnv });
  await vi
    .waitFor(
      async () => {
        const page = clientOf(/Open (\S+)/.exec(output.stdout)[1]);
        const [{ span }] = await page.records("attr=orderId=2");
        const { spans } = await page.api(`traces/${span.traceId}`);
        expect(new Set(spans.map(({ service }) => service))).toEqual(new Set(["checkout", "inventory"]));
      },
      { timeout: PATIENCE_MS, interval: 200 },
    )
    .finally(() => child.kill("SIGTERM"));
  expect(await done).toMatchObject({ code: 0, stderr: "" });
});

test("the demo sends to OTEL_EXPORTER_OTLP_ENDPOINT when it is set", async () => {
  const traceIds = (await run("demo/main.ts")).match(/\b[0-9a-f]{32}\b/g);
  expect(traceIds).toHaveLength(3);
  for (const traceId of traceIds) {
    const services = receiver.records
      .filter((r) => r.traceId === traceId)
      .map((r) => r.resource["service.name"]);
    expect(new Set(services)).toEqual(new Set(["checkout", "inventory"]));
  }
});

test("the demo fails when the collector refuses what it sends", async () => {
  receiver.behaviour = { status: 400 };
  const env = { ...patientEnv, OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin };
  const { code, stdout, stderr } = await startNode(["examples/demo/main.ts"], { env }).done;
  expect(code).toBe(1);
  expect(stderr).toMatch(/\d+ spans? lost/);
  expect(stdout).not.toContain("Look these trace ids up");
});

test("a demo service runs alone, refuses a bad order, and sends its logs on SIGTERM", async () => {
  const { child, output, done } = startNode(["examples/demo/inventory.ts"], {
    env: { ...patientEnv, PORT: "0", HOST: "127.0.0.1", OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin },
  });
  const url = await vi.waitFor(() => jsonLines(output.stdout)[0].url, { timeout: PATIENCE_MS });
  const post = async (body) => (await fetch(`${url}/reservations`, { method: "POST", body })).status;
  expect(await post("not JSON")).toBe(400);
  expect(await post('{"id":1,"sku":"kettle","quantity":9}')).toBe(409);
  expect((await fetch(`${url}/elsewhere`, { method: "POST" })).status).toBe(404);
  child.kill("SIGTERM");
  expect(await done).toMatchObject({ code: 0, stderr: "" });
  // OTLP groups a batch by logger, so the order of arrival is not the order of writing.
  const bodies = [
    "POST /elsewhere 404",
    "POST /reservations 400",
    "POST /reservations 409",
    "listening",
    "out of stock",
  ];
  expect(receiver.records.map((record) => record.body).sort()).toEqual(bodies);
  const [stray, , request, , refusal] = bodies.map((body) => receiver.records.find((r) => r.body === body));
  expect(request).toMatchObject({
    spanId: refusal.spanId,
    attributes: { "http.route": "/reservations", "http.request.id": refusal.attributes["http.request.id"] },
  });
  expect(stray.attributes).not.toHaveProperty(["http.route"]);
});

test("the demo logs every attribute that the dashboard queries", async () => {
  await run("demo/main.ts");
  const logged = receiver.records.flatMap((record) => Object.keys(record.attributes));
  const dashboard = readFileSync("deploy/grafana/dashboards/services.json", "utf8");
  const queried = new Set(dashboard.match(/\b(http|exception)_\w+/g));
  expect(queried).toContain("http_route");
  // Loki turns an attribute's dots into underscores.
  expect(logged.map((key) => key.replaceAll(".", "_"))).toEqual(expect.arrayContaining([...queried]));
});
