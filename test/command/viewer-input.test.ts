import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonLines, startNode } from "../child.ts";
import { tempFolder } from "../folders.ts";
import { BIN, IDS, line, linesFor, logFile, SHOP, spanlog } from "./run.ts";
import { administered, answering, START, served, service } from "./viewers.ts";

const messages = async (...args) => jsonLines((await spanlog(args)).stdout).map(({ msg }) => msg);
const INFO = JSON.stringify({ mode: "dev", title: "old", hasLevels: false });

test("each filter finds in a viewer what it finds in the viewer's file", async () => {
  const recent = line("recent", { time: new Date().toISOString(), level: "ERROR+12", count: 9 });
  const path = logFile([...SHOP, recent]);
  // Its zone must have no say.
  const url = await served(["view", path], { TZ: "Pacific/Kiritimati" });
  for (const filters of [
    [],
    ["--level", "ERROR+12"],
    ["--level", "50", "--until", "15m"],
    ["--since", "yesterday 00:00", "--zone", "Asia/Tokyo", "--pretty"],
    ["--since", "9999w", "--until", "2026-03-01T11:00", "-n", "5"],
    ["--logger", "db", "user.id=7"],
    ["--trace", "4BF92", "--has", "err", "--has", "span_id", "-t", "card", "-t", "declined"],
    ["count>=5", "service!=pay"],
    ["--last", "2"],
    ["--last", "0"],
    ["-t", "nowhere"],
  ]) {
    const [file, viewer] = await Promise.all(
      [path, url].map((from) => spanlog(["search", from, ...filters])),
    );
    const stdout = file.stdout.replace(`,"trace_flags":"${IDS.trace_flags}"`, "");
    expect(viewer, filters.join(" ")).toEqual({ ...file, stdout });
  }
});

test("a receiver's pages are merged by time with a file, whichever service sent first", async () => {
  const url = await served(["dev", "--quiet"]);
  const COUNT = 12_000;
  for (const [from, to] of [
    [0, 6000],
    [6000, COUNT],
  ]) {
    for (const turn of [1, 0]) {
      const sender = service(url, `service ${turn}`);
      for (let at = from + turn; at < to; at += 3) sender.log(undefined, `${at}`, at);
      await sender.send();
    }
  }
  const all = Array.from({ length: COUNT }, (_, at) => `${at}`);
  const inFile = all.filter((at) => at % 3 === 2);
  const path = logFile(inFile.map((at) => line(at, { time: new Date(START + Number(at)).toISOString() })));
  expect(await messages("search", url, path)).toEqual(all);
  expect(await messages("search", path, url, "-n", "4")).toEqual(all.slice(0, 4));
  expect(await messages("search", path, url, "--last", "9000")).toEqual(all.slice(-9000));
  expect(await messages("tail", url, "-n", "2")).toEqual(["11997", "11998"]);
  expect(await messages("export", url, "msg=7")).toEqual(["7"]);
  expect(await messages("search", url, "--text", "service")).toEqual([]);
  for (const command of [["stats"], ["tail", "-f"]])
    expect(await spanlog([...command, url])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("not a viewer's URL"),
    });
});

test("eviction is told beside the result, also when nothing matches", async () => {
  const url = await served(["dev", "--quiet", "--memory", "1"]);
  const shop = service(url, "shop");
  for (let at = 0; at < 3000; at++)
    shop.log(undefined, `line ${at}`, at, { attributes: { text: `${at}`.repeat(200) } });
  await shop.send();
  const { code, stderr } = await spanlog(["search", url, "msg=line 0"]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/has evicted its oldest [\d,]+ records/)]);
});

