import {
  type Bindings,
  beHandler,
  check,
  checkOptions,
  closeOrFlush,
  either,
  type Handler,
  Level,
  type LevelOption,
  type LogRecord,
  must,
  type OnError,
  OutputHandler,
  oneOf,
  type Rule,
  report,
  rulesOption,
} from "@spanlog/core";
import type { RecordQuery } from "@spanlog/query";
import { compileQuery } from "@spanlog/query";
import { type Detached, detach } from "./detach.ts";
import { replay } from "./replay.ts";
import { boundRules, DEFAULT_MAX_BYTES, Ring } from "./ring.ts";

type Test = (record: LogRecord) => boolean;

/** The options of {@link recorderHandler}. */
export interface RecorderOptions {
  /** The least level kept. Debug by default. */
  level?: LevelOption | undefined;
  /** The most records kept. 10,000 by default. */
  maxRecords?: number | undefined;
  /** The most memory that they take. 16 MiB by default. A larger record is not kept. */
  maxBytes?: number | undefined;
  /** How long a record is kept. No limit by default. It is applied whenever the recorder is written to or read. */
  maxAgeMs?: number | undefined;
  /** Keeps only the records that meet this condition. */
  when?: RecordQuery | ((record: LogRecord) => boolean) | undefined;
  /**
   * At each trigger, receives the records kept since the last one, the trigger included. It is flushed and closed
   * with the recorder.
   */
  dumpTo?: Handler | undefined;
  /** Which records are triggers for `dumpTo`. `{ level: "error" }` by default. */
  dumpOn?: RecordQuery | ((record: LogRecord) => boolean) | undefined;
  /** Told when a follower or a dump's handler throws. By default the error goes to stderr, rate-limited. */
  onError?: OnError | undefined;
}

/** A kept record, whose `attrs` hold its scoped, bound and own attributes. */
export interface RecorderEntry {
  /** Rises by one with each record, from 1, and is never used again. */
  readonly id: number;
  readonly record: LogRecord;
}

/** Which part of a query's matches is wanted. */
export interface RecorderPage {
  /** Only entries with a greater id. */
  after?: number | undefined;
  /** Only entries with a smaller id. */
  before?: number | undefined;
  /** The most entries returned. */
  limit?: number | undefined;
  /** The end that `limit` counts from: the oldest if `after` is given, else the newest. */
  from?: "oldest" | "newest" | undefined;
}

/** What a recorder holds. */
export interface RecorderStats {
  readonly records: number;
  readonly bytes: number;
  /** Records let go to stay within the bounds. */
  readonly evicted: number;
  /** The latest id given out, or 0. */
  readonly lastId: number;
}

/** A handler that keeps the latest records in memory. */
export interface Recorder extends Handler {
  /** The matching entries, oldest first. */
  query(query?: RecordQuery, page?: RecorderPage): RecorderEntry[];
  /**
   * Calls `listener` with each new match, during the log call. Given `after`, it starts with the kept
   * matches past that id. Returns a function that stops it.
   */
  follow(
    listener: (entry: RecorderEntry) => void,
    query?: RecordQuery,
    page?: Pick<RecorderPage, "after">,
  ): () => void;
  /**
   * Gives the matching records to a handler, past its level, and returns how many it took. They stay kept. A handler
   * set to error or above keeps its level.
   */
  dump(to: Handler, query?: RecordQuery): number;
  /** Forgets every record. Ids go on rising. */
  clear(): void;
  /** How much it holds now. */
  stats(): RecorderStats;
}

interface Follower {
  readonly matches: Test;
  readonly listener: (entry: RecorderEntry) => void;
  /** A queue, so that ids still arrive in order when a listener itself logs. */
  readonly due: RecorderEntry[];
}

const beId: Rule = ["an id or 0", (value) => value === 0 || must.beCount[1](value)];
function testOf(condition: RecordQuery | Test): Test {
  return typeof condition === "function" ? condition : compileQuery(condition);
}

class RingRecorder extends OutputHandler implements Recorder {
  readonly #ring: Ring<Detached & RecorderEntry>;
  readonly #followers = new Set<Follower>();
  readonly #keeps: Test | undefined;
  readonly #triggers: Test;
  readonly #dumpTo: Handler | undefined;
  readonly #onError: OnError | undefined;
  #lastId = 0;
  #dumpedId = 0;
  #evicted = 0;

