import { useMemo, useState } from "preact/hooks";
import { matchesOf, type Step, shownSteps, withAncestors } from "./trace-tree.ts";

/** Where the user is in a trace: what is collapsed, searched for and selected. */
export interface TraceCursor {
  readonly shown: readonly Step[];
  readonly collapsed: ReadonlySet<string>;
  readonly search: string;
  readonly matches: readonly Step[] | undefined;
  /** A new object for each selection, so that selecting a step again brings it back into sight. */
  readonly selection: { readonly key: string } | undefined;
  readonly selected: Step | undefined;
  setSearch(text: string): void;
  /** Selects a step, and undoes whatever hides it. */
  select(step: Step): void;
  toggle(step: Step): void;
  collapseAll(): void;
  expandAll(): void;
}

export function useTraceCursor(steps: readonly Step[]): TraceCursor {
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [search, setSearch] = useState("");
  const [selection, setSelection] = useState<{ key: string }>();
  const matches = useMemo(
    () => (search.trim() ? matchesOf(steps, search.trim()) : undefined),
    [steps, search],
  );
  const shown = useMemo(() => shownSteps(steps, collapsed, matches), [steps, collapsed, matches]);
  return {
    shown,
    collapsed,
    search,
    matches,
    selection,
    selected: selection && steps.find(({ key }) => key === selection.key),
    setSearch(text) {
      setSearch(text);
      setCollapsed(new Set());
      setSelection(selection && { ...selection });
    },
    select(step) {
      setSelection({ key: step.key });
      if (shown.includes(step)) return;
      const next = new Set(collapsed);
      for (const { key } of withAncestors([step])) next.delete(key);
      setCollapsed(next);
      if (!matches?.includes(step)) setSearch("");
    },
    toggle({ key }) {
      const next = new Set(collapsed);
      if (!next.delete(key)) next.add(key);
      setCollapsed(next);
    },
    // The roots stay open, since one row alone would show nothing.
    collapseAll: () =>
      setCollapsed(new Set(steps.flatMap(({ key, parent, below }) => (parent && below ? key : [])))),
    expandAll: () => setCollapsed(new Set()),
  };
}
