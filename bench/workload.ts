import type { SignalName } from "../packages/otlp/src/signal.ts";
import type { OtlpLogRecord } from "../packages/otlp/src/wire/logs-request.ts";

/** The fields of a received span that the benchmarks read. */
export interface OtlpSpan extends Pick<OtlpLogRecord, "attributes" | "spanId"> {
  name?: string;
  parentSpanId?: string;
}

/** A logger that is ready to be measured. */
export interface Contender {
  /** Makes one log call, or one span. */
  call(index: number): void;
  /** Resolves once every line is written. It is part of the measurement. */
  finish?(): unknown;
}

/** Where a contender may send its records. */
export interface Target {
  url: string;
  /** Raise the size of the queue, so that nothing is dropped. */
  roomy: boolean;
}

/** What a contender wrote and sent. */
export interface Output {
  stdout: string;
  records: OtlpLogRecord[];
  spans?: OtlpSpan[];
}

/** Two contenders to compare in the summary: by default on CPU time, beside the baseline. */
export interface Headline {
  label: string;
  ours: string;
  beside?: string;
  figure?: keyof Sample;
}

/** One job, done by each contender in a process of its own, with stdout on the null device. */
export interface Workload {
  title: string;
  /** Calls in one measured round. */
  calls: number;
  /** The contender that the ratios compare with. */
  baseline: string;
  /** The rows of the summary. By default, "spanlog" beside the baseline. */
  headlines?: Headline[];
  /** What it sends. The measurement lasts until the receiver has counted all of it. */
  exports?: SignalName;
  /** Each imports its own library, so that no process loads another's. */
  contenders: Record<string, (target: Target) => Promise<Contender>>;
  drive(contender: Contender, calls: number): unknown;
  /** Throws unless this is the right output for so many calls: doing less must not win. */
  verify(output: Output, calls: number): void;
}

/** What one process measured. Times are for one call; CPU time counts every thread. */
export interface Sample {
  cpuNs: number;
  peakMb: number;
}
