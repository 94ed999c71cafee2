import type { Clock } from "@spanlog/core";
import type { Wait } from "../deadline.ts";
import type { Amount, Backlog } from "./backlog.ts";
import { InFlightLimit } from "./in-flight-limit.ts";
import { type Fill, OverflowForecast } from "./overflow-forecast.ts";
import { SinglePace } from "./single-pace.ts";

export const DEFAULT_MAX_IN_FLIGHT = 16;
/** Requests in flight may need this much of the time that they have, at the throughput that has been measured. */
const SAFE_SHARE = 0.7;
/** One answer may be slow by chance, so a deadline is judged by this many, unless it is only a few answers away. */
const SAMPLES_TO_JUDGE = 3;
const FEW_ANSWERS = 8;
/** A user's own `maxInFlight` asks for overlap behind answers this slow, when the backlog would take this long. */
const ASKED = { answerMs: 40, backlogMs: 1000 };

export interface OverlapOptions {
  readonly backlog: Backlog;
  readonly waits: ReadonlySet<Wait>;
  readonly maxInFlight?: number | undefined;
  /** Of one request. */
  readonly timeoutMs: number;
  readonly clock: Pick<Clock, "now">;
  /** How many full requests these records would make. */
  requestsIn(amount: Amount): number;
  /** Whether requests are growing back after failures, so that fewer will be needed than it seems. */
  isSizeGrowing(): boolean;
  fill(): Fill;
}

/** How things stood when a request started. */
export interface Start {
  readonly startedAt: number;
  readonly deliveredBytes: number;
  readonly isAlone: boolean;
  /** Whether more was waiting behind it, so that it shows how fast a backlog goes. */
  readonly hasBacklog: boolean;
}

/**
 * Says when a request may start beside others. That costs the order of arrival, so it is only while one at a time
 * would overflow the queue or miss a deadline, and only as far as it helps. One of these lasts until the backlog
 * has caught up.
 */
export class Overlap {
  readonly #options: OverlapOptions;
  readonly #limit: InFlightLimit;
  readonly #forecast: OverflowForecast;
  readonly #pace = new SinglePace();
  /** Those that one at a time would have missed. */
  readonly #lateWaits = new WeakSet<Wait>();
  #isAskedFor = false;
  #deliveredBytes = 0;

  constructor(options: OverlapOptions) {
    this.#options = options;
    this.#limit = new InFlightLimit(options.maxInFlight ?? DEFAULT_MAX_IN_FLIGHT, options.clock);
    this.#forecast = new OverflowForecast(options.fill());
  }

  /** Whether a request may start beside this many, which hold this many bytes. */
  allowsAnother(requests: number, bytes: number): boolean {
    const { backlog, waits, timeoutMs, clock, requestsIn } = this.#options;
    if (requests >= this.#limit.value) return false;
    // Part of a request can wait for the others, unless someone waits for it.
    if (waits.size === 0 && requestsIn(backlog.waiting) < 1) return false;
    // If they share a link they all end late, and an exit that gives up meanwhile loses them all.
    let leftMs = timeoutMs;
    for (const wait of waits) if (wait.isLast) leftMs = Math.min(leftMs, wait.deadline() - clock.now());
    return bytes + bytes / requests <= this.#limit.bytesPerMs * leftMs * SAFE_SHARE;
  }

  /** How long requests of this many bytes take at most, if all goes as it has. */
  msFor(bytes: number): number {
    return this.#limit.bytesPerMs > 0 ? bytes / this.#limit.bytesPerMs : 0;
  }

  start(isAlone: boolean): Start {
    const { backlog, clock } = this.#options;
    const hasBacklog = backlog.waiting.batches > 0;
    return { startedAt: clock.now(), deliveredBytes: this.#deliveredBytes, isAlone, hasBacklog };
  }

  noteDelivery({ startedAt, deliveredBytes, isAlone, hasBacklog }: Start, request: Amount): void {
    const { backlog, clock, requestsIn, fill } = this.#options;
    const tookMs = Math.max(clock.now() - startedAt, 1);
    const bytes = request.size;
    if (isAlone && hasBacklog && this.#limit.value === 1) this.#pace.note(tookMs, bytes);
    this.#deliveredBytes += bytes;
    this.#forecast.note(fill());
    if (this.#pace.samples === 0) return;
    const isNeeded = this.#isNeeded();
    if (!isNeeded) this.#limit.close();
    const bytesPerMs = (this.#deliveredBytes - deliveredBytes) / tookMs;
    const wantsMore = isNeeded && requestsIn(backlog.waiting) > this.#limit.value;
    // A queue that fills in a few round trips would be full before doubling had caught up.
    const growth = !wantsMore ? 1 : this.#forecast.isSoonFull ? 4 : 2;
    this.#limit.noteDelivery({ startedAt, bytes, bytesPerMs }, this.#pace.bytesPerMs, growth);
  }

  noteFailure(pauseMs: number): void {
    this.#limit.noteFailure(pauseMs);
  }

  /** A need stays once it has come, since the overlap itself hides it. */
  #isNeeded(): boolean {
    const { backlog, waits, maxInFlight, requestsIn } = this.#options;
    const { msPerRequest } = this.#pace;
    this.#isAskedFor ||=
      maxInFlight !== undefined &&
      this.#pace.samples > 1 &&
      msPerRequest >= ASKED.answerMs &&
      msPerRequest * requestsIn(backlog.waiting) > ASKED.backlogMs;
    const hasLateWait = [...waits].some((wait) => this.#isLate(wait));
    return this.#isAskedFor || this.#forecast.keepsGrowing || this.#forecast.isSoonFull || hasLateWait;
  }

  #isLate(wait: Wait): boolean {
    if (this.#lateWaits.has(wait)) return true;
    const { backlog, clock, requestsIn, isSizeGrowing } = this.#options;
    const { deadline, order } = wait;
    const answersLeft = (deadline(true) - clock.now()) / this.#pace.msPerRequest;
    if (answersLeft < 1 || (this.#pace.samples < SAMPLES_TO_JUDGE && answersLeft > FEW_ANSWERS)) return false;
    const awaited = backlog.upTo(order);
    if (isSizeGrowing() || Math.max(requestsIn(awaited), awaited.finals) + 1 <= answersLeft) return false;
    this.#lateWaits.add(wait);
    return true;
  }
}
