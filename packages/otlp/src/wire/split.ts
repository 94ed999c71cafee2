import { joinBytes } from "@spanlog/core";
import { Cursor, WireType } from "./cursor.ts";

/** A whole request, and the number of records in it. */
export interface Part {
  body: Uint8Array;
  count: number;
}

/** The tags that lead from a request to its records, which are the same for logs and spans. */
export const PATH: readonly number[] = [1, 2, 2].map((field) => (field << 3) | WireType.delimited);

function header(tag: number, length: number): Uint8Array {
  const bytes = [tag];
  let rest = length;
  for (; rest > 0x7f; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  return Uint8Array.of(...bytes, rest);
}

/** A copy of a message with only the records that `keeps` says yes to, and without the groups left empty. */
export function select(message: Uint8Array, keeps: (record: Uint8Array) => boolean, level = 0): Part {
  const cursor = new Cursor(message);
  const pieces: Uint8Array[] = [];
  let count = 0;
  while (cursor.position < cursor.end) {
    const start = cursor.position;
    const tag = cursor.tag();
    if (tag === PATH[level] && level < PATH.length - 1) {
      const group = select(message.subarray(cursor.delimited(), cursor.position), keeps, level + 1);
      if (group.count > 0) pieces.push(header(tag, group.body.length), group.body);
      count += group.count;
      continue;
    }
    if (tag !== PATH[level]) cursor.skip(tag);
    else if (keeps(message.subarray(cursor.delimited(), cursor.position))) count++;
    else continue;
    pieces.push(message.subarray(start, cursor.position));
  }
  return { body: joinBytes(pieces), count };
}

/**
 * Halves a protobuf request by count. Records keep their bytes, order, resource and scope. Throws
 * `DecodeError` on bad bytes, and `RangeError` on fewer than two records.
 */
export function splitRequest(body: Uint8Array): [Part, Part] {
  const { count } = select(body, () => true);
  if (count < 2)
    throw new RangeError(`Only a request of two records or more can be split, not one of ${count}`);
  const range = (from: number, to: number): Part => {
    let index = -1;
    return select(body, () => ++index >= from && index < to);
  };
  const middle = Math.ceil(count / 2);
  return [range(0, middle), range(middle, count)];
}
