import { readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { filesUnder, tempFolder } from "../folders.ts";
import { PATIENCE_MS } from "../patience.ts";
import { collector, numbers, patient, received, service } from "./service.ts";

const until = (condition) => vi.waitUntil(condition, PATIENCE_MS);
const PADDED = { text: "x".repeat(500) };

/** A spool that takes no write until `mend` is called, since a file stands where its parent should be. */
function brokenSpool() {
  const parent = join(tempFolder(), "volume");
  writeFileSync(parent, "");
  return { spoolDir: join(parent, "spool"), mend: () => rmSync(parent) };
}

test("a spool that was full until the queue filled is used again, with the oldest records first", async (t) => {
  const receiver = await collector(t, "hang");
  const { spoolDir, mend } = brokenSpool();
  const { log, logMany, stats, shutdown } = service(t, {
    url: receiver.url,
    spoolDir,
    maxQueueBytes: 100_000,
  });
  logMany(500, PADDED);
  const { queued, dropped } = stats();
  expect(dropped).toBeGreaterThan(0);

  mend();
  await until(() => {
    log.info("probe");
    return stats().queued > queued;
  });
  const before = stats().dropped;
  for (const n of numbers(2000)) log.info("line", { n: queued + n, ...PADDED });
  expect(stats().dropped).toBe(before);

  await shutdown({ timeoutMs: 0 });
  receiver.behaviour = undefined;
  await service(t, { url: receiver.url, spoolDir }).flush(patient);
  expect(received(receiver)).toEqual(numbers(queued + 2000));
});

test("what waited in memory goes to a mended spool, though nothing more is logged", async (t) => {
  const receiver = await collector(t, { status: 503 });
  const { spoolDir, mend } = brokenSpool();
  service(t, { url: receiver.url, spoolDir }).logMany(3);
  await until(() => receiver.requests.length > 0);
  mend();
  await vi.waitFor(() => expect(filesUnder(spoolDir)).toHaveLength(1), PATIENCE_MS);
});

test.for([
  ["its folder is deleted", (dir) => rmSync(dir, { recursive: true }), 3000],
  ["its directory is deleted", (dir) => rmSync(join(dir, readdirSync(dir)[0]), { recursive: true }), 3000],
  ["a file is deleted", (dir) => rmSync(filesUnder(dir)[0]), undefined],
  ["a file is cut short", (dir) => truncateSync(filesUnder(dir)[0], 60), undefined],
])("only what the next start can send is called spooled, when %s", async ([, spoil, lost], t) => {
  const receiver = await collector(t, "hang");
  const spoolDir = join(tempFolder(), "spool");
  const { logMany, flush, shutdown, stats, notices } = service(t, { url: receiver.url, spoolDir });
  logMany(3000, PADDED);
  await flush({ timeoutMs: 0 });
  spoil(spoolDir);
  await shutdown({ timeoutMs: 0 });
  const { queued, droppedBy } = stats();
  expect(notices).toContainEqual(expect.stringContaining(`${lost ?? droppedBy.damaged} log records lost`));
  expect(notices.some((notice) => notice.includes("spooled for the next start"))).toBe(lost === undefined);

  receiver.behaviour = undefined;
  await service(t, { url: receiver.url, spoolDir }).flush(patient);
  expect([received(receiver).length, droppedBy.damaged]).toEqual([queued, 3000 - queued]);
});
