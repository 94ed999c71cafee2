import { setTimeout as sleep } from "node:timers/promises";
import { check, either, listOf, must, type Rule } from "@spanlog/core";
import { chainsOf, findRun, sizeOf } from "./chains.ts";
import { standardName } from "./code-page.ts";
import { type Place, placeOf } from "./cursor.ts";
import { FileReader } from "./file-reader.ts";
import { canGrow, Follower } from "./follower.ts";
import { Listing } from "./listing.ts";
import type { Chain } from "./log-file.ts";
import { streamFile } from "./log-file.ts";
import { type Lane, LOWEST_RANK, merge, type Part } from "./merge.ts";
import {
  checkReadOptions,
  type LogSources,
  type ReadOptions,
  type Scan,
  type StoredRecord,
  scanOf,
} from "./options.ts";
import { type Start, startNear, startOfLast } from "./seek.ts";
import { TimeOrder } from "./time-order.ts";

/** Looking, unlike watching, also works on network and container mounts. */
const LOOK_EVERY_MS = 100;

const isStream = (value: unknown): value is AsyncIterable<Uint8Array> =>
  typeof value === "object" && value !== null && Symbol.asyncIterator in value;

const beSources: Rule = either(must.beText, listOf(must.beText), ["a stream", isStream]);

type Batches = AsyncGenerator<StoredRecord[]>;

/** Which part of the history is wanted. */
interface Range {
  readonly after: Place | undefined;
  readonly before: Place | undefined;
  /** Set if no chain need give more than its last so many records. */
  readonly last: number | undefined;
}

async function laneOf(
  chain: Chain,
  index: number,
  range: Range,
  scan: Scan,
  order: TimeOrder,
  follower?: Follower,
): Promise<Lane> {
  const { after, before, last } = range;
  // In its own chain a cursor is a file and a line; in the others it is a rank.
  const ownAfter = after?.chain === index ? after : undefined;
  const ownBefore = before?.chain === index ? before : undefined;
  let start: Start | undefined;
  if (ownAfter !== undefined) start = await startNear(chain, ownAfter, scan);
  else if (last !== undefined) start = await startOfLast(chain, last, ownBefore, scan);
  function* parts(): Generator<Part> {
    for (const [at, file] of chain.files.entries()) {
      if (at < (start?.file ?? 0) || at > (ownBefore?.file ?? at)) continue;
      const reader = new FileReader(file, scan, at === start?.file ? start.mark : undefined);
      if (at === ownAfter?.file) reader.startAfter(ownAfter);
      if (at === ownBefore?.file) reader.endBefore(ownBefore);
      const part = { reader, mayGrow: follower !== undefined && canGrow(chain, file) };
      follower?.track(part);
      yield part;
    }
  }
  const lane: Lane = {
    rank: ownAfter?.rank ?? (await order.firstTime(chain.files[0])) ?? LOWEST_RANK,
    parts: parts(),
    ...(after &&
      !ownAfter && { fromRank: (rank) => (index > after.chain ? rank >= after.rank : rank > after.rank) }),
    ...(before &&
      !ownBefore && { toRank: (rank) => (index < before.chain ? rank <= before.rank : rank < before.rank) }),
  };
  follower?.continueLane(chain, lane);
  return lane;
}

async function* firstOf(batches: Batches, count: number): Batches {
  let left = count;
  if (left === 0) return;
  for await (const batch of batches) {
    yield batch.slice(0, left);
    left -= batch.length;
    if (left <= 0) return;
  }
}

async function* lastOf(batches: Batches, count: number): Batches {
  let kept: StoredRecord[] = [];
  for await (const batch of batches) {
    for (const record of batch) kept.push(record);
    if (kept.length > 2 * count) kept = kept.slice(kept.length - count);
  }
  if (count > 0 && kept.length > 0) yield kept.slice(-count);
}

async function* readAll(
  sources: LogSources,
  options: ReadOptions,
  given: Scan,
  newest: number | undefined,
): Batches {
  const { follow = false, signal, onProgress } = options;
  const listing = new Listing(isStream(sources) ? [] : [sources].flat(), given.onProblem);
  listing.reportLeftOut();
  if (!follow) listing.reportEmptyFolders();
  const files = listing.list(follow);
  const streams = isStream(sources) ? [streamFile("-", sources)] : listing.pipes;
  const order = new TimeOrder(given);
  const everyChain = await order.arrange(
    chainsOf([...(follow ? listing.askedFor(files) : files), ...streams]),
  );
  const run = options.run === undefined ? undefined : findRun(everyChain, options.run);
  const isWanted = (chain: Chain): boolean => run === undefined || chain.run === run;
  const chains = everyChain.filter(isWanted);

  const total = sizeOf(chains.flatMap((chain) => chain.files));
  let bytesRead = 0;
  const onBytes = (count: number): void => {
    bytesRead += count;
    onProgress?.({ bytesRead, bytesTotal: streams.length > 0 ? 0 : Math.max(total, bytesRead) });
  };
  const scan = { ...given, onBytes };
  const follower = follow && listing.hasFiles ? new Follower(files, scan) : undefined;

  const [after, before] = [options.after, options.before].map((cursor) =>
    cursor === undefined ? undefined : placeOf(cursor, chains),
  );
  // Ranks depend on all that went before, so pages of several processes are read from the start.
  const canSkip = (chains.length === 1 || follow) && before?.chain !== -1;
  const range = { after, before, last: canSkip ? newest : undefined };
  const lanes: Lane[] = [];
  for (const [index, chain] of chains.entries())
    lanes.push(await laneOf(chain, index, range, scan, order, follower));
  yield* newest === undefined ? merge(lanes) : lastOf(merge(lanes), newest);

  while (follower !== undefined && !signal?.aborted) {
    await sleep(LOOK_EVERY_MS);
    const now = await order.arrange(chainsOf(listing.listSettled()));
    yield* merge(follower.lanesOf(now.filter(isWanted)));
  }
}

/** `readLogs` in batches, none of them empty, which saves a promise for each record. */
export function readLogBatches(
  sources: LogSources,
  options: ReadOptions = {},
): AsyncIterable<StoredRecord[]> {
  check("the sources of readLogs", sources, beSources);
  checkReadOptions(options);
  if (options.encoding !== undefined) standardName(options.encoding);
  const scan = scanOf(options);
  const { limit, signal, before, from = before === undefined ? "oldest" : "newest" } = options;
  return {
    async *[Symbol.asyncIterator]() {
      const all = readAll(sources, options, scan, from === "newest" ? limit : undefined);
      for await (const batch of from === "oldest" && limit !== undefined ? firstOf(all, limit) : all) {
        if (signal?.aborted) return;
        yield batch;
      }
    },
  };
}

/**
 * Reads the records of files, folders or a stream, plain or gzipped, oldest first. Processes are merged
 * by time, and each keeps the order in which it wrote. Wrong options throw at once; a path or run that
 * is not there rejects the first step. An abort of `signal` ends the iteration without an error.
 *
 * @example
 * ```ts
 * import { readLogs } from "spanlog/file";
 *
 * for await (const record of readLogs("logs", { query: { level: "error", since: "15m" } })) {
 *   console.log(record.message, record.attrs);
 * }
 * ```
 */
export function readLogs(sources: LogSources, options: ReadOptions = {}): AsyncIterable<StoredRecord> {
  const batches = readLogBatches(sources, options);
  return {
    async *[Symbol.asyncIterator]() {
      for await (const batch of batches) {
        for (const record of batch) {
          if (options.signal?.aborted) return;
          yield record;
        }
      }
    },
  };
}
