import type { CallContext } from "@spanlog/core";
import {
  type Attrs,
  Bindings,
  beHandler,
  check,
  checkOptions,
  closeOrFlush,
  copyable,
  either,
  type Handler,
  impliedCallContext,
  isEnabled,
  Level,
  type LevelLike,
  type LevelOption,
  type LevelRules,
  type LogRecord,
  levelsChanged,
  meetsLevel,
  must,
  oneOf,
  pass,
  type Rule,
  rulesOption,
  staysDisabled,
  toLevel,
  UNFORCED,
} from "@spanlog/core";
import { beFollowedAttrs, type FollowedAttrs, type FollowedTest, followedTest } from "./followed.ts";
import { withMergedAttrs } from "./merged-record.ts";

/** The parts of a filter that can be changed while it runs. Null clears an id or the attributes. */
export interface FilterSwitches {
  /** False passes nothing at all. */
  on?: boolean | undefined;
  /** Passes only the records of this trace. */
  traceId?: string | null | undefined;
  /** Runs this trace at debug, as `withLevel` would. */
  debugTraceId?: string | null | undefined;
  /**
   * Runs at debug the records that have all these values, scoped, bound or their own, such as `{ "user.id": 7 }`.
   * Keys are dotted paths, and values are compared as text.
   */
  debugAttrs?: Readonly<Record<string, string | number | boolean>> | null | undefined;
}

/** The options of {@link filterHandler}. A record must meet all that are given. */
export interface FilterOptions extends FilterSwitches {
  /** The least level passed on, or a level string. `withLevel` replaces it, unless it is off. */
  level?: LevelOption | undefined;
  /** Passes exactly these levels. */
  levels?: readonly LevelLike[] | undefined;
  /** Passes the records for which this is true. Their `attrs` hold the scoped and bound attributes too. */
  when?: ((record: LogRecord) => boolean) | undefined;
}

/** What {@link filterHandler} returns. */
export interface Filter extends Handler {
  /** Changes the switches that are given, for every logger on this filter. Returns how they all stand. */
  set(switches: FilterSwitches): Switches;
}

interface Switches {
  on: boolean;
  traceId: string | null;
  debugTraceId: string | null;
  /** Absent unless it is set. */
  debugAttrs?: Readonly<Record<string, string | number | boolean>>;
}

interface Conditions extends Omit<Switches, "debugAttrs"> {
  debugAttrs: FollowedAttrs | null;
  /** Made from `debugTraceId` and `debugAttrs`. Undefined while nothing is followed. */
  isFollowed: FollowedTest | undefined;
  readonly rules: LevelRules | undefined;
  readonly levels: readonly Level[] | undefined;
  readonly when: FilterOptions["when"];
}

const AT_DEBUG: CallContext = { forcedLevel: Level.debug };

function switchRules(): Record<keyof FilterSwitches, Rule> {
  const beTraceIdOrNull = either(must.beTraceId, oneOf(null));
  return {
    on: must.beBoolean,
    traceId: beTraceIdOrNull,
    debugTraceId: beTraceIdOrNull,
    debugAttrs: either(beFollowedAttrs, oneOf(null)),
  };
}

class FilterHandler implements Filter {
  readonly #next: Handler;
  readonly #conditions: Conditions;
  /** Always kept, since a logger may be followed by what it bound long before. */
  readonly #bindings: Bindings;

  constructor(next: Handler, conditions: Conditions, bindings: Bindings) {
    this.#next = next;
    this.#conditions = conditions;
    this.#bindings = bindings;
  }

