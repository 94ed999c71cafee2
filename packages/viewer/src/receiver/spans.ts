import { fitText, limits, type Values } from "@spanlog/core";
import {
  type Attributes,
  addAttribute,
  attributesAt,
  enumAt,
  type Item,
  idAt,
  itemsOf,
  type Message,
  messageAt,
  messagesAt,
  restoreError,
  textAt,
  timeAt,
} from "@spanlog/otlp-json";
import type { ViewLink, ViewSpan } from "../protocol.ts";
import { resourceOf, type Sent, valuesOf } from "./resources.ts";

/** A span that came over OTLP, without what its resource says. */
export interface ReceivedSpan extends Omit<ViewSpan, "service" | "resource" | "attrs" | "links"> {
  readonly traceId: string;
  readonly attrs: Values;
  readonly links: readonly ReceivedLink[] | undefined;
}

interface ReceivedLink extends Omit<ViewLink, "attrs"> {
  readonly attrs: Values;
}

const STATUS_CODES = ["STATUS_CODE_UNSET", "STATUS_CODE_OK", "STATUS_CODE_ERROR"];
const STATUS_ERROR = 2;
const KINDS = [undefined, "internal", "server", "client", "producer", "consumer"] as const;
const KIND_NAMES = KINDS.map((kind) => `SPAN_KIND_${kind?.toUpperCase() ?? "UNSPECIFIED"}`);
/** A scope is sent once and copied to every span. */
const MAX_VERSION_BYTES = 256;

const boundedTextAt = (holder: Message, name: string): string =>
  fitText(textAt(holder, name), limits.stringBytes);

/** A span's attributes, with its last exception as `err` and its other events as `events`. */
function attributesOf(span: Message, start: number): Pick<ReceivedSpan, "attrs" | "errAfterMs"> {
  const given = attributesAt(span);
  const events: Attributes[] = [];
  let errAfterMs: number | undefined;
  for (const event of messagesAt(span, "events").reverse()) {
    const own = attributesAt(event);
    const afterMs = Number(((timeAt(event, "timeUnixNano") ?? start) - start).toFixed(3));
    if (errAfterMs !== undefined) restoreError(own);
    else if (restoreError(own, given)) {
      errAfterMs = afterMs;
      if (Object.keys(own).length === 0) continue;
    }
    events.push({ name: boundedTextAt(event, "name"), afterMs, attrs: valuesOf(own) });
  }
  const attrs = { ...valuesOf(given) };
  if (events.length > 0) addAttribute(attrs, "events", events.reverse());
  return { attrs, errAfterMs };
}

function idsOf(holder: Message): { traceId: string; spanId: string } | undefined {
  const traceId = idAt(holder, "traceId", 16);
  const spanId = idAt(holder, "spanId", 8);
  return traceId === undefined || spanId === undefined ? undefined : { traceId, spanId };
}

/** A link without valid ids leads nowhere, and is left out. */
function linksOf(span: Message): ReceivedLink[] | undefined {
  const links = messagesAt(span, "links").flatMap((link) => {
    const ids = idsOf(link);
    return ids === undefined ? [] : [{ ...ids, attrs: valuesOf(attributesAt(link)) }];
  });
  return links.length === 0 ? undefined : links;
}

function scopeOf({ scope, scopeFields }: Item): ViewSpan["scope"] {
  const version = fitText(textAt(scopeFields, "version"), MAX_VERSION_BYTES);
  return scope === "" ? undefined : { name: scope.toWellFormed(), ...(version && { version }) };
}

function toSpan(item: Item): Sent<ReceivedSpan> | undefined {
  const { fields } = item;
  const ids = idsOf(fields);
  if (ids === undefined) return undefined;
  const ended = timeAt(fields, "endTimeUnixNano");
  const start = timeAt(fields, "startTimeUnixNano") ?? ended ?? Date.now();
  const status = messageAt(fields, "status");
  const span: ReceivedSpan = {
    ...ids,
    parentSpanId: idAt(fields, "parentSpanId", 8),
    name: boundedTextAt(fields, "name"),
    start,
    end: Math.max(start, ended ?? start),
    failed: enumAt(status, "code", STATUS_CODES) === STATUS_ERROR,
    statusMessage: boundedTextAt(status, "message") || undefined,
    kind: KINDS[enumAt(fields, "kind", KIND_NAMES)],
    scope: scopeOf(item),
    links: linksOf(fields),
    ...attributesOf(fields, start),
  };
  return { item: span, from: resourceOf(item) };
}

/**
 * The spans of a request in the shape of OTLP JSON, and the number that have no valid ids. Throws an
 * `OtlpJsonError` for a wrong shape.
 */
export function spansOf(request: unknown): { spans: Sent<ReceivedSpan>[]; rejected: number } {
  const items = itemsOf(request, ["resourceSpans", "scopeSpans", "spans"]);
  const spans = items.flatMap((item) => toSpan(item) ?? []);
  return { spans, rejected: items.length - spans.length };
}
