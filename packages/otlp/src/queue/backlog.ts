import { joinBytes } from "@spanlog/core";
import type { ReadableLogRecord } from "../sdk-types.ts";
import { splitRequest } from "../wire/split.ts";
import type { Announcement, Ledger } from "./ledger.ts";
import type { Spool, SpoolEntry } from "./spool.ts";

/** How large a request may grow. A record is never split, so one may go past `bytes` by its last record. */
export interface BatchLimits {
  readonly records: number;
  readonly bytes: number;
}

/** Some records, and their bytes. */
export interface Amount {
  readonly count: number;
  readonly size: number;
}

/** A batch's copy on disk. The halves of a split batch share one, which goes when both are done. */
interface Stored {
  readonly entry: SpoolEntry;
  users: number;
}

interface Batch {
  /** Rises along the backlog, so that a flush can tell what came before it. */
  readonly order: number;
  /** 0 for an announcement of losses, which is not one of the user's records. */
  readonly count: number;
  /** Its bytes, whether in memory or on disk. */
  readonly size: number;
  readonly stored: readonly Stored[];
  /** Undefined while it is on disk alone. */
  body: Uint8Array | undefined;
  sdkRecords?: ReadableLogRecord[] | undefined;
  readonly announcement?: Announcement;
  /** Whether it is a request as it stands, never to be joined with others. */
  readonly isFinal?: boolean;
  isTaken?: boolean;
}

/** A batch that has been taken to be sent. It stays in the backlog until it is removed. */
export type Request = Batch & { body: Uint8Array };

/** Past this much in memory, the SDK's records are let go and spooled batches are left to the disk. */
const SPARE_COPY_BYTES = 1024 * 1024;
/** About what a batch's objects take, so that many tiny ones are bounded too. */
const BATCH_OVERHEAD_BYTES = 256;
/** Each part of a request may be a file, and all are read in one turn of the event loop. */
const MOST_JOINED = 256;
/** So many files are written in one go, when the spool has room again. */
const MOST_SPOOLED_AT_ONCE = 64;

function isUnspooled({ stored, announcement }: Batch): boolean {
  return stored.length === 0 && announcement === undefined;
}

function weight({ body }: Batch): number {
  return body === undefined ? 0 : body.length + BATCH_OVERHEAD_BYTES;
}

/** The sealed batches that await delivery or are in flight, in order: in memory, in the spool, or in both. */
export class Backlog {
  /** How many records it holds. */
  count = 0;
  /** What they take in memory. */
  bytes = 0;
  /** The batches that are not in flight, wherever they are kept. */
  readonly waiting: { batches: number; count: number; size: number } = { batches: 0, count: 0, size: 0 };
  /** The order of the newest batch. */
  lastOrder = 0;
  readonly #batches: Batch[] = [];
  readonly #spool: Spool | undefined;
  readonly #ledger: Ledger;
  readonly #spareBytes: number;
  /** The order of the batches that a takeover has yet to bring. Infinity if none is under way. */
  #recoveryOrder = Infinity;
  /** How many batches of records have no copy on disk. */
  #unspooled = 0;

  constructor(spool: Spool | undefined, ledger: Ledger, maxBytes: number) {
    this.#spool = spool;
    this.#ledger = ledger;
    this.#spareBytes = Math.min(SPARE_COPY_BYTES, maxBytes / 4);
  }

  get isEmpty(): boolean {
    return this.#batches.length === 0 && this.#recoveryOrder === Infinity;
  }

