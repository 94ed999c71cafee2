import { processState, type SharedState } from "@spanlog/core";
import { afterTick } from "../platform/timers.ts";

const shared: SharedState["naturalEnd"] = processState("naturalEnd", () => ({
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
