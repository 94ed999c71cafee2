import { useState } from "preact/hooks";
import type { TraceSummary, TracesPage } from "../../src/protocol.ts";
import type { Address } from "./address.ts";
import { usePolled } from "./api.ts";

export const MAX_TRACES = 5000;
const PAGE = 500;
const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 };
const NONE: readonly TraceSummary[] = [];

export interface TracesView {
  readonly traces: readonly TraceSummary[];
  /** How many match. Not set until the server has answered. */
  readonly total: number | undefined;
  readonly problem: string | undefined;
  loadMore(): void;
}

function millisecondsOf(typed: string): number {
  const [, amount, unit] = /^\s*(\d*\.?\d+)\s*(ms|s|min|m|h)?\s*$/.exec(typed) ?? [];
  return Number(amount) * (UNIT_MS[unit ?? "ms"] ?? 1);
}

/** The traces that match the address. A trace changes as its spans arrive, so the list is asked for anew. */
export function useTraces(address: Address, isShown: boolean, isPaused: boolean): TracesView {
  const [wanted, setWanted] = useState({ filters: "", limit: PAGE });
  const filters = address.traceFilters;
  const query = new URLSearchParams(filters);
  const slower = query.get("slower");
  const slowerMs = slower ? millisecondsOf(slower) : 0;
  query.delete("slower");
  if (slower) query.set("slowerMs", String(slowerMs));
  query.set("order", address.params.get("order") || "newest");
  query.set("limit", String(wanted.filters === filters ? wanted.limit : PAGE));

  const isValid = !Number.isNaN(slowerMs);
  const route = isShown && isValid ? `traces?${query}` : undefined;
  const polled = usePolled<TracesPage>(route, isPaused ? "once" : 1000);
  const problem = isValid
    ? polled.problem
    : `“Slower than” takes a duration such as 500ms or 2s, not “${slower}”.`;
  const page = problem && polled.route !== route ? { traces: NONE, total: 0 } : polled.value;
  const traces = page?.traces ?? NONE;
  return {
    traces,
    total: page?.total,
    problem,
    loadMore() {
      if (traces.length < (page?.total ?? 0))
        setWanted({ filters, limit: Math.min(traces.length + PAGE, MAX_TRACES) });
    },
  };
}
