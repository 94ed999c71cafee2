import type { ByteMemo } from "../bytes/byte-memo.ts";
import { ROOT_SCOPE } from "../context/scope.ts";
import { exceedsLimits } from "../values/budget.ts";
import { mergeSnapshots, NO_ATTRS, snapshot } from "../values/snapshot.ts";
import { type Snapshot, snapshotOfValues } from "../values/snapshot-forms.ts";
import { type Attrs, isEmpty } from "../values/value.ts";
import { copyOf, type LogRecord } from "./record.ts";

/**
 * What a handler has been given through `withAttrs` and `withGroup`, kept by the handler rules.
 * It never changes: each method returns a new one.
 */
export class Bindings {
  /** @internal The bindings outside this group; undefined at the top level. */
  readonly outer: Bindings | undefined;
  /** @internal */
  readonly group: string;
  /** @internal The attributes bound directly in this group. */
  readonly attrs: Snapshot;
  /** @internal Each open group's name and a dot. */
  readonly path: string;
  /** @internal How many groups are open. */
  readonly depth: number;
  /** @internal A cache of the bound attributes' bytes. Each encoder recalls only what it has put there itself. */
  encoded: ByteMemo | undefined;

  /** Nothing bound: where a handler starts. */
  static readonly none: Bindings = new Bindings(undefined, "", NO_ATTRS);

  private constructor(outer: Bindings | undefined, group: string, attrs: Snapshot) {
    this.outer = outer;
    this.group = group;
    this.attrs = attrs;
    this.path = outer === undefined ? "" : `${outer.path}${group}.`;
    this.depth = outer === undefined ? 0 : outer.depth + 1;
  }

  /** Binds a copy of `attrs` in the open group. Their lazy values resolve anew for each record. */
  withAttrs(attrs: Attrs): Bindings {
    return new Bindings(this.outer, this.group, mergeSnapshots(this.attrs, snapshot(attrs)));
  }

  /** Opens a group for all that comes after. An empty name opens none. */
  withGroup(name: string): Bindings {
    return name === "" ? this : new Bindings(this, name.toWellFormed(), NO_ATTRS);
  }

  /** A held copy of the record whose `attrs` are all there is to write: scoped, bound and its own, keys unique. */
  flatten(record: LogRecord): LogRecord {
    return copyOf(record, this.merge(record), ROOT_SCOPE, record.forcedLevel, record.span).hold();
  }

  /** @internal The attributes that `flatten` gives. */
  merge(record: LogRecord): Snapshot {
    const { call, scope, snapshot: own } = record;
    const merged = mergeSnapshots(call.resolve(scope.attrs), this.#wrap(own, record));
    return merged !== own && exceedsLimits(merged.count, merged.bytes) ? snapshot(merged.values) : merged;
  }

  /** @internal Binds the same to a handler. */
  applyTo<T extends { withAttrs(attrs: Attrs): T; withGroup(name: string): T }>(handler: T): T {
    const grouped = this.outer === undefined ? handler : this.outer.applyTo(handler).withGroup(this.group);
    return this.attrs.count === 0 ? grouped : grouped.withAttrs(this.attrs.values);
  }

  #wrap(inner: Snapshot, record: LogRecord): Snapshot {
    const merged = mergeSnapshots(record.call.resolve(this.attrs), inner);
    if (this.outer === undefined) return merged;
    const { values } = merged;
    const grouped = isEmpty(values) ? NO_ATTRS : snapshotOfValues({ [this.group]: values }, merged);
    return this.outer.#wrap(grouped, record);
  }
}
