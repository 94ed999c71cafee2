import { platform } from "../platform/platform.ts";
import { fitText, limits } from "./limits.ts";

/** Below this length a string is counted by its characters, which saves a native call. */
const COUNTED_BY_LENGTH = 64;
/** About what a number or a separator takes. */
export const VALUE_BYTES = 8;

/** What the attributes after a huge one may still take, each and in all, so that it does not cost an error. */
const SPARE = { values: 64, bytes: 4096, times: 4 };

/** Counts what one snapshot has taken of a record's limits. */
export class Budget {
  count = 0;
  bytes = 0;
  #maxCount = limits.values;
  #maxBytes = limits.recordBytes;

  get isSpent(): boolean {
    return this.count >= this.#maxCount || this.bytes >= this.#maxBytes;
  }

  /** The most that the next string or byte array may take. */
  get room(): number {
    return Math.min(limits.stringBytes, Math.max(this.#maxBytes - this.bytes, COUNTED_BY_LENGTH));
  }

  /** Takes text, cut to the room left. */
  fit(text: string): string {
    const { length } = text;
    if (length > COUNTED_BY_LENGTH || length * 3 > limits.stringBytes) return this.#fitLong(text);
    this.bytes += length;
    return text;
  }

  #fitLong(text: string): string {
    const { room } = this;
    const size = text.length > room ? Infinity : platform.utf8Length(text);
    this.bytes += Math.min(size, room);
    return size <= room ? text : fitText(text, room);
  }

  /** Once spent, allows a little more for the next top-level attribute. False when that is used up too. */
  extend(): boolean {
    const values = Math.min(SPARE.values, limits.values >> 3);
    const bytes = Math.min(SPARE.bytes, limits.recordBytes >> 3);
    this.#maxCount = Math.max(
      this.#maxCount,
      Math.min(this.count + values, limits.values + values * SPARE.times),
    );
    this.#maxBytes = Math.max(
      this.#maxBytes,
      Math.min(this.bytes + bytes, limits.recordBytes + bytes * SPARE.times),
    );
    return !this.isSpent;
  }
}

/** Whether parts that were each within the limits are clearly past them together. */
export function exceedsLimits(count: number, bytes: number): boolean {
  return count > limits.values * 1.05 || bytes > limits.recordBytes * 1.05;
}
