import type { VNode } from "preact";
import type { Stats } from "../../src/protocol.ts";
import { Fact } from "./facts.tsx";
import { count, counted, leavesOf } from "./text.ts";

export function HealthButton({ stats, onOpen }: { stats: Stats; onOpen: () => void }): VNode | null {
  const { delivery, buffer } = stats;
  if (!delivery && !buffer) return null;
  const records = buffer?.records ?? 0;
  const held = stats.spans
    ? `${counted(records, "record")} · ${counted(stats.spans.held, "span")}`
    : `${count(records)} held`;
  return (
    <button type="button" class="health" title="Delivery health" onClick={onOpen}>
      {delivery ? `${count(delivery.delivered)} delivered` : held}
      {!!delivery?.queued && <span class="warn"> · {count(delivery.queued)} queued</span>}
      {!!delivery?.dropped && <span class="error"> · {count(delivery.dropped)} dropped</span>}
    </button>
  );
}

/** Stands above the results, since what was evicted looks just like what never happened. */
export function Evictions({ stats, isReceiver }: { stats: Stats; isReceiver: boolean }): VNode | null {
  const lost = [
    stats.buffer?.evicted && counted(stats.buffer.evicted, "older record"),
    stats.spans?.evicted && counted(stats.spans.evicted, "older span"),
  ].filter(Boolean);
  if (lost.length === 0) return null;
  return (
    <p class="note evictions warn">
      Evicted from memory, so neither shown nor searched: {lost.join(" and ")}.
      {isReceiver && " Raise --memory to hold more."}
    </p>
  );
}

function Counts({ title, counts }: { title: string; counts: object | undefined }): VNode | null {
  if (!counts) return null;
  return (
    <>
      <h3>{title}</h3>
      <dl>
        {[...leavesOf(counts)].map(
          ([name, amount]) =>
            typeof amount === "number" && <Fact key={name} name={name} text={count(amount)} />,
        )}
      </dl>
    </>
  );
}

export function Health({ stats }: { stats: Stats }): VNode {
  return (
    <>
      <Counts title="Export to the collector" counts={stats.delivery} />
      <Counts title="Held in memory for this page" counts={stats.buffer} />
      <Counts title="Spans held in memory" counts={stats.spans} />
    </>
  );
}
