// Shortens a record to a limit in bytes. A plain cut would break its syntax, so its largest parts shrink instead.
import { must, type Rule } from "../errors/option-checks.ts";
import { fitText, truncated } from "../values/limits.ts";
import { isGroup, isList, type Value, type Values } from "../values/value.ts";

/** Any header and ids fit in this. */
const LEAST_LIMIT = 1024;
const SHORTEST_TEXT = 64;
const BYTES_A_MEMBER = 8;

export const beByteLimit: Rule = [
  "a whole number from 1024",
  (value) => must.beCount[1](value) && (value as number) >= LEAST_LIMIT,
];

/** Cuts each text, list and group that is larger than one size, and marks the cut. */
export class Shortener {
  readonly #size: number;
  readonly #restKey: string;

  /** `restKey` is the key of the marker that stands for the members cut from a group. */
  constructor(size: number, restKey = "…") {
    this.#size = size;
    this.#restKey = restKey;
  }

  text(text: string): string {
    return fitText(text, Math.max(this.#size, SHORTEST_TEXT));
  }

  group(group: Values): Values {
    const members = Object.entries(group);
    const kept = members
      .slice(0, this.#size / BYTES_A_MEMBER)
      .map(([key, value]) => [this.text(key), this.value(value)]);
    const left = members.length - kept.length;
    return Object.fromEntries(left === 0 ? kept : [...kept, [this.#restKey, truncated(`${left} more keys`)]]);
  }

  value(value: Value): Value {
    if (typeof value === "string") return this.text(value);
    if (typeof value !== "object" || value === null) return value;
    if (isGroup(value)) return this.group(value);
    if (!isList(value)) return value.length <= this.#size ? value : truncated(`${value.length} bytes`);
    const kept = value.slice(0, this.#size / BYTES_A_MEMBER).map((item) => this.value(item));
    const left = value.length - kept.length;
    return left === 0 ? kept : [...kept, truncated(`${left} more items`)];
  }
}

/** The largest size below `maxBytes` at which a record fits, to within a sixteenth; 0 if none is found. */
export function largestSize(maxBytes: number, fits: (size: number) => boolean): number {
  let fitting = 0;
  let tooLarge = maxBytes;
  while (tooLarge - fitting > Math.max(1, fitting / 16)) {
    const size = Math.floor((fitting + tooLarge) / 2);
    if (fits(size)) fitting = size;
    else tooLarge = size;
  }
  return fitting;
}
