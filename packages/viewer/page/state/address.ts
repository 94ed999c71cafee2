import { useEffect, useState } from "preact/hooks";

const SHARED_FILTERS = ["text", "service", "since", "until", "traceId", "attr", "has", "where"];
const RECORD_FILTERS = [...SHARED_FILTERS, "level", "logger"];
const TRACE_FILTERS = [...SHARED_FILTERS, "failed", "slower"];
const REPEATABLE = ["attr", "has", "where"];

/** The state kept in the URL: the filters, `view` and `order` for the list, and `trace`, `span` and `full`. */
export interface Address {
  readonly params: URLSearchParams;
  /** The filters that apply to records, as a query string. */
  readonly filters: string;
  readonly traceFilters: string;
  /** Sets parameters as one step of history. An empty value removes one; `attr`, `has` and `where` add up. */
  set(changes: Readonly<Record<string, string>>): void;
  /** Like `set`, but Back does not stop at it. */
  replace(changes: Readonly<Record<string, string>>): void;
  openTrace(traceId: string, spanId?: string): void;
  closeTrace(): void;
  remove(name: string, value: string): void;
  clearFilters(): void;
}

type Step = "pushState" | "replaceState";

/** A condition up to its value, so that a new value replaces the old and `n>1` stays beside `n<9`. */
const pathOf = (condition: string): string | undefined => /^[^=<>]*[<>]?/.exec(condition)?.[0];

export function useAddress(): Address {
  const [search, setSearch] = useState(location.search);
  useEffect(() => {
    const read = (): void => setSearch(location.search);
    addEventListener("popstate", read);
    return () => removeEventListener("popstate", read);
  }, []);

  const edit = (change: (params: URLSearchParams) => void, how: Step = "pushState"): void => {
    const next = new URL(location.href);
    change(next.searchParams);
    if (next.search === location.search) return;
    // A bare query keeps whatever credentials the document's address has, as the History API demands.
    history[how](null, "", next.search || "?");
    setSearch(next.search);
  };

  const write = (changes: Readonly<Record<string, string>>, how?: Step): void =>
    edit((next) => {
      for (const [name, value] of Object.entries(changes)) {
        const others = REPEATABLE.includes(name) ? next.getAll(name) : [];
        next.delete(name);
        for (const other of others) if (pathOf(other) !== pathOf(value)) next.append(name, other);
        if (value) next.append(name, value);
      }
    }, how);

  const params = new URLSearchParams(search);
  const only = (names: readonly string[]): string =>
    String(new URLSearchParams([...params].filter(([name, value]) => value && names.includes(name))));
  return {
    params,
    filters: only(RECORD_FILTERS),
    traceFilters: only(TRACE_FILTERS),
    set: (changes) => write(changes),
    replace: (changes) => write(changes, "replaceState"),
    openTrace: (trace, span = "") => write({ trace, span }),
    closeTrace: () => write({ trace: "", span: "", full: "" }),
    remove: (name, value) => edit((next) => next.delete(name, value)),
    clearFilters: () =>
      edit((next) => {
        for (const name of [...RECORD_FILTERS, ...TRACE_FILTERS]) next.delete(name);
      }),
  };
}
