import type { BeforeDefault, Bindings, Handler, LogRecord } from "@spanlog/core";
import {
  capture,
  Level,
  LevelRules,
  OutputHandler,
  offer,
  platform,
  realClock,
  report,
  STANDARD_ERROR,
  textHandler,
} from "@spanlog/core";

const WAIT_MS = 1000;
const MAX_RECORDS = 2000;
const MAX_BYTES = 8 * 1024 * 1024;

interface Held {
  readonly record: LogRecord;
  /** The async context of the call: the bridge that can read a span from it may not be loaded yet. */
  readonly inContext: (fn: () => void) => void;
}

/** The record in the active trace context, if it was logged before anything captured one. */
function withTraceContext(record: LogRecord): LogRecord {
  if (record.call.traceContext !== undefined) return record;
  return record.inContext(record.scope, capture.traceContext?.()).withSpanIds(record.span, record.spanKeys);
}

/** Holds what is logged before a default handler is set, and falls back to stderr if none comes. */
export class EarlyRecords implements BeforeDefault {
  readonly #levels = new LevelRules("all");
  readonly handler: Handler = new OutputHandler({
    levels: this.#levels,
    write: (record, bindings) => this.#write(record, bindings),
  });
  #held: Held[] = [];
  #bytes = 0;
  #hasDeadline = false;
  #fallback: Handler | undefined;
  #waiting = true;

  #write(record: LogRecord, bindings: Bindings): void {
    const flat = bindings.flatten(record);
    if (!this.#waiting) {
      this.#stderr.handle(flat);
      return;
    }
    // The future default handler may want the source, which can be found only during the call.
    this.#held.push({
      record: flat.with({ source: flat.source }),
      inContext: platform.captureAsyncContext(),
    });
    this.#bytes += flat.snapshot.bytes + flat.message.length;
    if (this.#held.length > MAX_RECORDS || this.#bytes > MAX_BYTES) {
      report(undefined, "too much was logged before setDefault to hold it all: info and above go to stderr");
      this.replay(this.#stderr);
    }
    if (!this.#hasDeadline) {
      this.#hasDeadline = true;
      realClock.after(WAIT_MS, () => this.#giveUp());
      platform.atExit(() => this.#giveUp());
    }
  }

  /** Hands the held records to a handler, in order, with their own times and ids. */
  replay(handler: Handler): void {
    const held = this.#held;
    this.#held = [];
    this.#bytes = 0;
    for (const { record, inContext } of held) {
      try {
        inContext(() => offer(handler, withTraceContext(record)));
      } catch (thrown) {
        report(undefined, "a handler failed", thrown);
      }
    }
  }

  get #stderr(): Handler {
    this.#fallback ??= textHandler({ destination: STANDARD_ERROR, sync: true });
    return this.#fallback;
  }

  #giveUp(): void {
    this.#waiting = false;
    this.#levels.set(Level.info);
    if (this.#held.length > 0) this.replay(this.#stderr);
  }
}
