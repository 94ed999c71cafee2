import type { ComponentChildren, VNode } from "preact";
import type { Info } from "../../src/protocol.ts";
import type { Address } from "../state/address.ts";
import { harmless } from "./text.ts";

/** The page's head: what is viewed, the choice of list, and the buttons given as children. */
export function Top(props: {
  info: Info | undefined;
  status: string;
  showsTraces: boolean;
  address: Address;
  children: ComponentChildren;
}): VNode {
  const { info, status, showsTraces, address } = props;
  return (
    <header class="top">
      <h1>spanlog</h1>
      {info?.hasTraces && (
        <nav class="tabs">
          <button
            type="button"
            aria-pressed={!showsTraces}
            onClick={() => address.set({ view: "logs", full: "" })}
          >
            Logs
          </button>
          <button
            type="button"
            aria-pressed={showsTraces}
            onClick={() => address.set({ view: "traces", full: "" })}
          >
            Traces
          </button>
        </nav>
      )}
      <span class="title">{harmless(info?.title ?? "")}</span>
      <output class={`status ${status}`}>{status}</output>
      <span class="gap" />
      {props.children}
    </header>
  );
}
