import { createHash } from "node:crypto";
import { basename } from "node:path";
import type { Rule } from "@spanlog/core";
import type { Chain, LogFile } from "./log-file.ts";

// A cursor is rank_line_name_length_head. It knows its file by the first bytes, since names change.
// Where a line holds several records, those after the first have line.index.
const CURSOR = /^(-?[\d.]+(?:e[+-]\d+)?)_(\d+)(?:\.(\d+))?_([\da-f]{12})_(\d+)_([\da-f]{12})$/;

export const beCursor: Rule = [
  "the cursor of a record",
  (value) => typeof value === "string" && CURSOR.test(value),
];

/** Where a cursor points. `chain` and `file` are indexes, and -1 once its file is gone. */
export interface Place {
  readonly rank: number;
  readonly chain: number;
  readonly file: number;
  readonly line: number;
  /** Which of the line's records it is, counted from 0. */
  readonly index: number;
}

const digest = (data: string | Buffer): string =>
  createHash("sha256").update(data).digest("hex").slice(0, 12);

const nameDigest = (file: LogFile): string => digest(basename(file.stem));

/** Makes the cursors of one file's records. */
export function cursorsOf(file: LogFile): (rank: number, line: number, index: number) => string {
  const id = `_${nameDigest(file)}_${file.head.length}_${digest(file.head)}`;
  return (rank, line, index) => (index === 0 ? `${rank}_${line}${id}` : `${rank}_${line}.${index}${id}`);
}

export function placeOf(cursor: string, chains: readonly Chain[]): Place {
  const [, rank, line, index = 0, name, length, head] = CURSOR.exec(cursor) ?? [];
  let place = { rank: Number(rank), line: Number(line), index: Number(index), chain: -1, file: -1 };
  for (const [chain, { files }] of chains.entries()) {
    for (const [file, candidate] of files.entries()) {
      if (digest(candidate.head.subarray(0, Number(length))) !== head) continue;
      if (nameDigest(candidate) === name) return { ...place, chain, file };
      place = { ...place, chain, file };
    }
  }
  return place;
}
