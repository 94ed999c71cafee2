import { type CancelTimer, type OnError, platform, realClock, report } from "@spanlog/core";
import type { Link, OpenLink } from "./link.ts";
import { MessageQueue } from "./queue.ts";

/** What has become of a syslog handler's records. Each is in one of `sent`, `queued` and `dropped`. */
export interface SyslogStats {
  /** Handed to the operating system. Syslog has no acknowledgements, so this is no proof of arrival. */
  sent: number;
  /** Waiting, or being written. */
  queued: number;
  /** Lost to a full queue, a refused datagram, or the handler's close. */
  dropped: number;
  /** How many of them all were shortened to fit `maxMessageBytes`. */
  truncated: number;
}

export interface SenderOptions {
  /** The server, as notices name it. */
  readonly name: string;
  readonly open: OpenLink;
  readonly maxQueueBytes: number;
  readonly timeoutMs: number;
  readonly onError: OnError | undefined;
}

type State = "unlinked" | "connecting" | "ready" | "writing" | "backoff" | "closed";

const BATCH_BYTES = 64 * 1024;
const FIRST_BACKOFF_MS = 100;
const LONGEST_BACKOFF_MS = 10_000;

const records = (count: number): string => `${count} record${count === 1 ? "" : "s"}`;

/** Gets messages to a server in order, over one link after another, and counts those that it cannot. */
export class Sender {
  readonly #options: SenderOptions;
  readonly #queue: MessageQueue;
  /** For each flush, how many messages must have left the queue. */
  readonly #flushes = new Map<() => void, number>();
  #state: State = "unlinked";
  #link: Link | undefined;
  /** Cancels the deadline or the backoff of this state. */
  #cancelWait: CancelTimer | undefined;
  #cancelExitTask: (() => void) | undefined;
  #onLinkEnd: (() => void) | undefined;
  #closing: Promise<void> | undefined;
  #backoffMs = FIRST_BACKOFF_MS;
  #readyAt: number | undefined;
  #hasEverConnected = false;
  #hasTriedAtEnd = false;
  #inFlight = 0;
  #written = 0;
  #lostAfterWriting = 0;
  #neverWritten = 0;
  #toldTotal = 0;
  /** The troubles that have been told and have not passed. */
  readonly #troubles = new Set<string>();

  constructor(options: SenderOptions) {
    this.#options = options;
    this.#queue = new MessageQueue(options.maxQueueBytes);
  }

  stats(): Omit<SyslogStats, "truncated"> {
    return {
      sent: this.#written - this.#lostAfterWriting,
      queued: this.#queue.length,
      dropped: this.#neverWritten + this.#lostAfterWriting,
    };
  }

  send(message: Buffer): void {
    if (this.#closing === undefined && this.#queue.add(message)) this.#advance();
    else {
      this.#neverWritten++;
      this.#tellOnce(`drops records, since ${this.#closing ? "it is closed" : "its queue is full"}`);
    }
    if (platform.isExiting()) this.#tellTotal();
    else this.#cancelExitTask ??= platform.atExit(() => this.#tellTotal());
  }

  /** Resolves when all that is queued has been written, or when waiting is of no more use. */
  flush(): Promise<void> {
    if (this.#queue.length === 0) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = (): void => {
        cancelDeadline();
        this.#flushes.delete(finish);
        resolve();
      };
      const giveUp = (): void => {
        finish();
        this.#tellOnce(`was not flushed within ${this.#options.timeoutMs} ms`);
      };
      const cancelDeadline = realClock.after(this.#options.timeoutMs, giveUp, { keepAlive: true });
      this.#flushes.set(finish, this.#written + this.#queue.length);
      if (this.#state !== "backoff") return;
      this.#backoffMs = FIRST_BACKOFF_MS;
      this.#connect();
    });
  }

  close(): Promise<void> {
    this.#closing ??= this.flush().then(() => this.#shutDown());
    return this.#closing;
  }

  async #shutDown(): Promise<void> {
    if (this.#state === "ready") {
      // The server's own end shows that it has read everything.
      await new Promise<void>((resolve) => {
        this.#onLinkEnd = resolve;
        this.#cancelWait = realClock.after(this.#options.timeoutMs, resolve, { keepAlive: true });
        this.#link?.end();
      });
    }
    this.#tellTotal();
    this.#unlink("closed");
    this.#neverWritten += this.#queue.length;
    this.#queue.removeOldest(this.#queue.length);
    for (const finish of this.#flushes.keys()) finish();
    this.#cancelExitTask?.();
    this.#cancelExitTask = undefined;
  }

  #enter(state: State): void {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
    this.#state = state;
    if (state !== "connecting" && state !== "writing") return;
    // This timer is what keeps the process alive while there is work.
    const { timeoutMs } = this.#options;
    const fail = (): void => this.#onEnd(new Error(`${state} took over ${timeoutMs} ms`));
    this.#cancelWait = realClock.after(timeoutMs, fail, { keepAlive: true });
  }

