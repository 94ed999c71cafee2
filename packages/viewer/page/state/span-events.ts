import type { Json, ViewSpan } from "../../src/protocol.ts";

type Members = { readonly [key: string]: Json };

export interface SpanEvent {
  readonly name: string;
  readonly afterMs: number;
  readonly attrs: Members;
}

export const hasMembers = (value: Json | undefined): value is Members =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isEvent = (value: Json): value is Members & Omit<SpanEvent, "attrs"> =>
  hasMembers(value) && typeof value.name === "string" && typeof value.afterMs === "number";

/** The events under `attrs.events`, unless that is an attribute of the sender's own. */
export function listedEvents({ attrs: { events } }: ViewSpan): SpanEvent[] | undefined {
  if (!Array.isArray(events) || !events.every(isEvent)) return undefined;
  return events.map(({ name, afterMs, attrs }) => ({ name, afterMs, attrs: hasMembers(attrs) ? attrs : {} }));
}

/** All of a span's events by time. The last exception is there without its error, which is `attrs.err`. */
export function eventsOf(span: ViewSpan): SpanEvent[] {
  const events = listedEvents(span) ?? [];
  if (span.errAfterMs !== undefined) events.push({ name: "exception", afterMs: span.errAfterMs, attrs: {} });
  return events.sort((a, b) => a.afterMs - b.afterMs);
}
