import { CHUNK_BYTES } from "./content.ts";
import { cursorsOf } from "./cursor.ts";
import type { FileReader } from "./file-reader.ts";
import type { StoredRecord } from "./options.ts";

/** What all the chains of a merge may have read ahead between them. */
const READ_AHEAD_BYTES = 2 * 1024 * 1024;
const MIN_CHUNK_BYTES = 2048;
const BATCH_RECORDS = 512;

/** The rank of a chain of which nothing is known yet. */
export const LOWEST_RANK = Number.MIN_SAFE_INTEGER;

export interface Part {
  readonly reader: FileReader;
  readonly mayGrow: boolean;
}

/**
 * One chain's share of a merge. A record's rank is the latest time that its chain has reached, so
 * ranks never fall, and ordering by them keeps the written order even where a clock stepped back.
 */
export interface Lane {
  /** The rank reached. Nothing is opened until the merge comes to it. */
  rank: number;
  readonly parts: Iterable<Part>;
  /** Only records of this rank or a later one are given. */
  readonly fromRank?: (rank: number) => boolean;
  /** The lane ends at the first rank that fails this. */
  readonly toRank?: (rank: number) => boolean;
}

interface Ranked {
  readonly rank: number;
  readonly record: StoredRecord;
}

interface Head {
  readonly index: number;
  readonly batches: AsyncGenerator<Ranked[]>;
  batch: Ranked[];
  at: number;
  rank: number;
}

async function* rankedBatches(lane: Lane, chunkBytes: number): AsyncGenerator<Ranked[]> {
  if (lane.toRank?.(lane.rank) === false) return;
  for (const { reader, mayGrow } of lane.parts) {
    const file = reader.file.path;
    const cursorAt = cursorsOf(reader.file);
    for await (const found of reader.read(chunkBytes, mayGrow)) {
      const batch: Ranked[] = [];
      for (const { record: parsed, line, index } of found) {
        const { time, level, message, logger, service, span, source, attrs } = parsed;
        if (time > lane.rank) lane.rank = time;
        const { rank } = lane;
        if (lane.toRank?.(rank) === false) return yield batch;
        if (lane.fromRank?.(rank) === false) continue;
        const cursor = cursorAt(rank, line, index);
        const record = { time, level, message, logger, service, span, source, attrs, file, line, cursor };
        batch.push({ rank, record: parsed.undated ? { ...record, undated: true } : record });
      }
      yield batch;
    }
  }
}

const goesLater = (a: Head, b: Head): boolean => a.rank > b.rank || (a.rank === b.rank && a.index > b.index);

/** Puts a head into a queue that has the earliest last. */
function enqueue(queue: Head[], head: Head): void {
  let low = 0;
  for (let high = queue.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (goesLater(queue[middle] as Head, head)) low = middle + 1;
    else high = middle;
  }
  if (low === queue.length) queue.push(head);
  else queue.splice(low, 0, head);
}

/** The records of all lanes by rank, and by lane where ranks are equal. No batch is empty. */
export async function* merge(lanes: readonly Lane[]): AsyncGenerator<StoredRecord[]> {
  const share = Math.floor(READ_AHEAD_BYTES / lanes.length);
  const chunkBytes = Math.min(CHUNK_BYTES, Math.max(MIN_CHUNK_BYTES, share));
  const queue = lanes
    .map(
      (lane, index): Head => ({
        index,
        batches: rankedBatches(lane, chunkBytes),
        batch: [],
        at: 0,
        rank: lane.rank,
      }),
    )
    .sort((a, b) => (goesLater(a, b) ? -1 : 1));
  let merged: StoredRecord[] = [];
  try {
    for (let head = queue.at(-1); head !== undefined; head = queue.at(-1)) {
      const ranked = head.batch[head.at++];
      if (ranked !== undefined) merged.push(ranked.record);
      // What is ready goes out before a read, which may wait long on a stream.
      if (merged.length >= (ranked === undefined ? 1 : BATCH_RECORDS)) {
        yield merged;
        merged = [];
      }
      if (ranked === undefined) {
        const next = await head.batches.next();
        if (next.done) {
          queue.pop();
          continue;
        }
        head.batch = next.value;
        head.at = 0;
      }
      head.rank = head.batch[head.at]?.rank ?? head.rank;
      queue.pop();
      enqueue(queue, head);
    }
  } finally {
    for (const head of queue) await head.batches.return(undefined);
  }
}
