// The one form in which encoders read values. A linked list is far cheaper to make than an object.
import { type Key, keyOf } from "./keys.ts";
import { owns, put, type Value, type Values } from "./value.ts";

/** What stands as the value of a member that has others inside it. */
export const GROUP: unique symbol = Symbol.for("spanlog.group");
export const LIST: unique symbol = Symbol.for("spanlog.list");

/** One member of a group, or one item of a list. A chain of them is named by its first. */
export interface Member {
  /** Undefined for an item of a list. */
  key: Key | undefined;
  /**
   * Text may hold a lone surrogate, which stands for U+FFFD: an encoder finds it at no cost, and the walk would not.
   * A lazy value stands here as itself, but never reaches an encoder.
   */
  readonly value: string | number | boolean | null | Uint8Array | typeof GROUP | typeof LIST;
  readonly inside: Members;
  next: Members;
}

/** Undefined if there are none. */
export type Members = Member | undefined;

export function member(value: Member["value"], inside?: Members): Member {
  return { key: undefined, value, inside, next: undefined };
}

export function nameOf({ key }: Member): string {
  return (key as Key).name;
}

/** Makes a chain of members that stand in none yet. */
export function link(members: readonly Member[]): Members {
  for (let at = 0; at < members.length; at++) (members[at] as Member).next = members[at + 1];
  return members[0];
}

export function valueOfMember({ value, inside }: Member): Value {
  if (typeof value === "string") return value.toWellFormed();
  if (value === GROUP) return valuesOf(inside);
  if (value !== LIST) return value;
  const list: Value[] = [];
  for (let item = inside; item !== undefined; item = item.next) list.push(valueOfMember(item));
  return list;
}

/** A group as an object, which is how handlers read it. */
export function valuesOf(group: Members): Values {
  const values: Record<string, Value> = {};
  for (let each = group; each !== undefined; each = each.next) put(values, nameOf(each), valueOfMember(each));
  return values;
}

/** Any value without cycles, as it is. What has no form in a log becomes null. */
export function memberOfValue(value: unknown): Member {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
    return member(value);
  if (typeof value !== "object" || value === null) return member(null);
  if (Array.isArray(value)) return member(LIST, link(Array.from(value, memberOfValue)));
  return ArrayBuffer.isView(value) ? member(value as Uint8Array) : member(GROUP, membersOfValues(value));
}

/** The same for the own properties of an object, less those that are undefined. */
export function membersOfValues(values: object): Members {
  let first: Members;
  let last: Members;
  for (const name in values) {
    const value: unknown = values[name as keyof object];
    if (value === undefined || !owns(values, name)) continue;
    const next = memberOfValue(value);
    next.key = keyOf(name);
    if (last === undefined) first = next;
    else last.next = next;
    last = next;
  }
  return first;
}

export function findMember(group: Members, name: string): Members {
  let each = group;
  while (each !== undefined && nameOf(each) !== name) each = each.next;
  return each;
}

/** False only if no error is in this group or a group inside it. Loose members may yet add up to one. */
export function mayHoldError(group: Members): boolean {
  for (let each = group; each !== undefined; each = each.next)
    if (nameOf(each) === "stack" || (each.value === GROUP && mayHoldError(each.inside))) return true;
  return false;
}
