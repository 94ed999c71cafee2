import { ByteBuffer } from "../bytes/byte-buffer.ts";
import { realClock } from "../platform/clock.ts";
import { platform } from "../platform/platform.ts";
import { countLines, type Losses, type Sink } from "./sink.ts";
import { WriteBudget } from "./write-budget.ts";

const FULL_BYTES = 64 * 1024;
/** How long lines may wait for those of later ticks, when one busy tick follows another. */
const LONGEST_WAIT_MS = 4;

/**
 * Hands lines to a sink at the call while that is cheap. Otherwise it gathers them until the tick ends, the
 * buffer fills, a flush or the exit.
 */
export class LineBatcher {
  // Grows once or twice for a busy destination, and stays small for a quiet one.
  readonly buffer = new ByteBuffer(FULL_BYTES / 2);
  readonly losses: Losses;
  readonly #sink: Sink;
  readonly #budget: WriteBudget | undefined;
  #lineCount = 0;
  /** When lines were last written because their tick or their wait had ended. */
  #scheduledWriteAt = -Infinity;
  /** Where the last whole line ends. */
  #committed = 0;
  /** A commit that stays below this length has nothing to do. It is 0 unless a write is scheduled. */
  #quietBelow = 0;
  #scheduled = false;
  #writing = false;
  /** Whether a line has come from outside a write since the last tick. */
  #fresh = false;
  #cancelExitTask: (() => void) | undefined;

  constructor(sink: Sink, losses: Losses) {
    this.#sink = sink;
    this.#budget = sink.takesSingleLines ? new WriteBudget() : undefined;
    this.losses = losses;
  }

  /** Accepts the line just appended to `buffer`. */
  commit(urgent: boolean): void {
    const length = this.buffer.length;
    this.#lineCount++;
    if (length < this.#quietBelow && !urgent) this.#committed = length;
    else if (this.#writing) this.#commitEcho();
    else {
      this.#committed = length;
      this.#fresh = true;
      if (urgent || length >= FULL_BYTES || platform.isExiting() || this.#budget?.hasRoom()) this.#write();
      else {
        this.#schedule();
        this.#quietBelow = FULL_BYTES;
      }
    }
  }

  /** Resolves when every committed line has been written or reported lost. */
  async flush(): Promise<void> {
    // Called from a getter in the middle of a line, or from the destination itself: let that finish.
    if (this.#writing || this.buffer.length !== this.#committed) await undefined;
    this.#write();
    await this.#sink.flush?.();
  }

  /**
   * Takes a line logged by the destination's own `write`. Writing it will log another, so it earns
   * one more write only; the line after that waits for other traffic, a flush or the exit.
   */
  #commitEcho(): void {
    if (this.#committed >= FULL_BYTES) {
      this.buffer.length = this.#committed;
      this.losses.add(1, "it logs too much from its own write()");
      return;
    }
    this.#committed = this.buffer.length;
    if (platform.isExiting()) return;
    if (this.#fresh) this.#schedule();
    else this.#cancelExitTask ??= platform.atExit(this.#write);
    this.#fresh = false;
  }

  #schedule(): void {
    this.#cancelExitTask ??= platform.atExit(this.#write);
    if (this.#scheduled) return;
    this.#scheduled = true;
    // Not setImmediate, which revives the event loop: logging from `beforeExit` would never end.
    platform.afterTick(this.#onTick);
  }

  readonly #onTick = (): void => {
    const isBusy = realClock.now() - this.#scheduledWriteAt < LONGEST_WAIT_MS;
    if (isBusy && this.#committed > 0 && this.#sink.mayWaitPastTick?.())
      realClock.after(LONGEST_WAIT_MS, this.#onDue);
    else this.#onDue();
  };

  readonly #onDue = (): void => {
    this.#scheduled = false;
    this.#scheduledWriteAt = realClock.now();
    this.#write();
  };

  readonly #write = (): void => {
    this.#quietBelow = 0;
    this.#cancelExitTask?.();
    this.#cancelExitTask = undefined;
    if (this.#committed === 0 || this.#writing) return;
    const lines = this.buffer.bytes.subarray(0, this.#committed);
    const lineCount = this.#lineCount;
    this.#committed = 0;
    this.#lineCount = 0;
    this.buffer.clear();
    this.#writing = true;
    try {
      if (this.#budget) this.#budget.spend(lineCount, () => this.#sink.write(lines));
      else this.#sink.write(lines);
    } catch (error) {
      this.losses.add(countLines(lines), error);
    } finally {
      this.#writing = false;
    }
  };
}
