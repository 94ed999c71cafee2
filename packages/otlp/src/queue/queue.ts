import { type CancelTimer, type Clock, messageOf, platform, realClock } from "@spanlog/core";
import { type Deadline, within } from "../deadline.ts";
import type { ReadableLogRecord } from "../sdk-types.ts";
import type { Outcome } from "../send/sender.ts";
import { BatchWriter, type Origin } from "../wire/batch-writer.ts";
import { select } from "../wire/split.ts";
import { Backlog, type BatchLimits } from "./backlog.ts";
import type { BlockingDrain } from "./blocking-drain.ts";
import { Courier } from "./courier.ts";
import { Dispatcher, type Flight } from "./dispatcher.ts";
import { asExport } from "./exporting.ts";
import { type DeliveryStats, Ledger } from "./ledger.ts";
import type { QueueOptions } from "./queue-options.ts";
import { Recovery } from "./recovery.ts";
import type { Inbox, Relay } from "./relay.ts";
import { Waiters } from "./waiters.ts";

/** A batch is sealed, and so spooled and sent, this long after its first record. */
export const BATCH_DELAY_MS = 100;
const ANNOUNCE_EVERY_MS = 5000;
/** Records below error may fill this much of the queue. */
const ORDINARY_SHARE = 0.9;
const QUEUE_IS_FULL = 'the queue is full (raise "maxQueueBytes", or set "spoolDir"); more may follow';

/** Takes encoded records, gathers them into batches, and holds them until each is delivered or counted as lost. */
export class Queue {
  /** The open batch. Between `admit` and `commit`, one record is written to it. */
  readonly batch: BatchWriter;
  readonly backlog: Backlog;
  readonly ledger: Ledger;
  readonly limits: BatchLimits;
  /** Whose losses an announcement tells. */
  resource: Origin = {};
  relay: Relay | undefined;
  inbox: Inbox | undefined;
  readonly #options: QueueOptions;
  readonly #clock: Clock;
  readonly #dispatcher: Dispatcher;
  readonly #courier: Courier;
  readonly #waiters: Waiters;
  #sdkRecords: ReadableLogRecord[] = [];
  #openedAt = 0;
  #announcedAt = -Infinity;
  #spoolRefusedAt = -Infinity;
  #cancelSeal: CancelTimer | undefined;
  #recovery: Recovery | undefined;
  /** Records left in the spool for the next start. */
  #spooled = 0;
  #droppedAtLastFlush = 0;
  #closing: Promise<boolean> | undefined;
  #isClosed = false;

