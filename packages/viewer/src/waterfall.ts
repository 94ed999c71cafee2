import type { TraceView, ViewRecord, ViewSpan } from "./protocol.ts";

export type WaterfallRow =
  | { readonly depth: number; readonly span: ViewSpan }
  | { readonly depth: number; readonly record: ViewRecord };

type Item = ViewSpan | ViewRecord;

const startOf = (item: Item): number => ("start" in item ? item.start : item.time);

/** Every span and line once, each under its span, by time. What has no known parent is at the top level. */
export function waterfallOf({ spans, records }: TraceView): WaterfallRow[] {
  const byId = new Map(spans.map((span) => [span.spanId, span]));
  const items = [...records, ...byId.values()].sort((a, b) => startOf(a) - startOf(b));
  const children = new Map<ViewSpan | undefined, Item[]>();
  for (const item of items) {
    const parent = byId.get(("start" in item ? item.parentSpanId : item.span?.spanId) ?? "");
    const siblings = children.get(parent);
    if (siblings) siblings.push(item);
    else children.set(parent, [item]);
  }

  const rows: WaterfallRow[] = [];
  const placed = new Set<Item>();
  // Spans whose parents form a cycle are under no root, so every span gets a turn as one.
  for (const root of [...(children.get(undefined) ?? []), ...byId.values()]) {
    const pending = [{ item: root, depth: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { item, depth } = next;
      if (placed.has(item)) continue;
      placed.add(item);
      rows.push("start" in item ? { depth, span: item } : { depth, record: item });
      const under = ("start" in item && children.get(item)) || [];
      for (const child of [...under].reverse()) pending.push({ item: child, depth: depth + 1 });
    }
  }
  return rows;
}
