import type { Attrs, OnError } from "@spanlog/core";
import { tracerProvider } from "./registered.ts";
import { deliveryRuntime } from "./runtime.ts";
import { readKeywords } from "./variables.ts";

export const INSTANCE_ID = "service.instance.id";

/** A sandbox may refuse any of these questions. */
export function unlessRefused<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** The API has no way to ask for a provider's resource, so this looks where the SDKs of both generations keep it. */
export function instanceIdOfTraces(): string | undefined {
  type Provider = { getDelegate?(): Provider; _resource?: { getRawAttributes(): [string, unknown][] } };
  const provider = tracerProvider() as Provider;
  const attributes = (provider.getDelegate?.() ?? provider)._resource?.getRawAttributes();
  const id = attributes?.find(([key, value]) => key === INSTANCE_ID && value != null)?.[1];
  return typeof id === "string" ? id : undefined;
}

/**
 * Reads `OTEL_NODE_RESOURCE_DETECTORS`, and returns the function that detects which process this is.
 * Names that are not known here are passed over, since the variable also chooses the detectors of other packages.
 */
export function chosenDetectors(onError: OnError | undefined): () => Attrs {
  const parse = (text: string): string[] | undefined =>
    /^[\w\s,-]+$/.test(text) ? text.split(",").map((name) => name.trim()) : undefined;
  const expected = "names with commas between, all or none";
  const names = readKeywords("OTEL_NODE_RESOURCE_DETECTORS", expected, onError, parse) ?? ["all"];
  const chosen = Object.entries(deliveryRuntime().detectors).filter(
    ([name]) => names.includes("all") || (names.includes(name) && !names.includes("none")),
  );
  return () => Object.assign({}, ...chosen.map(([, detect]) => unlessRefused(detect)));
}
