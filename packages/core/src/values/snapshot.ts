import { exceedsLimits } from "./budget.ts";
import { isError, thrownMarker } from "./errors.ts";
import { type LogValuer, logValue } from "./lazy.ts";
import { type Member, valueOfMember } from "./members.ts";
import { type Snapshot, snapshotOfValues, WalkedSnapshot } from "./snapshot-forms.ts";
import { isErrorValue, isGroup, shareAKey, type Value, type Values } from "./value.ts";
import { isPlain, type ResolveLazy, resolveWith, ValueWalk } from "./walk.ts";

export const NO_ATTRS: Snapshot = /* @__PURE__ */ snapshotOfValues(Object.freeze({}), { count: 0, bytes: 0 });

export const resolveNow: ResolveLazy = (lazy) => lazy[logValue]();

function isPlainGroup(attrs: unknown): attrs is object {
  const { toJSON, [logValue]: method } = attrs as LogValuer & { toJSON?: unknown };
  return (
    typeof attrs === "object" &&
    typeof toJSON !== "function" &&
    method === undefined &&
    isPlain(attrs as object)
  );
}

/** Makes a group of whatever was passed as attributes. */
function asGroup(attrs: unknown, copy: Member | undefined): Values {
  if (copy === undefined) return {};
  const value = valueOfMember(copy);
  if (!isGroup(value)) return { value };
  // Under the empty name, the group that it resolves to is inlined.
  if (logValue in value) return { "": value };
  return isError(attrs) || isErrorValue(value) ? { err: value } : value;
}

/** Applies the value rules to attributes. Lazy values are left for later unless `resolve` is given. Never throws. */
export function snapshot(attrs: unknown, resolve?: ResolveLazy): Snapshot {
  if (attrs === undefined || attrs === null) return NO_ATTRS;
  const walk = new ValueWalk(attrs, resolve);
  let own: Snapshot;
  try {
    own = isPlainGroup(attrs)
      ? new WalkedSnapshot(walk.group(attrs, 0), walk.budget, walk.hasLazy)
      : snapshotOfValues(asGroup(attrs, walk.rootValue(attrs)), walk.budget, walk.hasLazy);
  } catch (thrown) {
    return snapshot({ value: thrownMarker(thrown) });
  }
  return walk.annotations === undefined ? own : annotated(own, walk.annotations, resolve);
}

/** Adds what was attached to the errors among the attributes. */
function annotated(own: Snapshot, annotations: Snapshot[], resolve: ResolveLazy | undefined): Snapshot {
  const all = [...annotations, own].reduce(mergeSnapshots);
  return (resolve !== undefined && all.hasLazy) || exceedsLimits(all.count, all.bytes)
    ? snapshot(all.values, resolve)
    : all;
}

/** Applies the value rules to one value, lazy or not. Undefined means that it is left out. */
export function toValue(raw: unknown): Value | undefined {
  const copy = new ValueWalk(undefined, resolveNow).value(raw, 1);
  return copy && valueOfMember(copy);
}

/** Whether a lazy value stands under the empty name, so that its keys are not known yet. */
function inlinesLazy({ hasLazy, values }: Snapshot): boolean {
  return hasLazy && isGroup(values[""]) && logValue in values[""];
}

function mergeValues(earlier: Snapshot, later: Snapshot): Values {
  if (!(inlinesLazy(earlier) || inlinesLazy(later)) || !shareAKey(earlier.values, later.values))
    return { ...earlier.values, ...later.values };
  // Merging now could drop one of two such values, or let the earlier keys win.
  return lazyGroup((resolve) => ({
    ...snapshot(earlier.values, resolve).values,
    ...snapshot(later.values, resolve).values,
  }));
}

/** Attributes that are computed for each record, from lazy values that still resolve once for it. */
function lazyGroup(compute: (resolve: ResolveLazy) => Values): Values {
  return snapshot({ [logValue]: () => compute(resolveNow), [resolveWith]: compute }).values;
}

/** What `change` makes of the attributes: now, or for each record if any of them is lazy. */
export function mapLazily(attrs: Snapshot, change: (resolved: Snapshot) => Values): Values {
  return attrs.hasLazy ? lazyGroup((resolve) => change(snapshot(attrs.values, resolve))) : change(attrs);
}

/** Both snapshots as one, in which the later one's keys win. */
export function mergeSnapshots(earlier: Snapshot, later: Snapshot): Snapshot {
  if (earlier.count === 0) return later;
  if (later.count === 0) return earlier;
  const size = { count: earlier.count + later.count, bytes: earlier.bytes + later.bytes };
  return snapshotOfValues(mergeValues(earlier, later), size, earlier.hasLazy || later.hasLazy);
}
