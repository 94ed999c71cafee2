import { checkOptions, firstError, Level, levelName } from "@spanlog/core";
import type { ParsedRecord } from "../parse/parsed.ts";
import { type LogSources, SCAN_RULES, type ScanOptions } from "./options.ts";
import { readLogBatches } from "./read-logs.ts";
import { type Counted, Tally } from "./tally.ts";

const TOP = 10;
const MAX_BUCKETS = 24;
const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
/** Each divides the next, so that buckets can be joined exactly. Past the last, they double. */
const WIDTHS = [
  SECOND,
  5 * SECOND,
  15 * SECOND,
  MINUTE,
  5 * MINUTE,
  15 * MINUTE,
  HOUR,
  3 * HOUR,
  6 * HOUR,
  DAY,
];

/** The records of one stretch of time. */
export interface HistogramBucket {
  /** Milliseconds since 1970. */
  readonly start: number;
  readonly count: number;
  /** Those at level error or above. */
  readonly errors: number;
}

/** A summary of records. Past 2,000 different names in a list, its counts can fall short of the true ones. */
export interface LogStats {
  readonly records: number;
  /** The earliest and latest times, if any record has one. */
  readonly first: number | undefined;
  readonly last: number | undefined;
  /** By name, lowest level first. */
  readonly levels: readonly Counted[];
  /** Commonest first. The root logger's name is empty. */
  readonly loggers: readonly Counted[];
  /** The ten commonest. */
  readonly messages: readonly Counted[];
  /** The ten commonest, as `Type: message`; an error-level record that holds no error counts by its message. */
  readonly errors: readonly Counted[];
  /** At most 24 buckets with no gaps, each `bucketMs` long. */
  readonly histogram: readonly HistogramBucket[];
  readonly bucketMs: number;
}

class Histogram {
  first = Number.POSITIVE_INFINITY;
  last = Number.NEGATIVE_INFINITY;
  width = SECOND;
  #buckets = new Map<number, { count: number; errors: number }>();

  add({ time, level }: ParsedRecord): void {
    this.first = Math.min(this.first, time);
    this.last = Math.max(this.last, time);
    while (this.#length() > MAX_BUCKETS) this.#widen();
    this.#count(time, 1, level >= Level.error ? 1 : 0);
  }

  buckets(): HistogramBucket[] {
    return Array.from({ length: Math.max(0, this.#length()) }, (_, at) => {
      const index = Math.floor(this.first / this.width) + at;
      return { start: index * this.width, count: 0, errors: 0, ...this.#buckets.get(index) };
    });
  }

  #length(): number {
    return Math.floor(this.last / this.width) - Math.floor(this.first / this.width) + 1;
  }

  #count(time: number, count: number, errors: number): void {
    const index = Math.floor(time / this.width);
    const bucket = this.#buckets.get(index);
    if (bucket === undefined) this.#buckets.set(index, { count, errors });
    else {
      bucket.count += count;
      bucket.errors += errors;
    }
  }

  #widen(): void {
    const { width } = this;
    const narrow = this.#buckets;
    this.width = WIDTHS.find((wider) => wider > width) ?? 2 * width;
    this.#buckets = new Map();
    for (const [index, { count, errors }] of narrow) this.#count(index * width, count, errors);
  }
}

/**
 * Counts the records that `readLogs` would give, in bounded memory. An abort of `signal` rejects.
 *
 * @example
 * ```ts
 * import { logStats } from "spanlog/file";
 *
 * const { records, errors } = await logStats("logs", { query: { since: "1d" } });
 * ```
 */
export async function logStats(sources: LogSources, options: ScanOptions = {}): Promise<LogStats> {
  checkOptions("logStats", options, SCAN_RULES);
  const levels = new Map<number, number>();
  const [loggers, messages, errors] = [new Tally(), new Tally(), new Tally()];
  const histogram = new Histogram();
  let records = 0;
  for await (const batch of readLogBatches(sources, options)) {
    records += batch.length;
    for (const record of batch) {
      const { level, message } = record;
      levels.set(level, (levels.get(level) ?? 0) + 1);
      loggers.add(record.logger);
      messages.add(message);
      const error = firstError(record.attrs);
      if (error !== undefined) errors.add(`${error.type}: ${error.message}`);
      else if (level >= Level.error) errors.add(message);
      if (!record.undated) histogram.add(record);
    }
  }
  options.signal?.throwIfAborted();
  const buckets = histogram.buckets();
  return {
    records,
    first: buckets.length > 0 ? histogram.first : undefined,
    last: buckets.length > 0 ? histogram.last : undefined,
    levels: [...levels]
      .sort(([a], [b]) => a - b)
      .map(([level, count]) => ({ name: levelName(level), count })),
    loggers: loggers.commonest(),
    messages: messages.commonest().slice(0, TOP),
    errors: errors.commonest().slice(0, TOP),
    histogram: buckets,
    bucketMs: histogram.width,
  };
}
