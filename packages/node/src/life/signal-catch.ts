import { processState, type SharedState } from "@spanlog/core";
import { builtin } from "../builtin.ts";
import { takeOneMoreTurn } from "../platform/timers.ts";
import { endAbruptly, watchExitEvent } from "./exit-event.ts";
import { atNaturalEnd, hasLoopRunEmpty } from "./natural-end.ts";
import { Signals } from "./signals.ts";
import { stopRequests } from "./stop-requests.ts";

/**
 * One for every copy of spanlog, so that none takes another's listener for the application's. Worker threads get no
 * signals. It listens for nothing yet, but on Deno it must exist before the application adds its listeners.
 */
export function prepareSignals(): SharedState["signals"] | undefined {
  return builtin("node:worker_threads").isMainThread
    ? processState("signals", () => new Signals())
    : undefined;
}

export const isCatchingSignals = (): boolean => stopRequests.catchers > 0;

export interface SignalCatch {
  /** To be called when there is new work to save. */
  renew(): void;
  release(): void;
}

/** Has the exit tasks run at the ends that have no `exit` event too, until it is released. */
export function catchSignals(): SignalCatch {
  const signals = prepareSignals();
  watchExitEvent();
  if (signals === undefined) return { renew: watchExitEvent, release() {} };
  const unwatch = signals.watch({ onStopRequest: () => stopRequests.note(), beforeDeath: endAbruptly });
  signals.interceptKill();
  stopRequests.catchers++;
  // A signal that we listen for waits for the event loop, and would go unseen if that ended first.
  let hasTakenLastTurn = false;
  const cancelLastTurn = atNaturalEnd((isUnobserved) => {
    watchExitEvent();
    if (isUnobserved && !hasTakenLastTurn) takeOneMoreTurn();
    hasTakenLastTurn = true;
  });
  return {
    renew() {
      watchExitEvent();
      if (!hasLoopRunEmpty()) takeOneMoreTurn();
    },
    release() {
      stopRequests.catchers--;
      cancelLastTurn();
      unwatch();
    },
  };
}

/** Runs a wait that has no limit, during which a signal ends the process as it would without spanlog. */
export function withoutSignals(wait: () => void): void {
  const signals = isCatchingSignals() ? prepareSignals() : undefined;
  signals?.stopListening?.();
  wait();
  signals?.listen?.();
}
