import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { gzipSync } from "node:zlib";
import { formatFileName } from "@spanlog/file";
import * as fc from "fast-check";
import { listRuns, logStats, readLogs } from "spanlog/file";
import { expect, onTestFinished, test, vi } from "vitest";
import { root, runScript } from "../../../../test/child.ts";
import { tempFolder } from "../../../../test/folders.ts";
import { PATIENCE_MS } from "../../../../test/patience.ts";

const START = Date.UTC(2026, 0, 1);
const line = (msg, ms = 0, more = {}) =>
  `${JSON.stringify({ time: new Date(START + ms).toISOString(), level: "INFO", msg: String(msg), ...more })}\n`;
const range = (from, to) => Array.from({ length: to - from }, (_, at) => String(from + at));
const lines = (from, to) =>
  range(from, to)
    .map((n) => line(n, Number(n)))
    .join("");
const runOf = (pid) => `20260101T000000000Z-${pid}-0000abcd`;
const nameOf = (pid, sequence) =>
  formatFileName({ name: "app", run: runOf(pid), sequence, compressed: false });
const messages = (records) => records.map((record) => record.message);

function folder(files = {}) {
  const dir = tempFolder();
  const at = (name) => join(dir, name);
  for (const [name, text] of Object.entries(files)) {
    fs.writeFileSync(at(name), name.endsWith(".gz") && typeof text === "string" ? gzipSync(text) : text);
  }
  const compress = (name) => {
    fs.writeFileSync(at(`${name}.gz`), gzipSync(fs.readFileSync(at(name))));
    fs.rmSync(at(name));
  };
  return { dir, at, compress };
}

async function read(sources, options = {}, onRecord = () => {}) {
  const [records, problems] = [[], []];
  for await (const record of readLogs(sources, {
    onProblem: (problem) => problems.push(problem),
    ...options,
  })) {
    records.push(record);
    onRecord(record);
  }
  return { records, problems, messages: messages(records) };
}

function follow(sources, options = {}) {
  const stop = new AbortController();
  const seen = [];
  const done = read(sources, { follow: true, signal: stop.signal, ...options }, ({ message }) =>
    seen.push(message),
  );
  onTestFinished(() => stop.abort());
  return {
    seen,
    reaches: (count) => vi.waitFor(() => expect(seen.length).toBeGreaterThanOrEqual(count), PATIENCE_MS),
    end: () => {
      stop.abort();
      return done;
    },
  };
}

test("processes are merged by time, and each keeps its order when its clock steps back", async () => {
  const { dir } = folder({
    [`${nameOf(1, 1)}.gz`]: line("a1", 10) + line("a2", 30),
    [nameOf(1, 2)]: line("a3", 5) + line("a4", 50),
    [nameOf(2, 1)]: line("b1", 20) + line("b2", 40),
    "notes.txt": "not a log\n",
  });
  expect(await read(dir)).toMatchObject({ messages: ["a1", "b1", "a2", "a3", "b2", "a4"], problems: [] });
  expect((await listRuns(dir)).map(({ pid, files }) => [pid, files.length])).toEqual([
    [1, 2],
    [2, 1],
  ]);
  expect((await read(dir, { run: "latest" })).messages).toEqual(["b1", "b2"]);
  expect((await read(dir, { run: runOf(1), limit: 2 })).messages).toEqual(["a1", "a2"]);
  await expect(read(dir, { run: "other" })).rejects.toThrow('no run named "other"');
});

test("a fixed live file is merged by time with a second writer's files", async () => {
  const { dir, at } = folder({ "app.log": line("a1", 1) + line("a2", 3), [nameOf(2, 1)]: line("b1", 2) });
  const later = new Date(Date.now() + 60_000);
  fs.utimesSync(at(nameOf(2, 1)), later, later);
  expect((await read(dir)).messages).toEqual(["a1", "b1", "a2"]);
});

test("logrotate's files are read oldest first, and a half-compressed one once", async () => {
  const { dir } = folder({
    "app.log.10.gz": line("a", 9),
    "app.log.2": line("b", 8),
    "app.log.2.gz": gzipSync(line("b", 8)).subarray(0, 20),
    "app.log.1": line("c", 7),
    "app.log": line("d", 6),
  });
  expect(await read(dir)).toMatchObject({ messages: ["a", "b", "c", "d"], problems: [] });
});

test("files compressed or rotated after the listing are found, and a deleted one is reported", async () => {
  const files = Object.fromEntries([1, 2, 3].map((n) => [nameOf(1, n), line(n)]));
  const { dir, at, compress } = folder({ ...files, "app.log": line(4) });
  const result = await read(dir, {}, ({ message }) => {
    if (message !== "1") return;
    compress(nameOf(1, 2));
    fs.rmSync(at(nameOf(1, 3)));
    fs.renameSync(at("app.log"), at(nameOf(1, 4)));
    fs.writeFileSync(at("app.log"), line(5));
    compress(nameOf(1, 4));
  });
  expect(result.messages).toEqual(["1", "2", "4"]);
  expect(result.problems).toMatchObject([
    { file: at(nameOf(1, 3)), reason: expect.stringContaining("deleted") },
  ]);
});

