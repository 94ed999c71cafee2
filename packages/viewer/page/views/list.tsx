import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { ViewRecord } from "../../src/protocol.ts";
import { LevelTag, ServiceTag, Summary } from "./line.tsx";
import { Rows } from "./rows.tsx";
import { clock, harmless, isoTime, toneOf } from "./text.ts";

interface ListProps {
  readonly records: readonly ViewRecord[];
  readonly selected: ViewRecord | undefined;
  readonly onOpen: (record: ViewRecord) => void;
  readonly onTrace: (traceId: string) => void;
  readonly onEnd: () => void;
  /** What follows the last row. */
  readonly children: ComponentChildren;
}

export function List({ records, selected, onOpen, onTrace, onEnd, children }: ListProps): VNode {
  const reveal = useMemo(() => selected && { key: selected.cursor }, [selected]);
  const draw = (record: ViewRecord): VNode => {
    const traceId = record.span?.traceId;
    return (
      <div class={`row is-${toneOf(record.level)}`} aria-current={record === selected}>
        <button type="button" class="line" tabIndex={-1} onClick={() => onOpen(record)}>
          {record.undated ? (
            <time title="The line has no time">--:--:--.---</time>
          ) : (
            <time title={isoTime(record.time)}>{clock(record.time)}</time>
          )}
          <LevelTag record={record} />
          <ServiceTag name={record.service} />
          <span class="logger">{harmless(record.logger)}</span>
          <Summary record={record} />
        </button>
        {traceId && (
          <button
            type="button"
            class="link"
            tabIndex={-1}
            title="Show the trace"
            onClick={() => onTrace(traceId)}
          >
            {harmless(traceId.slice(0, 8))}
          </button>
        )}
      </div>
    );
  };
  return (
    <Rows
      class="list"
      label="Records"
      items={records}
      keyOf={({ cursor }) => cursor}
      draw={draw}
      reveal={reveal}
      onEnd={onEnd}
    >
      {children}
    </Rows>
  );
}
