import { useLayoutEffect, useState } from "preact/hooks";
import type { TraceSummary, ViewRecord, ViewSpan } from "../../src/protocol.ts";
import type { Address } from "./address.ts";

/** The selected row of each list, and what is open in the details. */
export interface Selection {
  readonly selected: ViewRecord | undefined;
  readonly selectedTrace: string | undefined;
  readonly opened: ViewRecord | ViewSpan | undefined;
  setOpened(item: ViewRecord | ViewSpan | undefined): void;
  open(record: ViewRecord): void;
  showTrace(traceId: string): void;
  goTo(index: number): void;
  move(by: number): void;
  /** Opens the selected row, or closes it. */
  openRow(): void;
  /** Shows the selected row's trace, or gives it the keys if it is shown. */
  enterTrace(): void;
}

/** The span that a search names, if it could be a span's id. */
export function searchedSpan(address: Address): string | undefined {
  return /^[\da-f]{16}$/.exec(address.params.get("text")?.trim().toLowerCase() ?? "")?.[0];
}

/** With `traces`, it is their list that is moved through. */
export function useSelection(
  address: Address,
  records: readonly ViewRecord[],
  traces: readonly TraceSummary[] | undefined,
): Selection {
  const [selected, setSelected] = useState<ViewRecord>();
  const [selectedTrace, setSelectedTrace] = useState<string>();
  const [opened, setOpened] = useState<ViewRecord | ViewSpan>();
  const traceId = address.params.get("trace");
  useLayoutEffect(() => {
    if (traceId) setSelectedTrace(traceId);
    // What was opened from a trace closes with it.
    setOpened((item) => (item === selected && !traces ? item : undefined));
  }, [traceId]);

  const open = (record: ViewRecord | undefined): void => {
    setSelected(record);
    setOpened(record);
  };
  const showTrace = (id: string | undefined): void => {
    if (id) address.openTrace(id, searchedSpan(address));
  };
  const goTo = (index: number): void => {
    // Enter is for the row from now on, not for the last button pressed.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    const nearest = <Row>(rows: readonly Row[]) => rows[Math.max(0, Math.min(index, rows.length - 1))];
    if (traces) (traceId ? showTrace : setSelectedTrace)(nearest(traces)?.traceId);
    else (opened ? open : setSelected)(nearest(records));
  };
  const place = (): number =>
    traces
      ? traces.findIndex((trace) => trace.traceId === selectedTrace)
      : records.findIndex(({ cursor }) => cursor === selected?.cursor);
  const openRow = (): void => {
    if (!traces) setOpened(opened ? undefined : selected);
    else if (traceId) address.closeTrace();
    else showTrace(selectedTrace);
  };
  const enterTrace = (): void => {
    const id = traces ? selectedTrace : selected?.span?.traceId;
    if (id && id !== traceId) showTrace(id);
    else document.querySelector<HTMLElement>(".waterfall")?.focus();
  };
  const move = (by: number): void => goTo(place() + by);
  return { selected, selectedTrace, opened, setOpened, open, showTrace, goTo, move, openRow, enterTrace };
}
