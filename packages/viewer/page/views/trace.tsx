import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Info, TraceView } from "../../src/protocol.ts";
import type { Address } from "../state/address.ts";
import { usePolled } from "../state/api.ts";
import { useStored } from "../state/stored.ts";
import { extentOf, stepsOf } from "../state/trace-tree.ts";
import { Divider } from "./divider.tsx";
import { CloseButton } from "./facts.tsx";
import { JaegerLink } from "./jaeger-link.tsx";
import { useShortcuts } from "./keys.tsx";
import { count, counted, harmless } from "./text.ts";
import { type Opener, WATERFALL_KEYS, Waterfall } from "./waterfall.tsx";

const FULL_HEIGHT = { keys: ["f"], does: "Give the trace the full height, or the list its share" };
export const TRACE_KEYS = [FULL_HEIGHT, ...Object.values(WATERFALL_KEYS)];

interface TraceProps extends Opener {
  readonly traceId: string;
  readonly info: Info | undefined;
  readonly address: Address;
}

/** The pane of one trace. */
export function Trace({ traceId, info, address, opened, onOpen }: TraceProps): VNode {
  // Spans are exported as they end, so a trace fills in while it is open. Files are searched anew each time.
  const everyMs = info?.mode === "dev" ? 2000 : 10_000;
  const { value: trace, problem } = usePolled<TraceView>(`traces/${encodeURIComponent(traceId)}`, everyMs);
  const steps = useMemo(() => (trace ? stepsOf(trace) : []), [trace]);
  const extent = useMemo(() => extentOf(steps), [steps]);
  const [storedShare, storeShare] = useStored("traceHeight");
  const share = Number(storedShare) || 60;
  const isFull = address.params.has("full");
  const switchHeight = (): void => address.set({ full: isFull ? "" : "true" });
  useShortcuts([{ ...FULL_HEIGHT, run: switchHeight }]);
  return (
    <>
      {!isFull && <Divider share={share} onChange={(next) => storeShare(String(next))} />}
      <section class="trace" aria-label="Trace" style={{ height: `${isFull ? 100 : share}%` }}>
        <header>
          <div class="about">
            <h2>Trace</h2>
            <button
              type="button"
              class="value"
              title="Filter the list by this trace"
              onClick={() => address.set({ traceId, full: "" })}
            >
              {harmless(traceId)}
            </button>
            {trace && (
              <small>
                {counted(trace.spans.length, "span")} · {trace.more && "over "}
                {counted(trace.records.length, "line")}
              </small>
            )}
            <span class="gap" />
            <JaegerLink traceId={traceId} preset={info?.traceUrl} />
            <button type="button" class="link" onClick={switchHeight}>
              {isFull ? "Show the list" : "Full height"}
            </button>
          </div>
          <CloseButton what="trace" onClose={address.closeTrace} />
        </header>
        {steps.length === 0 ? (
          <p class="end">{harmless(problem ?? (trace ? "Nothing of this trace is held." : "Loading…"))}</p>
        ) : (
          <Waterfall steps={steps} extent={extent} address={address} opened={opened} onOpen={onOpen}>
            {trace?.more && (
              <p class="end">
                Only {count(trace.records.length)} of this trace's lines are here. Filter the logs by its id
                to see all.
              </p>
            )}
          </Waterfall>
        )}
      </section>
    </>
  );
}
