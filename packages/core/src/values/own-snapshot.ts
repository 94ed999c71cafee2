import { type Members, membersOfValues, valuesOf } from "./members.ts";
import type { Values } from "./value.ts";

/** What attributes take of a record's limits. */
export interface Size {
  readonly count: number;
  readonly bytes: number;
}

/** Attributes as they were at one moment. This much is the same in every release, whose records may meet. */
export interface Snapshot extends Size {
  /** While `hasLazy`, lazy values still stand in here as themselves. */
  readonly values: Values;
  readonly hasLazy: boolean;
}

/** It is made in one form, and makes the other when that is first read. */
export class OwnSnapshot implements Snapshot {
  // Declared only: as class fields, each would be set twice for every record.
  declare readonly hasLazy: boolean;
  declare readonly count: number;
  declare readonly bytes: number;
  #members: Members;
  #values: Values | undefined;

  constructor(members: Members, values: Values | undefined, { count, bytes }: Size, hasLazy: boolean) {
    this.#members = members;
    this.#values = values;
    this.hasLazy = hasLazy;
    this.count = count;
    this.bytes = bytes;
  }

  get values(): Values {
    this.#values ??= valuesOf(this.#members);
    return this.#values;
  }

  static membersOf(attrs: Snapshot): Members {
    if (!(#members in attrs)) return membersOfValues(attrs.values);
    if (attrs.#values !== undefined) attrs.#members ??= membersOfValues(attrs.#values);
    return attrs.#members;
  }
}

/** The attributes as encoders read them. None may be lazy. */
export const membersOf: (attrs: Snapshot) => Members = OwnSnapshot.membersOf;

/** A snapshot of values that have passed the value rules already. */
export function snapshotOfValues(values: Values, size: Size, hasLazy = false): Snapshot {
  return new OwnSnapshot(undefined, values, size, hasLazy);
}
