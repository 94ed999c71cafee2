import "@spanlog/node";

export {
  type FileHandler,
  type FileOptions,
  type FileStats,
  fileHandler,
  type Retention,
} from "@spanlog/file";
export type { ParsedRecord } from "@spanlog/reader";
export {
  type Counted,
  type HistogramBucket,
  type LogRun,
  type LogSources,
  type LogStats,
  listRuns,
  logStats,
  type ReadOptions,
  type ReadProblem,
  type ReadProgress,
  readLogs,
  type ScanOptions,
  type StoredRecord,
} from "@spanlog/reader";