test("a cut gzip gives what it has, and a cut last line is reported", async () => {
  const packed = gzipSync(lines(0, 5000));
  const { at } = folder({
    "a.log.gz": packed.subarray(0, packed.length - 30),
    "b.log": lines(0, 3).slice(0, -9),
  });
  const cut = await read(at("a.log.gz"));
  expect(cut.messages.length).toBeGreaterThan(4950);
  expect(cut.messages).toEqual(range(0, cut.messages.length));
  expect(cut.problems[0].reason).toMatch(/gzip data is cut short/);
  expect(await read(at("b.log"))).toMatchObject({
    messages: ["0", "1"],
    problems: [{ line: 3, reason: expect.stringContaining("cut short"), isOtherText: false }],
  });
});

test("pages from either end make up the whole, whatever the clocks do", async () => {
  const times = fc.array(fc.array(fc.nat(8), { maxLength: 5 }), { minLength: 1, maxLength: 3 });
  const processes = fc.array(times, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(processes, fc.integer({ min: 1, max: 5 }), async (processes, limit) => {
      const files = processes.flatMap((files, pid) =>
        files.map((times, n) => [
          nameOf(pid, n),
          times.map((ms, at) => line(`${pid}.${n}.${at}`, ms)).join(""),
        ]),
      );
      const { dir } = folder(Object.fromEntries(files));
      const all = (await read(dir)).messages;
      expect(all).toHaveLength(processes.flat(2).length);
      for (const from of ["oldest", "newest"]) {
        let got = [];
        for (let cursor = {}; ; ) {
          const { records } = await read(dir, { from, limit, ...cursor });
          if (records.length === 0) break;
          got = from === "oldest" ? [...got, ...records] : [...records, ...got];
          cursor = from === "oldest" ? { after: got.at(-1).cursor } : { before: got[0].cursor };
        }
        expect(messages(got)).toEqual(all);
      }
    }),
    { numRuns: 30 },
  );
});

test.each(["\n", "\r\n"])(
  "a large file is paged from its end, and a cursor outlasts rotation (%j)",
  async (end) => {
    const { dir, at, compress } = folder({ "app.log": lines(0, 20_000).replaceAll("\n", end) });
    let progress;
    const last = await read(dir, { from: "newest", limit: 3, onProgress: (now) => (progress = now) });
    expect(last.records.map((record) => record.line)).toEqual([19_998, 19_999, 20_000]);
    expect(progress.bytesRead).toBeLessThan(progress.bytesTotal / 5);
    fs.renameSync(at("app.log"), at("app.log.1"));
    compress("app.log.1");
    fs.writeFileSync(at("app.log"), lines(20_000, 20_002));
    const { cursor } = last.records[0];
    expect((await read(dir, { before: cursor, limit: 3000 })).messages).toEqual(range(16_997, 19_997));
    expect((await read(dir, { after: cursor })).messages).toEqual(range(19_998, 20_002));
  },
);

test("following awaits a cut line and goes through rotation, compression and new processes", async () => {
  const { dir, at, compress } = folder({ "app.log": lines(0, 3) + line(3, 3).slice(0, 20) });
  const tail = follow(dir, { from: "newest", limit: 2 });
  await tail.reaches(2);
  fs.appendFileSync(at("app.log"), line(3, 3).slice(20));
  await tail.reaches(3);
  fs.appendFileSync(at("app.log"), lines(4, 5));
  fs.renameSync(at("app.log"), at(nameOf(1, 1)));
  compress(nameOf(1, 1));
  fs.writeFileSync(at(nameOf(1, 2)), lines(5, 6));
  fs.writeFileSync(at("app.log"), lines(6, 7));
  await tail.reaches(6);
  compress(nameOf(1, 2));
  fs.writeFileSync(at("worker.log"), lines(7, 8));
  await tail.reaches(7);
  expect(await tail.end()).toMatchObject({ messages: range(1, 8), problems: [] });
});

test("following one file goes through copytruncate and truncation, and leaves older files alone", async () => {
  const { at } = folder({ "app.log": lines(0, 2), "app.log.1": line("old"), "other.log": line("other") });
  const tail = follow(at("app.log"));
  await tail.reaches(2);
  fs.renameSync(at("app.log.1"), at("app.log.2"));
  fs.appendFileSync(at("app.log"), lines(2, 3));
  fs.copyFileSync(at("app.log"), at("app.log.1"));
  await tail.reaches(3);
  fs.writeFileSync(at("app.log"), lines(3, 9));
  await tail.reaches(9);
  fs.writeFileSync(at("app.log"), lines(9, 10));
  await tail.reaches(10);
  expect(await tail.end()).toMatchObject({ messages: range(0, 10), problems: [] });
});

