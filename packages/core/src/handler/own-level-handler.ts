import type { Level, LevelVar } from "../levels/level.ts";
import { copyable, type LogRecord } from "../record/record.ts";
import { isEnabled, pass } from "./calling.ts";
import type { Handler } from "./handler.ts";
import { WrappingHandler } from "./wrapping-handler.ts";

/** Has the handlers below it take a logger's own level in place of theirs. */
export class OwnLevelHandler extends WrappingHandler {
  readonly #least: LevelVar;

  constructor(next: Handler, least: LevelVar) {
    // The level of a parent logger is replaced, not added to.
    super(next instanceof OwnLevelHandler ? next.next : next);
    this.#least = least;
  }

  override enabled(level: Level, name: string): boolean {
    const forcedLevel = this.#least.level;
    return level >= forcedLevel && isEnabled(this.next, level, name, { forcedLevel });
  }

  override staysDisabled(level: Level): boolean {
    return level < this.#least.level;
  }

  handle(record: LogRecord): void {
    pass(this.next, copyable(record).withForcedLevel(this.#least.level));
  }

  protected around(next: Handler): Handler {
    return new OwnLevelHandler(next, this.#least);
  }
}
