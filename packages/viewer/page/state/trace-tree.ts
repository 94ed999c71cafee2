import type { TraceView, ViewRecord, ViewSpan } from "../../src/protocol.ts";
import { waterfallOf } from "../../src/waterfall.ts";

/** A span or a line in a trace's tree. */
export interface Step {
  readonly key: string;
  readonly item: ViewSpan | ViewRecord;
  readonly depth: number;
  readonly parent: Step | undefined;
  /** How many steps are under it, at any depth. */
  below: number;
  hasFailureBelow: boolean;
}

export const spanKey = (spanId: string): string => `span ${spanId}`;

const isFailed = ({ item }: Step): boolean => "start" in item && item.failed;

/** The steps in the order they are drawn, each followed by those under it. */
export function stepsOf(trace: TraceView): Step[] {
  const latestAt: Step[] = [];
  const steps = waterfallOf(trace).map((row) => {
    const item = "span" in row ? row.span : row.record;
    const key = "start" in item ? spanKey(item.spanId) : `line ${item.cursor}`;
    const { depth } = row;
    const step = { key, item, depth, parent: latestAt[depth - 1], below: 0, hasFailureBelow: false };
    latestAt[depth] = step;
    return step;
  });
  for (const step of [...steps].reverse()) {
    if (!step.parent) continue;
    step.parent.below += step.below + 1;
    step.parent.hasFailureBelow ||= step.hasFailureBelow || isFailed(step);
  }
  return steps;
}

/** The deepest first, since a failure's cause lies under the spans that it brought down. */
export const failuresOf = (steps: readonly Step[]): Step[] =>
  steps.filter(isFailed).sort((a, b) => b.depth - a.depth);

function mentions(value: unknown, text: string): boolean {
  if (typeof value !== "object" || value === null)
    return String(value ?? "")
      .toLowerCase()
      .includes(text);
  return Object.entries(value).some(
    ([key, member]) => (!Array.isArray(value) && mentions(key, text)) || mentions(member, text),
  );
}

export function matchesOf(steps: readonly Step[], text: string): Step[] {
  const searched = ({ item }: Step): unknown[] =>
    "start" in item
      ? [
          item.name,
          item.spanId,
          item.statusMessage,
          item.kind,
          item.scope?.name,
          item.links?.map(Object.values),
        ]
      : [item.message, item.levelName, item.logger];
  const lower = text.toLowerCase();
  return steps.filter((step) =>
    mentions([searched(step), step.item.service, step.item.attrs, step.item.resource], lower),
  );
}

export function withAncestors(steps: readonly Step[]): Set<Step> {
  const all = new Set(steps);
  // A set's loop also visits what is added on the way.
  for (const { parent } of all) if (parent) all.add(parent);
  return all;
}

/** Leaves out what is under a collapsed span, and with `matches`, what does not lead to one. */
export function shownSteps(
  steps: readonly Step[],
  collapsed: ReadonlySet<string>,
  matches?: readonly Step[],
): Step[] {
  const kept = matches && withAncestors(matches);
  let hiddenUntil = -1;
  return steps.filter((step, index) => {
    if (index <= hiddenUntil) return false;
    if (collapsed.has(step.key)) hiddenUntil = index + step.below;
    return kept?.has(step) ?? true;
  });
}

export interface Extent {
  readonly start: number;
  readonly length: number;
}

export function extentOf(steps: readonly Step[]): Extent {
  let start = Infinity;
  let end = -Infinity;
  for (const { item } of steps) {
    if ("time" in item && item.undated) continue;
    start = Math.min(start, "start" in item ? item.start : item.time);
    end = Math.max(end, "start" in item ? item.end : item.time);
  }
  return { start, length: Math.max(end - start, 0) };
}
