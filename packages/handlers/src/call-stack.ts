import {
  beHandler,
  check,
  checkOptions,
  copyable,
  framesAbove,
  type Handler,
  Level,
  type LevelLike,
  type LevelVar,
  type LogRecord,
  levelOption,
  mergeSnapshots,
  must,
  snapshot,
  WrappingHandler,
} from "@spanlog/core";

/** The options of {@link callStackHandler}. */
export interface CallStackOptions {
  /** The least level that gets a stack. Error by default. */
  level?: LevelLike | undefined;
  /** The attribute's key. `call_stack` by default. */
  key?: string | undefined;
  /** The most frames. 10 by default. */
  frames?: number | undefined;
}

interface Settings {
  readonly least: LevelVar;
  readonly key: string;
  readonly frames: number;
}

class CallStackHandler extends WrappingHandler {
  readonly #settings: Settings;

  constructor(next: Handler, settings: Settings) {
    super(next);
    this.#settings = settings;
  }

  handle(record: LogRecord): void {
    this.next.handle(record.level >= this.#settings.least.level ? this.#withStack(record) : record);
  }

  protected around(next: Handler): Handler {
    return new CallStackHandler(next, this.#settings);
  }

  #withStack(record: LogRecord): LogRecord {
    const { call, scope } = record;
    const frames =
      call.callee === undefined ? [] : framesAbove(call.callee, call.skip, this.#settings.frames);
    if (frames.length === 0) return record;
    const stack = snapshot({ [this.#settings.key]: frames.map((frame) => frame.trim()).join("\n") });
    // As a scoped attribute it stays at the top level, whatever groups are open.
    return copyable(record).withSnapshot(record.snapshot, {
      ...scope,
      attrs: mergeSnapshots(scope.attrs, stack),
    });
  }
}

/** Adds the stack of the log call itself to records from a level up. A replayed record gets none. */
export function callStackHandler(next: Handler, options: CallStackOptions = {}): Handler {
  check("the first argument of callStackHandler", next, beHandler);
  checkOptions("callStackHandler", options, {
    level: must.beCheckedLater,
    key: must.beText,
    frames: must.beCount,
  });
  const { level = Level.error, key = "call_stack", frames = 10 } = options;
  return new CallStackHandler(next, { least: levelOption("callStackHandler", level), key, frames });
}
