import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type Transferable,
  Worker,
} from "node:worker_threads";
import { platform, realClock } from "@spanlog/core";
import { connectSignalRelay, runtime, type SignalRelayData, sleepOn } from "@spanlog/node";
import type { Endpoint, Exchange, Post } from "@spanlog/otlp";
import type { Connection } from "./connection.ts";
import workerCode from "./exit-worker.built.js";
import { freeSpareDescriptors } from "./spare-descriptors.ts";

/** The caller looks for signals between two sleeps. */
const LONGEST_SLEEP_MS = 50;
/** A thread that fails before our code runs cannot say so. This is short of the time that a signal leaves. */
const LONGEST_START_MS = 7000;

/** How one delivery reaches its collector. */
export interface Way {
  readonly protocol: Endpoint["protocol"];
  readonly connection: Connection;
  readonly usesTls: boolean;
}

export interface ExitWorkerData {
  readonly port: MessagePort;
  /** Counts the messages that the worker has posted, for the waiting thread to sleep on. */
  readonly answers: Int32Array;
  readonly signalRelay: SignalRelayData | undefined;
}

export interface ExitWorkerRequest {
  readonly id: number;
  readonly post: Post;
  readonly wayId: number;
  /** Given with the first request that goes this way. */
  readonly way: Way | undefined;
}

export type ExitWorkerMessage =
  "started" | { readonly crash: string } | { readonly id: number; readonly exchange: Exchange };

/**
 * A worker's start asks for the working folder, and fails if that has been deleted. Only the first time that it asks
 * does Node throw, and a `--require` asks first, where Node allows for it. An `eval` worker would ask once more.
 */
const ANY_FOLDER_FLAGS = ["--require", "node:os"];

function asModuleUrl(code: string): URL {
  const header =
    'import { createRequire } from "node:module"; const require = createRequire(process.execPath);';
  return new URL(`data:text/javascript,${encodeURIComponent(header + code)}`);
}

/** Node lets a thread listen for signals only through its internal modules. */
function startWorker(workerData: unknown, transferList: Transferable[], hearsSignals: boolean): Worker {
  const isNode = runtime.name === "Node";
  const worker = new Worker(isNode ? asModuleUrl(workerCode) : workerCode, {
    eval: !isNode,
    // None of the application's, so that its preloaded instrumentation does not start again in here.
    execArgv: isNode ? [...ANY_FOLDER_FLAGS, ...(hearsSignals ? ["--expose-internals"] : [])] : [],
    env: { ...platform.variables(), NODE_OPTIONS: "" },
    transferList,
    workerData,
  });
  // The one who waits has no event loop, and learns of a failure by other means.
  worker.on("error", () => {}).unref();
  return worker;
}

/** False under `--permission` without `--allow-worker`. */
export function mayStartWorkers(): boolean {
  return (process.permission as NodeJS.ProcessPermission | undefined)?.has("worker") ?? true;
}

/** The thread that sends at exit, as the one who waits for it sees it. */
export class ExitThread {
  readonly stop: () => void;
  readonly #answers = new Int32Array(new SharedArrayBuffer(4));
  readonly #port: MessagePort;
  readonly #wayIds = new Map<Way, number>();
  readonly #unanswered = new Map<number, (exchange: Exchange) => void>();
  #lastId = 0;
  /** Undefined once it has started. */
  #startsBy: number | undefined;

  constructor() {
    if (!mayStartWorkers())
      throw new Error("the permission model forbids it (add --allow-worker, or await shutdown first)");
    freeSpareDescriptors();
    const { port1, port2 } = new MessageChannel();
    const relay = connectSignalRelay();
    const data: ExitWorkerData = { port: port2, answers: this.#answers, signalRelay: relay?.data };
    const worker = startWorker(data, relay ? [port2, relay.data.port] : [port2], relay !== undefined);
    this.#port = port1;
    this.#startsBy = realClock.now() + LONGEST_START_MS;
    this.stop = () => {
      relay?.disconnect();
      void worker.terminate();
    };
  }

  post(way: Way, post: Post, onEnd: (exchange: Exchange) => void): void {
    const knownId = this.#wayIds.get(way);
    const wayId = knownId ?? this.#wayIds.size;
    const request: ExitWorkerRequest = {
      id: ++this.#lastId,
      post,
      wayId,
      way: knownId === undefined ? way : undefined,
    };
    this.#port.postMessage(request);
    this.#wayIds.set(way, wayId);
    this.#unanswered.set(request.id, onEnd);
  }

  /** Blocks for this long at most, until an answer comes, and calls its `onEnd`. Throws if the thread has failed. */
  wait(timeoutMs: number): void {
    const seen = Atomics.load(this.#answers, 0);
    if (this.#receive() || timeoutMs <= 0) return;
    const sleepMs = Math.min(timeoutMs, LONGEST_SLEEP_MS);
    // Only a wait for the collector uses up the exit's patience.
    if (this.#startsBy === undefined) sleepOn(this.#answers, seen, sleepMs);
    else Atomics.wait(this.#answers, 0, seen, sleepMs);
    this.#receive();
  }

  #receive(): boolean {
    const message: ExitWorkerMessage | undefined = receiveMessageOnPort(this.#port)?.message;
    if (message === "started") {
      this.#startsBy = undefined;
      return this.#receive();
    }
    if (message !== undefined && "crash" in message)
      throw new Error(`the thread that sends at exit failed: ${message.crash}`);
    if (realClock.now() > (this.#startsBy ?? Infinity))
      throw new Error(`the thread that sends at exit did not start within ${LONGEST_START_MS / 1000} s`);
    if (message === undefined) return false;
    const onEnd = this.#unanswered.get(message.id);
    this.#unanswered.delete(message.id);
    onEnd?.(message.exchange);
    return true;
  }
}
