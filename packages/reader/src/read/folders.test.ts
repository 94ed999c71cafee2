import { mkdirSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { readLogs } from "spanlog/file";
import { describe, expect, test } from "vitest";
import { jsonLines } from "../../../../test/child.ts";
import { spanlog } from "../../../../test/command/run.ts";
import { tempFolder } from "../../../../test/folders.ts";
import { numbered } from "../../../../test/log-files.ts";

const START = Date.UTC(2026, 4, 6, 7);
const line = (msg, ms = 0, more = {}) =>
  `${JSON.stringify({ time: new Date(START + ms).toISOString(), level: "INFO", msg: String(msg), ...more })}\n`;

function folder(files) {
  const dir = tempFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), name.endsWith(".gz") ? gzipSync(text) : text);
  }
  return dir;
}

async function read(sources, options = {}) {
  const problems = [];
  const records = await Array.fromAsync(
    readLogs(sources, { onProblem: (problem) => problems.push(problem), ...options }),
  );
  return { records, problems, messages: records.map(({ message }) => message) };
}

/** The names that each tool gives its files, oldest first. */
const ROTATIONS = {
  logrotate: ["app.log.10.gz", "app.log.2.gz", "app.log.1", "app.log"],
  "logrotate's dateext": [
    "app.log-20260504.gz",
    "app.log-20260505",
    "app.log-20260506-1778050800",
    "app.log",
  ],
  "winston-daily-rotate-file": ["a-2026-05-06.log.gz", "a-2026-05-06.log.2.gz", "a-2026-05-06.log.10"],
  "winston-daily-rotate-file, date last": ["a.log.2026-05-05", "a.log.2026-05-05.2", "a.log.2026-05-05.10"],
  "pino-roll": ["app.2026-05-06.2.log", "app.2026-05-06.10.log", "app.2026-05-07.1.log"],
  log4j: ["app-2026-05-06-2.log.gz", "app-2026-05-06-10.log.gz", "app.log"],
  Python: ["app.log.2026-05-06_07", "app.log.2026-05-06_08-15", "app.log.2026-05-06_09-15-30", "app.log"],
  lumberjack: ["app-2026-05-06T07-00-00.000.log.gz", "app-2026-05-06T08-00-00.000.log", "app.log"],
  Docker: ["3f9c-json.log.2.gz", "3f9c-json.log.1", "3f9c-json.log"],
  kubelet: ["0.log.20260506-070000.gz", "0.log.20260506-080000", "0.log", "1.log"],
  "logrotate, outrun by the writer": ["app.log.1", "app.log-2026050607.backup", "app.log"],
  Windows: ["APP.LOG.1", "APP.LOG"],
};

describe.each(Object.entries(ROTATIONS))("the files of %s", (_, names) => {
  test.each([
    ["times that agree with the names", (at) => at * 60_000, (all) => all],
    ["equal times", () => 0, (all) => all],
    ["times that go against the names", (at) => -at * 60_000, (all) => all.reverse()],
  ])("are all read, in order, with %s", async (_, timeAt, arrange) => {
    const dir = folder(Object.fromEntries(names.map((name, at) => [name, line(at, timeAt(at))])));
    const expected = arrange(numbered(names.length));
    expect(await read(dir)).toMatchObject({ messages: expected, problems: [] });
    expect((await read(dir, { from: "newest", limit: 1 })).messages).toEqual(expected.slice(-1));
  });
});

test("files numbered upwards are ordered past a banner, a long line and an empty file, and are paged", async () => {
  const dir = folder({
    "app.log.1": `starting\n${line(0)}${line(1, 1)}`,
    "app.log.2.gz": line(2, 5000, { long: "x".repeat(5000) }),
    "app.log.3": "",
    "app.log.4": line(3, 9000),
    "app.log": line(4, 20_000),
  });
  const { records, messages } = await read(dir);
  expect(messages).toEqual(numbered(5));
  expect((await read(dir, { after: records[1].cursor })).messages).toEqual(["2", "3", "4"]);
  expect((await read(dir, { before: records[3].cursor, limit: 2 })).messages).toEqual(["1", "2"]);
});