  #advance(): void {
    if (this.#state === "unlinked" && this.#queue.length > 0) this.#connect();
    while (this.#state === "ready" && this.#queue.length > 0) {
      const batch = this.#queue.oldest(BATCH_BYTES);
      this.#inFlight = batch.length;
      if (this.#link?.write(batch)) this.#noteWritten();
      else this.#enter("writing");
    }
  }

  #connect(): void {
    this.#enter("connecting");
    const whileCurrent =
      <Args extends unknown[]>(listener: (...args: Args) => void) =>
      (...args: Args): void => {
        if (this.#link === link) listener(...args);
      };
    const link: Link = this.#options.open({
      onReady: whileCurrent(() => {
        this.#hasEverConnected = true;
        this.#readyAt = realClock.now();
        this.#enter("ready");
        this.#advance();
      }),
      onWritten: whileCurrent(() => {
        this.#enter("ready");
        this.#noteWritten();
        this.#advance();
      }),
      onLost: (count, cause) => {
        this.#lostAfterWriting = Math.min(this.#lostAfterWriting + count, this.#written + this.#inFlight);
        this.#tellOnce("loses datagrams", cause);
      },
      onEnd: whileCurrent((cause) => this.#onEnd(cause)),
    });
    this.#link = link;
  }

  #noteWritten(): void {
    this.#queue.removeOldest(this.#inFlight);
    this.#written += this.#inFlight;
    this.#inFlight = 0;
    for (const [finish, mark] of this.#flushes) if (mark <= this.#written) finish();
    if (this.#queue.length > 0) return;
    this.#hasTriedAtEnd = false;
    // Over UDP, a successful write does not show that the server has recovered.
    if (this.#troubles.size === 0 || this.#lostAfterWriting > 0) return;
    this.#troubles.clear();
    this.#tellTotal();
  }

  /** What was being written stays in the queue, for the next link. */
  #unlink(state: "backoff" | "closed"): void {
    this.#link?.destroy();
    this.#link = undefined;
    this.#readyAt = undefined;
    this.#inFlight = 0;
    this.#enter(state);
  }

  #onEnd(cause: Error | undefined): void {
    const isTrouble = cause !== undefined || this.#queue.length > 0;
    // A server that accepts and then hangs up must not be reconnected to without a delay.
    if (realClock.now() - (this.#readyAt ?? Infinity) > LONGEST_BACKOFF_MS)
      this.#backoffMs = FIRST_BACKOFF_MS;
    this.#unlink("backoff");
    this.#backOff();
    this.#onLinkEnd?.();
    // A program with no server should not linger.
    if (!this.#hasEverConnected) for (const finish of this.#flushes.keys()) finish();
    if (isTrouble) this.#tellOnce("has no connection", cause ?? new Error("the server closed it"));
  }

  #backOff(): void {
    const cancelTimer = realClock.after(this.#backoffMs * (0.5 + Math.random() / 2), () => {
      this.#enter("unlinked");
      this.#advance();
    });
    this.#backoffMs = Math.min(this.#backoffMs * 2, LONGEST_BACKOFF_MS);
    const cancelEndTask = platform.atNaturalEnd(() => {
      // Once, or the process would never end.
      if (this.#hasTriedAtEnd || this.#queue.length === 0) return;
      this.#hasTriedAtEnd = true;
      void this.flush();
    });
    this.#cancelWait = () => {
      cancelTimer();
      cancelEndTask();
    };
  }

  #tell(what: string, cause?: Error): void {
    report(this.#options.onError, `the syslog handler for ${this.#options.name} ${what}`, cause);
  }

  #tellOnce(what: string, cause?: Error): void {
    if (this.#troubles.has(what)) return;
    this.#troubles.add(what);
    this.#tell(what, cause);
  }

  /** Reports what is dropped or still queued, unless that has been reported already. */
  #tellTotal(): void {
    const { dropped, queued } = this.stats();
    if (dropped + queued === this.#toldTotal) return;
    this.#toldTotal = dropped + queued;
    const unsure = this.#inFlight === 0 ? "" : `, and perhaps ${this.#inFlight} more in an unfinished write`;
    this.#tell(`has lost ${records(dropped + queued - this.#inFlight)} in all${unsure}`);
  }
}
