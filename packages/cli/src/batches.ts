// Orders and cuts records that come in batches, in bounded memory.

export type Batches<Item> = AsyncIterable<Item[]>;

/** Which part of the matches is wanted. */
export interface Range {
  readonly limit?: number | undefined;
  readonly from?: "oldest" | "newest" | undefined;
}

interface Timed {
  readonly time: number;
}

export async function* firstOf<Item>(batches: Batches<Item>, count: number): Batches<Item> {
  let left = count;
  for await (const batch of batches) {
    yield batch.slice(0, left);
    left -= batch.length;
    if (left <= 0) return;
  }
}

export async function* lastOf<Item>(batches: Batches<Item>, count: number): Batches<Item> {
  const kept: Item[] = [];
  for await (const batch of batches) {
    for (const item of batch) kept.push(item);
    if (kept.length > 2 * count) kept.splice(0, kept.length - count);
  }
  yield kept.slice(Math.max(kept.length - count, 0));
}

/** Sorts by time whatever came no more than `slack` places late. */
export async function* sortedWithin<Item extends Timed>(
  batches: Batches<Item>,
  slack: number,
): Batches<Item> {
  let held: Item[] = [];
  for await (const batch of batches) {
    held = held.concat(batch).sort((a, b) => a.time - b.time);
    if (held.length > slack) yield held.splice(0, held.length - slack);
  }
  yield held;
}

/** Merges by time. Each source keeps its own order, and the earlier source wins a tie. */
export async function* mergedByTime<Item extends Timed>(sources: readonly Batches<Item>[]): Batches<Item> {
  const heads = new Set(
    sources.map((source) => ({ batches: source[Symbol.asyncIterator](), batch: [] as Item[], at: 0 })),
  );
  try {
    while (heads.size > 0) {
      for (const head of heads) {
        while (head.at === head.batch.length && heads.has(head)) {
          const next = await head.batches.next();
          if (next.done) heads.delete(head);
          else Object.assign(head, { batch: next.value, at: 0 });
        }
      }
      const open = [...heads];
      const merged: Item[] = [];
      while (open.length > 0 && open.every(({ batch, at }) => at < batch.length)) {
        const first = open.reduce((a, b) =>
          (b.batch[b.at] as Item).time < (a.batch[a.at] as Item).time ? b : a,
        );
        merged.push(first.batch[first.at++] as Item);
      }
      yield merged;
    }
  } finally {
    for (const { batches } of heads) await batches.return?.();
  }
}
