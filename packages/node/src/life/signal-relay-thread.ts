// The part of the signal relay that runs in another thread. It imports nothing, since it is bundled into that thread.
import type { EventEmitter } from "node:events";
import type { MessagePort } from "node:worker_threads";

/** The cells that the two threads share. */
export const CELL = { isWanted: 0, isListening: 1, stopRequests: 2, interrupts: 3 } as const;

/** A SIGINT this soon after a signal is that one, passed on by a parent such as `node --watch` or npm. */
export const SAME_SIGNAL_MS = 100;

export interface SignalRelayData {
  /** Has a message whenever `isWanted` has changed. */
  readonly port: MessagePort;
  readonly cells: Int32Array;
}

/** Node's `internal/process/signal`, which it uses on the main thread only. */
interface SignalHooks {
  startListeningIfSignal(event: string): void;
  stopListeningIfSignal(event: string): void;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/** Counts signals for the main thread while that is blocked. It does nothing where Node's hooks cannot be loaded. */
export function relaySignals({ port, cells }: SignalRelayData, load: (name: string) => unknown): void {
  const events: EventEmitter = process;
  try {
    const hooks = load("internal/process/signal") as SignalHooks;
    events.on("newListener", hooks.startListeningIfSignal).on("removeListener", hooks.stopListeningIfSignal);
  } catch {
    return;
  }
  let lastAt = -Infinity;
  function count(signal: string): void {
    const now = performance.now();
    if (now - lastAt < SAME_SIGNAL_MS) return;
    lastAt = now;
    Atomics.add(cells, signal === "SIGINT" ? CELL.interrupts : CELL.stopRequests, 1);
  }
  function follow(): void {
    // Set before the other cell is read, so that the main thread cannot miss a listener that is about to be added.
    Atomics.store(cells, CELL.isListening, 1);
    const isWanted = Atomics.load(cells, CELL.isWanted);
    for (const signal of SIGNALS) {
      if (!isWanted) events.off(signal, count);
      else if (events.listenerCount(signal) === 0) events.on(signal, count);
    }
    Atomics.store(cells, CELL.isListening, isWanted);
    Atomics.notify(cells, CELL.isListening);
  }
  port.on("message", follow);
  follow();
}
