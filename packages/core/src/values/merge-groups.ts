import { exceedsLimits } from "./budget.ts";
import { logValue } from "./lazy.ts";
import { snapshot } from "./snapshot.ts";
import { type Snapshot, snapshotOfValues } from "./snapshot-forms.ts";
import { isErrorValue, isGroup, owns, put, type Value, type Values } from "./value.ts";

/** An error or a lazy value is replaced whole. */
const merges = (value: Value | undefined): value is Values =>
  isGroup(value) && !isErrorValue(value) && !(logValue in value);

const valueAt = (values: Values, key: string): Value | undefined =>
  owns(values, key) ? values[key] : undefined;

/** Both as one, at every depth. Where only one value can stand, it is the later. */
export function mergeGroups(earlier: Values, later: Values): Values {
  const values: Record<string, Value> = { ...earlier };
  for (const [key, value] of Object.entries(later)) {
    const before = valueAt(earlier, key);
    put(values, key, merges(before) && merges(value) ? mergeGroups(before, value) : value);
  }
  return values;
}

/** The same for snapshots without lazy values. However often it is repeated, the result stays within the limits. */
export function accumulate(earlier: Snapshot, later: Snapshot): Snapshot {
  const values = mergeGroups(earlier.values, later.values);
  const size = { count: earlier.count + later.count, bytes: earlier.bytes + later.bytes };
  return exceedsLimits(size.count, size.bytes) ? snapshot(values) : snapshotOfValues(values, size);
}

/** The parts of `now` that differ from `before`, at every depth. */
export function changedSince(before: Values, now: Values): Values {
  const values: Record<string, Value> = {};
  for (const [key, value] of Object.entries(now)) {
    const known = valueAt(before, key);
    if (value === known) continue;
    const changed = merges(known) && merges(value) ? changedSince(known, value) : value;
    if (changed === value || Object.keys(changed as Values).length > 0) put(values, key, changed);
  }
  return values;
}
