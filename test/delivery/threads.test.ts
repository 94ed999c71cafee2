import { describe, expect, test } from "vitest";
import { jsonLines } from "../child.ts";
import { bodies, collector, numbers, patient, protocols, received, runService } from "./service.ts";

/** Runs `inMain` once a worker with its own `setup` has begun `inWorker`, which may call `tell`. */
function runWithWorker(otlp, inWorker, inMain) {
  const source = `
    import { parentPort, workerData } from "node:worker_threads";
    import { setup } from "spanlog/otel";
    const patient = ${JSON.stringify(patient)};
    const { log, flush, stats } = setup({ service: "worker", console: false, otlp: ${JSON.stringify({ ...otlp, ...patient })} });
    const tell = (value) => { parentPort.postMessage(value); Atomics.store(workerData, 0, 1); Atomics.notify(workerData, 0); };
    for (let n = 0; n < 30; n++) {
      log.info("line", { n });
      if (n % 10 === 9) await new Promise(setImmediate);
    }
    ${inWorker}`;
  return runService(
    otlp,
    `import { once } from "node:events";
    import { Worker } from "node:worker_threads";
    const told = new Int32Array(new SharedArrayBuffer(4));
    const worker = new Worker(${JSON.stringify(source)}, { eval: true, workerData: told });
    const message = async () => (await once(worker, "message"))[0];
    ${inMain}`,
  );
}

const HANG = "tell(); for (;;);";
const FLUSH = "tell({ arrived: await flush(patient), ...stats() });";

describe.concurrent("a worker's records arrive once", () => {
  test.for([
    ...protocols.map((protocol) => [
      `when it is terminated, as ${protocol}`,
      HANG,
      "await message(); await worker.terminate();",
      protocol,
    ]),
    ["when the process exits before it has read them", HANG, "Atomics.wait(told, 0, 0); process.exit();"],
    ["when it ends by itself", "", ""],
    ["when the main thread has shut down", FLUSH, "await shutdown();"],
  ])("%s", async ([, inWorker, inMain, protocol = "http/protobuf"], t) => {
    const receiver = await collector(t);
    expect(await runWithWorker({ url: receiver.url, protocol }, inWorker, inMain)).toMatchObject({
      code: 0,
      stderr: "",
    });
    expect(received(receiver)).toEqual(numbers(30));
  });

  test.for([
    ["runs", "", 30],
    ["is blocked in waiting for it", "Atomics.wait(told, 0, 0);", 0],
  ])("and it knows, when the main thread %s", async ([, wait, carried], t) => {
    const receiver = await collector(t);
    const inMain = `${wait} print(await message()); await flush(patient); print(stats().delivered);`;
    const { stdout } = await runWithWorker({ url: receiver.url }, FLUSH, inMain);
    expect(jsonLines(stdout)).toMatchObject([
      { arrived: true, accepted: 30, delivered: 30, queued: 0 },
      carried,
    ]);
    expect(received(receiver)).toEqual(numbers(30));
  });
});

test("a worker counts its own refused records, and not the main thread's", async (t) => {
  const { url } = await collector(t, () => ({ status: 400 }));
  const { stdout } = await runWithWorker({ url }, FLUSH, "logMany(7); print(await message());");
  expect(jsonLines(stdout)).toMatchObject([
    { arrived: false, delivered: 0, queued: 0, dropped: 30, droppedBy: { refused: 30 } },
  ]);
});

test("a worker's errors take the reserve of a queue that is nine tenths full, and its other records do not", async (t) => {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const receiver = await collector(t, async ({ path }) => (path === "/release" ? release() : released));
  const inWorker = `
    await new Promise(setImmediate);
    log.info("ordinary");
    log.fatal("last words");
    log.warn("ordinary");
    await flush({ timeoutMs: 0 });
    while (stats().dropped < 32) await new Promise((resolve) => setTimeout(resolve, 5));
    await fetch("${receiver.origin}/release", { method: "POST", headers: { "content-type": "application/json" }, body: "{}" });
    ${FLUSH}`;
  const inMain = 'while (stats().dropped === 0) log.info("filler"); print(await message());';
  const { stdout } = await runWithWorker({ url: receiver.url, maxQueueBytes: 100_000 }, inWorker, inMain);
  expect(jsonLines(stdout)).toMatchObject([
    { accepted: 33, delivered: 1, queued: 0, droppedBy: { queueFull: 32 } },
  ]);
  expect(bodies(receiver).filter((body) => body !== "filler")).toEqual(["last words"]);
});
