// The thread that posts while the main one waits at exit. It runs the same transport as the running process.
import { workerData } from "node:worker_threads";
import type { Clock } from "@spanlog/core";
import type { NumberedPost } from "@spanlog/otlp";
import { builtin } from "../../node/src/builtin.ts";
import { relaySignals } from "../../node/src/life/signal-relay-thread.ts";
import type { ExitWorkerData, ExitWorkerMessage } from "../src/send/blocking-transport.ts";
import { transportFor } from "../src/send/transports.ts";

const { port, answers, protocol, connection, usesTls, signalRelay }: ExitWorkerData = workerData;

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
const transport = transportFor(protocol, connection, timers);

// Loading is part of the start, for which the collector is not to blame. Deno cannot load these any sooner.
port.once("message", () => {
  builtin(protocol === "grpc" ? "node:http2" : usesTls ? "node:https" : "node:http");
  tell("started");
});
port.on("message", async ({ id, post }: NumberedPost) => tell({ id, exchange: await transport.post(post) }));
