import {
  type Bindings,
  type CancelTimer,
  check,
  checkOptions,
  FeedbackGuard,
  type Handler,
  type LevelOption,
  type LogRecord,
  must,
  type OnError,
  OutputHandler,
  oneOf,
  platform,
  realClock,
  report,
  rulesOption,
  runDeliveryStep,
} from "@spanlog/core";
import { type Detached, detach } from "./detach.ts";
import { DEFAULT_MAX_BYTES, Ring } from "./ring.ts";
import { WaitingProducers } from "./waiting-producers.ts";

/** The options of {@link bufferedHandler}. */
export interface BufferedOptions {
  /**
   * Takes a batch, with all of each record's attributes in `attrs`. The next waits for the promise it returns.
   * If it fails, the batch counts as dropped. What it logs does not come back to it.
   */
  write(records: LogRecord[]): unknown;
  /** Called once by `close`, after the last batch. */
  close?: (() => unknown) | undefined;
  /** The least level written. Info by default. */
  level?: LevelOption | undefined;
  /** The most records in a batch. 100 by default. */
  batchSize?: number | undefined;
  /** How long a batch may wait to fill. 100 ms by default. */
  delayMs?: number | undefined;
  /** The most records waiting, besides the batch being written. 10,000 by default. */
  maxRecords?: number | undefined;
  /** The most memory that they take. 16 MiB by default. */
  maxBytes?: number | undefined;
  /** Which record goes when there is no room. The oldest by default. To lose none, await `room()`. */
  whenFull?: "drop-oldest" | "drop-newest" | undefined;
  /** Told of failed writes and of drops. By default they go to stderr, rate-limited. */
  onError?: OnError | undefined;
}

/** Counts of records, where accepted = delivered + queued + dropped at every moment. */
export interface BufferedStats {
  readonly accepted: number;
  readonly delivered: number;
  /** Waiting, or being written. */
  readonly queued: number;
  readonly dropped: number;
}

/** A handler that queues records for a slow sink. */
export interface BufferedHandler extends Handler {
  /** Resolves when one record can be logged, at once, with nothing dropped. Producers take turns. */
  room(): Promise<void>;
  /** What has become of the records so far. */
  stats(): BufferedStats;
  /** How many records it has not accepted, since its own `write` or an export caused them. */
  withheld(): number;
}

interface Queued extends Detached {
  readonly id: number;
}

class Buffered extends OutputHandler implements BufferedHandler {
  readonly #options: BufferedOptions;
  readonly #batchSize: number;
  readonly #ring: Ring<Queued>;
  readonly #feedback: FeedbackGuard;
  readonly #producers = new WaitingProducers(() => this.#ring.fits(1));
  /** Batches are written in the async context of the handler's making, rather than in some request's. */
  readonly #inOwnContext = platform.captureAsyncContext();
  #flushes: { readonly lastId: number; readonly resolve: () => void }[] = [];
  #writing: readonly Queued[] = [];
  #cancelTimer: CancelTimer | undefined;
  #timerIsUrgent = false;
  #cancelAtExit: (() => void) | undefined;
  #closing: Promise<unknown> | undefined;
  #accepted = 0;
  #delivered = 0;
  #untoldDrops = 0;

