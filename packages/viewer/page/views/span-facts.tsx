import type { VNode } from "preact";
import type { ViewSpan } from "../../src/protocol.ts";
import type { Address } from "../state/address.ts";
import { eventsOf, hasMembers, listedEvents } from "../state/span-events.ts";
import { Attributes, Fact } from "./facts.tsx";
import { duration, harmless, harmlessLines, isoTime } from "./text.ts";

export function SpanFacts({ span, address }: { span: ViewSpan; address: Address }): VNode {
  const { scope, links = [], service = "" } = span;
  const events = eventsOf(span);
  const exception = hasMembers(span.attrs.err) ? span.attrs.err : undefined;
  const attrs = { ...span.attrs };
  if (exception) delete attrs.err;
  if (listedEvents(span)) delete attrs.events;
  const filter = (by: Record<string, string>): void => address.set({ ...by, view: "traces", full: "" });
  return (
    <>
      <p class="headline">{harmlessLines(span.name)}</p>
      <dl>
        <Fact name="failed" text={span.failed ? span.statusMessage || "yes" : undefined} />
        <Fact name="start" text={isoTime(span.start)} />
        <Fact name="duration" text={duration(span.end - span.start)} />
        <Fact name="service" text={service} onPick={() => filter({ service })} />
        <Fact name="kind" text={span.kind} />
        <Fact name="scope" text={[scope?.name, scope?.version].filter(Boolean).join(" ")} />
        <Fact name="span" text={span.spanId} />
      </dl>
      <div class="exception">
        <Attributes title="Last exception" attrs={exception} />
      </div>
      <Attributes title="Attributes" attrs={attrs} onFilter={filter} />
      {events.length > 0 && <h3>Events</h3>}
      <ol class="events">
        {events.map((event, index) => (
          <li key={index}>
            <b class={event.name === "exception" ? "error" : undefined}>{harmless(event.name)}</b>{" "}
            <small>+{duration(event.afterMs)}</small>
            <Attributes attrs={event.attrs} />
          </li>
        ))}
      </ol>
      {links.length > 0 && <h3>Links</h3>}
      <ol class="links">
        {links.map((link, index) => (
          <li key={index}>
            <button
              type="button"
              class="link"
              title="Open the linked trace"
              onClick={() => address.openTrace(link.traceId, link.spanId)}
            >
              Trace {harmless(link.traceId.slice(0, 8))}, span {harmless(link.spanId)}
            </button>
            <Attributes attrs={link.attrs} />
          </li>
        ))}
      </ol>
      <Attributes title="Resource" attrs={span.resource} prefix="resource." onFilter={filter} />
    </>
  );
}
