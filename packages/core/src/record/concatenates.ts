import { exceedsLimits } from "../values/budget.ts";
import { findMember, type Members, nameOf } from "../values/members.ts";
import { membersOf, type Snapshot } from "../values/snapshot-forms.ts";
import { shareAKey } from "../values/value.ts";
import type { Bindings } from "./bindings.ts";
import type { LogRecord } from "./record.ts";

/** Up to this many pairs of keys, comparing each beats making objects to look them up in. */
const MOST_PAIRS = 1024;

function overlap(some: Snapshot, others: Snapshot): boolean {
  if (some.count === 0 || others.count === 0) return false;
  if (some.count * others.count > MOST_PAIRS) return shareAKey(some.values, others.values);
  const group = membersOf(others);
  for (let each = membersOf(some); each !== undefined; each = each.next)
    if (findMember(group, nameOf(each)) !== undefined) return true;
  return false;
}

const hasKey = (attrs: Snapshot, name: string): boolean => findMember(membersOf(attrs), name) !== undefined;

/**
 * Whether the scoped, bound and call attributes can simply be written one after another:
 * none is lazy, no key is in two of them, no group is empty, and they are within the limits together.
 */
export function concatenates(bindings: Bindings, record: LogRecord): boolean {
  const scoped = record.scope.attrs;
  const own = record.snapshot;
  let { count, bytes } = own;
  let { attrs } = bindings;
  if (attrs.hasLazy || overlap(own, attrs)) return false;
  if (bindings.outer !== undefined && (membersOf(own) ?? membersOf(attrs)) === undefined) return false;
  let outermostGroup: string | undefined;
  for (let inner: Bindings = bindings; inner.outer !== undefined; inner = inner.outer) {
    count += attrs.count;
    bytes += attrs.bytes;
    attrs = inner.outer.attrs;
    outermostGroup = inner.group;
    if (attrs.hasLazy || hasKey(attrs, outermostGroup)) return false;
  }
  if (scoped.hasLazy || overlap(scoped, attrs)) return false;
  if (outermostGroup === undefined ? overlap(own, scoped) : hasKey(scoped, outermostGroup)) return false;
  return !exceedsLimits(count + attrs.count + scoped.count, bytes + attrs.bytes + scoped.bytes);
}

/** Whether `test` holds for any of the scoped, bound and call attributes, of which none is lazy. */
export function holdsForAnyPart(
  bindings: Bindings,
  record: LogRecord,
  test: (part: Members) => boolean,
): boolean {
  for (let inner: Bindings | undefined = bindings; inner !== undefined; inner = inner.outer)
    if (test(membersOf(inner.attrs))) return true;
  return test(membersOf(record.snapshot)) || test(membersOf(record.scope.attrs));
}
