import { report } from "../errors/report.ts";
import type { Level } from "../levels/level.ts";
import type { Logger } from "../logger/logger.ts";
import { accumulate, changedSince, mergeGroups } from "../values/merge-groups.ts";
import { NO_ATTRS, snapshot } from "../values/snapshot.ts";
import type { Snapshot } from "../values/snapshot-forms.ts";
import { type Attrs, owns, type Values } from "../values/value.ts";
import { capture } from "./call.ts";
import type { Scope } from "./scope.ts";
import { UNIT_OF_WORK } from "./shared-slots.ts";

/** How a unit ended. */
export interface UnitOutcome {
  /** By a 5xx, a throw or a failed span. Only a handler knows whether it also had a line at error level. */
  readonly failed: boolean;
  readonly durationMs: number;
}

/** One state of what `addContext` has added to a unit. */
interface Added {
  readonly unit: Unit;
  readonly attrs: Snapshot;
  /** The scope that it was last put in, and the result. A unit's lines come in runs. */
  last?: readonly [given: Scope, updated: Scope];
}

/** The slot of a scope that holds the `Added` which its attributes include. */
const INCLUDES: unique symbol = Symbol.for("spanlog.scope.includes");

/** The unit of a scope. Release bd418ac keeps an object of another kind in that slot. */
export function unitOf(scope: Scope): Unit | undefined {
  const unit = scope[UNIT_OF_WORK] as Unit | undefined;
  return unit?.update === undefined ? undefined : unit;
}

/**
 * A request or a job: it has a start, an outcome and one closing line. Every timer and socket that is made under
 * it keeps it alive, so it holds only copies of values. Copies of spanlog call one another's public members.
 */
export abstract class Unit {
  // Declared only: a request should not pay for setting what it never uses.

  /** The open unit that this one began in. Its story includes this one's lines, so a sampler keeps them for it too. */
  declare outer: Unit | undefined;
  declare hasEnded: boolean;
  /** True only during the log call of the closing line. */
  declare isClosing: boolean;
  declare private added: Added | undefined;
  declare private summary: Snapshot | undefined;
  declare private hasFailed: boolean;
  declare private durationMs: number | undefined;
  declare private endListeners: (() => void)[] | undefined;

  /** The scope in which it began. */
  abstract readonly scope: Scope;
  /** The logger of the closing line. */
  abstract readonly log: Logger;

  /** The context in which the unit's span is active. */
  protected abstract traceContext(): unknown;

  protected constructor(around: Scope) {
    const outer = unitOf(around);
    this.outer = outer?.hasEnded ? undefined : outer;
    this.hasEnded = false;
    this.isClosing = false;
    this.added = undefined;
    this.hasFailed = false;
    this.durationMs = undefined;
  }

  /** Undefined until it has settled, which is just before the closing line. */
  get outcome(): UnitOutcome | undefined {
    const { durationMs } = this;
    if (durationMs === undefined) return undefined;
    this.hasFailed ||= this.hasSpanFailed();
    return { failed: this.hasFailed, durationMs };
  }

  /** Whether the scope is this unit's, or that of an open unit inside it. */
  contains(scope: Scope): boolean {
    let unit = scope[UNIT_OF_WORK] as Unit | undefined;
    while (unit !== undefined && unit !== this) unit = unit.outer;
    return unit !== undefined;
  }

  addContext(attrs: Snapshot): void {
    this.added = { unit: this, attrs: accumulate(this.added?.attrs ?? NO_ATTRS, attrs) };
  }

  /** The span gets them at once, since a crash or another library may end it before the closing line. */
  addSummary(attrs: Snapshot): void {
    this.summary = accumulate(this.summary ?? NO_ATTRS, attrs);
    this.describeSpan(attrs.values);
  }

  /** A scope of this unit, with what has been added to the unit since the scope was made. */
  update(scope: Scope): Scope {
    return this.added === undefined ? scope : withAdded(scope, this.added);
  }

  /** Notes that a span inside it has failed. */
  fail(): void {
    if (!this.hasEnded) this.hasFailed = true;
  }

  /** Calls `listener` after the closing line, or in its place if there is none. */
  onEnd(listener: () => void): void {
    this.endListeners = [...(this.endListeners ?? []), listener];
  }

  settle(failed: boolean, durationMs: number): void {
    this.hasFailed ||= failed;
    this.durationMs = durationMs;
  }

  logClosingLine(level: Level, message: string, attrs: Attrs): void {
    const { summary } = this;
    const all = summary === undefined ? attrs : withSummary(attrs, summary.values, this.update(this.scope));
    this.isClosing = true;
    try {
      this.log.log(level, message, all);
    } finally {
      this.isClosing = false;
    }
  }

  end(): void {
    const listeners = this.endListeners;
    this.hasEnded = true;
    if (this.summary !== undefined) this.summary = undefined;
    if (listeners !== undefined) this.tell(listeners);
    // A job that schedules the next would otherwise keep all those before it alive.
    this.outer = undefined;
  }

  protected hasSpanFailed(): boolean {
    return capture.tracing?.hasFailed(this.traceContext()) === true;
  }

  /** Puts attributes on the unit's span: by default the whole summary, for a span that came late. */
  protected describeSpan(attrs: Values | undefined = this.summary?.values): void {
    if (attrs !== undefined) capture.tracing?.setAttributes(this.traceContext(), attrs, this.log);
  }

  private tell(listeners: readonly (() => void)[]): void {
    this.endListeners = undefined;
    for (const listener of listeners) {
      try {
        listener();
      } catch (thrown) {
        report(this.log._traits.onError, "a handler failed", thrown);
      }
    }
  }
}

/** The line's own attributes win, and come first so that a limit cuts the summary and not them. */
function withSummary(attrs: Attrs, summary: Values, scope: Scope): Values {
  const own = snapshot(attrs).values;
  // A line's group would otherwise take the place of the context's group of that name.
  const context = Object.entries(scope.attrs.values).filter(([key]) => owns(summary, key));
  return { ...own, ...mergeGroups(mergeGroups(Object.fromEntries(context), summary), own) };
}

/** What the scope has included once may since have been overridden by `withContext`, so only the rest is put in. */
function withAdded(scope: Scope, added: Added): Scope {
  const included = scope[INCLUDES] as Added | undefined;
  if (included === added) return scope;
  if (added.last?.[0] !== scope) {
    const { values } = added.attrs;
    const later = included?.unit === added.unit ? changedSince(included.attrs.values, values) : values;
    const attrs = snapshot(mergeGroups(scope.attrs.values, later));
    added.last = [scope, { ...scope, attrs, [INCLUDES]: added }];
  }
  return added.last[1];
}
