import { Level, unsliced } from "@spanlog/core";
import { Ring, type Slot } from "@spanlog/memory";
import { compileQuery, type QueriedRecord } from "@spanlog/query";
import type { TraceSummary, TracesPage, ViewSpan } from "../protocol.ts";
import type { ReceivedSpan } from "../receiver/spans.ts";
import type { TracesRequest } from "../site.ts";
import {
  bytesOf,
  type Packed,
  pack,
  perResource,
  type Resource,
  type Resources,
  unpackResource,
} from "./packed.ts";
import { filterTests } from "./search.ts";

interface PackedSpan
  extends Packed,
    Pick<ViewSpan, "spanId" | "parentSpanId" | "name" | "start" | "end" | "failed"> {
  readonly trace: Trace;
}

interface Trace {
  readonly traceId: string;
  readonly spans: Map<string, Slot<PackedSpan>>;
  /** Worked out when it is first listed after a change. */
  summary: TraceSummary | undefined;
}

/** What V8 takes on a 64-bit machine, rounded up: for a span all but its text and name, and for a trace all. */
const BYTES = { span: 544, trace: 768 };
const UNBOUNDED = { maxRecords: Infinity, maxBytes: Infinity, maxAgeMs: Infinity };

const spansOf = (trace: Trace): PackedSpan[] => Array.from(trace.spans.values(), ({ item }) => item);

function summarize(trace: Trace): TraceSummary {
  const spans = spansOf(trace).sort((a, b) => a.start - b.start);
  const earliest = spans[0] as PackedSpan;
  // Clocks differ and tie, so a child may seem to start before its parent.
  const root =
    spans.find(({ parentSpanId }) => parentSpanId === undefined) ??
    spans.find(({ parentSpanId = "" }) => !trace.spans.has(parentSpanId)) ??
    earliest;
  const end = spans.reduce((latest, span) => Math.max(latest, span.end), earliest.end);
  return {
    traceId: trace.traceId,
    root: root.name,
    services: [...new Set([root, ...spans].map(({ resource }) => resource.service))],
    start: earliest.start,
    durationMs: Number((end - earliest.start).toFixed(3)),
    spans: spans.length,
    failedSpans: spans.filter(({ failed }) => failed).length,
  };
}

function partsOf(packed: PackedSpan, isText: boolean): [QueriedRecord, ...QueriedRecord[]] {
  const span: ReceivedSpan = JSON.parse(packed.text);
  const { traceId, spanId, name, kind = "", statusMessage = "", scope, links = [] } = span;
  const own = {
    time: span.start,
    level: span.failed ? Level.error : Level.info,
    message: name,
    logger: scope?.name ?? "",
    service: packed.resource.service,
    span: { traceId, spanId },
    attrs: span.attrs,
  };
  if (!isText) return [own, { ...own, attrs: { ...span, attrs: undefined } }];
  // A link's ids are looked for as ids, since a short text would be found in many by chance.
  const linked = links.map((link) => ({ ...own, span: link, attrs: link.attrs }));
  return [own, { ...own, attrs: [kind, statusMessage, scope ?? ""] }, ...linked];
}

/** The receiver's spans, by trace and in order of arrival. */
export class HeldTraces {
  evicted = 0;
  readonly #traces = new Map<string, Trace>();
  readonly #ring = new Ring<PackedSpan>(UNBOUNDED, () => {});
  readonly #resources: Resources;
  readonly #maxItemBytes: number;

  constructor(resources: Resources, maxItemBytes: number) {
    this.#resources = resources;
    this.#maxItemBytes = maxItemBytes;
  }

  get count(): number {
    return this.#ring.count;
  }

  get bytes(): number {
    return this.#ring.bytes + this.#traces.size * BYTES.trace;
  }

  /** A span that a sender's retry brings again takes the place of the first. */
  add(span: ReceivedSpan, from: Resource): void {
    const { traceId, spanId, parentSpanId, start, end, failed } = span;
    const text = pack(span);
    const name = unsliced(span.name);
    const bytes = BYTES.span + bytesOf(text) + bytesOf(name);
    if (bytes > this.#maxItemBytes) return void this.evicted++;
    const resource = this.#resources.use(from);
    const earlier = this.#traces.get(traceId)?.spans.get(spanId);
    if (earlier !== undefined) this.#remove(earlier);
    const trace = this.#traces.get(traceId) ?? { traceId, spans: new Map(), summary: undefined };
    this.#traces.set(traceId, trace);
    const packed = { text, resource, bytes, trace, spanId, parentSpanId, name, start, end, failed };
    trace.spans.set(spanId, this.#ring.add(packed));
    trace.summary = undefined;
  }

  evictOldest(): void {
    if (this.#ring.oldest === undefined) return;
    this.#remove(this.#ring.oldest);
    this.evicted++;
  }

  /** A trace's spans by their start. */
  spans(traceId: string): ViewSpan[] {
    const trace = this.#traces.get(traceId);
    const resourceOf = perResource(unpackResource);
    return (trace === undefined ? [] : spansOf(trace))
      .sort((a, b) => a.start - b.start)
      .map(({ text, resource }) => ({ ...JSON.parse(text), traceId: undefined, ...resourceOf(resource) }));
  }

  list({ query, failed, slowerMs, order, limit }: TracesRequest): TracesPage {
    const { traceId = "", since, until, ...ofSpans } = query;
    const idStart = traceId.toLowerCase();
    const isInRange = compileQuery({ since, until });
    const tests = filterTests(ofSpans, partsOf);
    const found: TraceSummary[] = [];
    for (const trace of this.#traces.values()) {
      if (!trace.traceId.startsWith(idStart)) continue;
      trace.summary ??= summarize(trace);
      const { start, durationMs, failedSpans } = trace.summary;
      if ((failed && failedSpans === 0) || durationMs < slowerMs) continue;
      if (!isInRange({ time: start, level: 0, message: "", logger: "", attrs: {} })) continue;
      if (tests.every((test) => spansOf(trace).some(test))) found.push(trace.summary);
    }
    // Of two that tie, the one that came later is first.
    found.reverse().sort((a, b) => (order === "slowest" && b.durationMs - a.durationMs) || b.start - a.start);
    return { traces: found.slice(0, limit), total: found.length };
  }

  #remove(slot: Slot<PackedSpan>): void {
    const { trace, spanId, resource } = this.#ring.remove(slot);
    this.#resources.release(resource);
    trace.spans.delete(spanId);
    trace.summary = undefined;
    if (trace.spans.size === 0) this.#traces.delete(trace.traceId);
  }
}
