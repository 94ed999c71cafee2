import type { LevelLike, LogRecord, OnError } from "@spanlog/core";

/** The options of {@link sampleHandler}. A record must pass each that is given, unless it is kept. */
export interface SampleOptions {
  /** Leaves out the records of spans that are not sampled. Records outside a trace pass. */
  followSpan?: boolean | undefined;
  /**
   * The share of traces to keep, from 0 to 1: those that OpenTelemetry's `TraceIdRatioBasedSampler`
   * for JavaScript keeps. Records outside a trace pass, except those of a unit of work under `keep`.
   */
  ratio?: number | undefined;
  /**
   * Of the records with one level, logger and message, passes the `first` in each period (1,000 ms by default),
   * then one in every `thereafter` (none by default). With `summary`, one more line counts those left out.
   */
  burst?:
    | {
        first: number;
        thereafter?: number | undefined;
        periodMs?: number | undefined;
        summary?: boolean | undefined;
      }
    | undefined;
  /** Which units of work are written whole. Until a unit ends, its lines that would be left out are held. */
  keep?:
    | {
        /** Those with a 5xx, a throw, a failed span or a line at error level. True by default. */
        failed?: boolean | undefined;
        /** Those that take at least this long. */
        slowMs?: number | undefined;
        /** Those for whose closing line this is true. Its `attrs` hold the scoped and bound attributes too. */
        when?: ((record: LogRecord) => boolean) | undefined;
      }
    | undefined;
  /** Records from this level up always pass. Error by default; `"off"` samples every level. */
  keepLevel?: LevelLike | undefined;
  /** Told when `when` throws, or the next handler on a line written late. By default it goes to stderr. */
  onError?: OnError | undefined;
}
