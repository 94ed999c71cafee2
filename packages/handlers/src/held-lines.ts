import { unsliced } from "@spanlog/core";
import { Ring, type Slot } from "@spanlog/memory";

/**
 * A key that carries its own lines, for work that comes and goes by the thousand. A `Map`'s discarded tables
 * would keep those lines alive until a full collection.
 */
export interface WorkOwner {
  work: unknown;
}

/** Names a trace, a request or whatever else lines are held for. */
export type WorkKey = string | number | WorkOwner;

interface Line<T> {
  readonly record: T;
  readonly bytes: number;
  readonly work: Work<T>;
  /** The next line of the same work. */
  next: Slot<Line<T>> | undefined;
}

interface Work<T> {
  readonly key: WorkKey;
  first: Slot<Line<T>> | undefined;
  last: Slot<Line<T>> | undefined;
  count: number;
}

/** Any line may be the only one of its work, so each is counted with a `Work` and an entry in the map. */
const WORK_BYTES = 192;
const OBJECT_KEY_BYTES = 96;

/** One ring of lines, threaded by the work that they belong to. */
export class HeldLines<T> {
  readonly #ring: Ring<Line<T>>;
  readonly #works = new Map<WorkKey, Work<T>>();
  readonly #onEvict: (key: WorkKey) => void;

  /** `onEvict` is told of each line that a bound forces out. */
  constructor(maxBytes: number, maxAgeMs: number, onEvict: (key: WorkKey) => void) {
    this.#onEvict = onEvict;
    this.#ring = new Ring({ maxBytes, maxAgeMs, maxRecords: Infinity }, (line) => this.#evict(line));
  }

  /** The work keeps its latest `maxRecords` lines. */
  hold(key: WorkKey, record: T, recordBytes: number, maxRecords: number): void {
    const keyBytes =
      typeof key === "string" ? key.length * 2 : typeof key === "object" ? OBJECT_KEY_BYTES : 0;
    const bytes = recordBytes + WORK_BYTES + keyBytes;
    if (!this.#ring.makeRoom(bytes)) {
      this.#onEvict(key);
      return;
    }
    let work = this.#workOf(key);
    if (work === undefined) {
      // The key may be a slice of a larger string.
      work = {
        key: typeof key === "string" ? unsliced(key) : key,
        first: undefined,
        last: undefined,
        count: 0,
      };
      this.#setWork(work.key, work);
    }
    const slot = this.#ring.add({ record, bytes, work, next: undefined });
    if (work.last === undefined) work.first = slot;
    else work.last.item.next = slot;
    work.last = slot;
    if (++work.count > maxRecords) this.#evict(this.#ring.remove(work.first as Slot<Line<T>>));
  }

  /** Removes and returns the lines of one work, oldest first. */
  release(key: WorkKey): T[] {
    this.#ring.expire();
    const records: T[] = [];
    for (let slot = this.#workOf(key)?.first; slot !== undefined; slot = slot.item.next) {
      records.push(this.#ring.remove(slot).record);
    }
    this.#setWork(key, undefined);
    return records;
  }

  keys(): WorkKey[] {
    const keys: WorkKey[] = [];
    for (let slot = this.#ring.oldest; slot !== undefined; slot = slot.newer)
      if (slot.item.work.first === slot) keys.push(slot.item.work.key);
    return keys;
  }

  #workOf(key: WorkKey): Work<T> | undefined {
    return typeof key === "object" ? (key.work as Work<T> | undefined) : this.#works.get(key);
  }

  #setWork(key: WorkKey, work: Work<T> | undefined): void {
    if (typeof key === "object") key.work = work;
    else if (work === undefined) this.#works.delete(key);
    else this.#works.set(key, work);
  }

  /** The line must be the first of its work, as the ring's oldest always is. */
  #evict({ work, next }: Line<T>): void {
    work.first = next;
    if (--work.count === 0) this.#setWork(work.key, undefined);
    this.#onEvict(work.key);
  }
}
