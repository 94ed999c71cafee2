import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startScript } from "../../../../test/child.ts";
import { filesUnder, tempFolder } from "../../../../test/folders.ts";
import { PATIENCE_MS } from "../../../../test/patience.ts";
import { startReceiver } from "../../../../test/receiver.ts";

const UNAVAILABLE = { status: 503 };
const FINISH = `await flush({ timeoutMs: ${PATIENCE_MS} }); console.log(JSON.stringify(stats()));`;
const STAY = `await pause(250); console.log("ready"); process.stdin.resume();`;
const numbers = (count) => Array.from({ length: count }, (_, n) => n);
const until = (condition) => vi.waitUntil(condition, PATIENCE_MS);

describe.each(["http/json", "http/protobuf"])("the spool behind %s", (protocol) => {
  async function arrange(behaviour, dir = tempFolder()) {
    const receiver = await startReceiver(behaviour);
    onTestFinished(() => receiver.stop());
    const start = (service, body, otlp = "") => {
      const options = JSON.stringify({
        url: receiver.url,
        protocol,
        spoolDir: dir,
        timeoutMs: PATIENCE_MS,
        exitTimeoutMs: PATIENCE_MS,
      });
      const run = startScript(`
        import { setTimeout as pause } from "node:timers/promises";
        import { setup } from "spanlog/otel";
        const { log, flush, stats } = setup({ service: "${service}", console: false, otlp: { ...${options}, ${otlp} } });
        const burst = (count, pad) => { for (let n = 0; n < count; n++) log.info("line", { n, pad }); };
        ${body}`);
      onTestFinished(() => run.child.kill("SIGKILL"));
      return run;
    };
    const killed = async (service, body, otlp) => {
      const { child, output, done } = start(service, body + STAY, otlp);
      await until(() => output.stdout);
      child.kill("SIGKILL");
      await done;
    };
    /** Brings the collector back, and runs a process that only delivers what it finds. */
    const restart = async () => {
      receiver.behaviour = undefined;
      const { stdout, stderr } = await start("next", FINISH).done;
      return { stats: JSON.parse(stdout), stderr };
    };
    const lines = (service) =>
      receiver.records.filter(
        ({ body, resource }) => body === "line" && resource["service.name"] === service,
      );
    const arrived = (service) => lines(service).map(({ attributes }) => Number(attributes.n));
    return { dir, receiver, start, killed, restart, lines, arrived };
  }

  test("after SIGKILL the next start delivers, with the original resource and times", async () => {
    const { dir, killed, restart, lines, arrived } = await arrange("hang");
    await killed("first", "burst(5000);", `headers: { authorization: "Bearer hunter2" }`);
    const killedAt = Date.now();
    const onDisk = filesUnder(dir).map((path) => path + fs.readFileSync(path, "latin1"));
    expect(onDisk.join()).toContain("line");
    expect(onDisk.join()).not.toMatch(/hunter2|127\.0\.0\.1/);

    const { stats, stderr } = await restart();
    expect(arrived("first")).toEqual(numbers(5000));
    expect(lines("first").filter(({ timeUnixNano }) => BigInt(timeUnixNano) / 1_000_000n > killedAt)).toEqual(
      [],
    );
    expect(stats).toMatchObject({ accepted: 5000, delivered: 5000, queued: 0, dropped: 0 });
    expect([stderr, fs.readdirSync(dir)]).toEqual(["", []]);
  });

  test("an outage outlasts memory", async () => {
    const { receiver, start, arrived } = await arrange(UNAVAILABLE);
    const body = `burst(10_000, "x".repeat(1000)); console.error("logged"); ${FINISH}`;
    const { output, done } = start("app", body, "maxQueueBytes: 2 ** 20");
    await until(() => output.stderr.includes("logged") && receiver.requests.length > 0);
    receiver.behaviour = undefined;
    expect(JSON.parse((await done).stdout)).toMatchObject({ delivered: 10_000, dropped: 0 });
    expect(arrived("app")).toEqual(numbers(10_000));
  });

  test("in a shared folder a running process takes over the dead, and leaves the living alone", async () => {
    const { receiver, start, arrived } = await arrange("hang");
    const [dead, living] = ["dead", "living"].map((name) => start(name, `burst(100); ${STAY}`));
    await until(() => dead.output.stdout && living.output.stdout && receiver.requests.length === 2);
    receiver.behaviour = undefined;
    start("heir", `burst(1); ${STAY}`);
    await until(() => arrived("heir").length > 0);
    expect(arrived("dead")).toEqual([]);
    // Or it could win the takeover itself, and hold the batch behind its hanging request.
    living.child.kill("SIGSTOP");
    dead.child.kill("SIGKILL");
    await until(() => arrived("dead").length >= 100);
    expect([arrived("dead"), arrived("living")]).toEqual([numbers(100), []]);
  });

  test("damaged files cost their own batches, which are counted and reported", async () => {
    const { dir, killed, restart, arrived } = await arrange(UNAVAILABLE);
    // The clock stands still, or a slow burst would be sealed in the middle.
    const bursts = "for (const count of [1, 2, 3, 4]) { burst(count); await flush({ timeoutMs: 1 }); }";
    await killed("first", `const now = Date.now(); Date.now = () => now; ${bursts}`);
    const [, torn, altered] = filesUnder(dir);
    fs.truncateSync(torn, 60);
    fs.writeFileSync(altered, fs.readFileSync(altered).fill(0, 60, 70));
    const { stats, stderr } = await restart();
    expect(arrived("first")).toEqual([0, ...numbers(4)]);
    expect(stats).toMatchObject({ accepted: 10, delivered: 5, dropped: 5, droppedBy: { damaged: 5 } });
    expect(stderr).toMatch(/lost 2 records.*lost 3 records/s);
    expect(fs.readdirSync(dir)).toEqual([]);
  });

  test.each([
    ["unwritable", "file/spool", "", /cannot be written/],
    ["full", "spool", "maxSpoolBytes: 8192", /maxSpoolBytes/],
  ])("a spool that is %s falls back to memory with one notice", async (_, path, otlp, notice) => {
    const parent = tempFolder();
    fs.writeFileSync(join(parent, "file"), "");
    const { start, arrived } = await arrange(undefined, join(parent, path));
    const { stderr } = await start("app", `burst(10_000); ${FINISH}`, otlp).done;
    expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(notice)]);
    expect(arrived("app")).toEqual(numbers(10_000));
  });

  test("what is sent during exit is not sent again", async () => {
    const { dir, start, arrived } = await arrange();
    await start(
      "app",
      `burst(5000); process.on("exit", () => log.info("line", { n: 5000 })); process.exit();`,
    ).done;
    expect([arrived("app"), fs.readdirSync(dir)]).toEqual([numbers(5001), []]);
  });

  test.each([
    ["a failing collector", "exitTimeoutMs: 300"],
    [
      "a custom exporter",
      "url: undefined, protocol: undefined, exporter: { export() {}, async shutdown() {} }",
    ],
  ])("what %s has left at exit is spooled, lines logged during exit included", async (_, otlp) => {
    const { start, restart, arrived } = await arrange(UNAVAILABLE);
    const body = `burst(50); process.on("exit", () => log.info("line", { n: 50 })); process.exit(3);`;
    const { code, stderr } = await start("first", body, otlp).done;
    expect([code, stderr]).toEqual([3, expect.stringContaining("spool")]);
    await restart();
    expect(arrived("first")).toEqual(numbers(51));
  });
});
