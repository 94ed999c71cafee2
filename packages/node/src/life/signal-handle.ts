import type { EventEmitter } from "node:events";
import type { Signal } from "./signal-names.ts";

type Closer = (event: string | symbol) => void;

const events: EventEmitter = process;

/**
 * Keeps a signal from ending the process even while it has no listener, until the function returned is called.
 * Node stops catching a signal in a `removeListener` listener of its own, so that one is put off.
 */
export function keepCatching(signal: Signal): () => void {
  const name = "stopListeningIfSignal";
  const close = events.listeners("removeListener").find((each) => each.name === name) as Closer | undefined;
  if (close === undefined) return () => {};
  const closeOthers: Closer = (event) => event === signal || close(event);
  events.on("removeListener", closeOthers).off("removeListener", close);
  return () => {
    events.on("removeListener", close).off("removeListener", closeOthers);
    close(signal);
  };
}
