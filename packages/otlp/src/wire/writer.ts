import {
  ByteBuffer,
  hexDigit,
  KeptBytes,
  type Key,
  LIST,
  type Member,
  type Members,
  memberOfValue,
  membersOfValues,
  type ReservedKeys,
  SHORT_TEXT,
} from "@spanlog/core";
import {
  digitsBeyondInt64,
  MESSAGES_PER_LIST,
  MESSAGES_PER_MAP,
  NESTED_KEYS,
  ROOM_IN_VALUE,
  TOO_DEEP,
} from "../data-model.ts";

/** The first byte of a field: its number and how it is encoded. */
export const tag = {
  varint: (field: number): number => field << 3,
  fixed64: (field: number): number => (field << 3) | 1,
  sized: (field: number): number => (field << 3) | 2,
  fixed32: (field: number): number => (field << 3) | 5,
};

// KeyValue, AnyValue, and the members of ArrayValue and KeyValueList, from common.proto.
const KEY = tag.sized(1);
const VALUE = tag.sized(2);
const STRING = tag.sized(1);
const BOOL = tag.varint(2);
const INT = tag.varint(3);
const DOUBLE = tag.fixed64(4);
const ARRAY = tag.sized(5);
const MAP = tag.sized(6);
const BYTES = tag.sized(7);
export const MEMBER: number = tag.sized(1);

const WORD = 2 ** 32;

/** Writes protobuf in one pass: a message's length is patched in when it ends. */
export class ProtoWriter extends ByteBuffer {
  /** Whether a number that JSON or int64 cannot hold is written as the text that a JSON line has. */
  writesOddNumbersAsText = true;
  #second = Number.NaN;
  #secondLow = 0;
  #secondHigh = 0;

  /** Starts a sized field, and returns the place to give to `end`. */
  begin(fieldTag: number): number {
    this.reserve(2)[this.length] = fieldTag;
    this.length += 2;
    return this.length;
  }

  end(start: number): void {
    const size = this.length - start;
    if (size < 0x80) {
      this.bytes[start - 1] = size;
      return;
    }
    // One byte was left for the length, which is all that most fields need.
    const extra = ((31 - Math.clz32(size)) / 7) | 0;
    const end = this.length + extra;
    this.reserve(extra + 10).copyWithin(start + extra, start, this.length);
    this.length = start - 1;
    this.#varint(size, 0);
    this.length = end;
  }

  /** Like `begin`, for a field that will most likely need two bytes for its length, as a record does. */
  beginLong(fieldTag: number): number {
    const start = this.begin(fieldTag);
    this.byte(0);
    return start;
  }

  endLong(start: number): void {
    const size = this.length - start - 1;
    if (size >= 0x80 && size < 0x4000) {
      this.bytes[start - 1] = size | 0x80;
      this.bytes[start] = size >> 7;
    } else {
      this.bytes.copyWithin(start, start + 1, this.length--);
      this.end(start);
    }
  }

  string(fieldTag: number, text: string): void {
    const { length } = text;
    if (length <= SHORT_TEXT) {
      const bytes = this.reserve(length + 2);
      let at = this.length;
      let seen = 0;
      bytes[at++] = fieldTag;
      bytes[at++] = length;
      for (let i = 0; i < length; i++) {
        const code = String.prototype.charCodeAt.call(text, i);
        seen |= code;
        bytes[at++] = code;
      }
      if (seen < 0x80) {
        this.length = at;
        return;
      }
    }
    const start = this.begin(fieldTag);
    this.utf8(text);
    this.end(start);
  }

  /** Writes a whole number within int64. */
  integer(fieldTag: number, number: number): void {
    this.reserve(11)[this.length++] = fieldTag;
    if (number === (number & 0x7fffffff)) {
      this.#varint(number, 0);
    } else if (Number.isSafeInteger(number)) {
      this.#varint(number >>> 0, Math.floor(number / WORD) >>> 0);
    } else {
      // The digits that JSON would show, so that both protocols agree.
      const bits = BigInt.asUintN(64, BigInt(this.writesOddNumbersAsText ? String(number) : number));
      this.#varint(Number(bits & 0xffffffffn), Number(bits >> 32n));
    }
  }

  fixed32(fieldTag: number, number: number): void {
    this.reserve(5)[this.length] = fieldTag;
    this.view.setUint32(this.length + 1, number, true);
    this.length += 5;
  }

