import * as fs from "node:fs";
import { join } from "node:path";
import { STEPS_A_SLICE } from "@spanlog/otlp";
import { expect, onTestFinished, test, vi } from "vitest";
import { jsonLines } from "../../../../test/child.ts";
import { collector, received, runService } from "../../../../test/delivery/service.ts";
import { tempFolder } from "../../../../test/folders.ts";
import { PATIENCE_MS } from "../../../../test/patience.ts";
import { BatchWriter, RECORD } from "../../../otlp/src/wire/batch-writer.ts";
import { headerFor, nameBatch } from "./batch-file.ts";
import { FORMATS } from "./format.ts";
import { newClaimName } from "./owner.ts";
import { FolderSpool } from "./spool.ts";

const SEVERAL_SLICES = 2.5 * STEPS_A_SLICE;

/** What a quiet service leaves after a long outage: a file of one record every 100 ms. */
function leftSpool(files, { isReleased = true } = {}) {
  const dir = tempFolder();
  const claim = join(dir, newClaimName(FORMATS.logs));
  fs.mkdirSync(claim);
  const batch = new BatchWriter();
  for (let n = 0; n < files; n++) {
    batch.beginRecord({}, { name: "left" });
    batch.out.attributes(RECORD.attributes, { n });
    batch.endRecord();
    const body = batch.take();
    const { name } = nameBatch(FORMATS.logs, 1_767_225_600_000 + n * 100, n, body, 1);
    fs.writeFileSync(join(claim, name), Buffer.concat([headerFor(FORMATS.logs, body, 1), body]));
  }
  const heartbeat = isReleased ? 0 : Date.now() / 1000;
  fs.utimesSync(claim, heartbeat, heartbeat);
  return dir;
}

function expectAllInOrder(receiver, count) {
  const numbers = received(receiver);
  expect([numbers.length, numbers.findIndex((n, at) => n !== at)]).toEqual([count, -1]);
}

async function isTakenInSlices(files, t) {
  const receiver = await collector(t);
  const spoolDir = leftSpool(files);
  const code = `
    let [seen, mostInATurn] = [0, 0];
    const look = () => { mostInATurn = Math.max(mostInATurn, stats().accepted - seen); seen = stats().accepted; };
    look();
    const timer = setInterval(look, 0);
    const arrived = await flush(patient);
    clearInterval(timer);
    print({ arrived, mostInATurn, ...stats() });`;
  const { stdout, stderr } = await runService({ url: receiver.url, spoolDir }, code);
  const [result] = jsonLines(stdout);
  expect(result).toMatchObject({ arrived: true, accepted: files, delivered: files });
  // A slow turn may run the next slice's timer as well.
  expect(result.mostInATurn).toBeLessThanOrEqual(2 * STEPS_A_SLICE);
  expectAllInOrder(receiver, files);
  expect([stderr, fs.readdirSync(spoolDir)]).toEqual(["", []]);
}

test("a takeover goes in slices, and a flush waits for them all", (t) => isTakenInSlices(SEVERAL_SLICES, t));
test("so does one of 100,000 files", { tags: "slow" }, (t) => isTakenInSlices(100_000, t));

test.for(["", "process.exit();", "await shutdown(patient);"])(
  "an end in the middle of a takeover delivers all of it: %j",
  async (end, t) => {
    const receiver = await collector(t);
    const spoolDir = leftSpool(SEVERAL_SLICES);
    const code = `print(stats().accepted); log.info("line", { n: ${SEVERAL_SLICES} }); ${end}`;
    const result = await runService({ url: receiver.url, spoolDir }, code);
    expect(result).toMatchObject({ stdout: "0\n", stderr: "" });
    expect(new Set(received(receiver)).size).toBe(SEVERAL_SLICES + 1);
    expect(fs.readdirSync(spoolDir)).toEqual([]);
  },
);

test("a shutdown that cannot wait counts all of a takeover as spooled", async (t) => {
  const { url } = await collector(t, "hang");
  const code = "print([await shutdown({ timeoutMs: 0 }), stats().queued]);";
  const { stdout, stderr } = await runService({ url, spoolDir: leftSpool(SEVERAL_SLICES) }, code);
  expect(jsonLines(stdout)).toEqual([[false, SEVERAL_SLICES]]);
  expect(stderr).toContain(`${SEVERAL_SLICES} log records spooled`);
});

test("a living owner's use of the folder is measured in slices", async () => {
  const dir = leftSpool(SEVERAL_SLICES, { isReleased: false });
  const spool = new FolderSpool({ dir, maxBytes: SEVERAL_SLICES * 4096, onError() {} });
  onTestFinished(() => spool.close());
  const first = spool.write(Buffer.from("a"), 1);
  expect(first).toBeDefined();
  spool.remove(first);
  await vi.waitUntil(() => {
    const entry = spool.write(Buffer.from("a"), 1);
    if (entry !== undefined) spool.remove(entry);
    return entry === undefined;
  }, PATIENCE_MS);
});
