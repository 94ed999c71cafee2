export { LineParser } from "./parse/line-parser.ts";
export type { ParsedRecord } from "./parse/parsed.ts";
export { withoutEscapes } from "./parse/terminal-escapes.ts";
export { type LogRun, listRuns } from "./read/chains.ts";
export { linesOf } from "./read/lines-of.ts";
export type {
  FormatOptions,
  LogSources,
  ReadOptions,
  ReadProblem,
  ReadProgress,
  ScanOptions,
  StoredRecord,
} from "./read/options.ts";
export { readLogBatches, readLogs } from "./read/read-logs.ts";
export { type HistogramBucket, type LogStats, logStats } from "./read/stats.ts";
export type { Counted } from "./read/tally.ts";
