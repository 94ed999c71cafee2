import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Info, TraceView, ViewRecord, ViewSpan } from "../../src/protocol.ts";
import { type WaterfallRow, waterfallOf } from "../../src/waterfall.ts";
import type { Address } from "../state/address.ts";
import { usePolled } from "../state/api.ts";
import { useStored } from "../state/stored.ts";
import { traceLink } from "../state/trace-link.ts";
import { CloseButton } from "./details.tsx";
import { Field } from "./field.tsx";
import { LevelTag, Summary } from "./line.tsx";
import { counted, duration, hueOf, toneOf } from "./text.ts";

const ROWS_AT_ONCE = 500;
const LOCAL_JAEGER = "http://localhost:16686/trace/{traceId}";

function JaegerLink({ traceId, preset }: { traceId: string; preset: string | undefined }): VNode {
  const [stored, store] = useStored("traceUrl");
  const [isEditing, setEditing] = useState(false);
  const template = stored || preset || LOCAL_JAEGER;
  const link = traceLink(template, traceId);
  return (
    <>
      {(isEditing || !link) && <Field name="traceUrl" label="Trace link" value={template} onCommit={store} />}
      {link ? (
        <a href={link} target="_blank" rel="noreferrer">
          Open in Jaeger ↗
        </a>
      ) : (
        <span class="error">The link must start with http:// or https://</span>
      )}
      <button type="button" class="link" aria-pressed={isEditing} onClick={() => setEditing(!isEditing)}>
        Set link
      </button>
    </>
  );
}

function extentOf(rows: readonly WaterfallRow[]): { start: number; length: number } {
  let start = Infinity;
  let end = -Infinity;
  for (const row of rows) {
    if ("record" in row && row.record.undated) continue;
    start = Math.min(start, "span" in row ? row.span.start : row.record.time);
    end = Math.max(end, "span" in row ? row.span.end : row.record.time);
  }
  return { start, length: Math.max(end - start, 0) };
}

type Open = (item: ViewRecord | ViewSpan) => void;

function Step(props: { row: WaterfallRow; start: number; length: number; onOpen: Open }): VNode {
  const { row, start, length, onOpen } = props;
  const share = (ms: number): string => `${(100 * ms) / (length || 1)}%`;
  const indent = { paddingLeft: `${Math.min(row.depth, 16) * 16}px` };
  if ("record" in row) {
    const { record } = row;
    return (
      <button type="button" class="step" onClick={() => onOpen(record)}>
        <span class="name" style={indent}>
          <LevelTag record={record} />
          <Summary record={record} />
        </span>
        <span class="track">
          {!record.undated && (
            <span class={`mark ${toneOf(record.level)}`} style={{ left: share(record.time - start) }} />
          )}
        </span>
        <span class="took">{record.undated ? "no time" : `+${duration(record.time - start)}`}</span>
      </button>
    );
  }
  const { span } = row;
  return (
    <button type="button" class="step span" onClick={() => onOpen(span)}>
      <span class="name" style={indent}>
        <span class={`service ${hueOf(span.service)}`}>{span.service}</span>
        <b>{span.name}</b>
        {span.failed && <span class="level error">failed</span>}
      </span>
      <span class="track">
        <span
          class={`bar ${span.failed ? "error" : hueOf(span.service)}`}
          style={{ left: share(span.start - start), width: share(span.end - span.start) }}
        />
      </span>
      <span class="took">{duration(span.end - span.start)}</span>
    </button>
  );
}

export function Trace(props: {
  traceId: string;
  info: Info | undefined;
  address: Address;
  onOpen: Open;
}): VNode {
  const { traceId, info, address, onOpen } = props;
  // Spans are exported as they end, so a trace fills in while it is open. Files are searched anew each time.
  const everyMs = info?.mode === "dev" ? 2000 : 10_000;
  const { value: trace, problem } = usePolled<TraceView>(`traces/${encodeURIComponent(traceId)}`, everyMs);
  const rows = useMemo(() => (trace ? waterfallOf(trace) : []), [trace]);
  const extent = useMemo(() => extentOf(rows), [rows]);
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  return (
    <section class="trace" aria-label="Trace">
      <header>
        <h2>Trace</h2>
        <button
          type="button"
          class="value"
          title="Filter the list by this trace"
          onClick={() => address.set({ traceId })}
        >
          {traceId}
        </button>
        {trace && (
          <small>
            {counted(trace.spans.length, "span")} · {counted(trace.records.length, "line")} ·{" "}
            {duration(extent.length)}
          </small>
        )}
        <span class="gap" />
        <JaegerLink traceId={traceId} preset={info?.traceUrl} />
        <CloseButton what="trace" onClose={() => address.set({ trace: "" })} />
      </header>
      <div class="steps">
        {rows.slice(0, shown).map((row) => (
          <Step
            key={"span" in row ? `span ${row.span.spanId}` : row.record.cursor}
            row={row}
            {...extent}
            onOpen={onOpen}
          />
        ))}
        {rows.length > shown && (
          <p class="end">
            <button type="button" onClick={() => setShown(shown + ROWS_AT_ONCE)}>
              Show more
            </button>
          </p>
        )}
        {rows.length === 0 && (
          <p class="end">{problem ?? (trace ? "Nothing of this trace is held." : "Loading…")}</p>
        )}
      </div>
    </section>
  );
}
