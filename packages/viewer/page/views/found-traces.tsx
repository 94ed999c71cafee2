import type { VNode } from "preact";
import type { TracesPage, TraceView } from "../../src/protocol.ts";
import type { Address } from "../state/address.ts";
import { usePolled } from "../state/api.ts";
import { searchedSpan } from "../state/selection.ts";
import { counted, duration, harmless } from "./text.ts";

/** The traces that a searched id belongs to, whichever list is shown and whatever the other filters are. */
export function FoundTraces({ address, hasSpans }: { address: Address; hasSpans: boolean }): VNode | null {
  const id = /^[\da-f]{8,32}$/.exec(address.params.get("text")?.trim().toLowerCase() ?? "")?.[0];
  const listRoute = id && hasSpans ? `traces?limit=3&text=${id}` : undefined;
  const list = usePolled<TracesPage>(listRoute, 2000);
  const page = listRoute && list.route === listRoute ? list.value : undefined;
  // A trace that has only lines is in no list of traces.
  const linesRoute = id?.length === 32 && (!hasSpans || page?.total === 0) ? `traces/${id}` : undefined;
  const lines = usePolled<TraceView>(linesRoute, "once");
  const lineCount = (linesRoute && lines.route === linesRoute && lines.value?.records.length) || 0;
  if (!id || !(page?.total || lineCount)) return null;
  return (
    <p class="note found">
      Found in {counted(page?.total || 1, "trace")}:
      {page?.traces.map(({ traceId, root, spans, durationMs }) => (
        <button
          key={traceId}
          type="button"
          class="link"
          onClick={() => address.openTrace(traceId, searchedSpan(address))}
        >
          {harmless(root.slice(0, 60))} · {counted(spans, "span")} · {duration(durationMs)}
        </button>
      ))}
      {lineCount > 0 && (
        <button type="button" class="link" onClick={() => address.openTrace(id)}>
          {id.slice(0, 8)} · {counted(lineCount, "line")}
        </button>
      )}
    </p>
  );
}
