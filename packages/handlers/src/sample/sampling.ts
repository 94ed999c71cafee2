import {
  type Bindings,
  check,
  checkOptions,
  copyable,
  type Handler,
  hexDigit,
  type LevelVar,
  type LogRecord,
  levelOption,
  mergeSnapshots,
  must,
  type OnError,
  snapshot,
  toLevel,
  unitOf,
} from "@spanlog/core";
import { Holder, holderBehind, type Route } from "../holder.ts";
import { BurstSummaries } from "./burst-summaries.ts";
import { Bursts } from "./bursts.ts";
import { Keeping, type Story } from "./keeping.ts";
import type { SampleOptions } from "./options.ts";

/** What a sampler has done with the records given to it. */
export interface SampleStats {
  kept: number;
  /** A held record counts here until it is written. */
  dropped: number;
  /** The drops, by the first option that refused them. */
  droppedBy: { followSpan: number; ratio: number; burst: number };
  /** Under `keep`, the lines that are held for open units now. */
  held?: number;
  /** Under `keep`, the lines of open units that a limit has forced out. */
  evicted?: number;
}

type Reason = keyof SampleStats["droppedBy"];

/** The way on for a held line, by the option that refused it. */
export type Routes = Readonly<Record<Reason, Route>>;

/** Tests a trace id as the SDK does, by the XOR of its 32-bit words. A trace's records come in runs. */
function withinRatio(ratio: number): (traceId: string) => boolean {
  const bound = Math.floor(ratio * 0xffffffff);
  let lastId: string | undefined;
  let folded = 0;
  return (traceId) => {
    if (traceId !== lastId) {
      lastId = traceId;
      folded = 0;
      for (let at = 0; at < traceId.length; at++) folded ^= hexDigit(traceId, at) << (28 - (at % 8) * 4);
    }
    return folded >>> 0 < bound;
  };
}

/** A closing line says how many units it stands for. Among the scoped attributes, that stays outside any group. */
function withRate(record: LogRecord, rate: number): LogRecord {
  const { scope } = record;
  if (rate === 1 || !unitOf(scope)?.isClosing) return record;
  const attrs = mergeSnapshots(scope.attrs, snapshot({ "spanlog.sample_rate": rate }));
  return copyable(record).withSnapshot(record.snapshot, { ...scope, attrs });
}

/** The choices and counts that a sampler shares with the handlers derived from it. */
export class Sampling {
  readonly holder: Holder;
  readonly summaries: BurstSummaries | undefined;
  readonly #followsSpan: boolean;
  readonly #ratio: number;
  readonly #takesTrace: (traceId: string) => boolean;
  readonly #bursts: Bursts | undefined;
  readonly #keptLevel: LevelVar;
  readonly #onError: OnError | undefined;
  readonly #counts: Record<Reason | "kept", number> = { kept: 0, followSpan: 0, ratio: 0, burst: 0 };

  constructor(next: Handler, options: SampleOptions) {
    const { followSpan = false, ratio = 1, burst, keep, keepLevel = "error", onError } = options;
    toLevel(keepLevel, 'option "keepLevel" of sampleHandler');
    this.#keptLevel = levelOption("sampleHandler", keepLevel);
    this.#followsSpan = followSpan;
    this.#ratio = ratio;
    this.#takesTrace = withinRatio(ratio);
    this.#onError = onError;
    if (burst !== undefined) {
      const { beCount, beBoolean } = must;
      checkOptions("burst", burst, {
        first: beCount,
        thereafter: beCount,
        periodMs: beCount,
        summary: beBoolean,
      });
      check('option "first" of burst', burst.first, beCount);
      if (burst.summary) this.summaries = new BurstSummaries(next, onError);
      this.#bursts = new Bursts(burst.first, burst.thereafter, burst.periodMs ?? 1000, this.summaries);
    }
    const keeping = keep && new Keeping(keep, onError);
    const behind = holderBehind(next);
    this.holder = behind === undefined || behind.hasSampler ? new Holder() : behind;
    this.holder.hasSampler = true;
    this.holder.keeping = keeping;
  }

  /** The record to pass on now, if any. There are `routes` if lines may be held. */
  choose(record: LogRecord, bindings: Bindings, routes: Routes | undefined): LogRecord | undefined {
    const { holder } = this;
    const story = routes && holder.see(record, bindings);
    let rate = 1;
    if (record.level < this.#keptLevel.level && record.forcedLevel === undefined && !story?.isKept) {
      // A line that has its trace's held lines written must not itself be the hole.
      const isByChance = !holder.isTrigger(record.level);
      let reason = isByChance ? this.#reasonInTrace(record, story) : undefined;
      if (reason === undefined) rate = this.#bursts?.weigh(record) ?? 1;
      if (rate === 0) reason = "burst";
      if (reason !== undefined) {
        this.#counts[reason]++;
        if (routes !== undefined && (reason !== "burst" || story?.isOpen)) {
          // If a closing line is written after all, those that the ratio took stand for it already.
          const mayBeExtra = reason === "ratio" && (story === undefined || story.heir !== undefined);
          holder.hold(mayBeExtra ? withRate(record, 0) : record, bindings, routes[reason], story);
        }
        return undefined;
      }
      if (isByChance && (story ?? record.span) !== undefined) rate /= this.#ratio;
    }
    this.#counts.kept++;
    return withRate(record, rate);
  }

  routesTo(next: Handler): Routes {
    const route = (reason: Reason): Route => ({
      next,
      onError: this.#onError,
      onRelease: () => {
        this.#counts[reason]--;
        this.#counts.kept++;
      },
    });
    return { followSpan: route("followSpan"), ratio: route("ratio"), burst: route("burst") };
  }

  stats(): SampleStats {
    const { kept, ...droppedBy } = this.#counts;
    const dropped = droppedBy.followSpan + droppedBy.ratio + droppedBy.burst;
    return { kept, dropped, droppedBy, ...(this.holder.keeping && this.holder.unitLines) };
  }

  #reasonInTrace({ span }: LogRecord, story: Story | undefined): Reason | undefined {
    if (span !== undefined && this.#followsSpan && (span.traceFlags & 1) === 0) return "followSpan";
    if (this.#ratio === 1) return undefined;
    if (story !== undefined) return this.#draws(story, span?.traceId) ? undefined : "ratio";
    return span === undefined || this.#takesTrace(span.traceId) ? undefined : "ratio";
  }

  /** Once for a unit and those inside it, since their lines may be in several traces or in none. */
  #draws(story: Story, traceId: string | undefined): boolean {
    if (story.outer !== undefined) story.isDrawn ??= this.#draws(story.outer, traceId);
    story.isDrawn ??= traceId === undefined ? Math.random() < this.#ratio : this.#takesTrace(traceId);
    return story.isDrawn;
  }
}
