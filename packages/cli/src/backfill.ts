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

interface Lane {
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
  readonly #lanes = new Map<string | undefined, Lane>();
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
      const lane = this.#lanes.get(record.service) ?? (await this.#open(record.service));
      if (this.hasGivenUp) return;
      lane.handler.handle(this.#toLogRecord(record));
      if (lane.delivery.queue.backlog.bytes >= HIGH_WATER_BYTES) await this.#drain(lane);
    }
  }

  async close(): Promise<void> {
    const lanes = [...this.#lanes.values()];
    this.#lanes.clear();
    for (const lane of lanes) {
      await this.#drain(lane);
      await lane.delivery.shutdown({ timeoutMs: this.hasGivenUp ? 0 : this.#options.patienceMs });
      this.delivered += lane.delivery.stats().delivered;
    }
  }

  async #open(service: string | undefined): Promise<Lane> {
    if (this.#lanes.size >= MAX_OPEN_SERVICES) await this.close();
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
    const lane = { delivery, handler };
    this.#lanes.set(service, lane);
    return lane;
  }

  async #drain({ delivery }: Lane): Promise<void> {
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
