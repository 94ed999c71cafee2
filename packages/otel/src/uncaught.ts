import { processState, type SharedState } from "@spanlog/core";
import { deliveryRuntime } from "@spanlog/otlp";

/** Where one uncaught error has been written so far. */
export interface Written {
  /** Whether the error is yet to be written to this target for this service. If so, the caller must write it. */
  claim(target: unknown, service: string | undefined): boolean;
}

/** A live `setup`. */
export interface Witness {
  /** Whether it has the name of a service. */
  readonly isNamed: boolean;
  log(message: string, err: unknown, written: Written): void;
}

function tellAll(witnesses: readonly Witness[], err: unknown, origin: string): void {
  const message = origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception";
  const claims: { target: unknown; service: string | undefined; by: Witness }[] = [];
  // The newest comes first, but a line that names its service is worth more than one that does not.
  const inOrder = witnesses.toReversed().sort((a, b) => Number(b.isNamed) - Number(a.isNamed));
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

const { witnesses, monitor }: { witnesses: Set<Witness>; monitor: SharedState["uncaught"]["monitor"] } =
  processState("uncaught", () => {
    const witnesses = new Set<Witness>();
    return { witnesses, monitor: (err: unknown, origin: string) => tellAll([...witnesses], err, origin) };
  });

/** Logs uncaught errors as fatal records, until the function returned is called. A monitor changes no outcome. */
export function logUncaught(witness: Witness): () => void {
  const { uncaught } = deliveryRuntime().setup;
  if (witnesses.size === 0) uncaught?.watch(monitor);
  witnesses.add(witness);
  return () => {
    witnesses.delete(witness);
    if (witnesses.size === 0) uncaught?.unwatch(monitor);
  };
}
