import { platform } from "../platform/platform.ts";
import { Budget, VALUE_BYTES } from "./budget.ts";
import {
  MASK,
  maskCredentialsInBytes,
  maskCredentialsInText,
  urlWithoutPassword,
  withoutCommandSecrets,
} from "./credentials.ts";
import { annotations, errorFields, isCopyOfError, isError, thrownMarker } from "./errors.ts";
import { BEFORE_FIRST_KEY, keyAfter, keyOf } from "./keys.ts";
import { type LogValuer, logValue } from "./lazy.ts";
import { limits, truncated } from "./limits.ts";
import { GROUP, LIST, link, type Member, type Members, member, nameOf, valueOfMember } from "./members.ts";
import { GUARDED, IN_EXCHANGE, IN_LIST, isCredential, placeUnder } from "./places.ts";
import { platformState } from "./platform-objects.ts";
import type { Snapshot } from "./snapshot-forms.ts";
import { isClientResponse, summarize } from "./summaries.ts";
import { base64, isErrorValue, owns, put, type Values } from "./value.ts";

/** Calls a lazy value's method. */
export type ResolveLazy = (lazy: LogValuer) => unknown;

/** A lazy value made of others has this method, so that each of them is still resolved once a record. */
export const resolveWith: unique symbol = Symbol.for("spanlog.resolveWith");
type Compound = LogValuer & { [resolveWith]?(resolve: ResolveLazy): Values };

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  // Another realm, such as a test runner's sandbox, has an `Object.prototype` of its own.
  return Object.getPrototypeOf(prototype) === null && owns(prototype as object, "isPrototypeOf");
}

/** Members by their names. Of two with one name, the later takes the place of the earlier. */
type Table = Record<string, Member>;

/** A member without a key is a group whose members are to stand in its place. */
function enter(table: Table, entry: Member): void {
  if (entry.key !== undefined) put(table, entry.key.name, entry);
  else for (let each = entry.inside; each !== undefined; each = each.next) put(table, nameOf(each), each);
}

function withUniqueKeys(group: Members): Members {
  const table: Table = {};
  for (let each = group; each !== undefined; each = each.next) enter(table, each);
  return link(Object.values(table));
}

/** Stands for the keys that were cut from a group. */
function restMarker(count: number): Member {
  return { ...member(truncated(`${count} more keys`)), key: keyOf("…") };
}

interface Ancestor {
  readonly value: object;
  readonly outer: Ancestor | undefined;
}

const tooDeep = (): Member => member(truncated("too deep"));

/** One pass of the value rules over a caller's values. Every rule is here. It copies, and never changes what it reads. */
export class ValueWalk {
  readonly budget = new Budget();
  /** Whether lazy values were left in the result, for want of a `resolve`. */
  hasLazy = false;
  /** What was attached to the errors that it met, the innermost first. */
  annotations: Snapshot[] | undefined;
  /** The innermost of the objects around the value that is being read, but for the root. */
  #ancestor: Ancestor | undefined;
  #lastKey = BEFORE_FIRST_KEY;
  readonly #resolve: ResolveLazy | undefined;
  readonly #root: unknown;

  constructor(root: unknown, resolve: ResolveLazy | undefined) {
    this.#root = root;
    this.#resolve = resolve;
  }

  /** Copies the own enumerable properties of an object that lies `depth` levels down. */
  group(source: object, depth: number, place = 0): Members {
    let first: Members;
    let last: Members;
    let seen = 0;
    let mayRepeatKey = false;
    for (const name in source) {
      if (!owns(source, name)) continue;
      const isCut = this.budget.isSpent && !this.#goesOn(name, depth, place);
      let raw: unknown;
      try {
        if (!isCut) raw = (source as Record<string, unknown>)[name];
      } catch (thrown) {
        raw = thrownMarker(thrown);
      }
      const entry = isCut
        ? restMarker(Object.keys(source).length - seen)
        : this.#entry(name, raw, depth, place);
      seen++;
      if (entry === undefined) continue;
      mayRepeatKey ||= isCut || entry.key === undefined || entry.key.name !== name;
      if (last === undefined) first = entry;
      else last.next = entry;
      last = entry;
      if (isCut) break;
    }
    return mayRepeatKey ? withUniqueKeys(first) : first;
  }

