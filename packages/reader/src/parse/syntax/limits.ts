import type { Unreadable } from "../parsed.ts";

/** As deep as `setLimits` lets a record go, and as any code that walks one can take. */
export const MAX_DEPTH = 500;

/** An empty object takes two bytes in a line and some sixty in memory, so a line's length bounds too little. */
export const MAX_KEYS_AND_GROUPS = 500_000;

export const TOO_MANY_KEYS: Unreadable = {
  reason: "the line holds over 500,000 keys, objects and lists; skipped",
  isOtherText: false,
};
