import {
  type CancelTimer,
  type Handler,
  type Level,
  LogRecord,
  type OnError,
  offer,
  platform,
  realClock,
  report,
  unsliced,
} from "@spanlog/core";

interface Tally {
  readonly level: Level;
  readonly logger: string;
  readonly message: string;
  readonly cancelTimer: CancelTimer;
  count: number;
}

/** Past either of these, the counts so far are written early. */
const MAX_TALLIES = 4096;
const MAX_CHARACTERS = 1024 * 1024;

/** Counts what bursts leave out, and writes each count when its period ends. */
export class BurstSummaries {
  readonly #next: Handler;
  readonly #onError: OnError | undefined;
  readonly #tallies = new Map<number, Tally>();
  #characters = 0;
  #cancelExitTask: (() => void) | undefined;

  constructor(next: Handler, onError: OnError | undefined) {
    this.#next = next;
    this.#onError = onError;
  }

  count(key: number, { level, logger, message }: LogRecord, remainingMs: number): void {
    const tally = this.#tallies.get(key);
    if (tally !== undefined) {
      tally.count++;
      return;
    }
    if (this.#tallies.size >= MAX_TALLIES || this.#characters >= MAX_CHARACTERS) this.writeAll();
    const cancelTimer = realClock.after(remainingMs, () => this.write(key));
    this.#tallies.set(key, { level, logger, message: unsliced(message), cancelTimer, count: 1 });
    this.#characters += message.length;
    if (platform.isExiting()) this.writeAll();
    else this.#cancelExitTask ??= platform.atExit(() => this.writeAll());
  }

  write(key: number): void {
    const tally = this.#tallies.get(key);
    if (tally === undefined) return;
    const { level, logger, message, count, cancelTimer } = tally;
    cancelTimer();
    this.#tallies.delete(key);
    this.#characters -= message.length;
    if (this.#tallies.size === 0) {
      this.#cancelExitTask?.();
      this.#cancelExitTask = undefined;
    }
    // The message is unchanged, so that what redacts, filters or finds the repeats does the same to this line.
    const attrs = { "spanlog.left_out": count };
    try {
      offer(this.#next, LogRecord.from({ level, logger, message, attrs, forcedLevel: undefined }));
    } catch (thrown) {
      report(this.#onError, "a handler failed", thrown);
    }
  }

  writeAll(): void {
    for (const key of [...this.#tallies.keys()]) this.write(key);
  }
}
