import { appendFileSync } from "node:fs";
import { connect } from "node:http2";
import { expect, onTestFinished, test, vi } from "vitest";
import { clientOf, logsRequest, receiving } from "../dev.ts";
import { PATIENCE_MS } from "../patience.ts";
import { IDS, line, linesFor, logFile, SHOP, spanlog, start } from "./run.ts";

const eventually = (check) => vi.waitFor(check, { timeout: PATIENCE_MS });

async function serving(args, env = {}) {
  const running = start([...args, "--port", "0"], env);
  onTestFinished(() => running.child.kill("SIGKILL"));
  const url = await eventually(() => /at (http:\S+)\n/.exec(running.output.stderr)[1]);
  return { ...running, ...clientOf(url) };
}

test("dev tells the variable to set, echoes lines harmlessly with their service, and stops on a signal", async () => {
  const dev = await serving(["dev"]);
  const log = {
    timeUnixNano: "1772359200123000000",
    severityNumber: 13,
    body: { stringValue: "low\x1b[2J" },
  };
  await dev.post("/v1/logs", logsRequest([log]));
  expect(await dev.api("info")).toMatchObject({ mode: "dev", endpoint: dev.url, hasLevels: false });
  expect((await dev.get("/")).headers["content-type"]).toContain("text/html");
  // An open page must not keep it from ending.
  const stream = await fetch(`${dev.url}/api/logs/stream`);
  dev.child.kill("SIGINT");
  const { code, stdout, stderr } = await dev.done;
  expect([code, stream.status]).toEqual([0, 200]);
  expect(stdout).toBe("2026-03-01 10:00:00.123 WARN  [shop] low\\u001b[2J\n");
  expect(stderr).toContain(`export OTEL_EXPORTER_OTLP_ENDPOINT=${dev.url}\n`);
});

test("dev takes its token from SPANLOG_TOKEN and never prints it, and --quiet prints no lines", async () => {
  const dev = await serving(["dev", "--quiet"], { SPANLOG_TOKEN: "s3cret" });
  const post = async (headers) => (await dev.post("/v1/logs", logsRequest([{}]), headers)).status;
  expect([await post({}), await post({ authorization: "Bearer s3cret" })]).toEqual([401, 200]);
  dev.child.kill("SIGTERM");
  expect(await dev.done).toMatchObject({
    code: 0,
    stdout: "",
    stderr: expect.not.stringContaining("s3cret"),
  });
});

test("dev prints one harmless line for each cause of refusal, with the flag that allows it", async () => {
  const allowed = ["http://localhost:5173", "https://a.test"];
  const dev = await serving(["dev", "--quiet", ...allowed.flatMap((origin) => ["--allow-origin", origin])]);
  const post = async (path, headers) => (await dev.post(path, logsRequest([{}]), headers)).status;
  for (const origin of allowed) expect(await post("/v1/logs", { origin })).toBe(200);
  for (let n = 0; n < 3; n++) await post("/v1/logs?key=s3cret", { origin: "http://localhost:3000" });
  await post("/v1/traces", { host: "dev.test" });
  await post("/");
  await dev.get("/api/traces?%1b[2J%e2%80%ae%0a=1");
  const grpc = connect(dev.url).on("error", () => {});
  await new Promise((resolve) => grpc.on("close", resolve));
  for (let n = 0; n < 100; n++) await post(`/v1/${n}`);
  dev.child.kill("SIGTERM");
  const lines = (await dev.done).stderr.split("\n").filter((line) => line.includes("refused"));
  expect(lines.slice(0, 5)).toEqual([
    expect.stringMatching(
      /^spanlog: refused POST \/v1\/logs with 403: .*--allow-origin http:\/\/localhost:3000 /,
    ),
    expect.stringContaining('"dev.test" is not allowed; add it with --allow-host'),
    expect.stringContaining("OTLP goes to /v1/logs"),
    expect.stringContaining('"\\u001b[2J\\u202e\\n"'),
    expect.stringContaining("not grpc"),
  ]);
  expect(lines).toHaveLength(20);
});

test("dev refuses an --allow-origin that is no origin", async () => {
  expect(await spanlog(["dev", "--port", "0", "--allow-origin", "localhost:5173"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--allow-origin must be an origin such as http://localhost:5173"),
  });
});

test.each([["dev"], ["view", "."]])(
  "%s names a busy port, and needs a token beyond loopback",
  async (...args) => {
    const { port } = new URL((await receiving()).url);
    expect(await spanlog([...args, "--port", port])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`port ${port} of 127.0.0.1: the port is in use`),
    });
    expect(await spanlog([...args, "--port", "0", "--host", "0.0.0.0"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("give --token"),
    });
  },
);

test("view serves a file's records, filtered, paged and followed, and tells of a bad line once", async () => {
  const path = logFile([...SHOP, "{ broken"]);
  const view = await serving(["view", path]);
  const messages = async (query) => (await view.records(query)).map(({ message }) => message);
  expect(await view.api("info")).toMatchObject({ mode: "files", title: path });
  expect(await messages("level=warn")).toEqual(["slow query", "failed"]);
  const [last] = await view.records("limit=1");
  expect(await messages(`before=${encodeURIComponent(last.cursor)}`)).toEqual(["started", "slow query"]);
  expect(await view.api(`traces/${IDS.trace_id}`)).toMatchObject({
    spans: [],
    records: [{ service: "pay" }],
  });
  expect(await view.get("/api/traces")).toMatchObject({
    status: 404,
    text: expect.stringContaining("no spans"),
  });
  expect((await view.get("/", { host: "other.test" })).status).toBe(403);
  expect((await view.post("/v1/logs", {})).status).toBe(405);

  const stream = await fetch(`${view.url}/api/logs/stream`);
  appendFileSync(path, linesFor([line("later", { time: "2026-03-03T00:00:00.000Z" })]));
  let events = "";
  for await (const chunk of stream.body) {
    events += Buffer.from(chunk);
    if (events.includes('"message":"later"')) break;
  }
  expect(events).toContain("later");
  view.child.kill("SIGTERM");
  const { code, stderr } = await view.done;
  expect([code, stderr.split(`${path}:4:`).length - 1]).toEqual([0, 1]);
});

test("view names a path that is not there", async () => {
  expect(await spanlog(["view", "no/such.log", "--port", "0"])).toMatchObject({
    code: 2,
    stderr: "spanlog: no/such.log: no such file or folder\n",
  });
});
