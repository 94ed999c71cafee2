import type { Stats } from "../protocol.ts";
import type { ReceivedRecord } from "../receiver/logs.ts";
import type { ReceivedSpan } from "../receiver/spans.ts";
import { HeldRecords } from "./held-records.ts";
import { HeldTraces } from "./held-traces.ts";
import { type Resource, Resources } from "./packed.ts";

/** What spans keep of a full store, so that a flood of either kind does not drive out the other. */
const SPANS_SHARE = 1 / 4;

/** The receiver's records and spans, within one bound. Either kind may use what the other leaves. */
export class Store {
  readonly records: HeldRecords;
  readonly traces: HeldTraces;
  readonly #resources = new Resources();
  readonly #maxBytes: number;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
    // An item beyond its kind's share could drive out all the others, and then have to go itself.
    this.records = new HeldRecords(this.#resources, maxBytes * (1 - SPANS_SHARE));
    this.traces = new HeldTraces(this.#resources, maxBytes * SPANS_SHARE);
  }

  get #bytes(): number {
    return this.records.bytes + this.traces.bytes + this.#resources.bytes;
  }

  addRecord(record: ReceivedRecord, from: Resource): void {
    this.records.add(record, from);
    this.#evict();
  }

  addSpan(span: ReceivedSpan, from: Resource): void {
    this.traces.add(span, from);
    this.#evict();
  }

  stats(): Stats {
    const { count: held, evicted } = this.traces;
    return {
      buffer: { records: this.records.stats().records, bytes: this.#bytes, evicted: this.records.evicted },
      spans: held + evicted === 0 ? undefined : { held, evicted },
    };
  }

  #evict(): void {
    const { records, traces } = this;
    while (this.#bytes > this.#maxBytes)
      (traces.bytes > (records.bytes + traces.bytes) * SPANS_SHARE ? traces : records).evictOldest();
  }
}
