import type { RecorderPage } from "@spanlog/memory";
import { compileQuery, type RecordQuery } from "@spanlog/query";
import type { ReceivedRecord } from "../receiver/logs.ts";
import {
  bytesOf,
  type Packed,
  pack,
  perResource,
  type Resource,
  type Resources,
  unpackResource,
} from "./packed.ts";
import { filterTests } from "./search.ts";

interface PackedRecord extends Packed {
  readonly time: number;
  readonly level: number;
}

/** What V8 takes on a 64-bit machine for all but the characters, rounded up. */
const RECORD_BYTES = 272;

function unpack({ text, time, level, resource }: PackedRecord): ReceivedRecord {
  return Object.assign(JSON.parse(text), { time, level, service: resource.service });
}

/** The receiver's records, under ids that rise by one from 1. */
export class HeldRecords {
  bytes = 0;
  evicted = 0;
  readonly #byId = new Map<number, PackedRecord>();
  readonly #resources: Resources;
  readonly #maxItemBytes: number;
  #lastId = 0;

  constructor(resources: Resources, maxItemBytes: number) {
    this.#resources = resources;
    this.#maxItemBytes = maxItemBytes;
  }

  get #firstId(): number {
    return this.#lastId - this.#byId.size + 1;
  }

  add({ time, level, message, logger, span, source, attrs }: ReceivedRecord, from: Resource): void {
    const text = pack({ message, logger, span, source, attrs });
    const bytes = RECORD_BYTES + bytesOf(text);
    if (bytes > this.#maxItemBytes) return void this.evicted++;
    this.#byId.set(++this.#lastId, { text, time, level, bytes, resource: this.#resources.use(from) });
    this.bytes += bytes;
  }

  evictOldest(): void {
    const id = this.#firstId;
    const oldest = this.#byId.get(id);
    if (oldest === undefined) return;
    this.#byId.delete(id);
    this.#resources.release(oldest.resource);
    this.bytes -= oldest.bytes;
    this.evicted++;
  }

  stats(): { records: number; lastId: number } {
    return { records: this.#byId.size, lastId: this.#lastId };
  }

  /** The matching records, oldest first, as a recorder gives them. */
  query(query: RecordQuery, page: RecorderPage): { id: number; record: ReceivedRecord }[] {
    const isInRange = compileQuery({ level: query.level, since: query.since, until: query.until });
    const tests = filterTests<PackedRecord>(query, (packed) => [unpack(packed)]);
    const resourceOf = perResource(unpackResource);
    const { after = 0, before = Infinity, limit = Infinity } = page;
    const forward = (page.from ?? (page.after === undefined ? "newest" : "oldest")) === "oldest";
    const first = Math.max(this.#firstId, after + 1);
    const last = Math.min(this.#lastId, before - 1);
    const found = [];
    for (let step = 0; step <= last - first && found.length < limit; step++) {
      const id = forward ? first + step : last - step;
      const packed = this.#byId.get(id) as PackedRecord;
      const { time, level } = packed;
      if (
        isInRange({ time, level, message: "", logger: "", attrs: {} }) &&
        tests.every((test) => test(packed))
      )
        found.push({ id, record: { ...unpack(packed), ...resourceOf(packed.resource) } });
    }
    return forward ? found : found.reverse();
  }
}