  /** Writes nanoseconds since 1970, which are too many for a number. */
  time(fieldTag: number, second: number, nanos: number): void {
    if (second !== this.#second) {
      const bits = BigInt.asUintN(64, BigInt(second) * 1_000_000_000n);
      this.#secondLow = Number(bits & 0xffffffffn);
      this.#secondHigh = Number(bits >> 32n);
      this.#second = second;
    }
    const low = this.#secondLow + nanos;
    const at = this.length;
    this.reserve(9)[at] = fieldTag;
    this.view.setUint32(at + 1, low, true);
    this.view.setUint32(at + 5, this.#secondHigh + (low >= WORD ? 1 : 0), true);
    this.length = at + 9;
  }

  /** Writes an id of `size` bytes from its hexadecimal digits. */
  id(fieldTag: number, hex: string, size: number): void {
    const bytes = this.reserve(size + 2);
    let at = this.length;
    bytes[at++] = fieldTag;
    bytes[at++] = size;
    for (let i = 0; i < size * 2; i += 2) bytes[at++] = (hexDigit(hex, i) << 4) | hexDigit(hex, i + 1);
    this.length = at;
  }

  /** Writes each member as a KeyValue. With `keys`, the keys that the SDK would drop are escaped. */
  members(
    fieldTag: number,
    group: Members,
    keys: ReservedKeys | undefined,
    room: number = ROOM_IN_VALUE,
  ): void {
    for (let each = group; each !== undefined; each = each.next) {
      const start = this.begin(fieldTag);
      this.#key(keys === undefined ? (each.key as Key) : keys.escapeKey(each.key as Key));
      this.#anyValue(VALUE, each, keys && NESTED_KEYS, room);
      this.end(start);
    }
  }

  /** The same for the properties of an object without cycles. */
  attributes(fieldTag: number, attrs: object, keys?: ReservedKeys): void {
    this.members(fieldTag, membersOfValues(attrs), keys);
  }

  /** Starts a KeyValue whose value is a map, and returns the three places to `end`, innermost first. */
  beginGroup(fieldTag: number, key: string): number[] {
    const pair = this.begin(fieldTag);
    this.string(KEY, key);
    const value = this.begin(VALUE);
    return [this.begin(MAP), value, pair];
  }

  /** Writes a value without cycles as an AnyValue. */
  value(fieldTag: number, value: unknown): void {
    if (!this.#commonValue(fieldTag, value))
      this.#anyValue(fieldTag, memberOfValue(value), undefined, ROOM_IN_VALUE);
  }

  #key(key: Key): void {
    if (key.protobuf !== undefined) {
      key.protobuf.appendTo(this);
      return;
    }
    const start = this.length;
    this.string(KEY, key.name);
    key.protobuf = new KeptBytes().keep(this, start);
  }

  /** Writes a member's value, with at most `room` messages nested inside it. */
  #anyValue(fieldTag: number, { value, inside }: Member, keys: ReservedKeys | undefined, room: number): void {
    if (this.#commonValue(fieldTag, value)) return;
    const start = this.begin(fieldTag);
    if (typeof value === "string") this.string(STRING, value);
    else if (typeof value === "number") this.#number(value);
    else if (typeof value === "symbol") this.#nested(value === LIST, inside, keys, room);
    else if (ArrayBuffer.isView(value)) {
      const bytes = this.begin(BYTES);
      this.append(value);
      this.end(bytes);
    }
    this.end(start);
  }

  /** Writes the AnyValue of a boolean, a small count, a fraction or short ASCII in one stretch. False for any other value. */
  #commonValue(fieldTag: number, value: unknown): boolean {
    const bytes = this.reserve(SHORT_TEXT + 4);
    const start = this.length;
    let at = start + 3;
    if (typeof value === "string") {
      const { length } = value;
      if (length > SHORT_TEXT) return false;
      bytes[start + 2] = STRING;
      bytes[at++] = length;
      let seen = 0;
      for (let i = 0; i < length; i++) {
        const code = String.prototype.charCodeAt.call(value, i);
        seen |= code;
        bytes[at++] = code;
      }
      if (seen >= 0x80) return false;
    } else if (typeof value === "number") {
      let rest = value & 0x7fffffff;
      if (rest === value) {
        bytes[start + 2] = INT;
        for (; rest > 0x7f; rest >>= 7) bytes[at++] = rest | 0x80;
        bytes[at++] = rest;
      } else if (Number.isFinite(value) && !Number.isInteger(value)) {
        bytes[start + 2] = DOUBLE;
        this.view.setFloat64(at, value, true);
        at += 8;
      } else return false;
    } else if (typeof value === "boolean") {
      bytes[start + 2] = BOOL;
      bytes[at++] = value ? 1 : 0;
    } else return false;
    bytes[start] = fieldTag;
    bytes[start + 1] = at - start - 2;
    this.length = at;
    return true;
  }

  #nested(isList: boolean, inside: Members, keys: ReservedKeys | undefined, room: number): void {
    const roomInside = room - (isList ? MESSAGES_PER_LIST : MESSAGES_PER_MAP);
    if (roomInside < 0) {
      this.string(STRING, TOO_DEEP);
      return;
    }
    const start = this.begin(isList ? ARRAY : MAP);
    if (isList)
      for (let item = inside; item !== undefined; item = item.next)
        this.#anyValue(MEMBER, item, keys, roomInside);
    else this.members(MEMBER, inside, keys, roomInside);
    this.end(start);
  }

  #number(number: number): void {
    const text = Number.isFinite(number) ? digitsBeyondInt64(number) : String(number);
    if (text !== undefined && this.writesOddNumbersAsText) {
      this.string(STRING, text);
    } else if (Number.isInteger(number) && number >= -(2 ** 63) && number < 2 ** 63) {
      this.integer(INT, number);
    } else {
      this.reserve(9)[this.length] = DOUBLE;
      this.view.setFloat64(this.length + 1, number, true);
      this.length += 9;
    }
  }

  /** Room for ten bytes must have been reserved. */
  #varint(lowWord: number, highWord: number): void {
    const { bytes } = this;
    let at = this.length;
    let low = lowWord;
    for (let high = highWord; high !== 0 || low > 0x7f; high >>>= 7) {
      bytes[at++] = low | 0x80;
      low = ((low >>> 7) | (high << 25)) >>> 0;
    }
    bytes[at++] = low;
    this.length = at;
  }
}
