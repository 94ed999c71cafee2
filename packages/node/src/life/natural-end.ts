import { processState } from "@spanlog/core";
import { afterTick } from "../platform/timers.ts";

interface SharedListener {
  readonly guards: Set<{ onNaturalEnd(isUnobserved: boolean): void }>;
  naturalEndSeen: boolean;
  onNaturalEnd(): void;
}

/** Every copy of spanlog uses the listener of the first, since Node warns of a leak at the eleventh. */
const shared: SharedListener = processState("naturalEnd", () => ({
  guards: new Set(),
  naturalEndSeen: false,
  onNaturalEnd(): void {
    shared.naturalEndSeen = true;
    const isUnobserved = process.listenerCount("beforeExit") === 1;
    // After the application's listeners, which may log.
    afterTick(() => {
      for (const guard of [...shared.guards]) guard.onNaturalEnd(isUnobserved);
    });
  },
}));

export const hasLoopRunEmpty = (): boolean => shared.naturalEndSeen;

export function atNaturalEnd(task: (isUnobserved: boolean) => void): () => void {
  const { guards, onNaturalEnd } = shared;
  const guard = { onNaturalEnd: task };
  if (guards.size === 0) process.on("beforeExit", onNaturalEnd);
  guards.add(guard);
  return () => {
    if (guards.delete(guard) && guards.size === 0) process.off("beforeExit", onNaturalEnd);
  };
}
