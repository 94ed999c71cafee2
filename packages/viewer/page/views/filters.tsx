import type { VNode } from "preact";
import type { TraceSummary, ViewRecord } from "../../src/protocol.ts";
import type { Address } from "../state/address.ts";
import { Field } from "./field.tsx";
import { harmless, LEVEL_NAMES } from "./text.ts";

const AGES = ["1m", "5m", "15m", "1h", "24h"];
const DURATIONS = ["100ms", "500ms", "1s", "5s"];
const ORDERS: [string, string][] = [
  ["", "Newest first"],
  ["slowest", "Slowest first"],
];
const CHIPS: Record<string, string> = { attr: "", where: "", has: "has ", traceId: "trace " };

function parameterFor(typed: string): "where" | "attr" | "has" {
  if (/^[^=]*(?:[<>]|[! ]=)/.test(typed)) return "where";
  return typed.includes("=") ? "attr" : "has";
}

function Choice(props: {
  name: string;
  label: string;
  options: [string, string][];
  address: Address;
}): VNode {
  const { name, label, options, address } = props;
  return (
    <select
      aria-label={label}
      value={address.params.get(name) ?? ""}
      onChange={(event) => address.set({ [name]: event.currentTarget.value })}
    >
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

const suggestionsOf = (names: readonly (string | undefined)[]): string[] =>
  [...new Set(names.flatMap((name) => name || []))].sort().slice(0, 50);

/** With `traces`, the filters are those of the list of traces. */
export function Filters(props: {
  address: Address;
  records: readonly ViewRecord[];
  traces: readonly TraceSummary[] | undefined;
}): VNode {
  const { address, traces } = props;
  const bound = (name: string) => ({
    name,
    value: address.params.get(name) ?? "",
    onCommit: (value: string) => address.set({ [name]: value }),
  });
  const recent = props.records.slice(0, 2000);
  const services = traces?.flatMap((trace) => trace.services) ?? recent.map((record) => record.service);
  const levels = [...new Set(["", ...LEVEL_NAMES, address.params.get("level") ?? ""])];
  const isFailedOnly = address.params.get("failed") === "true";
  const hint = traces ? "Search spans and ids  ( / )" : "Search messages, values and ids  ( / )";
  return (
    <search class="filters">
      <Field {...bound("text")} label="Search" hint={hint} settleMs={300} />
      {traces ? (
        <>
          <button
            type="button"
            aria-pressed={isFailedOnly}
            onClick={() => address.set({ failed: isFailedOnly ? "" : "true" })}
          >
            Failed
          </button>
          <Field {...bound("slower")} label="Slower than" suggestions={DURATIONS} />
        </>
      ) : (
        <Choice
          name="level"
          label="Level"
          options={levels.map((name) => [name, name ? `${name} and up` : "All levels"])}
          address={address}
        />
      )}
      <Field {...bound("service")} label="Service" suggestions={suggestionsOf(services)} />
      {!traces && (
        <Field
          {...bound("logger")}
          label="Logger"
          suggestions={suggestionsOf(recent.map(({ logger }) => logger))}
        />
      )}
      <Field
        name="attr"
        label="Attribute"
        hint="key=value, count>=5"
        value=""
        onCommit={(text) => address.set({ [parameterFor(text)]: text.trim() })}
      />
      <Field {...bound("since")} label="Since" hint="Since (15m)" suggestions={AGES} />
      <Field {...bound("until")} label="Until" suggestions={AGES} />
      {traces && <Choice name="order" label="Order" options={ORDERS} address={address} />}
      {[...address.params]
        .filter(([name]) => Object.hasOwn(CHIPS, name))
        .map(([name, value]) => (
          <button
            key={name + value}
            type="button"
            class="chip"
            title="Remove this filter"
            onClick={() => address.remove(name, value)}
          >
            {CHIPS[name]}
            {harmless(value.slice(0, 60))} ×
          </button>
        ))}
      {(traces ? address.traceFilters : address.filters) && (
        <button type="button" class="link" onClick={address.clearFilters}>
          Clear
        </button>
      )}
    </search>
  );
}
