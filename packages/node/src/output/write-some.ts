import { realClock } from "@spanlog/core";
import { fs } from "../builtin.ts";
import { sleepOn } from "../life/index.ts";

const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 20;

/** Whether to wait on for a pipe that has taken nothing for this long. */
export type KeepsWaiting = (stalledMs: number) => boolean;

let sleeper: Int32Array | undefined;

/** Writes at least one byte, or returns 0 once the caller no longer waits for a full non-blocking pipe. */
export function writeSome(
  fd: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  keepsWaiting: KeepsWaiting,
): number {
  let stalledAt: number | undefined;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      const written = fs.writeSync(fd, bytes, start, end - start);
      if (written > 0) return written;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
    stalledAt ??= realClock.now();
    if (!keepsWaiting(realClock.now() - stalledAt)) return 0;
    sleeper ??= new Int32Array(new SharedArrayBuffer(4));
    sleepOn(sleeper, 0, pause);
  }
}
