import { messageOf } from "@spanlog/core";
import type { BlockingSender } from "../send/sender.ts";
import { asExport } from "./exporting.ts";

/** One queue's delivery while the event loop stands still. */
export interface BlockingDrain {
  readonly sender: BlockingSender;
  /** Starts a request if one is due. Returns how long it may now sleep, or undefined once it is done or gives up. */
  step(): number | undefined;
  /** `failure` is why nothing more can be sent, if that is so. */
  end(failure?: string): void;
}

/** Runs drains side by side, so that one's trouble holds up no other. In each turn, the earlier goes first. */
export function drainBlocking(drains: readonly (BlockingDrain | undefined)[]): void {
  const running = new Set(drains.filter((drain) => drain !== undefined));
  const end = (drain: BlockingDrain, failure?: string): void => {
    running.delete(drain);
    drain.end(failure);
  };
  asExport(() => {
    while (running.size > 0) {
      let sleepMs = Infinity;
      for (const drain of running) {
        try {
          const ms = drain.step();
          if (ms === undefined) end(drain);
          else sleepMs = Math.min(sleepMs, ms);
        } catch (thrown) {
          end(drain, messageOf(thrown));
        }
      }
      try {
        // All senders share one thread, so a wait on any of them hears the answers to all.
        [...running][0]?.sender.wait(sleepMs);
      } catch (thrown) {
        for (const drain of running) end(drain, messageOf(thrown));
      }
    }
  });
}
