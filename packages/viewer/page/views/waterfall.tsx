import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { ViewRecord, ViewSpan } from "../../src/protocol.ts";
import type { Address } from "../state/address.ts";
import { useTraceCursor } from "../state/trace-cursor.ts";
import { type Extent, failuresOf, type Step, spanKey } from "../state/trace-tree.ts";
import { useShortcuts } from "./keys.tsx";
import { Rows } from "./rows.tsx";
import { Axis, StepRow, tickWidth } from "./step.tsx";
import { count, duration } from "./text.ts";

export const WATERFALL_KEYS = {
  failure: { keys: ["e"], does: "Next failure in the trace" },
  search: { keys: ["s"], does: "Search the trace" },
  collapse: { keys: ["ArrowLeft"], does: "Collapse the span, or go to its parent" },
  expand: { keys: ["ArrowRight"], does: "Expand the span" },
};

export interface Opener {
  readonly opened: ViewRecord | ViewSpan | undefined;
  readonly onOpen: (item: ViewRecord | ViewSpan | undefined) => void;
}

interface WaterfallProps extends Opener {
  readonly steps: readonly Step[];
  readonly extent: Extent;
  readonly address: Address;
  /** What follows the last row. */
  readonly children: ComponentChildren;
}

/** A trace's spans and lines on a time axis, with the ways to get around them. */
export function Waterfall({ steps, extent, address, opened, onOpen, children }: WaterfallProps): VNode {
  const cursor = useTraceCursor(steps);
  const { shown, selected, matches, collapsed } = cursor;
  const failures = useMemo(() => failuresOf(steps), [steps]);
  const matched = useMemo(() => matches && new Set(matches), [matches]);
  const frame = useRef<HTMLDivElement>(null);
  const searchBox = useRef<HTMLInputElement>(null);
  // The frame holds the focus, since a row leaves the document when it is scrolled away.
  const takeKeys = (): void => frame.current?.focus();

  const open = (step: Step | undefined): void => {
    if (!step) return;
    cursor.select(step);
    onOpen(step.item);
    if (step.key !== asked) address.replace({ span: "" });
  };
  const asked = spanKey(address.params.get("span") ?? "");
  const askedStep = useMemo(() => steps.find(({ key }) => key === asked), [steps, asked]);
  useLayoutEffect(() => open(askedStep), [askedStep?.key]);

  const placeIn = (list: readonly Step[]): number => (selected ? list.indexOf(selected) : -1);
  const openNext = (list: readonly Step[], by = 1): void =>
    open(list.at((Math.max(placeIn(list), by < 0 ? 0 : -1) + by) % list.length));
  const moveTo = (step: Step | undefined): void => step && (opened ? open : cursor.select)(step);
  const toFailure = (): void => {
    openNext(failures);
    takeKeys();
  };
  const isOpenParent = selected && selected.below > 0 && !collapsed.has(selected.key);

  useShortcuts([
    { ...WATERFALL_KEYS.failure, run: toFailure },
    { ...WATERFALL_KEYS.search, run: () => searchBox.current?.select() },
    {
      ...WATERFALL_KEYS.collapse,
      run: () => (isOpenParent ? cursor.toggle(selected) : moveTo(selected?.parent)),
    },
    {
      ...WATERFALL_KEYS.expand,
      run: () => selected && collapsed.has(selected.key) && cursor.toggle(selected),
    },
  ]);
  useShortcuts(
    [
      { keys: ["j", "ArrowDown"], does: "Next row", run: () => moveTo(shown[placeIn(shown) + 1]) },
      { keys: ["k", "ArrowUp"], does: "Previous row", run: () => moveTo(shown[placeIn(shown) - 1]) },
      { keys: ["g", "Home"], does: "First row", run: () => moveTo(shown[0]) },
      { keys: ["G", "End"], does: "Last row", run: () => moveTo(shown.at(-1)) },
      {
        keys: ["Enter"],
        does: "Open or close the row",
        run: () => (opened ? onOpen(undefined) : open(selected)),
      },
    ],
    ".trace, .full",
  );

  const progress = (list: readonly Step[]): string =>
    placeIn(list) === -1 ? count(list.length) : `${count(placeIn(list) + 1)} of ${count(list.length)}`;
  return (
    <div class="waterfall" ref={frame} tabIndex={-1} style={{ "--tick": tickWidth(extent) }}>
      <div class="tools">
        <input
          ref={searchBox}
          aria-label="Find in the trace"
          placeholder="Find in the trace  ( s )"
          spellcheck={false}
          value={cursor.search}
          onInput={(event) => cursor.setSearch(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key === "Enter") openNext(matches ?? [], event.shiftKey ? -1 : 1);
            if (event.key !== "Escape") return;
            event.preventDefault();
            takeKeys();
          }}
        />
        {matches && <small role="status">{progress(matches)} found</small>}
        {failures.length > 0 && (
          <button type="button" class="error" title="The deepest failed span first (e)" onClick={toFailure}>
            Go to failure ({progress(failures)})
          </button>
        )}
        <span class="gap" />
        <button type="button" class="link" onClick={cursor.collapseAll}>
          Collapse all
        </button>
        <button type="button" class="link" onClick={cursor.expandAll}>
          Expand all
        </button>
      </div>
      <div class="headings step-columns">
        <span>Spans and lines</span>
        <Axis extent={extent} />
        <span class="took">{duration(extent.length)}</span>
      </div>
      <Rows
        class="steps"
        label="Spans and lines"
        items={shown}
        keyOf={({ key }) => key}
        reveal={cursor.selection}
        draw={(step) => (
          <StepRow
            step={step}
            extent={extent}
            isSelected={step === selected}
            isCollapsed={collapsed.has(step.key)}
            isDimmed={matched?.has(step) === false}
            onOpen={() => {
              open(step);
              takeKeys();
            }}
            onToggle={() => {
              cursor.toggle(step);
              takeKeys();
            }}
          />
        )}
      >
        {children}
      </Rows>
    </div>
  );
}