test("files numbered upwards within one second are ordered by their records", async () => {
  const dir = folder({ "app.log.1": line(0, 0), "app.log.2": line(1, 20) });
  utimesSync(join(dir, "app.log.1"), new Date(START), new Date(START));
  expect((await read(dir)).messages).toEqual(["0", "1"]);
});

test("a link to a log beside it is not read twice, and a link to another folder's is read", async () => {
  const dir = folder({ "app.1.log": line(0) });
  symlinkSync("app.1.log", join(dir, "current.log"));
  symlinkSync(join(folder({ "0.log": line(1, 1) }), "0.log"), join(dir, "pod.log"));
  expect(await read(dir)).toMatchObject({ messages: ["0", "1"], problems: [] });
});

const LEFT_OUT = {
  "app.log.2.xz": "packed",
  "app.log-20260506.zst": "packed",
  "messages.3.bz2": "packed",
  "logs-2026.tar.gz": "packed",
  "app.log.bak": line("copy"),
  "app.1": line("no extension"),
  "events.json": line("JSON lines"),
  "log20260506.txt": "2026-05-06 07:00:00.000 +00:00 [INF] started\r\n",
  "nohup.out": `> shop@1.0.0 start\n\n${line("after a banner")}`,
  "syslog.2.gz": "May  6 07:00:00 host cron[7]: started\n",
  access_log: '192.0.2.1 - - [06/May/2026:07:00:00 +0000] "GET / HTTP/1.1" 200 5\n',
  stdout: "level=info msg=started\n",
};

const NO_LOGS = {
  "README.md": `An example:\n${line("example")}`,
  "notes.txt": "Call back on Tuesday.\n",
  "package.json": '{\n  "name": "shop",\n  "message": "hello"\n}\n',
  "config.v2.json": '{"State":{"Running":true,"StartedAt":"2026-05-06T07:00:00Z"}}\n',
  ".4f1c-audit.json": line("hidden"),
  "app.pid": "4242\n",
  "app.log.lck": "",
  "catalog.zip": "packed",
  "shop-1.2.3.tgz": "packed",
  core: Buffer.from(Array.from({ length: 999 }, (_, at) => at % 7)),
  "src/log.ts": "export {};\n",
  "node_modules/a/install.log": line("a dependency's"),
};

test("every log that a folder's reading leaves out is named, and nothing else is", async () => {
  const below = { "old/app.log": line("old"), "pods/shop/web/0.log": line("deep") };
  const dir = folder({ "app.log": line("read"), ...LEFT_OUT, ...NO_LOGS, ...below });
  const { messages, problems } = await read(dir);
  expect(messages).toEqual(["read"]);
  const reasons = Object.fromEntries(problems.map(({ file, reason }) => [relative(dir, file), reason]));
  expect(Object.keys(reasons).sort()).toEqual([...Object.keys(LEFT_OUT), "old", "pods"].sort());
  expect(reasons).toMatchObject({
    "app.log.2.xz": expect.stringContaining("unpack this .xz file"),
    "nohup.out": expect.stringContaining("give its path"),
    pods: expect.stringContaining(join(dir, "pods/shop/web/0.log")),
  });
});

test("what is given beside its folder is read, and not named", async () => {
  const dir = folder({ "app.log": line(0), "app.out": line(1, 1), "old/web/app.log": line(2, 2) });
  const sources = [dir, join(dir, "app.out"), join(dir, "old/web")];
  expect(await read(sources)).toMatchObject({ messages: numbered(3), problems: [] });
});

test("the command names ten logs that it left out, counts the rest, and exits with 0", async () => {
  const archives = numbered(12).map((n) => [`app.log.${n}.xz`, "packed"]);
  const dir = folder({ "app.log": line("read"), ...Object.fromEntries(archives) });
  const { code, stdout, stderr } = await spanlog(["search", dir]);
  expect([code, jsonLines(stdout).length]).toEqual([0, 1]);
  expect(stderr.match(/\.xz: not read/g)).toHaveLength(10);
  const total = "spanlog: 12 paths with logs were not read in all\n";
  expect(stderr).toContain(total);
  expect(await spanlog(["search", dir, "--quiet"])).toMatchObject({ code: 0, stderr: total });
});
