import { processState } from "@spanlog/core";
import { deliveryRuntime } from "@spanlog/otlp";

/** Where one uncaught error has been written so far. */
export interface Written {
  /** Whether the error is yet to be written to this target for this service. If so, the caller must write it. */
  claim(target: unknown, service: string | undefined): boolean;
}

/** How one `setup` logs an uncaught error. */
export interface UncaughtLogger {
  /** Whether it has the name of a service. */
  readonly isNamed: boolean;
  log(message: string, err: unknown, written: Written): void;
}

function logToAll(setups: readonly UncaughtLogger[], err: unknown, origin: string): void {
  const message = origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception";
  const claims: { target: unknown; service: string | undefined; by: UncaughtLogger }[] = [];
  // The newest comes first, but a line that names its service is worth more than one that does not.
  const inOrder = setups.toReversed().sort((a, b) => Number(b.isNamed) - Number(a.isNamed));
  for (const by of inOrder) {
    by.log(message, err, {
      claim(target, service) {
        const isRepeat = claims.some(
          (made) => made.by !== by && made.target === target && (service ?? made.service) === made.service,
        );
        if (!isRepeat) claims.push({ target, service, by });
        return !isRepeat;
      },
    });
  }
}

// Earlier releases share this slot, and read the set as `witnesses`.
const { witnesses: setups, monitor } = processState("uncaught", () => {
  const own = new Set<UncaughtLogger>();
  return { witnesses: own, monitor: (err: unknown, origin: string) => logToAll([...own], err, origin) };
});

/** Logs uncaught errors as fatal records, until the function returned is called. A monitor changes no outcome. */
export function logUncaught(setup: UncaughtLogger): () => void {
  const { uncaught } = deliveryRuntime().setup;
  if (setups.size === 0) uncaught?.watch(monitor);
  setups.add(setup);
  return () => {
    setups.delete(setup);
    if (setups.size === 0) uncaught?.unwatch(monitor);
  };
}
