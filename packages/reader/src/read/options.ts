import { checkOptions, must, oneOf, type Rule, report } from "@spanlog/core";
import { compileQuery, type RecordQuery } from "@spanlog/query";
import { LineParser } from "../parse/line-parser.ts";
import type { ParsedRecord, Unreadable } from "../parse/parsed.ts";
import { mayMatch } from "../parse/prefilter.ts";
import { beCursor } from "./cursor.ts";

/** A file, a folder, several of either, or a stream of bytes such as `process.stdin`. */
export type LogSources = string | readonly string[] | AsyncIterable<Uint8Array>;

/** A record, and where it was read. */
export interface StoredRecord extends ParsedRecord {
  /** The file's path, or `-` for a stream. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** For `after` or `before`, with the same sources and query. It outlasts rotation and compression. */
  readonly cursor: string;
}

/** Something that could not be read. Reading goes on. */
export interface ReadProblem extends Unreadable {
  readonly file: string;
  /**
   * Counted from 1; 0 when the problem is with a whole file or folder. If `isOtherText` is set as well, nothing
   * failed: it is a log that reading its folder leaves out.
   */
  readonly line: number;
}

/** How far reading has come, in bytes as they are stored. */
export interface ReadProgress {
  readonly bytesRead: number;
  /** 0 for a stream, whose size is unknown. */
  readonly bytesTotal: number;
}

/** What the lines themselves cannot tell about their format. */
export interface FormatOptions {
  /** The zone of times that have no offset. */
  zone?: string | undefined;
  /** The key, or dotted path, of a line's time. A line without it is read as usual. */
  timeKey?: string | undefined;
  /** The key, or dotted path, of a line's level. */
  levelKey?: string | undefined;
  /** The key, or dotted path, of a line's message. */
  messageKey?: string | undefined;
  /** The code page of text that is not Unicode, such as `"windows-1252"` or `"shift_jis"`. */
  encoding?: string | undefined;
}

/** Which records to read, and whom to tell about it. */
export interface ScanOptions extends FormatOptions {
  /** Which records to give. All of them by default. */
  query?: RecordQuery | undefined;
  /** Only this run's files: `"latest"`, or a name from `listRuns`. */
  run?: string | undefined;
  /** Stops the reading. */
  signal?: AbortSignal | undefined;
  /** Told of each line or file that cannot be read. The default is a rate-limited notice on stderr. */
  onProblem?: ((problem: ReadProblem) => void) | undefined;
  /** Told how far the reading has come, as it goes. */
  onProgress?: ((progress: ReadProgress) => void) | undefined;
}

/** The options of `readLogs`. */
export interface ReadOptions extends ScanOptions {
  /** The most records to give. With `from: "newest"` it does not count those that `follow` adds. */
  limit?: number | undefined;
  /** The end from which `limit` counts: `"oldest"` by default, `"newest"` when `before` is given. */
  from?: "oldest" | "newest" | undefined;
  /** Only records after the one with this cursor. */
  after?: string | undefined;
  /** Only records before the one with this cursor. */
  before?: string | undefined;
  /** Goes on with what is written later, until `signal` aborts or the loop is left. */
  follow?: boolean | undefined;
}

export const SCAN_RULES: Record<keyof ScanOptions, Rule> = {
  query: must.beObject,
  run: must.beText,
  zone: must.beText,
  timeKey: must.beText,
  levelKey: must.beText,
  messageKey: must.beText,
  encoding: must.beText,
  signal: ["an AbortSignal", (value) => value instanceof AbortSignal],
  onProblem: must.beFunction,
  onProgress: must.beFunction,
};

export function checkReadOptions(options: ReadOptions): void {
  checkOptions("readLogs", options, {
    ...SCAN_RULES,
    limit: ["a whole number, 0 or more", (value) => Number.isInteger(value) && (value as number) >= 0],
    from: oneOf("oldest", "newest"),
    after: beCursor,
    before: beCursor,
    follow: must.beBoolean,
  });
  if (options.follow && options.before !== undefined) {
    throw new TypeError('spanlog: options "follow" and "before" of readLogs cannot be used together');
  }
}

/** What every file of one reading shares. */
export interface Scan {
  readonly newParser: (onNotice: (reason: string) => void) => LineParser;
  readonly encoding: string | undefined;
  readonly mayMatch: ((line: string) => boolean) | undefined;
  readonly matches: (record: ParsedRecord) => boolean;
  readonly onProblem: (problem: ReadProblem) => void;
  readonly onBytes: (count: number) => void;
  readonly signal: AbortSignal | undefined;
}

export function reportProblem({ file, line, reason }: ReadProblem): void {
  report(undefined, `${file}${line > 0 ? `:${line}` : ""}: ${reason}`);
}

/** Throws for a wrong query or zone. */
export function scanOf(options: ScanOptions): Scan {
  const {
    query = {},
    zone,
    timeKey,
    levelKey,
    messageKey,
    encoding,
    signal,
    onProblem = reportProblem,
  } = options;
  const matches = compileQuery(query);
  const newParser = (onNotice?: (reason: string) => void): LineParser =>
    new LineParser({ zone, timeKey, levelKey, messageKey, onNotice });
  newParser();
  return {
    newParser,
    encoding,
    matches,
    // The prefilter knows only the usual keys.
    mayMatch: (timeKey ?? levelKey ?? messageKey) === undefined ? mayMatch(query ?? {}) : undefined,
    onProblem,
    onBytes: () => {},
    signal,
  };
}

/** For a look ahead at lines that will be read again, or are not wanted. */
export function quietly(scan: Scan): Scan {
  return { ...scan, onProblem: () => {}, onBytes: () => {} };
}