  /** Whether every batch up to this order is gone. */
  isPast(order: number): boolean {
    return Math.min(this.#batches[0]?.order ?? Infinity, this.#recoveryOrder) > order;
  }

  /** What it holds up to the batch of this order, and how many of those batches cannot be joined. */
  upTo(order: number): Amount & { readonly finals: number } {
    const amount = { count: 0, size: 0, finals: 0 };
    for (const batch of this.#batches) {
      if (batch.order > order) break;
      amount.count += batch.count;
      amount.size += batch.size;
      if (batch.isFinal) amount.finals++;
    }
    return amount;
  }

  /** Whether it holds one batch of records, of which there is no copy on disk. */
  get isOneUnspooledBatch(): boolean {
    return this.#batches.length === 1 && this.#batches[0]?.stored.length === 0;
  }

  /** Adds a batch, and writes it to the spool. */
  add(body: Uint8Array, count: number, sdkRecords: ReadableLogRecord[] | undefined, isFinal = false): void {
    const hasRoom = this.bytes + body.length <= this.#spareBytes;
    this.#replace(this.#batches.length, 0, {
      order: ++this.lastOrder,
      count,
      size: body.length,
      stored: [],
      body,
      sdkRecords: hasRoom ? sdkRecords : undefined,
      isFinal,
    });
    this.writeToSpool();
  }

  /** Writes batches that are in memory alone, oldest first, until the spool takes no more. Returns whether it took any. */
  writeToSpool(): boolean {
    const spool = this.#spool;
    let written = 0;
    // From the back, since nearly always only the newest is in memory alone.
    let at = this.#batches.length;
    for (let left = spool ? this.#unspooled : 0; left > 0; )
      if (isUnspooled(this.#batches[--at] as Batch)) left--;
    for (; at < this.#batches.length && written < MOST_SPOOLED_AT_ONCE; at++) {
      const batch = this.#batches[at] as Request;
      if (!isUnspooled(batch)) continue;
      const entry = spool?.write(batch.body, batch.count);
      if (entry === undefined) break;
      const leavesMemory = !batch.isTaken && this.bytes > this.#spareBytes;
      this.#change(batch, {
        stored: [{ entry, users: 1 }],
        ...(leavesMemory && { body: undefined, sdkRecords: undefined }),
      });
      written++;
    }
    return written > 0;
  }

  /** Adds a slice of what dead processes left in the spool. All slices take the place in line of the first. */
  addSpooled(entries: readonly SpoolEntry[], isLast: boolean): void {
    const order = this.#recoveryOrder === Infinity ? ++this.lastOrder : this.#recoveryOrder;
    this.#recoveryOrder = isLast ? Infinity : order;
    const later = this.#batches.splice(this.#batches.findLastIndex((batch) => batch.order <= order) + 1);
    for (const entry of entries) {
      const { count, size } = entry;
      const stored = [{ entry, users: 1 }];
      this.#replace(this.#batches.length, 0, { order, count, size, stored, body: undefined });
    }
    for (const batch of later) this.#batches.push(batch);
  }

  /** Puts an announcement at the front, for a flush of `order` to wait for as well. */
  announce(announcement: Announcement, order: number): void {
    const { body } = announcement;
    const first = Math.min(order, this.#batches[0]?.order ?? order);
    this.#replace(0, 0, {
      order: first,
      count: 0,
      size: body.length,
      stored: [],
      body,
      announcement,
      isFinal: true,
    });
  }

  /**
   * Takes the oldest request that waits. Small batches are joined, since protobuf requests concatenate, and one of
   * over `mostBytes` is split.
   */
  take(limits: BatchLimits, mostBytes: number): Request | undefined {
    while (this.waiting.batches > 0) {
      const at = this.#batches.findIndex((batch) => !batch.isTaken);
      const first = this.#loaded(at);
      if (first === undefined) continue;
      if (first.count > 1 && first.body.length > mostBytes) {
        this.split(first);
        continue;
      }
      const request = this.#joined(at, first, { ...limits, bytes: Math.min(limits.bytes, mostBytes) });
      this.#change(request, { isTaken: true });
      return request;
    }
    return undefined;
  }

  /** Has a request wait again. One that the spool holds as it is leaves memory, if that is short. */
  putBack(request: Request): void {
    const canReload = request.stored.length === 1 && !request.isFinal && this.bytes > this.#spareBytes;
    this.#change(
      request,
      canReload ? { isTaken: false, body: undefined, sdkRecords: undefined } : { isTaken: false },
    );
    this.writeToSpool();
  }

  /** Replaces a request of two records or more by its halves, which wait. */
  split(request: Request): void {
    const { body, order, stored } = request;
    const halves = splitRequest(body).map((half) => ({
      ...half,
      size: half.body.length,
      order,
      stored,
      isFinal: true,
    }));
    for (const copy of stored) copy.users++;
    this.#replace(this.#batches.indexOf(request), 1, ...halves);
  }

  /** Forgets a request, on disk too. */
  remove(request: Request): void {
    this.#replace(this.#batches.indexOf(request), 1);
    for (const copy of request.stored) if (--copy.users === 0) this.#spool?.remove(copy.entry);
  }

  /** Empties the backlog, leaving in the spool all that it will take. */
  abandon(): { lost: number; spooled: number } {
    const left = { lost: 0, spooled: 0 };
    let damaged = 0;
    for (const batch of this.#batches.splice(0)) {
      const { count, stored, body, announcement } = batch;
      this.#tally(batch, -1);
      if (announcement !== undefined) {
        this.#ledger.announceAgain(announcement);
        continue;
      }
      const kept = stored.length > 0 || (body !== undefined && this.#spool?.write(body, count) !== undefined);
      const gone = stored.reduce((sum, { entry }) => sum + (this.#spool?.has(entry) ? 0 : entry.count), 0);
      // The halves of a split batch each see the whole file.
      damaged += Math.min(gone, count);
      left[kept ? "spooled" : "lost"] += Math.max(count - gone, 0);
    }
    this.#spool?.close();
    if (damaged > 0) this.#ledger.drop("damaged", damaged, "their spool files were deleted or cut short");
    return left;
  }

  #joined(at: number, first: Request, limits: BatchLimits): Request {
    const parts = [first];
    let { count, size } = first;
    while (!first.isFinal && parts.length < MOST_JOINED) {
      const next = this.#batches[at + parts.length];
      if (next === undefined || next.isFinal || next.isTaken) break;
      if (count + next.count > limits.records || size + next.size > limits.bytes) break;
      // A request is wholly in the spool or not at all, so that what an exit leaves is known exactly.
      if (next.stored.length !== first.stored.length) break;
      const loaded = this.#loaded(at + parts.length);
      if (loaded === undefined) continue;
      parts.push(loaded);
      count += loaded.count;
      size += loaded.size;
    }
    if (parts.length === 1) return first;
    const joined: Request = {
      order: first.order,
      count,
      size,
      stored: parts.flatMap((part) => part.stored),
      body: joinBytes(parts.map((part) => part.body)),
      sdkRecords: parts.every((part) => part.sdkRecords)
        ? parts.flatMap((part) => part.sdkRecords ?? [])
        : undefined,
      isFinal: true,
    };
    this.#replace(at, parts.length, joined);
    return joined;
  }

  /** The batch at this place with its body in memory. One that the disk cannot give back is counted and removed. */
  #loaded(at: number): Request | undefined {
    const batch = this.#batches[at] as Batch;
    if (batch.body !== undefined) return batch as Request;
    const { entry } = batch.stored[0] as Stored;
    const body = this.#spool?.read(entry);
    if (body !== undefined && body.length > 0) {
      this.#change(batch, { body });
      return batch as Request;
    }
    this.#replace(at, 1);
    if (body === undefined) this.#ledger.drop("damaged", batch.count);
    // Another process took it over while this one was stalled, and counts it now.
    else this.#ledger.accepted -= batch.count;
    this.#spool?.remove(entry);
    return undefined;
  }

  #replace(at: number, count: number, ...batches: Batch[]): void {
    for (const batch of this.#batches.splice(at, count, ...batches)) this.#tally(batch, -1);
    for (const batch of batches) this.#tally(batch, 1);
  }

  #change(batch: Batch, changes: Partial<Batch>): void {
    this.#tally(batch, -1);
    this.#tally(Object.assign(batch, changes), 1);
  }

  #tally(batch: Batch, sign: 1 | -1): void {
    this.count += sign * batch.count;
    this.bytes += sign * weight(batch);
    if (isUnspooled(batch)) this.#unspooled += sign;
    if (batch.isTaken) return;
    this.waiting.batches += sign;
    this.waiting.count += sign * batch.count;
    this.waiting.size += sign * batch.size;
  }
}
