import {
  type Bindings,
  checkOptions,
  Level,
  type LogRecord,
  must,
  type OnError,
  report,
  type Unit,
} from "@spanlog/core";
import type { WorkOwner } from "../held-lines.ts";
import { withMergedAttrs } from "../merged-record.ts";
import type { SampleOptions } from "./options.ts";

type KeepOptions = NonNullable<SampleOptions["keep"]>;

/** What is known of a unit. Its held lines refer to this, so nothing here may lead to the unit. */
export class Story implements WorkOwner {
  work: unknown;
  /** The story of the unit that this one began in, until this one ends. */
  outer: Story | undefined;
  hasInner = false;
  isOpen = true;
  /** Whether its closing line has been seen. */
  isJudged = false;
  /** Whether it was kept for its own sake. */
  isChosen = false;
  /** Whether the ratio takes it. */
  isDrawn: boolean | undefined;
  /** How many crashes came before it. */
  readonly crashes: number;

  constructor(outer: Story | undefined, crashes: number) {
    this.outer = outer;
    this.crashes = crashes;
    if (outer !== undefined) outer.hasInner = true;
  }

  get isKept(): boolean {
    return this.isChosen || this.outer?.isKept === true;
  }

  /** The nearest story around this one that may yet be kept. */
  get heir(): Story | undefined {
    return this.outer?.isOpen ? this.outer : undefined;
  }

  isWithin(other: Story): boolean {
    return this === other || this.outer?.isWithin(other) === true;
  }
}

/** The conditions of `keep`. */
export class Keeping {
  readonly #failed: boolean;
  readonly #slowMs: number;
  readonly #when: KeepOptions["when"];
  readonly #onError: OnError | undefined;

  constructor(options: KeepOptions, onError: OnError | undefined) {
    checkOptions("keep", options, { failed: must.beBoolean, slowMs: must.beDuration, when: must.beFunction });
    this.#failed = options.failed ?? true;
    this.#slowMs = options.slowMs ?? Infinity;
    this.#when = options.when;
    this.#onError = onError;
  }

  wantsLevel(level: Level): boolean {
    return this.#failed && level >= Level.error;
  }

  wantsOutcome({ outcome }: Unit): boolean {
    return outcome !== undefined && ((this.#failed && outcome.failed) || outcome.durationMs >= this.#slowMs);
  }

  /** The merge is lazy, so that a predicate that reads no attribute resolves none. */
  wantsClosingLine(record: LogRecord, bindings: Bindings): boolean {
    const when = this.#when;
    if (when === undefined) return false;
    try {
      return Boolean(when(withMergedAttrs(record, bindings)));
    } catch (thrown) {
      report(this.#onError, 'the option "when" of keep failed, so the unit was kept', thrown);
      return true;
    }
  }
}