  constructor(options: QueueOptions) {
    const { sender, spool, maxBytes, pacer, clock = pacer?.clock ?? realClock, onError } = options;
    this.#options = options;
    this.#clock = clock;
    // JSON takes about three times the bytes, and is made in one stretch of the event loop.
    const scale = sender.takesSdkRecords ? 1 : 2;
    this.limits = { records: 1024 * scale, bytes: Math.min(256 * 1024 * scale, maxBytes / 4) };
    this.batch = new BatchWriter(options.signal.sendsOddNumbersAsText);
    this.ledger = new Ledger(options.signal, onError);
    this.backlog = new Backlog(spool, this.ledger, maxBytes);
    const { backlog, ledger, limits } = this;
    const ordinaryBytes = maxBytes * ORDINARY_SHARE;
    const resource = (): Origin => this.resource;
    this.#dispatcher = new Dispatcher({
      ...options,
      backlog,
      ledger,
      limits,
      ordinaryBytes,
      clock,
      resource,
    });
    this.#waiters = new Waiters(backlog, this.#dispatcher, clock);
    this.#courier = new Courier({
      backlog,
      dispatcher: this.#dispatcher,
      sender,
      clock,
      watch: (sending) => pacer?.watch(sending) ?? sending,
      onSettled: (flight, outcome) => this.#onSettled(flight, outcome),
      onIdle: () => this.#waiters.release(),
    });
  }

  get isEmpty(): boolean {
    return this.batch.count === 0 && this.backlog.isEmpty;
  }

  get isSending(): boolean {
    return this.#dispatcher.isSending;
  }

  /** When delivery last moved on. */
  get progressAt(): number {
    return this.#dispatcher.progress.at;
  }

  /** What it holds in memory, requests in flight included. */
  get bytes(): number {
    return this.backlog.bytes + this.batch.out.length + this.#dispatcher.copyBytes + (this.relay?.bytes ?? 0);
  }

  stats(): DeliveryStats {
    this.relay?.update();
    return this.ledger.stats(
      this.batch.count + this.backlog.count + this.#spooled + (this.relay?.count ?? 0),
    );
  }

  /** Takes over what dead processes left in the spool, now and from time to time. */
  recover(): void {
    const { spool, onWork } = this.#options;
    if (spool === undefined) return;
    const { backlog, ledger } = this;
    const clock = this.#clock;
    const onProgress = (isFirst: boolean): void => {
      this.#dispatcher.progress.note();
      this.#courier.wake();
      if (isFirst) onWork?.();
    };
    this.#recovery ??= new Recovery({ spool, backlog, ledger, clock, onProgress });
    this.#recovery.start();
  }

  /** Whether there is room for a record. If not, it has been counted as lost. */
  admit(isError: boolean): boolean {
    if (!this.#isClosed && this.#hasRoom(isError)) return true;
    this.ledger.accepted++;
    this.relay?.update();
    if (this.#isClosed) {
      this.ledger.drop("stopped", 1, "it was logged after shutdown; more may follow");
      this.#options.onWork?.();
    } else this.ledger.drop("queueFull", 1, QUEUE_IS_FULL);
    return false;
  }

  /** Accepts the record just written to `batch`. `sdkRecord` is the same record, if an exporter can take it as it is. */
  commit(time: number, sdkRecord?: ReadableLogRecord): void {
    const { batch, limits } = this;
    const { spool, pacer, batchDelayMs = BATCH_DELAY_MS } = this.#options;
    const isFirst = batch.count === 1;
    this.ledger.accepted++;
    if (sdkRecord !== undefined && this.#options.sender.takesSdkRecords) this.#sdkRecords.push(sdkRecord);
    if (isFirst) this.#open(time, batchDelayMs);
    // Timers stand still in a long synchronous stretch, but the spool must still be written. A pacer's may be dead.
    const isOld = time - this.#openedAt > batchDelayMs && (spool ?? pacer) !== undefined;
    if (isOld || batch.count >= limits.records || batch.out.length >= limits.bytes) this.seal();
    if (isFirst || (isOld && pacer !== undefined)) this.#options.onWork?.();
  }

  #open(time: number, delayMs: number): void {
    this.#openedAt = time;
    if (this.relay?.isOpen) platform.afterTick(() => this.seal());
    else this.#cancelSeal = this.#clock.after(delayMs, () => this.seal());
  }

  /**
   * Accepts another queue's batch, as a request of its own whose order is then `backlog.lastOrder`.
   * Returns how many of its records there was room for. The rest are counted as lost.
   */
  adopt(body: Uint8Array, count: number): number {
    this.ledger.accepted += count;
    const kept = this.#hasRoom(false)
      ? { body, count }
      : this.#hasRoom(true) && select(body, this.#options.signal.isError);
    const keptCount = kept ? kept.count : 0;
    if (keptCount < count) this.ledger.drop("queueFull", count - keptCount, QUEUE_IS_FULL);
    if (!kept || keptCount === 0) return 0;
    asExport(() => this.backlog.add(kept.body, keptCount, undefined, true));
    this.#courier.wake();
    return keptCount;
  }

  /** Puts records that are accepted already in line to be sent. */
  addBatch(body: Uint8Array, count: number, sdkRecords?: ReadableLogRecord[]): void {
    asExport(() => this.backlog.add(body, count, sdkRecords));
    this.#courier.wake();
  }

  /** Closes the open batch. */
  seal(): void {
    const { batch } = this;
    const { count } = batch;
    if (count === 0) return;
    this.#cancelSeal?.();
    const sdkRecords = this.#sdkRecords.length === count ? this.#sdkRecords : undefined;
    this.#sdkRecords = [];
    if (this.relay?.isOpen) this.relay.take(batch.take(), count);
    else this.addBatch(batch.take(), count, sdkRecords);
  }

  /** Cuts the backoff short. */
  hurry(): void {
    this.#courier.hurry();
  }

  /** Gives up the attempts in flight, which will never end, and sends their records again. */
  resend(): void {
    this.#courier.halt();
    this.#courier.hurry();
  }

  /** Starts requests of `requestBytes` each before it returns, up to `totalBytes`, since no timer may run again. */
  sendAtOnce(requestBytes: number, totalBytes: number): void {
    this.seal();
    asExport(() => this.#courier.sendAtOnce(requestBytes, totalBytes));
  }

  /** Waits for all that was accepted so far. True if it was delivered, and nothing was lost since the last flush. */
  flush(timeoutMs: number): Promise<boolean> {
    const end = this.#clock.now() + timeoutMs;
    return this.#wait(() => end, false);
  }

  /** Delivers what it can by the deadline, on the event loop. It gives up sooner if nobody is there, and then returns false. */
  async drain(deadline: Deadline): Promise<boolean> {
    const waited = this.#wait(deadline, true);
    const order = this.backlog.lastOrder;
    await waited;
    if (this.backlog.isPast(order)) return true;
    // A connection that is still being made would keep the process alive.
    this.#courier.halt();
    return false;
  }

  /** Begins to deliver what it can by the deadline, for `drainBlocking` to run. Undefined if there is nothing to do. */
  beginBlockingDrain(deadline: Deadline): BlockingDrain | undefined {
    this.#gatherAll();
    this.#recovery?.finish();
    return this.backlog.isEmpty ? undefined : asExport(() => this.#courier.beginBlockingDrain(deadline));
  }

  /** Leaves what is left to the spool or counts it as lost, since the process is ending. */
  abandonAtExit(): void {
    const canSend = this.#options.sender.blocking !== undefined;
    this.#abandon(
      "exit",
      canSend
        ? 'the time ran out (raise "exitTimeoutMs", or set "spoolDir")'
        : "a custom exporter cannot run then",
    );
  }

  /** Flushes, what is logged meanwhile too, then leaves the rest to the spool or counts it, and stops. */
  close(timeoutMs: number): Promise<boolean> {
    this.#closing ??= this.#close(this.#clock.now() + timeoutMs);
    return this.#closing;
  }

  /** A full queue adds no batch, so it must itself find out when the spool takes batches again. */
  #hasRoom(isError: boolean): boolean {
    const { maxBytes, spool } = this.#options;
    while (this.bytes >= (isError ? maxBytes : maxBytes * ORDINARY_SHARE + this.#dispatcher.borrowedBytes)) {
      if (spool === undefined || this.#clock.now() - this.#spoolRefusedAt < BATCH_DELAY_MS) return false;
      if (!asExport(() => this.backlog.writeToSpool())) this.#spoolRefusedAt = this.#clock.now();
    }
    return true;
  }

  #wait(deadline: Deadline, isLast: boolean): Promise<boolean> {
    this.#gatherAll();
    const order = this.backlog.lastOrder;
    const droppedBefore = this.#droppedAtLastFlush;
    return new Promise((resolve) => {
      const finish = (): void => {
        this.#droppedAtLastFlush = this.ledger.dropped;
        resolve(this.backlog.isPast(order) && this.#spooled === 0 && this.ledger.dropped === droppedBefore);
      };
      if (this.backlog.isPast(order) || platform.isExiting()) return finish();
      this.#waiters.add({ order, isLast, deadline }, finish);
      this.#courier.hurry();
    });
  }

  #onSettled({ request }: Flight, outcome: Outcome): void {
    const { backlog, ledger } = this;
    const now = this.#clock.now();
    this.inbox?.onSettled(request?.count ? request.order : undefined, this.#dispatcher.isUnreachable);
    const tookRecords =
      outcome.kind === "delivered" && outcome.rejected <= 0 && request !== undefined && request.count > 0;
    if (
      tookRecords &&
      ledger.hasUnannounced &&
      (backlog.count === 0 || now - this.#announcedAt >= ANNOUNCE_EVERY_MS)
    ) {
      this.#announcedAt = now;
      backlog.announce(ledger.takeAnnouncement(this.resource), request.order);
    }
    this.#waiters.review();
  }

  async #close(end: number): Promise<boolean> {
    const timeLeft = (): number => Math.max(end - this.#clock.now(), 0);
    this.#recovery?.stop();
    let arrived = true;
    let order: number;
    do {
      const flushed = this.#wait(() => end, true);
      order = this.backlog.lastOrder;
      arrived = (await flushed) && arrived;
    } while (this.backlog.isPast(order) && !this.isEmpty && timeLeft() > 0);
    arrived &&= this.batch.count + this.backlog.count === 0;
    this.#isClosed = true;
    this.#abandon("shutdown", 'the time ran out (raise its "timeoutMs", or set "spoolDir")');
    try {
      // An exporter's shutdown may wait for a request that hangs.
      await within(
        timeLeft(),
        asExport(() => this.#options.sender.close()),
        this.#clock,
      );
    } catch (thrown) {
      this.ledger.tellOnce("close", `the exporter failed to shut down: ${messageOf(thrown)}`);
    }
    return arrived;
  }

  #gatherAll(): void {
    this.seal();
    this.relay?.update();
    this.inbox?.collect();
  }

  #abandon(when: string, otherwise: string): void {
    this.seal();
    this.#recovery?.stop();
    this.#recovery?.finish();
    this.#courier.halt();
    asExport(() => {
      const { lost, spooled } = this.backlog.abandon();
      this.#spooled += spooled;
      this.ledger.tellEnd(
        lost,
        spooled,
        `undelivered at ${when}, since ${this.#dispatcher.trouble ?? otherwise}`,
      );
    });
    this.inbox?.onAbandoned();
    this.#waiters.release();
  }
}
