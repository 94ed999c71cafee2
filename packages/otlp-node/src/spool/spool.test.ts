import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import * as fc from "fast-check";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { runScript, startScript } from "../../../../test/child.ts";
import { filesUnder, tempFolder } from "../../../../test/folders.ts";
import { decodeLogs } from "../../../../test/otlp-wire.ts";
import { PATIENCE_MS } from "../../../../test/patience.ts";
import { bodyOf, headerFor } from "./batch-file.ts";
import { LEASE_MS } from "./claim.ts";
import { FORMATS } from "./format.ts";
import { FolderSpool } from "./spool.ts";

const onLinux = process.platform === "linux";

function open(dir, options = {}) {
  const notices = [];
  const spool = new FolderSpool({ dir, onError: (error) => notices.push(error.message), ...options });
  onTestFinished(() => spool.close());
  const put = (text, count = 1) => spool.write(Buffer.from(text), count);
  const take = () => spool.recover().entries.map((entry) => spool.read(entry)?.toString());
  return { spool, notices, put, take };
}

function leave(dir, ...texts) {
  const { spool, put } = open(dir);
  for (const text of texts) put(text, 3);
  spool.close();
}

const script = (dir, rest) => `
  const { FolderSpool } = await import(${JSON.stringify(new URL("spool.ts", import.meta.url).href)});
  const spool = new FolderSpool({ dir: ${JSON.stringify(dir)} });
  ${rest}`;

/** Changes one dash-separated field of the only owner's directory name. */
function forge(dir, field, value) {
  const [name] = fs.readdirSync(dir);
  fs.renameSync(join(dir, name), join(dir, name.split("-").with(field, value).join("-")));
}

afterEach(() => vi.useRealTimers());

describe("files", () => {
  test("the version 1 fixture replays, and is what is written today", () => {
    const dir = tempFolder();
    fs.cpSync(new URL("fixtures/v1", import.meta.url), dir, { recursive: true });
    fs.utimesSync(join(dir, fs.readdirSync(dir)[0]), 0, 0);
    const { spool } = open(dir);
    const { entries } = spool.recover();
    const bodies = entries.map((entry) => spool.read(entry));
    expect(entries.map((entry) => entry.count)).toEqual([2, 1]);
    const records = bodies.flatMap((body) => decodeLogs(body, "protobuf"));
    expect(records.map((record) => record.body)).toEqual(["first", "second", "third"]);

    const again = tempFolder();
    open(again).spool.write(bodies[0], 2);
    expect(fs.readFileSync(filesUnder(again)[0])).toEqual(fs.readFileSync(filesUnder(dir)[0]));
  });

  test("any body comes back, and any changed byte or cut is noticed", async () => {
    const change = fc.integer({ min: 1, max: 255 });
    await fc.assert(
      fc.property(fc.uint8Array(), fc.nat(), fc.nat(), change, (body, count, place, bits) => {
        const file = Buffer.concat([headerFor(FORMATS.logs, body, count), body]);
        expect(bodyOf(FORMATS.logs, file, count)).toEqual(Buffer.from(body));
        expect(bodyOf(FORMATS.logs, file.subarray(0, place % file.length), count)).toBeUndefined();
        file[place % file.length] ^= bits;
        expect(bodyOf(FORMATS.logs, file, count)).toBeUndefined();
      }),
    );
  });

  test("a torn or altered file costs only its own batch, and is reported", () => {
    const dir = tempFolder();
    leave(dir, "a", "torn", "altered", "b");
    const [, torn, altered] = filesUnder(dir);
    fs.truncateSync(torn, 10);
    fs.writeFileSync(altered, fs.readFileSync(altered).fill(0, 50));
    const { spool, notices } = open(dir);
    const { entries, damaged } = spool.recover();
    expect(damaged).toBe(3);
    expect(entries.map((entry) => spool.read(entry)?.toString())).toEqual(["a", undefined, "b"]);
    expect(notices).toEqual([expect.stringMatching(/lost 3 .*10 of 52/), expect.stringMatching(/checksum/)]);
  });

  test.skipIf(process.platform === "win32")(
    "only the owner has access, and a clean run leaves nothing",
    () => {
      const dir = join(tempFolder(), "made");
      const { spool, put } = open(dir);
      const entry = put("a");
      const [file] = filesUnder(dir);
      const modes = [dir, dirname(file), file].map((path) => fs.statSync(path).mode & 0o777);
      expect(modes).toEqual([0o700, 0o700, 0o600]);
      spool.remove(entry);
      spool.close();
      expect(fs.readdirSync(dir)).toEqual([]);
    },
  );

  test("foreign files and newer versions are left alone", () => {
    const dir = tempFolder();
    leave(dir, "a");
    const [name] = fs.readdirSync(dir);
    const newer = join(dir, name.replace("v1", "v2"));
    fs.cpSync(join(dir, name), newer, { recursive: true });
    fs.utimesSync(newer, 0, 0);
    fs.writeFileSync(join(dir, "notes.txt"), "mine");
    const kept = filesUnder(dir).filter((path) => !path.includes(name));
    const { spool } = open(dir);
    for (const entry of spool.recover().entries) spool.remove(entry);
    expect(filesUnder(dir)).toEqual(kept);
  });

  test("deleting a live spool's directory is a reported loss, and writing goes on", () => {
    vi.useFakeTimers();
    const dir = tempFolder();
    const { spool, put, notices } = open(dir);
    const entry = put("a");
    fs.rmSync(dirname(filesUnder(dir)[0]), { recursive: true });
    expect(spool.read(put("b")).toString()).toBe("b");
    vi.advanceTimersByTime(4 * LEASE_MS);
    expect(spool.read(entry)).toBeUndefined();
    expect(notices).toEqual([expect.stringContaining("ENOENT")]);
  });
});

