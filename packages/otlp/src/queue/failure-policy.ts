import type { Clock } from "@spanlog/core";
import type { Outcome, Refused, Retry } from "../send/sender.ts";
import type { Signal } from "../signal.ts";
import type { Backlog, Request } from "./backlog.ts";
import type { Backoff } from "./backoff.ts";
import type { Ledger } from "./ledger.ts";
import type { Progress } from "./progress.ts";
import { RefusalHold } from "./refusal-hold.ts";
import { LEAST_GUESS, type RequestSize } from "./request-size.ts";
import { Suspect } from "./suspect.ts";

interface FailurePolicyOptions {
  readonly signal: Signal;
  readonly backlog: Backlog;
  readonly ledger: Ledger;
  readonly clock: Clock;
  readonly backoff: Backoff;
  readonly progress: Progress;
  readonly size: RequestSize;
}

/** Decides whether a request that failed is kept, split or dropped, and what may go to a collector that fails. */
export class FailurePolicy {
  readonly #options: FailurePolicyOptions;
  /** Set from a refusal by the endpoint until records are delivered again. */
  #hold: RefusalHold | undefined;
  #mayRiskOne = false;
  #suspect: Suspect | undefined;

  constructor(options: FailurePolicyOptions) {
    this.#options = options;
  }

  /** Whether a refusal by the endpoint would drop the records that are sent next. */
  get isExpendable(): boolean {
    return this.#hold === undefined || this.#mayRiskOne;
  }

  /** Whether a record of our own should go next, to test the collector. */
  get isTestDue(): boolean {
    return this.#suspect?.isTestDue === true;
  }

  allowsRecords(isPressed: boolean): boolean {
    return this.isExpendable || this.#hold?.allowsRecords(this.#options.clock.now(), isPressed) === true;
  }

  noteRecordsSent(): void {
    this.#mayRiskOne = false;
  }

  /** Someone has begun to wait. */
  hurry(): void {
    this.#hold?.hurry();
    this.#mayRiskOne = this.#options.backlog.isOneUnspooledBatch;
  }

  endHold(): void {
    this.#hold = undefined;
  }

  settleProbe(body: Uint8Array, isTaken: boolean, isAwaited: boolean): void {
    if (body.length > 0) {
      this.#suspect?.noteTest(isTaken);
      if (isTaken) this.#hold?.allowOneTry();
    } else if (this.#hold?.noteEmptyRequest(isTaken) === false && isTaken) {
      this.#options.backoff.prolong(isAwaited);
    }
  }

  retry(request: Request, { why, cause }: Retry, isFirstFailure: boolean): void {
    const { backlog, ledger, backoff, size } = this.#options;
    const { count, body } = request;
    // The first retry changes the connection alone, which is enough for most failures.
    const isLasting = backoff.failures > 1 || backoff.lastFailure?.hasTimedOut;
    const isLarge = body.length > LEAST_GUESS;
    const mayBeTooLarge = isFirstFailure && (cause === "exhausted" || (cause === "cutOff" && isLarge));
    if (mayBeTooLarge && count === 1 && this.#isToBlame(request)) {
      this.remove(request);
      const limit = cause === "cutOff" ? "a proxy's" : "the collector's";
      ledger.drop(
        "tooLarge",
        1,
        `it fails while smaller ones arrive, so ${limit} limit may be too low: ${why}`,
      );
      return;
    }
    const shrinks = mayBeTooLarge && isLasting && count > 1;
    if (shrinks && !isLarge) backlog.split(request);
    else backlog.putBack(request);
    if (shrinks) size.shrink(body.length);
  }

  /** OTLP forbids sending a refused request again, so the first is dropped. All that is behind or beside it is kept. */
  holdBacklog(request: Request, outcome: Refused, isExpendable: boolean, isFirstFailure: boolean): void {
    // An announcement alone may be unwelcome, so it holds nothing up.
    if (request.announcement) {
      this.drop(request, outcome);
      return;
    }
    const { backlog, ledger, clock } = this.#options;
    const isFirstOfSpell = this.#hold === undefined || isFirstFailure;
    if (this.#hold === undefined) this.#hold = new RefusalHold(clock.now());
    else if (isFirstFailure) this.#hold.noteRefusal(clock.now());
    if (isExpendable && isFirstOfSpell) this.drop(request, outcome);
    else if (isFirstFailure && this.#isToBlame(request)) {
      this.#hold = undefined;
      this.drop(request, outcome);
    } else {
      backlog.putBack(request);
      ledger.tellOnce(
        `refused ${outcome.status}`,
        `${outcome.why}; ${this.#options.signal.noun}s are kept while there is room`,
      );
    }
  }

  drop(request: Request, outcome: Outcome & { kind: "refused" | "tooLarge" }): void {
    const { ledger } = this.#options;
    this.remove(request);
    if (request.announcement !== undefined) ledger.announceAgain(request.announcement);
    else if (outcome.kind === "tooLarge") ledger.drop("tooLarge", 1, `it is too large: ${outcome.why}`);
    else ledger.drop("refused", request.count, outcome.why, `refused ${outcome.status}`);
  }

  remove(request: Request): void {
    this.#options.backlog.remove(request);
    this.#suspect = undefined;
    this.#options.progress.note();
  }

  /** Notes a failure of a request that cannot be made smaller. */
  #isToBlame(request: Request): boolean {
    if (this.#suspect?.request !== request) {
      this.#suspect = new Suspect(request);
      return false;
    }
    // The test must find the collector as this attempt did, and a verdict leaves nothing to wait for.
    this.#options.backoff.cutShort();
    return this.#suspect.noteFailure();
  }
}
