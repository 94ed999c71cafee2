import type { CallContext } from "@spanlog/core";
import {
  type Attrs,
  Bindings,
  beHandler,
  check,
  checkOptions,
  closeOrFlush,
  copyable,
  type Handler,
  isEnabled,
  Level,
  type LevelLike,
  type LevelVar,
  type LogRecord,
  levelOption,
  must,
  type OnError,
  pass,
  ROOT_SCOPE,
  staysDisabled,
  toLevel,
  UNIT_OF_WORK,
} from "@spanlog/core";
import { boundRules, DEFAULT_MAX_BYTES, detach, replay } from "@spanlog/memory";
import { findAt } from "@spanlog/query";
import { HeldLines, type WorkKey } from "./held-lines.ts";
import { type PackedRecord, RecordPacker, unpack } from "./packed-record.ts";

/** The options of {@link debugOnErrorHandler}. */
export interface DebugOnErrorOptions {
  /** The least level held. Debug by default. */
  level?: LevelLike | undefined;
  /** The least level that has the held lines written. Error by default. */
  trigger?: LevelLike | undefined;
  /** The dotted path of an attribute, such as a message id, to hold lines by. Lines without it go by trace. */
  by?: string | undefined;
  /** The most lines held for one trace, which are its latest. 200 by default. */
  maxRecords?: number | undefined;
  /** The most memory taken by all traces together. 16 MiB by default. */
  maxBytes?: number | undefined;
  /** How long a line is held. 5 minutes by default. */
  maxAgeMs?: number | undefined;
  /** Told when the next handler throws on a held line. By default the error goes to stderr, rate-limited. */
  onError?: OnError | undefined;
}

const PROCESS_KEY = 0;
/** What a packed record takes besides its characters, with its place in the ring. */
const PACKED_BYTES = 256;

const workOf = ({ scope }: LogRecord): object | undefined => scope[UNIT_OF_WORK] as object | undefined;

const isId = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

/** What a handler and all that are derived from it share. */
class Holder {
  readonly least: LevelVar;
  readonly trigger: Level;
  readonly lines: HeldLines<PackedRecord | LogRecord>;
  readonly #packer = new RecordPacker();
  /** Nothing is bound to it, since each held line carries what was bound to its own logger. */
  readonly #root: Handler;
  readonly #by: string | undefined;
  readonly #onError: OnError | undefined;
  /** Numbers stand for requests, so that a held line does not keep its request alive. */
  readonly #requestKeys = new WeakMap<object, number>();
  #lastRequestKey = PROCESS_KEY;

  constructor(root: Handler, options: DebugOnErrorOptions) {
    const { maxRecords = 200, maxBytes = DEFAULT_MAX_BYTES, maxAgeMs = 300_000 } = options;
    this.least = levelOption("debugOnErrorHandler", options.level ?? Level.debug);
    this.trigger = toLevel(options.trigger ?? Level.error, 'option "trigger" of debugOnErrorHandler');
    this.lines = new HeldLines({ maxRecords, maxBytes, maxAgeMs });
    this.#root = root;
    this.#by = options.by;
    this.#onError = options.onError;
  }

  hold(record: LogRecord, bindings: Bindings): void {
    const key = this.#keyOf(record, bindings, workOf(record));
    const packed = this.#packer.pack(record, bindings);
    if (packed !== undefined) {
      this.lines.hold(key, packed, PACKED_BYTES + packed.text.length * 2);
      return;
    }
    // Scoped attributes stay apart, since they belong outside any group that the root has open.
    const attrs = bindings.merge(copyable(record).withSnapshot(record.snapshot, ROOT_SCOPE));
    const held = detach(record, attrs, record.call.resolve(record.scope.attrs));
    this.lines.hold(key, held.record, held.bytes);
  }

  release(record: LogRecord, bindings: Bindings): void {
    const held = this.lines.release(this.#keyOf(record, bindings, workOf(record)));
    const records = held.map((line) => ("text" in line ? unpack(line) : line));
    if (records.length > 0) replay(records, this.#root, this.#onError);
  }

  #keyOf(record: LogRecord, bindings: Bindings, request: object | undefined): WorkKey {
    const id = this.#by === undefined ? undefined : findAt(bindings.merge(record).values, this.#by, isId);
    if (id !== undefined) return `=${id}`;
    if (record.span !== undefined) return record.span.traceId;
    if (request === undefined) return PROCESS_KEY;
    if (!this.#requestKeys.has(request)) this.#requestKeys.set(request, ++this.#lastRequestKey);
    return this.#requestKeys.get(request) as number;
  }
}

class DebugOnErrorHandler implements Handler {
  readonly #next: Handler;
  readonly #holder: Holder;
  readonly #bindings: Bindings;

  constructor(next: Handler, holder: Holder, bindings: Bindings) {
    this.#next = next;
    this.#holder = holder;
    this.#bindings = bindings;
  }

  enabled(level: Level, name: string, call?: CallContext): boolean {
    return this.#holds(level) || this.#next.enabled(level, name, call);
  }

  staysDisabled(level: Level, name: string): boolean {
    return level < this.#holder.least.level && staysDisabled(this.#next, level, name);
  }

  innerHandlers(): readonly Handler[] {
    return [this.#next];
  }

  handle(record: LogRecord): void {
    if (isEnabled(this.#next, record.level, record.logger, record)) {
      if (record.level >= this.#holder.trigger) this.#holder.release(record, this.#bindings);
      pass(this.#next, record);
    } else if (this.#holds(record.level)) {
      this.#holder.hold(record, this.#bindings);
    }
  }

  withAttrs(attrs: Attrs): Handler {
    return new DebugOnErrorHandler(
      this.#next.withAttrs(attrs),
      this.#holder,
      this.#bindings.withAttrs(attrs),
    );
  }

  withGroup(name: string): Handler {
    return new DebugOnErrorHandler(this.#next.withGroup(name), this.#holder, this.#bindings.withGroup(name));
  }

  flush(): unknown {
    return this.#next.flush?.();
  }

  close(): unknown {
    this.#holder.lines.clear();
    return closeOrFlush(this.#next);
  }

  #holds(level: Level): boolean {
    return level >= this.#holder.least.level && level < this.#holder.trigger;
  }
}

/**
 * Holds the lines that `next` is not enabled for, by trace (else by request, else for the process), and
 * writes them before that trace's next error. It reads the ids that a `traceHandler` around it has stamped.
 *
 * @example
 * ```ts
 * import { createLogger, debugOnErrorHandler, jsonHandler } from "spanlog";
 *
 * const log = createLogger(debugOnErrorHandler(jsonHandler()));
 * log.debug("cache miss"); // held
 * log.error("checkout failed"); // writes both lines
 * ```
 */
export function debugOnErrorHandler(next: Handler, options: DebugOnErrorOptions = {}): Handler {
  check("the first argument of debugOnErrorHandler", next, beHandler);
  checkOptions("debugOnErrorHandler", options, {
    level: must.beCheckedLater,
    trigger: must.beCheckedLater,
    by: must.beText,
    ...boundRules(),
    onError: must.beFunction,
  });
  return new DebugOnErrorHandler(next, new Holder(next, options), Bindings.none);
}
