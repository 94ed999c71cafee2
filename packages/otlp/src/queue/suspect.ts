import type { Request } from "./backlog.ts";

/** A collector that fails at random seldom takes this many tests and fails the same request after each. */
const TESTS_TO_CONVICT = 3;

/**
 * A request that keeps failing, and may be the cause itself. It must not block the rest for ever, but sending those
 * first would cost the order. So a record of our own goes between its attempts, to test the collector.
 */
export class Suspect {
  readonly request: Request;
  isTestDue = false;
  #testsPassed = 0;

  /** Made at the request's first failure. */
  constructor(request: Request) {
    this.request = request;
  }

  /** Notes another failure, and returns whether the request is to blame. */
  noteFailure(): boolean {
    this.isTestDue = this.#testsPassed < TESTS_TO_CONVICT;
    return !this.isTestDue;
  }

  noteTest(isTaken: boolean): void {
    this.isTestDue = false;
    this.#testsPassed = isTaken ? this.#testsPassed + 1 : 0;
  }
}
