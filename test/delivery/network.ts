import { expect } from "vitest";
import { protocols, received } from "./service.ts";

/** Undoes what `startService` pins. A busy machine may outlast the exit's own patience, so most tests keep that pinned. */
export const defaults = { exitTimeoutMs: undefined, timeoutMs: undefined };

/** Source text that delivers what was logged: on the event loop, and from the thread of a hard exit. */
export const ENDINGS = { running: "await flush(patient);", "at exit": "process.exit();" };

export const eachWay = protocols.flatMap((protocol) =>
  Object.entries(ENDINGS).map(([when, end]) => ({ protocol, when, end })),
);

/** Compares counts, since a diff of long lists takes minutes. */
export function expectEachOnce(receiver, count) {
  const numbers = received(receiver);
  expect({ arrived: numbers.length, distinct: new Set(numbers).size }).toEqual({
    arrived: count,
    distinct: count,
  });
}
