// Passing records on runs code that may log, and those lines would have to be passed on in turn. Such code is known
// by its scope. But a scope outlives the work: a socket that was opened under it keeps it in every callback, whoever
// uses the socket later. So lines are withheld only while the work lasts, and after that only if they form a chain.
import { type OnError, report } from "../errors/report.ts";
import { currentScope, ROOT_SCOPE, runInScope, type Scope } from "./scope.ts";
import { IS_DELIVERING } from "./shared-slots.ts";

const LONGEST_CHAIN = 3;

/** One piece of the work of passing records on, such as a request. */
export interface DeliveryStep {
  isOver: boolean;
  /** 1 if the application's own lines caused it. Otherwise one more than the step whose lines did. */
  readonly depth: number;
}

/** An older copy of spanlog puts `true` in the slot, which reads as a step that is never over. */
const stepOf = (scope: Scope): DeliveryStep | undefined => scope[IS_DELIVERING] as DeliveryStep | undefined;

/** Runs `fn` as a step that lasts until it returns, or until the promise that it returns has settled. */
export function runDeliveryStep<T>(
  fn: (step: DeliveryStep) => T,
  depth: number = stepOf(currentScope())?.depth ?? 1,
): T {
  const step: DeliveryStep = { isOver: false, depth };
  const end = (): void => {
    step.isOver = true;
  };
  let result: T | undefined;
  try {
    result = runInScope({ ...ROOT_SCOPE, [IS_DELIVERING]: step }, () => fn(step));
    return result;
  } finally {
    if (result instanceof Promise) result.then(end, end);
    else end();
  }
}

/** Keeps one output from feeding itself, and counts the records that this costs. */
export class FeedbackGuard {
  /** How many records it has not admitted. */
  withheld = 0;
  #hasToldOfChain = false;
  #depth = 1;
  /** The least depth among the records admitted since the last step began. */
  #leastDepth = Infinity;
  readonly #onError: OnError | undefined;

  constructor(onError: OnError | undefined) {
    this.#onError = onError;
  }

  /** Whether a record that was logged in this scope may be passed on. If not, it has been counted. */
  admits(scope: Scope): boolean {
    const step = stepOf(scope);
    if (step === undefined || (step.isOver && step.depth <= LONGEST_CHAIN)) {
      this.#leastDepth = Math.min(this.#leastDepth, step?.depth ?? 0);
      return true;
    }
    this.withheld++;
    if (step.isOver && !this.#hasToldOfChain) {
      this.#hasToldOfChain = true;
      report(
        this.#onError,
        "sending log records keeps causing more of them, so some are withheld; " +
          'stop logging on every call of your "headers", "exporter" or "write"',
      );
    }
    return false;
  }

  /** The depth of a step that begins now, to pass on what was admitted. */
  nextDepth(): number {
    if (this.#leastDepth !== Infinity) this.#depth = this.#leastDepth + 1;
    this.#leastDepth = Infinity;
    return this.#depth;
  }
}
