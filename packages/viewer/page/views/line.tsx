import type { VNode } from "preact";
import type { ViewRecord } from "../../src/protocol.ts";
import { harmless, hueOf, isStack, leavesOf, textOf, toneOf } from "./text.ts";

const MAX_PAIRS = 10;

export function LevelTag({ record }: { record: ViewRecord }): VNode {
  return <span class={`level ${toneOf(record.level)}`}>{harmless(record.levelName)}</span>;
}

export function ServiceTag({ name }: { name: string | undefined }): VNode | null {
  return name ? <span class={`service ${hueOf(name)}`}>{harmless(name)}</span> : null;
}

/** A record's message and attributes, cut to what one line can show. */
export function Summary({ record }: { record: ViewRecord }): VNode {
  const pairs: VNode[] = [];
  // The call's own attributes come last, after bound and scoped ones, and say the most about this line.
  const lastFirst = Object.fromEntries(Object.entries(record.attrs).reverse());
  for (const [path, value] of leavesOf(lastFirst)) {
    if (isStack(path)) continue;
    pairs.push(
      <span class="pair">
        {" "}
        {harmless(path.slice(0, 80))}=<bdi>{harmless(textOf(value).slice(0, 120))}</bdi>
      </span>,
    );
    if (pairs.length === MAX_PAIRS) break;
  }
  return (
    <span class="summary">
      <bdi class="message">{harmless(record.message.slice(0, 500))}</bdi>
      {pairs}
    </span>
  );
}
