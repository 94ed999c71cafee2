import type { Clock } from "@spanlog/core";
import type { Wait } from "../deadline.ts";
import type { Outcome, Payload, Refused, Retry, Sender } from "../send/sender.ts";
import type { Signal } from "../signal.ts";
import type { Origin } from "../wire/batch-writer.ts";
import type { Amount, Backlog, BatchLimits, Request } from "./backlog.ts";
import { Backoff } from "./backoff.ts";
import { FailurePolicy } from "./failure-policy.ts";
import type { Ledger } from "./ledger.ts";
import type { Fill } from "./overflow-forecast.ts";
import { DEFAULT_MAX_IN_FLIGHT, Overlap, type Start } from "./overlap.ts";
import { Progress } from "./progress.ts";
import { RequestSize } from "./request-size.ts";

/** JSON takes about this many times the bytes of protobuf. */
const JSON_GROWTH = 3;
/** The JSON of requests beyond the first may take this much of the room for errors, and half of what else is free. */
const COPY_SHARE = 0.5;
const TEST_MESSAGE = "spanlog is testing whether the collector fails one request or all";

/** One attempt. */
export interface Flight extends Payload, Start {
  /** Undefined for a probe: an empty request to an endpoint that refuses, or the test for a suspect. */
  readonly request: Request | undefined;
  /** Requests that were in flight together fail together, and count as one failure. */
  readonly round: number;
  /** Whether a refusal by the endpoint drops its records. */
  readonly isExpendable: boolean;
  /** What its copy as JSON counts for. */
  readonly copyBytes: number;
}

export interface DispatcherOptions {
  readonly signal: Signal;
  readonly backlog: Backlog;
  readonly ledger: Ledger;
  readonly limits: BatchLimits;
  readonly sender: Pick<Sender, "takesSdkRecords">;
  readonly maxBytes: number;
  /** The part of `maxBytes` that ordinary records may fill. */
  readonly ordinaryBytes: number;
  /** Undefined unless the user has set it. */
  readonly maxInFlight?: number | undefined;
  /** Of one request. */
  readonly timeoutMs: number;
  readonly clock: Clock;
  resource(): Origin;
}

function bytesOf(flights: readonly Flight[]): number {
  return flights.reduce((sum, { body }) => sum + body.length, 0);
}

function isEndpointRefusal(outcome: Outcome): outcome is Refused & { isAboutEndpoint: true } {
  return outcome.kind === "refused" && outcome.isAboutEndpoint === true;
}

/** Decides what is sent next and what each answer means. It does no waiting, so the running process and the exit share it. */
export class Dispatcher {
  /** Why the last attempt failed, until one succeeds. */
  trouble: string | undefined;
  /** What the requests beyond the first take in memory, besides their place in the backlog. */
  copyBytes = 0;
  /** Whether nothing could be reached at the last attempt, nor at any before it. */
  isUnreachable = false;
  /** Whether the last attempt shows that an exit or a shutdown need wait no longer. */
  isHopeless = false;
  /** The flushes, shutdowns and exits that are waiting. Each adds and removes itself. */
  readonly waits: Set<Wait> = new Set();
  readonly backoff: Backoff;
  readonly progress: Progress;
  readonly #options: DispatcherOptions;
  readonly #size: RequestSize;
  readonly #policy: FailurePolicy;
  readonly #flights = new Set<Flight>();
  #round = 0;
  /** When the requests from before a failure should have ended. One that hangs on longer holds up nothing. */
  #clearAt = 0;
  #hasAnswered = false;
  #overlap: Overlap | undefined;

  constructor(options: DispatcherOptions) {
    this.#options = options;
    this.backoff = new Backoff(options.clock);
    this.progress = new Progress(options.clock);
    this.#size = new RequestSize(options.timeoutMs);
    const { backoff, progress } = this;
    this.#policy = new FailurePolicy({ ...options, backoff, progress, size: this.#size });
  }

  get isSending(): boolean {
    return this.#flights.size > 0;
  }