describe("space", () => {
  test("the limit covers the shared folder, is told once, and lifts when there is room", () => {
    vi.useFakeTimers();
    const dir = tempFolder();
    const [one, two] = [0, 1].map(() => open(dir, { maxBytes: 3 * 4096 }));
    const [first] = [one.put("a"), one.put("b")];
    expect([two.put("c"), two.put("d"), two.put("e")].map(Boolean)).toEqual([true, false, false]);
    one.spool.remove(first);
    vi.advanceTimersByTime(1000);
    expect(two.put("f")).toBeDefined();
    expect(two.notices).toEqual([expect.stringContaining("maxSpoolBytes")]);
  });

  test("a folder that cannot be made is told once, and used as soon as it can be", () => {
    const blocker = join(tempFolder(), "blocker");
    fs.writeFileSync(blocker, "");
    const { put, take, notices } = open(join(blocker, "spool"));
    expect([take(), put("a"), put("b")]).toEqual([[], undefined, undefined]);
    fs.rmSync(blocker);
    expect(put("c")).toBeDefined();
    expect(notices).toEqual([expect.stringMatching(/cannot be written.*ENOTDIR/)]);
  });

  test.runIf(onLinux)("a write that fails half way leaves no stump", async () => {
    const dir = tempFolder();
    const { stderr } = await runScript(
      script(
        dir,
        `(await import("node:child_process")).execFileSync("prlimit", ["--fsize=1000", "--pid=" + process.pid]);
        for (const size of [5000, 5000, 2]) spool.write(Buffer.alloc(size, "x"), 1);`,
      ),
    );
    expect(stderr).toMatch(/^spanlog: .*EFBIG.*\n$/);
    const { take, notices } = open(dir);
    expect([take(), notices]).toEqual([["xx"], []]);
  });
});

