import type { VNode } from "preact";
import type { ViewRecord, ViewSpan } from "../../src/protocol.ts";
import type { Address } from "../state/address.ts";
import { Attributes, CloseButton, Fact } from "./facts.tsx";
import { LevelTag } from "./line.tsx";
import { SpanFacts } from "./span-facts.tsx";
import { harmlessLines, isoTime } from "./text.ts";

function RecordFacts({ record, address }: { record: ViewRecord; address: Address }): VNode {
  const { service = "", logger, span, source } = record;
  // A line can be opened from a trace while the traces are listed.
  const filter = (by: Record<string, string>): void =>
    address.set(address.params.has("view") ? { ...by, view: "logs" } : by);
  return (
    <>
      <p class="headline">{harmlessLines(record.message)}</p>
      <dl>
        <Fact name="time" text={record.undated ? "none in the line" : isoTime(record.time)} />
        <Fact name="service" text={service} onPick={() => address.set({ service })} />
        <Fact name="logger" text={logger} onPick={() => filter({ logger })} />
        <Fact name="trace" text={span?.traceId} onPick={() => address.openTrace(span?.traceId ?? "")} />
        <Fact name="span" text={span?.spanId} />
        <Fact name="source" text={source && `${source.file}:${source.line}`} />
      </dl>
      <Attributes title="Attributes" attrs={record.attrs} onFilter={filter} />
      <Attributes title="Resource" attrs={record.resource} prefix="resource." onFilter={filter} />
    </>
  );
}

export function Details(props: {
  item: ViewRecord | ViewSpan;
  address: Address;
  onClose: () => void;
}): VNode {
  const { item, address, onClose } = props;
  return (
    <aside class="details" aria-label="Details">
      <header>
        <h2>{"start" in item ? "Span" : "Record"}</h2>
        {"level" in item && <LevelTag record={item} />}
        {"start" in item && item.failed && <span class="level error">failed</span>}
        <span class="gap" />
        <CloseButton what="details" onClose={onClose} />
      </header>
      <div class="body">
        {"start" in item ? (
          <SpanFacts span={item} address={address} />
        ) : (
          <RecordFacts record={item} address={address} />
        )}
      </div>
    </aside>
  );
}