test("an abort ends the reading of a silent stream", async () => {
  const stream = new PassThrough();
  stream.write(lines(0, 1));
  const tail = follow(stream);
  await tail.reaches(1);
  expect((await tail.end()).records).toMatchObject([{ file: "-", line: 1 }]);
});

test.skipIf(process.platform === "win32")("more overlapping processes than descriptors", () => {
  const files = range(0, 600).map((n) => [
    nameOf(n, 1) + (n % 2 ? ".gz" : ""),
    line(n, +n) + line(+n + 600, +n + 600),
  ]);
  const script = `import { readLogs } from "spanlog/file";
    for await (const { message } of readLogs(process.argv[1])) console.log(message);`;
  const args = [process.execPath, "--input-type=module", "-e", script, folder(Object.fromEntries(files)).dir];
  const result = spawnSync("sh", ["-c", 'ulimit -n 100 && exec "$@"', "sh", ...args], {
    cwd: root,
    encoding: "utf8",
  });
  expect(result).toMatchObject({ stderr: "", stdout: `${range(0, 1200).join("\n")}\n` });
});

test("without onProblem, a problem goes to stderr with its file and line", async () => {
  const { dir, at } = folder({ "app.log": `${line("a")}{"time":\n${line("b")}` });
  const { stdout, stderr } = await runScript(`import { readLogs } from "spanlog/file";
    for await (const { message } of readLogs(${JSON.stringify(dir)})) console.log(message);`);
  expect(stdout).toBe("a\nb\n");
  expect(stderr).toContain(`${at("app.log")}:2: `);
});

test("wrong input names its cause", async () => {
  const { dir, at } = folder();
  expect(() => readLogs(dir, { after: "x" })).toThrow('option "after"');
  expect(() => readLogs(dir, { query: { since: "soon" } })).toThrow('option "since"');
  expect(() => readLogs(7)).toThrow("sources");
  await expect(read(at("gone.log"))).rejects.toThrow("no such file or folder");
  expect((await read(dir)).problems).toMatchObject([{ reason: expect.stringContaining("holds no file") }]);
});

test("statistics find a common message that comes after thousands of rare ones", async () => {
  const err = { type: "RangeError", message: "too far", stack: "" };
  const failed = line("failed", 600_000, { level: "ERROR", logger: "db", err });
  const { dir } = folder({ "app.log": lines(0, 5000) + failed.repeat(7) });
  const stats = await logStats(dir);
  expect(stats).toMatchObject({
    records: 5007,
    first: START,
    levels: [
      { name: "INFO", count: 5000 },
      { name: "ERROR", count: 7 },
    ],
    loggers: [
      { name: "", count: 5000 },
      { name: "db", count: 7 },
    ],
    errors: [{ name: "RangeError: too far", count: 7 }],
    bucketMs: 60_000,
  });
  expect(stats.messages[0]).toEqual({ name: "failed", count: 7 });
  expect(stats.histogram.map(({ count }) => count)).toEqual([5000, ...Array(9).fill(0), 7]);
  expect((await logStats(dir, { query: { level: "error" } })).records).toBe(7);
});

test.each([{ fixedName: true }, { folderPerRun: true }])(
  "following a busy writer with %j",
  async (layout) => {
    const { dir } = folder();
    const tail = follow(dir);
    const { stderr } = await runScript(`import { createLogger } from "spanlog";
    import { fileHandler } from "spanlog/file";
    const log = createLogger(fileHandler(${JSON.stringify({ dir, maxRecords: 37, compress: true, ...layout })}));
    for (let n = 0; n < 4000; n++) {
      log.info(String(n));
      if (n % 10 === 0) await new Promise((resolve) => setTimeout(resolve, 1));
    }
    await log.close();`);
    expect(stderr).toBe("");
    await tail.reaches(4000);
    expect(await tail.end()).toMatchObject({ messages: range(0, 4000), problems: [] });
  },
);

test("a file that is copied, truncated and refilled between two reads is not read on at the old offset", async () => {
  const { at } = folder({ "app.log": lines(0, 3) });
  let rotated = false;
  function onProgress({ bytesRead }) {
    if (rotated || bytesRead === 0) return;
    rotated = true;
    fs.copyFileSync(at("app.log"), at("app.log.1"));
    fs.writeFileSync(at("app.log"), lines(3, 9));
  }
  const tail = follow(at("app.log"), { onProgress });
  await tail.reaches(9);
  expect(await tail.end()).toMatchObject({ messages: range(0, 9), problems: [] });
});