  constructor(options: RecorderOptions) {
    const { maxRecords = 10_000, maxBytes = DEFAULT_MAX_BYTES, maxAgeMs = Infinity, when, dumpTo } = options;
    const least = rulesOption("recorderHandler", options.level ?? Level.debug);
    super({
      levels: least,
      write: (record, bindings) => this.#write(record, bindings),
      flush: () => dumpTo?.flush?.(),
      close: () => dumpTo && closeOrFlush(dumpTo),
    });
    this.#ring = new Ring({ maxRecords, maxBytes, maxAgeMs }, () => this.#evicted++);
    this.#keeps = when && testOf(when);
    this.#triggers = testOf(options.dumpOn ?? { level: Level.error });
    this.#dumpTo = dumpTo;
    this.#onError = options.onError;
  }

  query(query: RecordQuery = {}, page: RecorderPage = {}): RecorderEntry[] {
    const rules = { after: beId, before: beId, limit: must.beCount, from: oneOf("oldest", "newest") };
    checkOptions("a page", page, rules);
    const matches = compileQuery(query);
    const { after = 0, before = Infinity, limit = Infinity } = page;
    const forward = (page.from ?? (page.after === undefined ? "newest" : "oldest")) === "oldest";
    this.#ring.expire();
    let slot = this.#ring.newest;
    // Searched from the newest, since a poll asks for the last few.
    while (forward && slot?.older !== undefined && slot.older.item.id > after) slot = slot.older;
    const found: RecorderEntry[] = [];
    for (; slot !== undefined && found.length < limit; slot = forward ? slot.newer : slot.older) {
      const { id, record } = slot.item;
      if (id > after && id < before && matches(record)) found.push({ id, record });
    }
    return forward ? found : found.reverse();
  }

  follow(
    listener: (entry: RecorderEntry) => void,
    query: RecordQuery = {},
    page: Pick<RecorderPage, "after"> = {},
  ): () => void {
    check("the first argument of follow", listener, must.beFunction);
    checkOptions("follow", page, { after: beId });
    const follower: Follower = { matches: compileQuery(query), listener, due: [] };
    if (page.after !== undefined) {
      // The second query finds what the listener logged meanwhile.
      const last = this.#lastId;
      for (const entry of this.query(query, page)) this.#tell(follower, entry);
      for (const entry of this.query(query, { after: last })) follower.due.push(entry);
    }
    this.#followers.add(follower);
    this.#drain(follower);
    return () => {
      this.#followers.delete(follower);
      follower.due.length = 0;
    };
  }

  dump(to: Handler, query: RecordQuery = {}): number {
    check("the first argument of dump", to, beHandler);
    return this.#replay(this.query(query), to);
  }

  clear(): void {
    this.#ring.take();
  }

  stats(): RecorderStats {
    this.#ring.expire();
    return {
      records: this.#ring.count,
      bytes: this.#ring.bytes,
      evicted: this.#evicted,
      lastId: this.#lastId,
    };
  }

  #write(given: LogRecord, bindings: Bindings): void {
    const { record, bytes } = detach(given, bindings.merge(given));
    if (this.#keeps !== undefined && !this.#keeps(record)) return;
    const id = ++this.#lastId;
    const kept = this.#ring.makeRoom(bytes);
    if (kept) this.#ring.add({ id, record, bytes });
    else this.#evicted++;
    if (this.#followers.size > 0) {
      for (const { matches, due } of this.#followers) if (matches(record)) due.push({ id, record });
      for (const follower of this.#followers) this.#drain(follower);
    }
    if (this.#dumpTo !== undefined && this.#triggers(record)) {
      const entries = this.query({}, { after: this.#dumpedId });
      this.#dumpedId = this.#lastId;
      this.#replay(kept ? entries : [...entries, { id, record }], this.#dumpTo);
    }
  }

  #replay(entries: readonly RecorderEntry[], to: Handler): number {
    const records = entries.map(({ record }) => record);
    return replay(records, to, this.#onError);
  }

  #drain(follower: Follower): void {
    for (let entry = follower.due.shift(); entry; entry = follower.due.shift()) this.#tell(follower, entry);
  }

  #tell({ listener }: Follower, entry: RecorderEntry): void {
    try {
      listener(entry);
    } catch (thrown) {
      report(this.#onError, "a follower of the recorder failed", thrown);
    }
  }
}

/** A flight recorder: keeps copies of the latest records in memory, within bounds, at a level of its own. */
export function recorderHandler(options: RecorderOptions = {}): Recorder {
  const beCondition = either(must.beObject, must.beFunction);
  checkOptions("recorderHandler", options, {
    level: must.beCheckedLater,
    ...boundRules(),
    when: beCondition,
    dumpTo: beHandler,
    dumpOn: beCondition,
    onError: must.beFunction,
  });
  if (options.dumpOn !== undefined) check('option "dumpTo" of recorderHandler', options.dumpTo, beHandler);
  return new RingRecorder(options);
}
