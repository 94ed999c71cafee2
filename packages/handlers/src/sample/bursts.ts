import type { LogRecord } from "@spanlog/core";
import type { BurstSummaries } from "./burst-summaries.ts";

interface Period {
  readonly start: number;
  count: number;
}

/** Messages in one generation. Two are kept, so a message is forgotten only after this many others. */
const GENERATION = 4096;

/** A 53-bit hash of level, logger and message, kept in their place so that a long message costs no memory. */
function fingerprint({ level, logger, message }: LogRecord): number {
  let low = Math.imul(level + 0x811c9dc5, 0x01000193);
  let high = logger.length;
  for (const text of [logger, message]) {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      low = Math.imul(low ^ code, 0x01000193);
      high = Math.imul(high ^ (high >>> 15) ^ code, 0x5bd1e995);
    }
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** Counts each message's records in a period that starts with the first of them. */
export class Bursts {
  readonly #first: number;
  readonly #thereafter: number | undefined;
  readonly #periodMs: number;
  readonly #summaries: BurstSummaries | undefined;
  #recent = new Map<number, Period>();
  #older = new Map<number, Period>();

  constructor(
    first: number,
    thereafter: number | undefined,
    periodMs: number,
    summaries: BurstSummaries | undefined,
  ) {
    this.#summaries = summaries;
    this.#first = first;
    this.#thereafter = thereafter;
    this.#periodMs = periodMs;
  }

  /** How many records this one stands for, or 0 if it is left out. */
  weigh(record: LogRecord): number {
    const key = fingerprint(record);
    const period = this.#periodOf(key, record);
    if (period.count === 0) this.#summaries?.write(key);
    const beyond = ++period.count - this.#first;
    if (beyond <= 0) return 1;
    if (this.#thereafter !== undefined && beyond % this.#thereafter === 0) return this.#thereafter;
    this.#summaries?.count(key, record, period.start + this.#periodMs - record.time);
    return 0;
  }

  #periodOf(key: number, record: LogRecord): Period {
    const recent = this.#recent.get(key);
    let period = recent ?? this.#older.get(key);
    // A clock that is set back must not make a period last until it has caught up.
    if (period === undefined || Math.abs(record.time - period.start) >= this.#periodMs) {
      period = { start: record.time, count: 0 };
    }
    if (period === recent) return period;
    if (this.#recent.size >= GENERATION) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(key, period);
    return period;
  }
}
