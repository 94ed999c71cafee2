import { HeldLines } from "./held-lines.ts";
import { type KeepsWaiting, writeSome } from "./write-some.ts";

/** How long an exit waits for a full stderr to take a notice. */
const PATIENCE_MS = 5000;

function offer(text: Uint8Array, keepsWaiting: KeepsWaiting): Uint8Array | undefined {
  try {
    for (let at = 0; at < text.length; ) {
      const written = writeSome(2, text, at, text.length, keepsWaiting);
      if (written === 0) return text.subarray(at);
      at += written;
    }
  } catch {
    // There is nowhere else to report it.
  }
  return undefined;
}

let held: HeldLines | undefined;

/** Writes straight to the descriptor: `console` may be routed into a logger, and streams stop at exit. */
export function printNotice(line: string): void {
  held ??= new HeldLines({ offer, onLost() {}, patienceMs: PATIENCE_MS });
  held.add(Buffer.from(`${line}\n`));
}
