import { appendFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { jsonLines, root, startNode } from "../child.ts";
import { tempFolder } from "../folders.ts";
import { PATIENCE_MS } from "../patience.ts";
import { startReceiver } from "../receiver.ts";

const eventually = (check) => vi.waitFor(check, { timeout: PATIENCE_MS });
const WANTED = {
  time: "2026-03-01T10:00:00.000Z",
  level: "WARN",
  msg: "wanted",
  logger: "db.pool",
  trace_id: "ab".repeat(16),
  span_id: "cd".repeat(8),
  trace_flags: "01",
  user: { id: 7 },
  err: "late",
};
const lineWith = (changes) => `${JSON.stringify({ ...WANTED, ...changes })}\n`;

/** Each filter, and a change to the wanted record that only this filter refuses. */
const FILTERS = [
  [["--since", "2026-03-01T09:00:00Z"], { time: "2026-03-01T08:00:00.000Z" }],
  [["--level", "warn"], { level: "INFO" }],
  [["--logger", "db"], { logger: "http" }],
  [["--trace", "abab"], { trace_id: "ef".repeat(16) }],
  [["--text", "WANTED"], { msg: "other" }],
  [["--where", "user.id=7"], { user: { id: 8 } }],
  [["--has", "err"], { err: undefined }],
  [["--until", "2026-03-01T11:00:00Z"], { time: "2026-03-01T12:00:00.000Z" }],
];
const LINES = FILTERS.map(([, changes]) => lineWith(changes))
  .toSpliced(1, 0, lineWith({}))
  .join("");
const LONG = FILTERS.flatMap(([flags]) => flags);
const SHORT = LONG.map((flag) => ({ "--level": "-l", "--text": "-t", "--where": "-w" })[flag] ?? flag);
const READING = ["--run", "latest", "--zone", "Asia/Tokyo"];

/** Starts the command in a folder that holds two runs. The latest has `LINES`, and so has stdin. */
function start(...args) {
  const cwd = tempFolder();
  writeFileSync(join(cwd, "app.20260301T070000000Z-1-00000001.000001.log"), lineWith({}));
  const file = join(cwd, "app.20260301T080000000Z-2-00000002.000001.log");
  writeFileSync(file, LINES);
  const running = startNode([join(root, "bin/spanlog.js"), ...args], { cwd, env: { TZ: "UTC" } });
  running.child.stdin.on("error", () => {}).end(LINES);
  onTestFinished(() => running.child.kill("SIGKILL"));
  return { ...running, file };
}

async function stdoutOf(...args) {
  const { code, stdout, stderr } = await start(...args).done;
  expect(code, stderr).toBe(0);
  return stdout;
}

test.each(["search", "tail", "export"])("%s takes every filter", async (command) => {
  expect(jsonLines(await stdoutOf(command, ".", ...LONG, "--run", "latest", "--quiet"))).toEqual([WANTED]);
  expect(jsonLines(await stdoutOf(command, ".", ...SHORT, ...READING, "-q"))).toMatchObject([
    { msg: "wanted" },
  ]);
});

test.each([["search", "--pretty"], ["tail", "--pretty"], ["pretty"]])(
  "%s writes for people",
  async (...args) => {
    expect(await stdoutOf(...args, ...LONG, "--zone", "Asia/Tokyo", "--no-color")).toMatch(
      /^2026-03-01 19:00:00.000 WARN .*wanted.*\n$/,
    );
    expect(await stdoutOf(...args, ...SHORT, "--color")).toContain("\x1b[");
  },
);

test.each([
  [["search", "--json", "--limit", "2"], 2, "08"],
  [["search", "-", "-n", "1"], 1, "08"],
  [["search", "--last", "1"], 1, "12"],
  [["search", "user.id=8"], 1, "10"],
  [["tail", "--json", "--lines", "1"], 1, "12"],
  [["export", "--format", "json"], 9, "08"],
])("%j picks its records", async (args, count, firstHour) => {
  const records = jsonLines(await stdoutOf(...args));
  expect([records.length, records[0].time.slice(11, 13)]).toEqual([count, firstHour]);
});

test.each(["search", "tail", "export", "pretty"])(
  "%s takes comparisons and several texts",
  async (command) => {
    const others = ["--text", "want", "--text", "late", "-w", "user.id>7", "-w", "user.id<=8", "err!=early"];
    const lines = (await stdoutOf(command, ...others)).trim().split("\n");
    expect(lines).toEqual([expect.stringMatching(/"id":8|user.id=8/)]);
  },
);

const OWN_FORMAT = "--time-key at --level-key how --message-key what --encoding windows-1252".split(" ");

test.each([
  ["search", /"time":"2026-03-01T10:00:00.000Z","level":"WARN","msg":"café"/],
  ["tail", /"time":"2026-03-01T10:00:00.000Z","level":"WARN","msg":"café"/],
  ["export", /"time":"2026-03-01T10:00:00.000Z","level":"WARN","msg":"café"/],
  ["pretty", /10:00:00.000 WARN +café/],
  ["stats", /2026-03-01.*WARN.*café/s],
])("%s takes the keys and the encoding of another format", async (command, wanted) => {
  const { child, done } = startNode([join(root, "bin/spanlog.js"), command, ...OWN_FORMAT], {
    env: { TZ: "UTC" },
  });
  child.stdin.end('{"at":"2026-03-01T10:00:00Z","how":"warn","what":"café"}\n', "latin1");
  expect(await done).toMatchObject({ code: 0, stdout: expect.stringMatching(wanted) });
});

test.each(["-f", "--follow"])("tail %s follows", async (flag) => {
  const { output, file } = start("tail", ".", flag, "-n", "1");
  await eventually(() => expect(output.stdout).toContain("T12:00"));
  appendFileSync(file, lineWith({ time: "2026-03-02T00:00:00.000Z", msg: "later" }));
  await eventually(() => expect(output.stdout).toContain("later"));
});

test("stats", async () => {
  expect(
    JSON.parse(await stdoutOf("stats", ".", ...LONG, ...READING, "--quiet", "--json", "--no-color")),
  ).toMatchObject({ records: 1 });
  expect(await stdoutOf("stats", ...SHORT, "-q", "--color")).toContain("\x1b[");
});

test("export as CSV and to a collector", async () => {
  expect(await stdoutOf("export", "--format", "csv")).toMatch(
    /^time,level,service,logger,msg,trace_id,span_id,source,attrs\r?\n/,
  );
  const collector = await startReceiver();
  onTestFinished(collector.stop);
  await stdoutOf(
    "export",
    "--format",
    "otlp",
    "--url",
    collector.origin,
    "--header",
    "x-team=pay",
    "--timeout",
    "120",
  );
  expect(collector.records).toHaveLength(9);
  expect(collector.requests[0]).toMatchObject({
    path: "/v1/logs",
    encoding: "protobuf",
    headers: { "x-team": "pay" },
  });
});

test.each([
  ["dev", "--port", "0", "--memory", "16", "--quiet", "--color"],
  ["dev", "-p", "0", "-q", "--no-color"],
  ["view", ".", "--port", "0", ...READING],
  ["view", ".", "-p", "0"],
  ["view", ".", "-p", "0", ...OWN_FORMAT],
])("%s serves with %s %s %s", async (...args) => {
  const traceUrl = "https://traces.example.com/{traceId}";
  const { output } = start(
    ...args,
    "--host",
    "127.0.0.1",
    "--token",
    "s3cret",
    "--allow-host",
    "logs.test",
    "--trace-url",
    traceUrl,
  );
  const url = await eventually(() => `${/http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output.stderr)[0]}/api/info`);
  const headers = { authorization: "Bearer s3cret" };
  expect((await fetch(url)).status).toBe(401);
  expect(await (await fetch(url, { headers })).json()).toMatchObject({ traceUrl });
  const byName = await new Promise((resolve) =>
    get(url, { headers: { ...headers, host: "logs.test" } }, resolve),
  );
  expect(byName.resume().statusCode).toBe(200);
});

test.each([
  [["--version"], 0],
  [["-V"], 0],
  [["--help"], 0],
  [["help", "search"], 0],
  [["search", "-h"], 0],
  [["search", "--text", "absent"], 1],
  [["search", "--no-such-flag"], 2],
  [["search", "no/such.log"], 2],
])("%j ends with status %i", async (args, status) => {
  expect((await start(...args).done).code).toBe(status);
});
