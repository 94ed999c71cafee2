// The thread that posts while the main one waits at exit. It runs the same transport as the running process.
import { workerData } from "node:worker_threads";
import type { Clock } from "@spanlog/core";
import type { Transport } from "@spanlog/otlp";
import { builtin } from "../../node/src/builtin.ts";
import { relaySignals } from "../../node/src/life/signal-relay-thread.ts";
import type { ExitWorkerData, ExitWorkerMessage, ExitWorkerRequest } from "../src/send/exit-thread.ts";
import { transportFor } from "../src/send/transports.ts";

const { port, answers, signalRelay }: ExitWorkerData = workerData;

function tell(message: ExitWorkerMessage): void {
  port.postMessage(message);
  Atomics.add(answers, 0, 1);
  Atomics.notify(answers, 0);
}

// The `error` event of a worker needs the main thread's event loop, which stands still.
process.setUncaughtExceptionCaptureCallback((error) => tell({ crash: String(error?.message ?? error) }));

if (signalRelay !== undefined) relaySignals(signalRelay, require);

const timers: Pick<Clock, "after"> = {
  after(delayMs, task) {
    const timer = setTimeout(task, delayMs);
    return () => clearTimeout(timer);
  },
};
const transports: Transport[] = [];

// Loading is part of the start, for which the collector is not to blame. Deno cannot load these any sooner.
port.once("message", ({ way }: ExitWorkerRequest) => {
  builtin(way?.protocol === "grpc" ? "node:http2" : way?.usesTls ? "node:https" : "node:http");
  tell("started");
});
port.on("message", async ({ id, post, wayId, way }: ExitWorkerRequest) => {
  if (way !== undefined) transports[wayId] = transportFor(way.protocol, way.connection, timers);
  tell({ id, exchange: await (transports[wayId] as Transport).post(post) });
});
