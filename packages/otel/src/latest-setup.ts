import { discardHandler, FollowingHandler, type Handler, levelsChanged, processState } from "@spanlog/core";

const latest = processState("latestSetup", () => ({ handler: discardHandler() as object }));

/** Notes a `setup` by the way into its export. Returns a function that tells whether it is still the latest. */
export function noteSetup(toExport: Handler): () => boolean {
  latest.handler = toExport;
  levelsChanged();
  return () => latest.handler === toExport;
}

/** Leads to the export of the latest `setup`, with its redaction but past its levels and its other outputs. */
export function latestExport(): Handler {
  return new FollowingHandler(latest as { handler: Handler });
}
