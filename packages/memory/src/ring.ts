import { must, type Rule } from "@spanlog/core";

export interface Bounds {
  readonly maxRecords: number;
  readonly maxBytes: number;
  readonly maxAgeMs: number;
}

export const boundRules = /* @__PURE__ */ (() => (): Record<keyof Bounds, Rule> => ({
  maxRecords: must.beCount,
  maxBytes: must.beCount,
  maxAgeMs: ["a number of milliseconds above 0", (value) => typeof value === "number" && value > 0],
}))();

export const DEFAULT_MAX_BYTES: number = 16 * 1024 * 1024;

/** An item's place in a ring. */
export interface Slot<T> {
  readonly item: T;
  readonly addedAt: number;
  older: Slot<T> | undefined;
  newer: Slot<T> | undefined;
}

/** Items in order of arrival, within bounds that the oldest make way for. Linked, so that any can leave. */
export class Ring<T extends { readonly bytes: number }> {
  oldest: Slot<T> | undefined;
  newest: Slot<T> | undefined;
  count = 0;
  bytes = 0;
  readonly #bounds: Bounds;
  readonly #onEvict: (item: T) => void;

  constructor(bounds: Bounds, onEvict: (item: T) => void) {
    this.#bounds = bounds;
    this.#onEvict = onEvict;
  }

  /** Whether an item of this size can be added with none making way. */
  fits(bytes: number): boolean {
    return this.count < this.#bounds.maxRecords && this.bytes + bytes <= this.#bounds.maxBytes;
  }

  /** Evicts what is too old, then enough for an item of this size. False if even an empty ring is too small. */
  makeRoom(bytes: number): boolean {
    this.expire();
    if (bytes > this.#bounds.maxBytes) return false;
    while (this.oldest !== undefined && !this.fits(bytes)) this.#onEvict(this.remove(this.oldest));
    return true;
  }

  /** Evicts what is too old. */
  expire(): void {
    if (this.#bounds.maxAgeMs === Infinity) return;
    const earliest = Date.now() - this.#bounds.maxAgeMs;
    while (this.oldest !== undefined && this.oldest.addedAt < earliest) {
      this.#onEvict(this.remove(this.oldest));
    }
  }

  /** Adds an item whatever the bounds: call `makeRoom` or `fits` first. */
  add(item: T): Slot<T> {
    const addedAt = this.#bounds.maxAgeMs === Infinity ? 0 : Date.now();
    const slot: Slot<T> = { item, addedAt, older: this.newest, newer: undefined };
    if (this.newest === undefined) this.oldest = slot;
    else this.newest.newer = slot;
    this.newest = slot;
    this.count++;
    this.bytes += item.bytes;
    return slot;
  }

  remove(slot: Slot<T>): T {
    const { older, newer, item } = slot;
    if (older === undefined) this.oldest = newer;
    else older.newer = newer;
    if (newer === undefined) this.newest = older;
    else newer.older = older;
    // Otherwise a removed slot in V8's old generation would keep its neighbours alive until they are promoted too.
    slot.older = slot.newer = undefined;
    this.count--;
    this.bytes -= item.bytes;
    return item;
  }

  /** Removes and returns the oldest items, all by default. */
  take(most = Infinity): T[] {
    const items: T[] = [];
    while (this.oldest !== undefined && items.length < most) items.push(this.remove(this.oldest));
    return items;
  }
}
