import { Level, levelOfForeignName } from "@spanlog/core";
import type { Ranks } from "./types.ts";

/** The level of a custom name: midway between its nearest known neighbours in winston's order. */
export function levelByRank(name: string, ranks: Ranks = {}): Level {
  const rank = ranks[name];
  if (typeof rank !== "number") return Level.info;
  let above = Infinity;
  let below = -Infinity;
  for (const [other, otherRank] of Object.entries(ranks)) {
    const level = levelOfForeignName(other);
    if (level === undefined) continue;
    if (otherRank <= rank) above = Math.min(above, level);
    if (otherRank >= rank) below = Math.max(below, level);
  }
  if (above === Infinity) return below === -Infinity ? Level.info : below + 2;
  return below === -Infinity ? above - 2 : Math.floor((above + below) / 2);
}
