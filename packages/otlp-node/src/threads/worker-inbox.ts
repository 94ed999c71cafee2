import { subscribe, unsubscribe } from "node:diagnostics_channel";
import {
  BroadcastChannel,
  getEnvironmentData,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
  type Worker,
} from "node:worker_threads";
import { type CancelTimer, realClock } from "@spanlog/core";
import { builtin } from "@spanlog/node";
import { BATCH_DELAY_MS, type Inbox, type Queue } from "@spanlog/otlp";
import { type Offer, offerKey, type Parcel, Tally } from "./protocol.ts";

const THREAD_SLOTS = 1024;
/** The fates that the answer to a request decides. */
const ANSWERS = ["delivered", "refused", "rejected", "tooLarge"] as const;

/** One sender's parcels that make one batch. */
interface Bundle {
  readonly sender: string;
  readonly tally: Tally;
  readonly bodies: Uint8Array[];
  lastNumber: number;
  /** Its records whose fate is not known yet. */
  count: number;
  size: number;
}

/** Takes the batches of worker threads into the main thread's queue, and tells each worker what became of them. */
export class WorkerInbox implements Inbox {
  readonly #queue: Queue;
  readonly #key: string;
  readonly #offer: Offer;
  readonly #onWorkerStart: () => void;
  readonly #channels = new Set<BroadcastChannel>();
  /** By sender. */
  readonly #open = new Map<string, Bundle>();
  /** By their order in the backlog. */
  readonly #queued = new Map<number, Bundle>();
  readonly #counted = { delivered: 0, refused: 0, rejected: 0, tooLarge: 0 };
  #cancelSeal: CancelTimer | undefined;

  constructor(queue: Queue, target: string, hasSpool: boolean, onWorkerStart: () => void) {
    const threads = new Int32Array(new SharedArrayBuffer(4 * THREAD_SLOTS));
    this.#queue = queue;
    this.#key = offerKey(target);
    this.#offer = { channel: `spanlog.${builtin("node:crypto").randomUUID()}`, hasSpool, threads };
    this.#onWorkerStart = onWorkerStart;
    setEnvironmentData(this.#key, this.#offer);
    subscribe("worker_threads", this.#listenTo);
  }

  collect(): void {
    for (const channel of this.#channels) this.#read(channel);
    this.#sealAll();
  }

  onSettled(order: number | undefined, isUnreachable: boolean): void {
    const { delivered, droppedBy } = this.#queue.ledger.stats(0);
    const bundle = order === undefined ? undefined : this.#queued.get(order);
    for (const fate of ANSWERS) {
      const total = fate === "delivered" ? delivered : droppedBy[fate];
      const count = total - this.#counted[fate];
      this.#counted[fate] = total;
      if (bundle === undefined) continue;
      bundle.count -= count;
      bundle.tally.add(fate, count);
    }
    if (isUnreachable) for (const { tally } of this.#queued.values()) tally.add("unreachable", 1);
    this.#settlePast("damaged");
  }

  /** Workers send for themselves from now on. */
  stop(): void {
    unsubscribe("worker_threads", this.#listenTo);
    if (getEnvironmentData(this.#key) === this.#offer) setEnvironmentData(this.#key, undefined);
    this.#offer.threads.fill(0);
    this.collect();
    for (const channel of this.#channels) channel.close();
    this.#channels.clear();
  }

  onAbandoned(): void {
    this.#settlePast(this.#offer.hasSpool ? undefined : "stopped");
  }

  /** A channel for each worker, since all who share one get each message. */
  readonly #listenTo = (message: unknown): void => {
    const { worker } = message as { worker: Worker };
    const { threadId } = worker;
    const channel = new BroadcastChannel(`${this.#offer.channel}.${threadId}`);
    channel.onmessage = (event) => this.#receive((event as { data: Parcel }).data);
    channel.unref();
    this.#channels.add(channel);
    Atomics.store(this.#offer.threads, threadId % THREAD_SLOTS, threadId);
    worker.once("exit", () => {
      if (this.#channels.delete(channel)) this.#read(channel);
      channel.close();
    });
    this.#onWorkerStart();
  };

  #read(channel: BroadcastChannel): void {
    // For a second at most, since a busy worker may post as fast as this reads.
    const end = realClock.now() + 1000;
    while (realClock.now() < end) {
      const received = receiveMessageOnPort(channel as unknown as MessagePort);
      if (received === undefined) return;
      this.#receive(received.message);
    }
  }

  #receive({ sender, tally: cells, number, count, body }: Parcel): void {
    if (body === undefined) {
      this.#sealAll();
      this.#queue.hurry();
      return;
    }
    const bundle = this.#open.get(sender) ?? {
      sender,
      tally: new Tally(cells),
      bodies: [],
      lastNumber: 0,
      count: 0,
      size: 0,
    };
    bundle.tally.swap("seen", number);
    if (!bundle.tally.claim(number)) return;
    this.#open.set(sender, bundle);
    bundle.bodies.push(body);
    bundle.lastNumber = number;
    bundle.count += count;
    bundle.size += body.length;
    const { limits } = this.#queue;
    if (bundle.count >= limits.records || bundle.size >= limits.bytes) this.#seal(bundle);
    else this.#cancelSeal ??= realClock.after(BATCH_DELAY_MS, () => this.#sealAll());
  }

  #sealAll(): void {
    this.#cancelSeal?.();
    this.#cancelSeal = undefined;
    for (const bundle of this.#open.values()) this.#seal(bundle);
  }

  #seal(bundle: Bundle): void {
    const { sender, tally, bodies, count, lastNumber } = bundle;
    this.#open.delete(sender);
    bundle.count = this.#queue.adopt(Buffer.concat(bodies.splice(0)), count);
    tally.add("queueFull", count - bundle.count);
    if (bundle.count > 0) {
      this.#queued.set(this.#queue.backlog.lastOrder, bundle);
      return;
    }
    const before = [...this.#queued.values()].findLast((each) => each.sender === sender);
    if (before === undefined) tally.swap("settled", lastNumber);
    else before.lastNumber = lastNumber;
  }

  #settlePast(fateOfRest: "damaged" | "stopped" | undefined): void {
    for (const [order, { tally, count, lastNumber }] of this.#queued) {
      if (!this.#queue.backlog.isPast(order)) return;
      this.#queued.delete(order);
      if (fateOfRest !== undefined) tally.add(fateOfRest, count);
      tally.swap("settled", lastNumber);
    }
  }
}
