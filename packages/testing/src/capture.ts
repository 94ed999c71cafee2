import { AssertionError } from "node:assert";
// Not the globals, which a test's fake timers may have stopped.
import { clearTimeout, setTimeout } from "node:timers";
import {
  checkOptions,
  createHandler,
  type Handler,
  type LevelLike,
  type LogRecord,
  levelOption,
  must,
} from "@spanlog/core";
import { type CaptureQuery, differencesFrom } from "./query.ts";
import { recordsInWords, showRecord, showValue } from "./show.ts";

/** The options of {@link captureHandler}. */
export interface CaptureOptions {
  /** The least level kept. Every level by default. */
  level?: LevelLike | undefined;
}

/** A handler that keeps records for a test to examine. A failed expectation throws an `AssertionError`. */
export interface Capture extends Handler {
  /** The records so far, oldest first, each with its scoped, bound and own attributes merged in `attrs`. */
  readonly records: readonly LogRecord[];
  /** The records that match. */
  filter(query: CaptureQuery): LogRecord[];
  /** The one record that matches. Throws if there is none, or more than one. */
  expectOne(query: CaptureQuery): LogRecord;
  /** Throws if any record matches. */
  expectNone(query: CaptureQuery): void;
  /**
   * The first record that matches, now or later. Rejects after `timeoutMs`, 2,000 by default. Fake timers do not
   * hold that up.
   */
  waitFor(query: CaptureQuery, options?: { timeoutMs?: number | undefined }): Promise<LogRecord>;
  /** Forgets the records so far. */
  clear(): void;
}

const RECORDS_SHOWN = 20;

function listing(records: readonly LogRecord[]): string {
  const earlier = records.length - RECORDS_SHOWN;
  const shown = records.slice(-RECORDS_SHOWN).map(showRecord);
  return [...(earlier > 0 ? [`  (and ${earlier} earlier)`] : []), ...shown].join("\n");
}

/** Why nothing matched: how the nearest record differs, and what there was. */
function explainAbsence(query: CaptureQuery, records: readonly LogRecord[]): string {
  if (records.length === 0) return "Nothing was captured.";
  const differencesOf = differencesFrom(query);
  const candidates = records.map((record) => {
    const differences = differencesOf(record);
    // The message is the best sign of which call was meant.
    const isOtherCall = differences[0]?.startsWith("message ");
    return { record, differences, distance: differences.length + (isOtherCall ? 100 : 0) };
  });
  const nearest = candidates.reduce((best, next) => (next.distance < best.distance ? next : best));
  return [
    "The nearest:",
    showRecord(nearest.record),
    ...nearest.differences.map((difference) => `  - ${difference}`),
    `Captured ${recordsInWords(records.length)}:`,
    listing(records),
  ].join("\n");
}

/**
 * Makes a handler that keeps every record in memory, with queries over them.
 *
 * @example
 * ```ts
 * import { createLogger } from "spanlog";
 * import { captureHandler } from "spanlog/testing";
 *
 * const logs = captureHandler();
 * createLogger(logs).info("placed", { orderId: 7 });
 * logs.expectOne({ message: "placed", attrs: { orderId: 7 } });
 * ```
 */
export function captureHandler(options: CaptureOptions = {}): Capture {
  checkOptions("captureHandler", options, { level: must.beCheckedLater });
  const records: LogRecord[] = [];
  const waiters = new Set<(record: LogRecord) => void>();
  const handler = createHandler({
    level: levelOption("captureHandler", options.level ?? "all"),
    write(record) {
      records.push(record);
      for (const offer of waiters) offer(record);
    },
  });

  function filter(query: CaptureQuery): LogRecord[] {
    const differencesOf = differencesFrom(query);
    return records.filter((record) => differencesOf(record).length === 0);
  }

  function failure(wanted: string, query: CaptureQuery, found: readonly LogRecord[]): AssertionError {
    const outcome =
      found.length === 0 ? `none.\n${explainAbsence(query, records)}` : `${found.length}:\n${listing(found)}`;
    return new AssertionError({
      message: `Expected ${wanted} matching ${showValue(query)}, found ${outcome}`,
    });
  }

  function expectOne(query: CaptureQuery): LogRecord {
    const found = filter(query);
    if (found.length !== 1) throw failure("one record", query, found);
    return found[0] as LogRecord;
  }

  function expectNone(query: CaptureQuery): void {
    const found = filter(query);
    if (found.length > 0) throw failure("no record", query, found);
  }

  const waitFor: Capture["waitFor"] = async (query, waiting = {}) => {
    checkOptions("waitFor", waiting, { timeoutMs: must.beDuration });
    const { timeoutMs = 2000 } = waiting;
    const differencesOf = differencesFrom(query);
    const found =
      filter(query)[0] ??
      (await new Promise<LogRecord | undefined>((resolve, reject) => {
        const stop = (): void => {
          clearTimeout(timer);
          waiters.delete(offer);
        };
        const offer = (record: LogRecord | undefined): void => {
          try {
            if (record !== undefined && differencesOf(record).length > 0) return;
            resolve(record);
          } catch (thrown) {
            reject(thrown);
          }
          stop();
        };
        const timer = setTimeout(offer, timeoutMs, undefined);
        waiters.add(offer);
      }));
    if (found === undefined) throw failure(`within ${timeoutMs} ms a record`, query, []);
    return found;
  };

  function clear(): void {
    records.length = 0;
  }

  return Object.assign(handler, { records, filter, expectOne, expectNone, waitFor, clear });
}
