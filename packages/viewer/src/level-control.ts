import {
  check,
  checkOptions,
  either,
  Level,
  LevelRules,
  must,
  oneOf,
  ROOT_SCOPE,
  rulesOption,
  runInScope,
} from "@spanlog/core";
import { beFollowedAttrs, type FilterSwitches } from "@spanlog/handlers";
import type { Telemetry } from "@spanlog/otel";
import type { Follow, LevelsChange, LevelsState } from "./protocol.ts";
import { orBadRequest } from "./server/guards.ts";

const AUDIT_LOGGER = "spanlog.admin";

const beObjectOrNull = either(must.beObject, oneOf(null));

/** Throws unless the whole change can be applied. */
function checkChange(given: unknown): LevelsChange {
  const change = given as LevelsChange;
  checkOptions("a change", change, {
    levels: must.beText,
    rule: must.beObject,
    on: must.beBoolean,
    follow: beObjectOrNull,
    forMs: [
      "a number of milliseconds above 0, and 24 days at most",
      (ms) => ms !== 0 && must.beDuration[1](ms),
    ],
  });
  const { levels, rule, on, follow } = change;
  if ([levels, rule, on, follow].every((part) => part === undefined))
    throw new TypeError("a change needs levels, rule, on or follow");
  if (levels !== undefined) rulesOption("a change", levels);
  if (rule !== undefined) {
    checkOptions("rule", rule, { name: must.beText, level: must.beCheckedLater });
    new LevelRules().setRule(rule.name, rule.level === null ? undefined : (rule.level ?? ""));
  }
  if (follow) {
    const { traceId, attrs, mode } = follow;
    if (attrs !== undefined) check('"attrs" of follow', attrs, beFollowedAttrs);
    if (attrs === undefined || traceId !== undefined) check('"traceId" of follow', traceId, must.beTraceId);
    if (traceId === undefined) check('"mode" of a follow without a trace', mode, oneOf("debug"));
    else check('"mode" of follow', mode, oneOf("debug", "alone"));
  }
  return change;
}

function switchesFor(follow: Follow | null): FilterSwitches {
  const { traceId = null, attrs = null, mode } = follow ?? {};
  return { debugTraceId: traceId, debugAttrs: attrs, traceId: mode === "alone" ? traceId : null };
}

/** A followed value may be one that redaction hides, and its rules would not know it here. So only paths are logged. */
function withoutValues(part: Pick<LevelsChange, "follow">): object {
  const { follow } = part;
  return follow?.attrs ? { ...part, follow: { ...follow, attrs: Object.keys(follow.attrs) } } : part;
}

interface Temporary {
  readonly until: number;
  readonly timer: NodeJS.Timeout;
  /** Goes back to the last state that was not temporary. */
  readonly undo: () => void;
}

/** Changes a service's levels, for good or for a time, and logs each change. */
export class LevelControl {
  readonly #telemetry: Telemetry;
  readonly #temporary = new Map<string, Temporary>();

  constructor(telemetry: Telemetry) {
    this.#telemetry = telemetry;
  }

  state(): LevelsState {
    const { on, traceId, debugTraceId, debugAttrs } = this.#telemetry.filter.set({});
    const followed = traceId ?? debugTraceId;
    const follow: Follow = {
      ...(followed !== null && { traceId: followed }),
      ...(debugAttrs && { attrs: debugAttrs }),
      mode: traceId === null ? "debug" : "alone",
    };
    return {
      levels: String(this.#telemetry.levels),
      on,
      follow: followed === null && debugAttrs === undefined ? null : follow,
      temporary: [...this.#temporary].map(([what, { until }]) => ({ what, until })),
    };
  }

  change(given: unknown, client: string | undefined): void {
    const change = orBadRequest(() => checkChange(given));
    const { rule, on, follow, forMs } = change;
    const { levels, filter } = this.#telemetry;
    if (change.levels !== undefined) {
      // A temporary rule must not become part of the levels that are restored later.
      this.#endTemporaryRules(true);
      const before = String(levels);
      this.#plan("levels", forMs, () => {
        this.#endTemporaryRules(false);
        levels.set(before);
      });
      levels.set(change.levels);
    }
    if (rule !== undefined) {
      this.#plan(`rule ${rule.name}`, forMs, this.#restorerOf(rule.name));
      levels.setRule(rule.name, rule.level ?? undefined);
    }
    const { on: wasOn, ...wasFollowing } = filter.set({});
    if (on !== undefined) this.#plan("on", forMs, () => filter.set({ on: wasOn }));
    if (follow !== undefined)
      this.#plan("follow", forMs, () => filter.set({ debugAttrs: null, ...wasFollowing }));
    filter.set({ on, ...(follow !== undefined && switchesFor(follow)) });
    this.#audit("log levels changed", { change: withoutValues(change), "client.address": client });
  }

  /** Replaces whatever undoing was planned for `what`. */
  #plan(what: string, forMs: number | undefined, undoThis: () => void): void {
    const earlier = this.#temporary.get(what);
    clearTimeout(earlier?.timer);
    this.#temporary.delete(what);
    if (forMs === undefined) return;
    const undo = earlier?.undo ?? undoThis;
    const expire = (): void => {
      this.#temporary.delete(what);
      undo();
      this.#audit("a temporary change of log levels ended", { what });
    };
    // Outside the request's context, or the line would carry the ids of a request that ended long ago.
    const timer = runInScope(ROOT_SCOPE, () => setTimeout(expire, forMs).unref());
    this.#temporary.set(what, { until: Date.now() + forMs, timer, undo });
  }

  #endTemporaryRules(undoThem: boolean): void {
    for (const [what, { timer, undo }] of this.#temporary) {
      if (!what.startsWith("rule ")) continue;
      clearTimeout(timer);
      this.#temporary.delete(what);
      if (undoThem) undo();
    }
  }

  #restorerOf(name: string): () => void {
    const { levels } = this.#telemetry;
    const rule = String(levels)
      .split(",")
      .find((entry) => entry.startsWith(`${name}=`));
    return () => levels.setRule(name, rule?.slice(name.length + 1));
  }

  /** Writes the line even while logging is off, or one trace is followed alone. */
  #audit(message: string, attrs: object): void {
    const { log, levels, filter } = this.#telemetry;
    const { temporary: _, ...now } = this.state();
    const switches = filter.set({});
    const restoreRule = this.#restorerOf(AUDIT_LOGGER);
    filter.set({ on: true, traceId: null });
    levels.setRule(AUDIT_LOGGER, Level.warn);
    log
      .named(AUDIT_LOGGER)
      .withLevel(Level.warn)
      .warn(message, { ...attrs, now: withoutValues(now) });
    restoreRule();
    filter.set(switches);
  }
}
