import { isMainThread, MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { messageOf, realClock } from "@spanlog/core";
import { connectSignalRelay, type SignalRelayData, sleepOn } from "@spanlog/node";
import type { BlockingTransport, Endpoint, NumberedExchange } from "@spanlog/otlp";
import { type Connection, withTlsDefaults } from "./connection.ts";
import { startExitThread } from "./exit-thread.ts";
import { freeSpareDescriptors, keepSpareDescriptors } from "./spare-descriptors.ts";

/** The caller looks for signals between two sleeps. */
const LONGEST_SLEEP_MS = 50;
/** A thread that fails before our code runs cannot say so. This is short of the time that a signal leaves. */
const LONGEST_START_MS = 7000;

export interface ExitWorkerData {
  readonly port: MessagePort;
  /** Counts the messages that the worker has posted, for the waiting thread to sleep on. */
  readonly answers: Int32Array;
  readonly protocol: Endpoint["protocol"];
  readonly connection: Connection;
  readonly usesTls: boolean;
  readonly signalRelay: SignalRelayData | undefined;
}

export type ExitWorkerMessage = "started" | { readonly crash: string } | NumberedExchange;

interface Thread {
  readonly port: MessagePort;
  /** Undefined once it has started. */
  startsBy: number | undefined;
  stop(): void;
}

/** False under `--permission` without `--allow-worker`. */
export function mayStartWorkers(): boolean {
  return (process.permission as NodeJS.ProcessPermission | undefined)?.has("worker") ?? true;
}

/** Posts from a worker thread while this one waits, which works even during `exit`. The worker starts on first use. */
export function blockingTransport(
  protocol: Endpoint["protocol"],
  connection: Connection,
  usesTls: boolean,
): BlockingTransport {
  const answers = new Int32Array(new SharedArrayBuffer(4));
  // Node closes a worker thread's descriptors only if that thread ends well.
  const releaseDescriptors = isMainThread && mayStartWorkers() ? keepSpareDescriptors() : undefined;
  let thread: Thread | undefined;

  function startThread(): Thread {
    if (!mayStartWorkers())
      throw new Error("the permission model forbids it (add --allow-worker, or await shutdown first)");
    freeSpareDescriptors();
    const { port1, port2 } = new MessageChannel();
    const relay = connectSignalRelay();
    const data: ExitWorkerData = {
      port: port2,
      answers,
      protocol,
      connection: usesTls ? withTlsDefaults(connection) : connection,
      usesTls,
      signalRelay: relay?.data,
    };
    const worker = startExitThread(data, relay ? [port2, relay.data.port] : [port2], relay !== undefined);
    return {
      port: port1,
      startsBy: realClock.now() + LONGEST_START_MS,
      stop() {
        relay?.disconnect();
        void worker.terminate();
      },
    };
  }

  function receive(): NumberedExchange | undefined {
    if (thread === undefined) return undefined;
    const message: ExitWorkerMessage | undefined = receiveMessageOnPort(thread.port)?.message;
    if (message === "started") {
      thread.startsBy = undefined;
      return receive();
    }
    if (message !== undefined && "crash" in message)
      throw new Error(`the thread that sends at exit failed: ${message.crash}`);
    if (realClock.now() > (thread.startsBy ?? Infinity))
      throw new Error(`the thread that sends at exit did not start within ${LONGEST_START_MS / 1000} s`);
    return message;
  }

  return {
    start(post) {
      try {
        thread ??= startThread();
      } catch (cause) {
        throw new Error(`the thread that sends at exit cannot start: ${messageOf(cause)}`, { cause });
      }
      thread.port.postMessage(post);
    },
    next(timeoutMs) {
      const seen = Atomics.load(answers, 0);
      const waiting = receive();
      if (waiting !== undefined) return waiting;
      const sleepMs = Math.min(timeoutMs, LONGEST_SLEEP_MS);
      // Only a wait for the collector uses up the exit's patience.
      if (thread?.startsBy === undefined) sleepOn(answers, seen, sleepMs);
      else Atomics.wait(answers, 0, seen, sleepMs);
      return receive();
    },
    close() {
      releaseDescriptors?.();
      thread?.stop();
    },
  };
}
