// Node resets stdio before SIGINT or SIGTERM ends it, but never again once that signal has had a listener, such as ours.
import { builtin } from "../builtin.ts";

type Stream = { isTTY?: boolean; _handle?: { setBlocking?(isBlocking: boolean): void } };

function attempt(step: () => void): void {
  try {
    step();
  } catch {
    // The descriptor is closed, or the terminal is gone.
  }
}

export function leaveRawMode(): void {
  attempt(() => {
    if (builtin("node:tty").isatty(0) && process.stdin.isRaw) process.stdin.setRawMode(false);
  });
}

/** Node makes pipes non-blocking, which other programs that share them do not expect. */
export function makePipesBlocking(): void {
  for (const name of ["stdin", "stdout", "stderr"] as const)
    attempt(() => {
      const stream = process[name] as Stream;
      if (!stream.isTTY) stream._handle?.setBlocking?.(true);
    });
}