  /** How long nothing may be sent. */
  get pauseMs(): number {
    return Math.max(this.backoff.remainingMs, this.#clearAt - this.#options.clock.now());
  }

  /** The part of `copyBytes` that is taken from the room for errors, so that it turns no ordinary record away. */
  get borrowedBytes(): number {
    const { maxBytes, ordinaryBytes } = this.#options;
    return Math.min(this.copyBytes, (maxBytes - ordinaryBytes) * COPY_SHARE);
  }

  /** Starts the attempt that is due now, if one is. With `urgentBytes`, it is that small and waits for no other. */
  next(urgentBytes?: number): Flight | undefined {
    const { backlog, limits, sender, maxBytes, resource } = this.#options;
    if (backlog.waiting.batches === 0 || this.pauseMs > 0) return undefined;
    this.#overlap ??= this.#newOverlap();
    if (urgentBytes === undefined && !this.#hasRoom(this.#overlap)) return undefined;
    const { isExpendable, isTestDue } = this.#policy;
    const isPressed = this.waits.size > 0 || backlog.bytes > maxBytes / 4;
    let request: Request | undefined;
    let body: Uint8Array = new Uint8Array();
    if (isTestDue && urgentBytes === undefined) {
      body = this.#options.signal.ownRequest(resource(), TEST_MESSAGE, { "spanlog.dropped": 0 });
    } else if (this.#policy.allowsRecords(isPressed)) {
      request = backlog.take(limits, Math.min(this.#size.most, urgentBytes ?? Infinity));
      if (request === undefined) return undefined;
      body = request.body;
      this.#policy.noteRecordsSent();
    }
    const flight: Flight = {
      ...this.#overlap.start(!this.isSending),
      body,
      sdkRecords: request?.sdkRecords,
      request,
      round: this.#round,
      isExpendable,
      copyBytes: sender.takesSdkRecords && this.isSending ? body.length * JSON_GROWTH : 0,
    };
    this.#flights.add(flight);
    if (this.backoff.failures === 0)
      this.progress.noteStart(body.length * (sender.takesSdkRecords ? JSON_GROWTH : 1));
    this.copyBytes += flight.copyBytes;
    return flight;
  }

  /** Someone has begun to wait: ends our own backoff. A lone batch is then sent even to an endpoint that has been refusing. */
  hurry(): void {
    this.backoff.cutShort();
    this.#policy.hurry();
    if ([...this.waits].some(({ isLast }) => isLast)) this.#size.startSmall();
  }

  /** Stops waiting for the attempts in flight, whose records wait again. */
  recall(): void {
    for (const { request } of this.#flights)
      if (request !== undefined) this.#options.backlog.putBack(request);
    this.#flights.clear();
    this.copyBytes = 0;
    this.#clearAt = 0;
  }

  /** Acts on the end of an attempt. Returns false for one that was recalled. */
  settle(flight: Flight, outcome: Outcome): boolean {
    if (!this.#flights.delete(flight)) return false;
    this.copyBytes -= flight.copyBytes;
    const { request } = flight;
    const cause = outcome.kind === "retry" ? outcome.cause : undefined;
    this.#hasAnswered ||= cause !== "unreachable" && cause !== "cutOff";
    this.isUnreachable = cause === "unreachable" && !this.#hasAnswered;
    const isRefusal = isEndpointRefusal(outcome);
    this.isHopeless = this.isUnreachable || (isRefusal && !this.#options.signal.outwaitsRefusal);
    const hasFailed = isRefusal || outcome.kind === "retry";
    const isFirstFailure = hasFailed && this.#noteFailure(flight, outcome);
    // Even a 400 to a probe shows that the endpoint takes requests.
    if (request === undefined) this.#policy.settleProbe(flight.body, !hasFailed, this.waits.size > 0);
    else if (outcome.kind === "retry") this.#policy.retry(request, outcome, isFirstFailure);
    else if (isRefusal) this.#policy.holdBacklog(request, outcome, flight.isExpendable, isFirstFailure);
    else this.#finish(flight, request, outcome);
    if (flight.round !== this.#round) {
      const earlier = [...this.#flights].filter(({ round }) => round !== this.#round);
      this.#clearAt = this.#options.clock.now() + (this.#overlap?.msFor(bytesOf(earlier)) ?? 0);
    }
    const hasCaughtUp = !this.isSending && this.#requestsIn(this.#options.backlog.waiting) < 1;
    if (hasCaughtUp) this.#overlap = undefined;
    return true;
  }

  readonly #requestsIn = ({ count, size }: Amount): number => {
    const { records, bytes } = this.#options.limits;
    return Math.max(count / records, size / Math.min(bytes, this.#size.most));
  };

  #newOverlap(): Overlap {
    const { backlog, ledger, ordinaryBytes, clock } = this.#options;
    const requestsIn = this.#requestsIn;
    const fill = (): Fill => ({
      at: clock.now(),
      requests: requestsIn(backlog.waiting),
      freeBytes: ordinaryBytes - backlog.bytes,
      turnedAway: ledger.turnedAway,
    });
    const isSizeGrowing = (): boolean => this.#size.isGrowing;
    return new Overlap({ ...this.#options, waits: this.waits, requestsIn, isSizeGrowing, fill });
  }

  #hasRoom(overlap: Overlap): boolean {
    const { backlog, limits, sender, maxBytes, maxInFlight = DEFAULT_MAX_IN_FLIGHT } = this.#options;
    if (this.#flights.size === 0) return true;
    if (this.#flights.size >= maxInFlight) return false;
    const current = [...this.#flights].filter(({ round }) => round === this.#round);
    if (current.length > 0 && !overlap.allowsAnother(current.length, bytesOf(current))) return false;
    // A request takes more memory than it did waiting if it is read from the spool, or copied as JSON.
    const isPartlyOnDisk = backlog.waiting.size > backlog.bytes;
    const growth = limits.bytes * ((sender.takesSdkRecords ? JSON_GROWTH : 0) + (isPartlyOnDisk ? 1 : 0));
    return growth === 0 || this.copyBytes + growth <= (maxBytes - backlog.bytes) * COPY_SHARE;
  }

  /** Returns whether this is the first failure of its round. */
  #noteFailure(flight: Flight, outcome: Retry | Refused): boolean {
    const { ledger, timeoutMs, clock } = this.#options;
    const isFirst = flight.round === this.#round;
    this.trouble = outcome.why;
    this.progress.noteFailure();
    if (isFirst) {
      this.#round++;
      // A timer may fire a little before the clock says that it is due.
      const hasTimedOut = clock.now() - flight.startedAt >= timeoutMs * 0.9;
      this.backoff.fail({ startedAt: flight.startedAt, hasTimedOut }, this.waits.size > 0);
    }
    if (outcome.kind === "retry") {
      const { why, cause, afterMs = 0 } = outcome;
      this.backoff.obey(afterMs);
      if (cause === "misconfigured" || this.backoff.isOutage)
        ledger.tellOnce(
          `outage ${cause}`,
          `${why}; ${this.#options.signal.noun}s are kept and retried while there is room`,
        );
    }
    if (isFirst) this.#overlap?.noteFailure(this.backoff.remainingMs);
    return isFirst;
  }

  #finish(flight: Flight, request: Request, outcome: Exclude<Outcome, Retry>): void {
    const { backlog, ledger, clock } = this.#options;
    const isCurrent = flight.round === this.#round;
    // If others failed beside it, the collector may only mind their number.
    this.backoff.cutShort();
    if (isCurrent) {
      this.backoff.succeed();
      this.#policy.endHold();
      this.trouble = undefined;
    }
    if (outcome.kind === "tooLarge" && request.count > 1) {
      this.#size.noteTooLarge(request.body.length);
      backlog.split(request);
    } else if (outcome.kind === "delivered") {
      this.#policy.remove(request);
      ledger.deliver(request.count, outcome.rejected, outcome.why);
      if (isCurrent && request.count > 0) this.#overlap?.noteDelivery(flight, request);
      const tookMs = clock.now() - flight.startedAt;
      this.#size.noteDelivery(request.size, tookMs, flight.isAlone && !this.isSending);
      this.progress.noteDelivery(tookMs);
    } else this.#policy.drop(request, outcome);
  }
}
