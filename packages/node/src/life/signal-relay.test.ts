import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { catchSignals } from "./signal-catch.ts";
import { connectSignalRelay, whileBlocked } from "./signal-relay.ts";
import { CELL } from "./signal-relay-thread.ts";

test("a wait ends only when the relay has stopped listening, though that was still starting to", async (t) => {
  t.onTestFinished(catchSignals().release);
  const { data, disconnect } = connectSignalRelay();
  t.onTestFinished(disconnect);
  // It stands in for a relay that is asked to stop between its two steps: it wakes the waiter, and stops later.
  const relay = `
    const { workerData: cells } = require("node:worker_threads");
    Atomics.store(cells, ${CELL.isListening}, 1);
    while (Atomics.notify(cells, ${CELL.isListening}) === 0);
    Atomics.wait(cells, ${CELL.isListening}, 1, 200);
    Atomics.store(cells, ${CELL.isListening}, 0);
    Atomics.notify(cells, ${CELL.isListening});`;
  const worker = new Worker(relay, { eval: true, workerData: data.cells });
  await once(worker, "online");
  whileBlocked(() => {
    while (Atomics.load(data.cells, CELL.isListening) === 0);
  });
  expect(Atomics.load(data.cells, CELL.isListening)).toBe(0);
});
