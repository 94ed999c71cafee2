import { processState, type SharedRedactor, snapshot, type Values } from "@spanlog/core";

/** The redaction of `setup`, for what goes on a span and so passes through no handler. */
export const spanRedactors: Record<"latest" | "latestAny", SharedRedactor[]> = processState(
  "spanRedactors",
  () => ({
    latest: [],
    latestAny: [],
  }),
);

/** Applies each set of rules once. */
export function redactedBy(redactors: readonly SharedRedactor[], values: Values): Values {
  if (redactors.length === 0) return values;
  let attrs = snapshot(values);
  for (const [root, redactor] of new Map(redactors.map((each) => [each.root, each])))
    attrs = redactor.attrs(attrs, root);
  return attrs.values;
}