  set(switches: FilterSwitches): Switches {
    checkOptions("a filter", switches, switchRules());
    const conditions = this.#conditions;
    conditions.on = switches.on ?? conditions.on;
    for (const key of ["traceId", "debugTraceId"] as const) {
      if (switches[key] !== undefined) conditions[key] = switches[key]?.toLowerCase() ?? null;
    }
    if (switches.debugAttrs !== undefined)
      conditions.debugAttrs = switches.debugAttrs && Object.freeze({ ...switches.debugAttrs });
    const { on, traceId, debugTraceId, debugAttrs } = conditions;
    conditions.isFollowed = followedTest(debugTraceId, debugAttrs);
    levelsChanged();
    return { on, traceId, debugTraceId, ...(debugAttrs && { debugAttrs }) };
  }

  enabled(level: Level, name: string, call?: CallContext): boolean {
    // Whether a record is followed is not known until it is made.
    return (
      this.#allows(level, name, call ?? impliedCallContext()) ||
      (this.#conditions.isFollowed !== undefined && this.#allows(level, name, AT_DEBUG))
    );
  }

  staysDisabled(level: Level, name: string): boolean {
    return (
      this.#conditions.isFollowed === undefined &&
      (!this.#meets(level, name, UNFORCED) || staysDisabled(this.#next, level, name))
    );
  }

  innerHandlers(): readonly Handler[] {
    return [this.#next];
  }

  handle(record: LogRecord): void {
    const { traceId, isFollowed } = this.#conditions;
    if (traceId !== null && record.span?.traceId !== traceId) return;
    if (isFollowed === undefined) this.#pass(record);
    else this.#handleFollowing(record, isFollowed);
  }

  withAttrs(attrs: Attrs): Handler {
    return new FilterHandler(this.#next.withAttrs(attrs), this.#conditions, this.#bindings.withAttrs(attrs));
  }

  withGroup(name: string): Handler {
    return new FilterHandler(this.#next.withGroup(name), this.#conditions, this.#bindings.withGroup(name));
  }

  flush(): unknown {
    return this.#next.flush?.();
  }

  close(): unknown {
    return closeOrFlush(this.#next);
  }

  #allows(level: Level, name: string, call: CallContext): boolean {
    const { levels } = this.#conditions;
    return (
      this.#meets(level, name, call) &&
      (levels === undefined || levels.includes(level)) &&
      isEnabled(this.#next, level, name, call)
    );
  }

  #meets(level: Level, name: string, call: CallContext): boolean {
    const { on, rules } = this.#conditions;
    // A forced level lowers any rule but "off".
    return on && (rules === undefined || meetsLevel(rules.levelOf(name), level, call, Infinity));
  }

  #handleFollowing(record: LogRecord, isFollowed: FollowedTest): void {
    const { level, logger } = record;
    // Forcing debug on a lower record would hide it from a rule that lets it through.
    if (level >= Level.debug && this.#allows(level, logger, AT_DEBUG) && isFollowed(record, this.#bindings))
      this.#pass(copyable(record).withForcedLevel(Level.debug));
    else if (this.#allows(level, logger, record)) this.#pass(record);
  }

  #pass(record: LogRecord): void {
    const conditions = this.#conditions;
    if (conditions.when === undefined || conditions.when(withMergedAttrs(record, this.#bindings)))
      pass(this.#next, record);
  }
}

/** Passes on only the records that meet the options. For trace ids, put it after a `traceHandler`. */
export function filterHandler(next: Handler, options: FilterOptions = {}): Filter {
  check("the first argument of filterHandler", next, beHandler);
  checkOptions("filterHandler", options, {
    ...switchRules(),
    level: must.beCheckedLater,
    levels: must.beArray,
    when: must.beFunction,
  });
  const { level, levels, when, ...switches } = options;
  const conditions: Conditions = {
    on: true,
    traceId: null,
    debugTraceId: null,
    debugAttrs: null,
    isFollowed: undefined,
    rules: level === undefined ? undefined : rulesOption("filterHandler", level),
    levels: levels?.map((each) => toLevel(each, 'each of the "levels" of filterHandler')),
    when,
  };
  const filter = new FilterHandler(next, conditions, Bindings.none);
  filter.set(switches);
  return filter;
}