  constructor(options: BufferedOptions) {
    const { maxRecords = 10_000, maxBytes = DEFAULT_MAX_BYTES, batchSize = 100 } = options;
    const least = rulesOption("bufferedHandler", options.level);
    super({
      levels: least,
      write: (record, bindings) => this.#accept(record, bindings),
      flush: () => this.#flush(),
      close: () => (this.#closing ??= this.#flush().then(() => options.close?.())),
    });
    this.#options = options;
    this.#feedback = new FeedbackGuard(options.onError);
    this.#batchSize = Math.min(batchSize, maxRecords);
    this.#ring = new Ring({ maxRecords, maxBytes, maxAgeMs: Infinity }, () => this.#untoldDrops++);
  }

  room(): Promise<void> {
    const turn = this.#producers.wait();
    this.#schedule();
    return turn;
  }

  stats(): BufferedStats {
    const accepted = this.#accepted;
    const delivered = this.#delivered;
    const queued = this.#ring.count + this.#writing.length;
    return { accepted, delivered, queued, dropped: accepted - delivered - queued };
  }

  withheld(): number {
    return this.#feedback.withheld;
  }

  #accept(given: LogRecord, bindings: Bindings): void {
    if (!this.#feedback.admits(given.scope)) return;
    const { record, bytes } = detach(given, bindings.merge(given));
    const id = ++this.#accepted;
    if (this.#closing !== undefined) {
      report(this.#options.onError, "a buffered handler dropped a record that came after it was closed");
      return;
    }
    // Room was promised before the record's size was known, so that one record may pass `maxBytes`.
    const admitted =
      this.#producers.endTurn() ||
      (this.#options.whenFull === "drop-newest" ? this.#ring.fits(bytes) : this.#ring.makeRoom(bytes));
    if (admitted) this.#ring.add({ id, record, bytes });
    else this.#untoldDrops++;
    this.#cancelAtExit ??= platform.atExit(() => this.#tellOfExit());
    this.#schedule();
  }

  #schedule(): void {
    if (this.#writing.length > 0 || (this.#ring.count === 0 && this.#untoldDrops === 0)) return;
    const urgent =
      this.#ring.count >= this.#batchSize ||
      this.#flushes.length > 0 ||
      this.#untoldDrops > 0 ||
      !this.#ring.fits(1);
    if (this.#cancelTimer !== undefined && (this.#timerIsUrgent || !urgent)) return;
    this.#cancelTimer?.();
    this.#timerIsUrgent = urgent;
    // The timer keeps the process alive, so that a natural end loses nothing.
    this.#cancelTimer = this.#inOwnContext(() =>
      realClock.after(urgent ? 0 : (this.#options.delayMs ?? 100), () => void this.#drain(), {
        keepAlive: true,
      }),
    );
  }

  async #drain(): Promise<void> {
    this.#cancelTimer = undefined;
    const batch = this.#ring.take(this.#batchSize);
    this.#writing = batch;
    this.#producers.admit();
    const records = batch.map(({ record }) => record);
    try {
      if (batch.length > 0)
        await runDeliveryStep(async () => this.#options.write(records), this.#feedback.nextDepth());
      this.#delivered += batch.length;
      this.#writing = [];
    } catch (thrown) {
      this.#writing = [];
      this.#tell(`a buffered handler's write failed, and ${batch.length} records were dropped`, thrown);
    }
    this.#tellOfDrops();
    const oldestId = this.#ring.oldest?.item.id ?? Infinity;
    for (const { lastId, resolve } of this.#flushes) if (lastId < oldestId) resolve();
    this.#flushes = this.#flushes.filter(({ lastId }) => lastId >= oldestId);
    if (this.#ring.count === 0) {
      this.#cancelAtExit?.();
      this.#cancelAtExit = undefined;
    }
    this.#schedule();
  }

  #flush(): Promise<void> {
    return new Promise((resolve) => {
      if (this.stats().queued === 0) return resolve();
      this.#flushes.push({ lastId: this.#accepted, resolve });
      this.#schedule();
    });
  }

  #tellOfDrops(): void {
    const count = this.#untoldDrops;
    this.#untoldDrops = 0;
    if (count > 0) this.#tell(`a buffered handler was full, and dropped ${count} records`);
  }

  #tellOfExit(): void {
    this.#tellOfDrops();
    const { queued } = this.stats();
    if (queued > 0) this.#tell(`the process exited with ${queued} records unwritten in a buffered handler`);
  }

  #tell(what: string, cause?: unknown): void {
    runDeliveryStep(() => report(this.#options.onError, what, cause), this.#feedback.nextDepth());
  }
}

/** Makes a handler of a slow asynchronous function, which gets records in order, one batch at a time. */
export function bufferedHandler(options: BufferedOptions): BufferedHandler {
  checkOptions("bufferedHandler", options, {
    write: must.beFunction,
    close: must.beFunction,
    level: must.beCheckedLater,
    batchSize: must.beCount,
    delayMs: must.beDuration,
    maxRecords: must.beCount,
    maxBytes: must.beCount,
    whenFull: oneOf("drop-oldest", "drop-newest"),
    onError: must.beFunction,
  });
  check('option "write" of bufferedHandler', options.write, must.beFunction);
  return new Buffered({ ...options });
}
