import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { codes, startGrpcReceiver } from "../grpc-receiver.ts";
import { collector, runService } from "./service.ts";

const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const ENDS = [
  ["running", "logMany(1); await flush(patient);"],
  ["at exit", "logMany(1); process.exit();"],
];

async function grpcCollector({ onTestFinished }, behaviour) {
  const receiver = await startGrpcReceiver(behaviour);
  onTestFinished(receiver.stop);
  return receiver;
}

describe.concurrent("User-Agent", () => {
  const own = `spanlog/${manifest.version}`;
  const exporterVersion = manifest.devDependencies["@built-in/exporter-logs-otlp-http"].split("@").at(-1);

  test.for(ENDS)("of the default sender names the official exporter too, %s", async ([, end], t) => {
    const { url, requests } = await collector(t);
    await runService({ url }, end);
    expect(requests[0].headers["user-agent"]).toBe(`${own} OTel-OTLP-Exporter-JavaScript/${exporterVersion}`);
  });

  test.for([
    [{ protocol: "http/protobuf" }, own],
    [{ headers: { "User-Agent": "mine" } }, "mine"],
  ])("with %j is %s", async ([otlp, expected], t) => {
    const { url, requests } = await collector(t);
    await runService({ url, ...otlp }, "logMany(1);");
    expect(requests[0].headers["user-agent"]).toBe(expected);
  });
});

describe.concurrent("with both variables for headers", () => {
  const env = {
    OTEL_EXPORTER_OTLP_HEADERS: "Authorization=Bearer%20s3cr3t,x-team=a,s3cr3tpasted==",
    OTEL_EXPORTER_OTLP_LOGS_HEADERS: "x-team=b",
  };
  const NAMES_IT = /"authorization" of OTEL_EXPORTER_OTLP_HEADERS .*OTEL_EXPORTER_OTLP_LOGS_HEADERS/;

  test.for([
    ...ENDS.map(([when, end]) => [`401, ${when}`, collector, { status: 401 }, {}, end]),
    ["400", collector, { status: 400 }, {}, ENDS[0][1]],
    [
      "403 that is retried",
      collector,
      { status: 403 },
      { retryStatuses: [403], exitTimeoutMs: 3000 },
      ENDS[1][1],
    ],
    ["UNAUTHENTICATED", grpcCollector, { status: codes.UNAUTHENTICATED }, { protocol: "grpc" }, ENDS[0][1]],
  ])("the notice of a %s names the header that was left out", async ([, start, answer, otlp, end], t) => {
    const { url } = await start(t, answer);
    const { stderr } = await runService({ url, ...otlp }, end, { env });
    expect(stderr).toMatch(NAMES_IT);
    expect(stderr).not.toMatch(/s3cr3t|x-team/);
  });

  test("a header that a function gives is not said to be left out", async (t) => {
    const { url } = await collector(t, { status: 401 });
    const extra = 'headers: () => ({ authorization: "Bearer other" })';
    const { stderr } = await runService({ url }, ENDS[0][1], { env, extra });
    expect(stderr).toContain("401");
    expect(stderr).not.toContain("LOGS_HEADERS");
  });

  test("a collector that takes the records gives no notice", async (t) => {
    const { url, requests } = await collector(t);
    const { stderr } = await runService({ url }, "logMany(1);", { env });
    expect([stderr, requests[0].headers.authorization]).toEqual(["", undefined]);
  });
});

test.concurrent.for(["OTEL_CONFIG_FILE", "OTEL_EXPERIMENTAL_CONFIG_FILE"])(
  "%s gives one notice, and the records arrive",
  async (name, t) => {
    const { url, records } = await collector(t);
    const { stderr } = await runService({ url }, "logMany(2);", { env: { [name]: "otel.yaml" } });
    expect(stderr.trim().split("\n")).toEqual([expect.stringContaining(`${name} is set, but`)]);
    expect(records).toHaveLength(2);
  },
);
