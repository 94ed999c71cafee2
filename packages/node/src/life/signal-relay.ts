// A blocked thread cannot handle a signal, so the thread that sends at exit listens in its place.
import type { MessagePort } from "node:worker_threads";
import { builtin } from "../builtin.ts";
import { clock } from "../platform/timers.ts";
import { runtime } from "../runtimes/runtime.ts";
import { isCatchingSignals, prepareSignals } from "./signal-catch.ts";
import { CELL, SAME_SIGNAL_MS, type SignalRelayData } from "./signal-relay-thread.ts";
import { stopRequests } from "./stop-requests.ts";

/** Long enough for the other thread to get a turn on a busy machine. */
const HANDOVER_MS = 10_000;
/** With no relay, a second Ctrl-C ends the process once the wait has lasted this long. */
const UNRELAYED_WAIT_MS = 1000;

let relay: { readonly port: MessagePort; readonly cells: Int32Array } | undefined;
let isWanted = false;

/** Gives a new thread what it needs to be the relay, if it is to be. Call `disconnect` before that thread ends. */
export function connectSignalRelay(): { data: SignalRelayData; disconnect(): void } | undefined {
  if (relay !== undefined || !isCatchingSignals() || runtime.name !== "Node") return undefined;
  const { port1, port2 } = new (builtin("node:worker_threads").MessageChannel)();
  const cells = new Int32Array(new SharedArrayBuffer(4 * Object.keys(CELL).length));
  cells[CELL.isWanted] = Number(isWanted);
  relay = { port: port1, cells };
  return {
    data: { port: port2, cells },
    disconnect() {
      if (relay?.cells === cells) relay = undefined;
    },
  };
}

function want(value: boolean): void {
  isWanted = value;
  if (relay === undefined) return;
  Atomics.store(relay.cells, CELL.isWanted, Number(value));
  relay.port.postMessage(undefined);
  if (value) return;
  // While the other thread listens for a signal, raising it would not end the process. It also wakes this one when it
  // has just begun to listen, so a wake-up alone shows nothing.
  while (Atomics.wait(relay.cells, CELL.isListening, 1, HANDOVER_MS) === "ok");
}

function noteRelayed(cells: Int32Array): void {
  const now = clock.now();
  const isInterrupted = Atomics.exchange(cells, CELL.interrupts, 0) > 0;
  if (isInterrupted && now - (stopRequests.since() ?? now) >= SAME_SIGNAL_MS)
    stopRequests.insistedAt = Math.min(stopRequests.insistedAt, now);
  if (Atomics.exchange(cells, CELL.stopRequests, 0) > 0 || isInterrupted) stopRequests.note();
}

/** Runs a wait that blocks this thread. It must call `checkSignals` often, which brings `stopRequests` up to date. */
export function whileBlocked(wait: (checkSignals: () => void) => void): void {
  const signals = isCatchingSignals() ? prepareSignals() : undefined;
  const start = clock.now();
  signals?.listen?.();
  want(signals !== undefined);
  try {
    wait(() => {
      if (relay !== undefined && Atomics.load(relay.cells, CELL.isListening)) noteRelayed(relay.cells);
      else if (stopRequests.since() !== undefined && clock.now() - start > UNRELAYED_WAIT_MS)
        signals?.stopListening?.(["SIGINT"]);
    });
  } finally {
    want(false);
    if (relay !== undefined) noteRelayed(relay.cells);
  }
}