describe("ownership", () => {
  test("a living process keeps its batches, and a killed one loses them at once", async () => {
    const dir = tempFolder();
    const { child, output, done } = startScript(
      script(dir, `spool.write(Buffer.from("a"), 1); console.log("ready"); process.stdin.resume();`),
    );
    await vi.waitUntil(() => output.stdout, PATIENCE_MS);
    const { take } = open(dir);
    expect(take()).toEqual([]);
    child.kill("SIGKILL");
    if (onLinux) {
      // Until this thread yields, nobody reaps the child: it is a zombie.
      while (!fs.readFileSync(`/proc/${child.pid}/stat`, "latin1").includes(") Z "));
    } else await done;
    expect(take()).toEqual(["a"]);
  });

  test.runIf(onLinux)("a reused pid does not pass for the owner", () => {
    const dir = tempFolder();
    open(dir).put("a");
    forge(dir, 4, "1");
    expect(open(dir).take()).toEqual(["a"]);
  });

  test("an owner in another container is judged by its heartbeat alone", async () => {
    const dir = tempFolder();
    await runScript(script(dir, `spool.write(Buffer.from("a"), 1);`));
    forge(dir, 2, "f".repeat(16));
    const { take } = open(dir);
    expect(take()).toEqual([]);
    vi.setSystemTime(Date.now() + LEASE_MS + 1000);
    expect(take()).toEqual(["a"]);
  });

  test("a worker thread that ended is taken over when its lease runs out", async () => {
    const dir = tempFolder();
    const source = `(async () => { ${script(dir, `spool.write(Buffer.from("a"), 1);`)} })()`;
    await new Promise((resolve) => new Worker(source, { eval: true, execArgv: [] }).on("exit", resolve));
    const { take } = open(dir);
    expect(take()).toEqual([]);
    vi.setSystemTime(Date.now() + LEASE_MS + 1000);
    expect(take()).toEqual(["a"]);
  });

  test("the heartbeat keeps an idle owner's batches; a stalled owner loses them without damage", () => {
    vi.useFakeTimers();
    const dir = tempFolder();
    const [owner, rival] = [open(dir), open(dir)];
    const entry = owner.put("a");
    vi.advanceTimersByTime(10 * LEASE_MS);
    expect(rival.take()).toEqual([]);
    vi.setSystemTime(Date.now() + LEASE_MS + 1000);
    expect(rival.take()).toEqual(["a"]);
    expect(owner.spool.read(entry)).toHaveLength(0);
    owner.spool.remove(entry);
    expect(owner.spool.read(owner.put("b")).toString()).toBe("b");
    expect([filesUnder(dir).length, owner.notices]).toEqual([2, []]);
  });

  test("close hands over at once, whatever is written or removed after it", () => {
    const dir = tempFolder();
    const { spool, put } = open(dir);
    const [first] = [put("a"), put("b")];
    spool.close();
    put("c");
    spool.close();
    spool.remove(first);
    expect(open(dir).take()).toEqual(["b", "c"]);
  });

  test("of racing recoverers exactly one gets each batch, and their deaths lose none", async () => {
    const dir = tempFolder();
    const texts = Array.from({ length: 200 }, (_, index) => `batch ${index}`).sort();
    for (const text of texts) leave(dir, text);
    const racer = `process.stdin.on("data", () => console.log(JSON.stringify(
      spool.recover().entries.map((entry) => String(spool.read(entry)))))); console.error("ready");`;
    const racers = [0, 1, 2].map(() => startScript(script(dir, racer)));
    await vi.waitUntil(() => racers.every(({ output }) => output.stderr), PATIENCE_MS);
    for (const { child } of racers) child.stdin.write("go");
    await vi.waitUntil(() => racers.every(({ output }) => output.stdout.endsWith("\n")), PATIENCE_MS);
    for (const { child } of racers) child.kill("SIGKILL");
    const results = await Promise.all(racers.map(({ done }) => done));
    expect(results.flatMap(({ stdout }) => JSON.parse(stdout)).sort()).toEqual(texts);
    expect(results.map(({ stderr }) => stderr)).toEqual(Array(3).fill("ready\n"));
    expect(open(dir).take().sort()).toEqual(texts);
  });
});
