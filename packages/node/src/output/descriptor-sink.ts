import type { Sink } from "@spanlog/core";
import { countLines, type Losses, linesInWords, NEWLINE } from "@spanlog/core";
import { builtin, fs } from "../builtin.ts";
import { isCatchingSignals } from "../life/index.ts";
import { HeldLines } from "./held-lines.ts";
import { type KeepsWaiting, writeSome } from "./write-some.ts";

/** The most that Linux writes to a pipe in one piece when other processes or threads write to it too. */
const PIPE_ATOMIC_BYTES = 4096;
/** A signal that spanlog catches waits for the event loop, so a log call then waits only this long for a stalled pipe. */
const LONGEST_STALL_MS = 200;

/** The end of as many whole lines as a pipe takes in one piece, or of one line that is longer. */
function endOfPiece(lines: Uint8Array, start: number): number {
  if (lines.length - start <= PIPE_ATOMIC_BYTES) return lines.length;
  const end = lines.lastIndexOf(NEWLINE, start + PIPE_ATOMIC_BYTES - 1) + 1;
  return end > start ? end : lines.indexOf(NEWLINE, start) + 1 || lines.length;
}

/** Writes to a file descriptor synchronously. Lines wait in memory only for a stdout or stderr that has stalled. */
export class DescriptorSink implements Sink {
  readonly takesSingleLines = true;
  readonly #fd: number;
  readonly #losses: Losses;
  #isPipe: boolean | undefined;
  #mayWait: boolean | undefined;
  /** The rest of a line that a failure, such as a full disk, cut short. It goes first when writing resumes. */
  #unfinished: Uint8Array | undefined;
  #held: HeldLines | undefined;

  constructor(fd: number, losses: Losses) {
    this.#fd = fd;
    this.#losses = losses;
  }

  /** A worker thread can be terminated between ticks, with no `exit` event. */
  mayWaitPastTick(): boolean {
    this.#mayWait ??= (this.#fd === 1 || this.#fd === 2) && builtin("node:worker_threads").isMainThread;
    return this.#mayWait;
  }

  write(lines: Uint8Array): void {
    const rest = this.#held?.isEmpty === false ? lines : this.#offer(lines, this.#keepsWaiting);
    if (rest === undefined) return;
    this.#held ??= new HeldLines({
      offer: (held, keepsWaiting) => this.#offer(held, keepsWaiting),
      onLost: (count) => this.#losses.tell(`the process ended with ${linesInWords(count)} still on the way`),
    });
    this.#held.add(rest);
  }

  async flush(): Promise<void> {
    await this.#held?.flush();
  }

  readonly #keepsWaiting: KeepsWaiting = (stalledMs) =>
    stalledMs < LONGEST_STALL_MS || !isCatchingSignals() || !this.mayWaitPastTick();

  /** Returns what a full pipe has not taken. */
  #offer(fresh: Uint8Array, keepsWaiting: KeepsWaiting): Uint8Array | undefined {
    const resumed = this.#unfinished !== undefined;
    const lines = this.#unfinished ? Buffer.concat([this.#unfinished, fresh]) : fresh;
    this.#unfinished = undefined;
    let at = 0;
    try {
      if (this.#isPipe === undefined) {
        const stats = fs.fstatSync(this.#fd);
        this.#isPipe = stats.isFIFO() || stats.isSocket();
      }
      while (at < lines.length) {
        const end = this.#isPipe ? endOfPiece(lines, at) : lines.length;
        const written = writeSome(this.#fd, lines, at, end, keepsWaiting);
        if (written === 0) return lines.subarray(at);
        at += written;
      }
    } catch (error) {
      const midLine = at === 0 ? resumed : lines[at - 1] !== NEWLINE;
      const lostFrom = midLine ? lines.indexOf(NEWLINE, at) + 1 : at;
      if (midLine) this.#unfinished = Buffer.from(lines.subarray(at, lostFrom));
      this.#losses.add(countLines(lines.subarray(lostFrom)), error);
      return undefined;
    }
    this.#losses.settle();
    return undefined;
  }
}
