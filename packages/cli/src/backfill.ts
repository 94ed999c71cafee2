import "@spanlog/otlp-node";
import { type Handler, LogRecord, rulesOption, setLimits, withSequence } from "@spanlog/core";
import { Delivery, describeResource, encodingHandler } from "@spanlog/otlp";
import type { ParsedRecord } from "@spanlog/reader";
import { notice } from "./terminal/streams.ts";

/** Reading waits once this much is waiting for one service. */
const HIGH_WATER_BYTES = 2 * 1024 * 1024;
const MAX_OPEN_SERVICES = 32;
const UNLIMITED = Number.MAX_SAFE_INTEGER;

export interface BackfillOptions {
  /** Else from the standard variables. */
  url: string | undefined;
  headers: Record<string, string>;
  /** How long the collector may take nothing before it is given up. */
  patienceMs: number;
}

interface ServiceExport {
  readonly delivery: Delivery;
  readonly handler: Handler;
}

const onError = (error: Error): void => notice(error.message);

/** Sends stored records to a collector, no faster than it takes them. Each service is a resource with its own queue. */
export class Backfill {
  /** Acknowledged by the collector. Complete after `close`. */
  delivered = 0;
  /** Whether the collector stopped taking records, so that there is no use in sending more. */
  hasGivenUp = false;
  readonly #options: BackfillOptions;
  readonly #exports = new Map<string | undefined, ServiceExport>();
  #lastTime = Number.NaN;
  #sequence = 0;

  constructor(options: BackfillOptions) {
    this.#options = options;
    // What was stored has been cut once already.
    setLimits({
      depth: 500,
      values: UNLIMITED,
      recordBytes: UNLIMITED,
      stringBytes: UNLIMITED,
      otlpAttributes: UNLIMITED,
    });
  }

  async send(records: readonly ParsedRecord[]): Promise<void> {
    for (const record of records) {
      const target = this.#exports.get(record.service) ?? (await this.#open(record.service));
      if (this.hasGivenUp) return;
      target.handler.handle(this.#toLogRecord(record));
      if (target.delivery.queue.backlog.bytes >= HIGH_WATER_BYTES) await this.#drain(target);
    }
  }

  async close(): Promise<void> {
    const targets = [...this.#exports.values()];
    this.#exports.clear();
    for (const target of targets) {
      await this.#drain(target);
      await target.delivery.shutdown({ timeoutMs: this.hasGivenUp ? 0 : this.#options.patienceMs });
      this.delivered += target.delivery.stats().delivered;
    }
  }

  async #open(service: string | undefined): Promise<ServiceExport> {
    if (this.#exports.size >= MAX_OPEN_SERVICES) await this.close();
    const { url, headers } = this.#options;
    // The queue must never drop: `send` bounds it instead.
    const delivery = new Delivery(
      { url, headers, onError, maxQueueBytes: UNLIMITED, handleSignals: false },
      "http/protobuf",
    );
    // Nothing is detected: the records come from another process than this one.
    const resource = describeResource({ service, onError });
    const handler = encodingHandler(delivery, resource, rulesOption("export", "all"), {
      source: true,
      observesUndated: true,
    });
    const target = { delivery, handler };
    this.#exports.set(service, target);
    return target;
  }

  async #drain({ delivery }: ServiceExport): Promise<void> {
    for (let waiting = delivery.stats().queued; waiting > 0 && !this.hasGivenUp; ) {
      await delivery.flush({ timeoutMs: this.#options.patienceMs });
      const { queued } = delivery.stats();
      this.hasGivenUp = queued >= waiting;
      waiting = queued;
    }
  }

  /** Records of one millisecond are numbered, so that a back end keeps their order and merges none. */
  #toLogRecord(stored: ParsedRecord): LogRecord {
    // OTLP reads 0 as unknown, so that is not numbered.
    if (stored.undated) return LogRecord.from({ ...stored, time: 0 });
    const record = LogRecord.from(stored);
    const { time } = record;
    this.#sequence = time === this.#lastTime ? this.#sequence + 1 : 0;
    this.#lastTime = time;
    return withSequence(record, this.#sequence);
  }
}