test("admin is read under its mount path, with the token in any of its places and never printed", async () => {
  const token = "s3cret/é";
  const url = await administered(
    token,
    'await withSpan("pay", () => { log.info("paying"); log.warn("slow"); });',
  );
  const withCredentials = (text) => url.replace("//", `//${text}@`);
  for (const [args, env] of [
    [[`${url}/`, "--token", token]],
    [[url], { SPANLOG_TOKEN: token }],
    [[withCredentials(`me:${encodeURIComponent(token)}`)], { SPANLOG_TOKEN: "other" }],
    [[withCredentials(encodeURIComponent(token))]],
  ]) {
    const { stdout, stderr } = await spanlog(["search", ...args], { env });
    expect([jsonLines(stdout).map(({ msg }) => msg), stderr]).toEqual([["paying", "slow"], ""]);
  }
  for (const [args, reason] of [
    [["search", url], "it needs a token"],
    [["search", withCredentials(":s3cret")], "it refused the token"],
    [["search", withCredentials(`:${token}`)], "percent-encode"],
    [["search", withCredentials(":s3cret").slice("http://".length)], "starts with http://"],
    [["search", "--limit", withCredentials(":s3cret")], "Expected a whole number"],
    [["search", url.replace("/logs", ""), "--token", token], "this is no spanlog viewer"],
    [["trace", withCredentials(":s3cret"), "4bf9"], "goes first"],
    [["traces", url, "--token", token], "it holds no spans"],
  ]) {
    const { code, stderr } = await spanlog(args);
    expect([code, stderr]).toEqual([2, expect.stringContaining(reason)]);
    expect(stderr).not.toContain("s3cret");
  }

  const env = { SPANLOG_TOKEN: token };
  const [{ trace_id }] = jsonLines((await spanlog(["search", url], { env })).stdout);
  const { code, stdout } = await spanlog(["trace", trace_id.slice(0, 6), url, "--pretty"], { env });
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/2 lines\n\n +\+0 ms {2}INFO {2}cart: paying\n.*WARN {2}cart: slow\n$/),
  ]);
});

test("a redirect is not followed", async () => {
  let visits = 0;
  const elsewhere = await answering((_, res) => res.end(`${++visits}`));
  const url = await answering((req, res) => res.writeHead(307, { location: elsewhere + req.url }).end());
  const { code, stderr } = await spanlog(["search", url, "--token", "s3cret"]);
  expect([code, visits, stderr]).toEqual([
    2,
    0,
    expect.stringContaining(`it redirects to ${elsewhere}, which`),
  ]);
});

const afterInfo = (status, body) => (req, res) =>
  req.url === "/api/info" ? res.end(INFO) : res.writeHead(status).end(JSON.stringify(body));

test.each([
  ["never answers", () => {}, "no answer in 0.3 s", ["search", "--timeout", "0.3"]],
  ["stops half-way", (_, res) => res.write("{"), "no answer in 0.3 s", ["traces", "--timeout", "0.3"]],
  ["hangs up", (req) => req.socket.destroy(), "the connection was closed"],
  ["is a web site", (_, res) => res.end("<html>"), "this is no spanlog viewer"],
  ["has other records", afterInfo(200, { records: [{ time: "now" }], more: false }), "is not a viewer's"],
  ["never ends its pages", afterInfo(200, { records: [], more: true }), "its pages do not move on"],
  [
    "repeats the token, with escapes",
    afterInfo(500, { error: "\x1b[2Js3cret" }),
    "500: \\u001b[2J[Redacted]",
  ],
  [
    "lacks a filter",
    afterInfo(400, { error: 'there is no parameter "where"; use level' }),
    "an older spanlog",
  ],
  ["has no list of traces", afterInfo(404, {}), "an older spanlog", ["traces"]],
])("a server that %s gets a clear error", async (_, listener, reason, args = ["search"]) => {
  const result = await spanlog([...args, await answering(listener), "--token", "s3cret"]);
  expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(reason) });
});

test("a refused connection names the address", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  await once(server.close(), "close");
  expect(await spanlog(["search", url])).toMatchObject({
    code: 2,
    stderr: `spanlog: ${url}: the connection was refused; is the viewer running there?\n`,
  });
});

test("a path that exists stays a path, and an empty SPANLOG_TOKEN does no harm", async () => {
  const cwd = tempFolder();
  mkdirSync(join(cwd, "http:"));
  writeFileSync(join(cwd, "http:/app.log"), linesFor([line("from a file")]));
  const { stdout } = await startNode([BIN, "search", "http://app.log"], { cwd, env: { SPANLOG_TOKEN: "" } })
    .done;
  expect(stdout).toContain("from a file");
});