  /** A value as it will be written, or undefined if it is left out. */
  value(raw: unknown, depth: number, place = 0): Member | undefined {
    this.budget.count++;
    this.budget.bytes += VALUE_BYTES;
    if (typeof raw === "string") return this.#text(place & GUARDED ? maskCredentialsInText(raw) : raw);
    if (typeof raw === "number") return member(Number.isFinite(raw) ? raw : String(raw));
    if (typeof raw === "boolean" || raw === null) return member(raw);
    if (typeof raw === "object") return this.#object(raw, depth, place);
    if (typeof raw !== "bigint") return undefined;
    return Number.isSafeInteger(Number(raw)) ? member(Number(raw)) : this.#text(String(raw));
  }

  /** The same for the whole of a caller's attributes, when they are no plain object. */
  rootValue(raw: unknown): Member | undefined {
    if (typeof raw !== "object" || raw === null) return this.value(raw, 0);
    const value = this.#object(raw, 0, 0);
    // A lazy value or a Date has no members to count, and a count of zero means that there is nothing.
    this.budget.count ||= 1;
    return value;
  }

  #text(text: string): Member {
    return member(this.budget.fit(text));
  }

  /** With the budget spent, top-level attributes get a little more, and an error keeps what makes it one. */
  #goesOn(name: string, depth: number, place: number): boolean {
    if (depth === 0) return this.budget.extend();
    return (place & GUARDED) !== 0 && (name === "type" || name === "message" || name === "stack");
  }

  /** A member of a group. An empty group is left out, and one under the empty name gets no key, to be inlined. */
  #entry(name: string, raw: unknown, depth: number, place: number): Member | undefined {
    let entry: Member | undefined;
    if (!(place & GUARDED)) entry = this.value(raw, depth + 1, place);
    else if (isCredential(name, raw, place)) entry = this.value(MASK, depth);
    else entry = this.value(raw, depth + 1, typeof raw === "object" ? placeUnder(name, place) : place);
    if (entry === undefined) return undefined;
    if (typeof raw === "object" && entry.value === GROUP && !(place & IN_LIST)) {
      if (entry.inside === undefined) return undefined;
      if (name === "" && !isErrorValue(valueOfMember(entry))) return entry;
    }
    entry.key = this.#lastKey = keyAfter(this.#lastKey, this.budget.fit(name));
    return entry;
  }

  #object(raw: object, depth: number, place: number): Member | undefined {
    const outer = this.#ancestor;
    let count = 0;
    for (let each = outer; each !== undefined; each = each.outer, count++)
      if (each.value === raw) return member("[Circular]");
    if (depth > 0 && raw === this.#root) return member("[Circular]");
    // Values that stand for other values add no depth, but a chain of them must end too.
    if (count > limits.depth * 4) return tooDeep();
    this.#ancestor = { value: raw, outer };
    try {
      return this.#convert(raw, depth, place);
    } catch (thrown) {
      return this.#text(thrownMarker(thrown));
    } finally {
      this.#ancestor = outer;
    }
  }

  #convert(raw: object, depth: number, place: number): Member | undefined {
    if (typeof (raw as LogValuer)[logValue] === "function") {
      if (this.#resolve === undefined) {
        this.hasLazy = true;
        return member(raw as never);
      }
      const resolved = (raw as Compound)[resolveWith]?.(this.#resolve) ?? this.#resolve(raw as LogValuer);
      if (resolved !== raw) return this.value(resolved, depth, place);
    }
    const isArray = Array.isArray(raw);
    const plain = !isArray && isPlain(raw);
    if (!plain && !isArray) {
      const known = this.#knownType(raw, depth, place);
      if (known !== undefined) return known;
    }
    const { toJSON } = raw as { toJSON?: unknown };
    const json: unknown = typeof toJSON === "function" ? toJSON.call(raw) : raw;
    if (json !== raw) return this.value(json, depth, place);
    if (isArray) return this.#list(raw, raw.length, depth, place);
    const state = plain ? undefined : platformState(raw);
    if (state !== undefined) return this.#nested(state, depth, place | GUARDED);
    const guarded = plain && (isCopyOfError(raw) || isClientResponse(raw));
    return this.#nested(raw, depth, guarded ? place | GUARDED : place);
  }

  #knownType(raw: object, depth: number, place: number): Member | undefined {
    if (isError(raw)) {
      const attached = annotations.get(raw);
      if (attached !== undefined) this.annotations = [attached, ...(this.annotations ?? [])];
      return this.#nested(errorFields(raw), depth, place | GUARDED);
    }
    const { types } = platform;
    if (types.isDate(raw))
      return Number.isNaN(raw.getTime()) ? member("Invalid Date") : this.#text(raw.toISOString());
    if (types.isUint8Array(raw)) return this.#bytes(raw, place);
    if (types.isMap(raw)) return this.#map(raw, depth, place);
    if (types.isSet(raw)) return this.#list(raw, raw.size, depth, place);
    if (types.isAnyArrayBuffer(raw)) return this.#bytes(new Uint8Array(raw), place);
    if (ArrayBuffer.isView(raw)) {
      const numbers = raw as Float64Array;
      if (numbers.length !== undefined) return this.#list(numbers, numbers.length, depth, place);
      return this.#bytes(new Uint8Array(raw.buffer, raw.byteOffset, raw.byteLength), place);
    }
    if (types.isRegExp(raw)) return this.#text(String(raw));
    if (types.isBoxedPrimitive(raw)) return this.value(raw.valueOf(), depth, place);
    const tag = (raw as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
    if (tag === "URL") return this.value(urlWithoutPassword(raw as URL), depth, place);
    if (tag === "URLSearchParams") {
      return this.#text(place & GUARDED ? maskCredentialsInText(`?${raw}`).slice(1) : String(raw));
    }
    if (tag === "Headers") {
      return this.#nested(Object.fromEntries(raw as Headers), depth, place | GUARDED | IN_EXCHANGE);
    }
    if (tag === "Promise" || tag === "WeakMap" || tag === "WeakSet" || tag === "WeakRef")
      return member(`[${tag}]`);
    const summary = summarize(raw);
    return summary && this.#nested(summary, depth, place);
  }

  #nested(source: object, depth: number, place: number): Member {
    if (depth > limits.depth) return tooDeep();
    return member(GROUP, this.group(place & GUARDED ? withoutCommandSecrets(source) : source, depth, place));
  }

  #map(map: Map<unknown, unknown>, depth: number, place: number): Member {
    if (depth > limits.depth) return tooDeep();
    const table: Table = {};
    let seen = 0;
    for (const [key, raw] of map) {
      if (this.budget.isSpent) {
        enter(table, restMarker(map.size - seen));
        break;
      }
      seen++;
      const name = typeof key === "object" ? this.#keyText(key, depth, place) : String(key);
      // 1 and "1", or two like objects, are different keys of a Map.
      const entry = this.#entry(owns(table, name) ? `${name} (${seen})` : name, raw, depth, place);
      if (entry !== undefined) enter(table, entry);
    }
    return member(GROUP, link(Object.values(table)));
  }

  #keyText(key: object | null, depth: number, place: number): string {
    const copy = this.value(key, depth + 1, place | IN_LIST);
    const value = copy && valueOfMember(copy);
    return typeof value === "string" ? value : String(JSON.stringify(value));
  }

  #list(items: Iterable<unknown>, size: number, depth: number, place: number): Member {
    if (depth > limits.depth) return tooDeep();
    let first: Members;
    let last: Members;
    let seen = 0;
    let afterCredentialName = false;
    for (const item of items) {
      const isCut = this.budget.isSpent;
      const entry = isCut
        ? member(truncated(`${size - seen} more items`))
        : (this.value(afterCredentialName ? MASK : item, depth + 1, place | IN_LIST) ?? member(null));
      if (last === undefined) first = entry;
      else last.next = entry;
      last = entry;
      if (isCut) break;
      // Raw headers are lists of a name, then its value.
      afterCredentialName =
        ++seen % 2 === 1 &&
        (place & GUARDED) !== 0 &&
        typeof item === "string" &&
        isCredential(item, item, place);
    }
    return member(LIST, first);
  }

  #bytes(bytes: Uint8Array, place: number): Member {
    const { room } = this.budget;
    const masked = place & GUARDED ? maskCredentialsInBytes(bytes.subarray(0, room)) : undefined;
    if (masked !== undefined) {
      return this.#text(
        bytes.length > room ? `${masked}…${truncated(`${bytes.length - room} more bytes`)}` : masked,
      );
    }
    if (bytes.length <= room) {
      this.budget.bytes += bytes.length;
      return member(new Uint8Array(bytes));
    }
    // Bytes have no place for a marker, so what is cut becomes text.
    const kept = bytes.subarray(0, Math.max((room >> 2) - 12, 0) * 3);
    this.budget.bytes += room;
    return member(`${base64(kept)}…${truncated(`${bytes.length - kept.length} more bytes`)}`);
  }
}
