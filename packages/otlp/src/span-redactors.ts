import {
  getLogger,
  type Handler,
  handlersFrom,
  type Logger,
  processState,
  type SharedRedactor,
  snapshot,
  type Values,
} from "@spanlog/core";

/** The redaction of `setup`, for what goes on a span and so passes through no handler. */
const setups: Record<"latest" | "latestAny", SharedRedactor[]> = processState("spanRedactors", () => ({
  latest: [],
  latestAny: [],
}));

/** Applies each set of rules once. */
function redactedBy(redactors: readonly SharedRedactor[], values: Values): Values {
  if (redactors.length === 0) return values;
  let attrs = snapshot(values);
  for (const [root, redactor] of new Map(redactors.map((each) => [each.root, each])))
    attrs = redactor.attrs(attrs, root);
  return attrs.values;
}

/** A handler's `spanRedactor`, in the form that copies of spanlog share. */
function redactorOf(handler: Handler): SharedRedactor[] {
  const { spanRedactor, redactor } = handler as Handler & { redactor?: SharedRedactor };
  if (spanRedactor)
    return [{ root: spanRedactor, attrs: ({ values }) => snapshot(spanRedactor.redact(values)) }];
  // The `redactHandler` of release bd418ac has this member instead.
  return typeof redactor?.attrs === "function" ? [redactor] : [];
}

const redactorsOf = (handler: Handler): SharedRedactor[] => handlersFrom(handler).flatMap(redactorOf);

/** Applies the redaction of a `setup` to every span, until a later `setup` has rules of its own. */
export function redactSpansBy(handler: Handler): void {
  const rules = redactorsOf(handler);
  if (rules.length > 0) setups.latest = setups.latestAny = rules;
}

/** What may be put on a span. It passes through no handler, so the logger's rules are applied here. */
export function redactedForSpan(values: Values, log: Logger | undefined): Values {
  const own = redactorsOf((log ?? getLogger()).handler);
  return redactedBy([...own, ...setups.latestAny], values);
}
