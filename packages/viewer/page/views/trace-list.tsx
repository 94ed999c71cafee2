import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Info, TraceSummary } from "../../src/protocol.ts";
import type { Address } from "../state/address.ts";
import { MAX_TRACES, type TracesView } from "../state/traces.ts";
import { ServiceTag } from "./line.tsx";
import { FirstSteps, NoMatch } from "./list-end.tsx";
import { Rows } from "./rows.tsx";
import { clock, count, counted, duration, harmless, hueOf, isoTime } from "./text.ts";

interface TraceListProps {
  readonly view: TracesView;
  readonly selectedId: string | undefined;
  readonly info: Info | undefined;
  readonly address: Address;
  readonly onOpen: (traceId: string) => void;
}

function End({ view: { traces, total, loadMore }, info, address }: TraceListProps): VNode {
  if (total === undefined) return <p class="end">Loading…</p>;
  if (total === 0 && address.traceFilters) return <NoMatch what="traces" address={address} />;
  if (total === 0) {
    return (
      <div class="empty">
        <h2>Waiting for traces</h2>
        <FirstSteps info={info} />
      </div>
    );
  }
  if (traces.length >= total) return <p class="end">{counted(total, "trace")}</p>;
  return (
    <p class="end">
      {count(traces.length)} of {counted(total, "trace")}.{" "}
      {traces.length >= MAX_TRACES ? (
        "Filter to see the others."
      ) : (
        <button type="button" onClick={loadMore}>
          Load more
        </button>
      )}
    </p>
  );
}

export function TraceList(props: TraceListProps): VNode {
  const { view, selectedId, onOpen } = props;
  const { traces } = view;
  const longest = Math.max(...traces.map((trace) => trace.durationMs)) || 1;
  const reveal = useMemo(() => (selectedId ? { key: selectedId } : undefined), [selectedId]);
  const draw = (trace: TraceSummary): VNode => (
    <div class={trace.failedSpans ? "row is-error" : "row"} aria-current={trace.traceId === selectedId}>
      <button type="button" class="line trace-columns" tabIndex={-1} onClick={() => onOpen(trace.traceId)}>
        <time title={isoTime(trace.start)}>{clock(trace.start)}</time>
        <span class="name">
          <b class="root">{harmless(trace.root.slice(0, 500))}</b>
          {trace.failedSpans > 0 && <span class="level error">{count(trace.failedSpans)} failed</span>}
        </span>
        <span class="name services" title={harmless(trace.services.join(", "))}>
          {trace.services.slice(0, 8).map((name) => (
            <ServiceTag key={name} name={name} />
          ))}
        </span>
        <span class="amount">{count(trace.spans)}</span>
        <span class="amount">{duration(trace.durationMs)}</span>
        <span class="meter">
          <span
            class={trace.failedSpans ? "error" : hueOf(trace.services[0])}
            style={{ width: `${(100 * trace.durationMs) / longest}%` }}
          />
        </span>
        <span class="id">{trace.traceId.slice(0, 8)}</span>
      </button>
    </div>
  );
  return (
    <>
      {traces.length > 0 && (
        <div class="headings trace-columns">
          <span>Start</span>
          <span>Root span</span>
          <span class="services">Services</span>
          <span class="amount">Spans</span>
          <span class="amount">Duration</span>
          <span class="meter" />
          <span class="id">Trace</span>
        </div>
      )}
      <Rows
        class="list"
        label="Traces"
        items={traces}
        keyOf={({ traceId }) => traceId}
        draw={draw}
        reveal={reveal}
        isHeld={props.address.params.has("trace")}
        onEnd={view.loadMore}
      >
        <End {...props} />
      </Rows>
    </>
  );
}
