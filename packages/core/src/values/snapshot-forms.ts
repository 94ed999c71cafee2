import { type Members, membersOfValues, valuesOf } from "./members.ts";
import type { Values } from "./value.ts";

/** What attributes take of a record's limits. */
export interface Size {
  readonly count: number;
  readonly bytes: number;
}

/** Attributes as they were at one moment. Records of several releases may meet, so this shape is fixed. */
export interface Snapshot extends Size {
  /** While `hasLazy`, lazy values still stand in here as themselves. */
  readonly values: Values;
  readonly hasLazy: boolean;
  /** The same as a chain, if that has been made. Read it through `membersOf`. */
  first?: Members;
}

/** What a walk makes. It becomes an object only for a handler that reads it as one. */
export class WalkedSnapshot implements Snapshot {
  // Declared only: as class fields, each would be set twice for every record.
  declare readonly first: Members;
  declare readonly hasLazy: boolean;
  declare readonly count: number;
  declare readonly bytes: number;
  declare private made: Values | undefined;

  constructor(first: Members, { count, bytes }: Size, hasLazy: boolean) {
    this.first = first;
    this.hasLazy = hasLazy;
    this.count = count;
    this.bytes = bytes;
    this.made = undefined;
  }

  get values(): Values {
    this.made ??= valuesOf(this.first);
    return this.made;
  }
}

/** The attributes as encoders read them. None may be lazy. */
export function membersOf(attrs: Snapshot): Members {
  if (attrs.first === undefined && attrs.count > 0) attrs.first = membersOfValues(attrs.values);
  return attrs.first;
}

/** A snapshot of values that have passed the value rules already. */
export function snapshotOfValues(values: Values, { count, bytes }: Size, hasLazy = false): Snapshot {
  return { values, hasLazy, count, bytes, first: undefined };
}
