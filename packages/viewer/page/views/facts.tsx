import type { VNode } from "preact";
import { harmless, harmlessLines, isStack, leavesOf, textOf } from "./text.ts";

export function CloseButton({ what, onClose }: { what: string; onClose: () => void }): VNode {
  return (
    <button type="button" class="close" aria-label={`Close ${what}`} title="Close (Esc)" onClick={onClose}>
      ×
    </button>
  );
}

export function Fact(props: {
  name: string;
  text: string | undefined;
  onPick?: (() => void) | undefined;
}): VNode | null {
  const { name, onPick } = props;
  if (!props.text) return null;
  const text = harmlessLines(props.text);
  return (
    <div class="fact">
      <dt>{harmless(name)}</dt>
      <dd>
        {onPick ? (
          <button type="button" class="value" onClick={onPick}>
            {text}
          </button>
        ) : (
          text
        )}
      </dd>
    </div>
  );
}

/** With `onFilter`, each value is a button that filters by it. */
export function Attributes(props: {
  title?: string;
  attrs: object | undefined;
  /** What a filter puts before a path. */
  prefix?: string;
  onFilter?: (filter: Record<string, string>) => void;
}): VNode {
  const { title, attrs = {}, prefix = "", onFilter } = props;
  const leaves = [...leavesOf(attrs)];
  const values = leaves.filter(([path]) => !isStack(path));
  return (
    <>
      {title && values.length > 0 && (
        <h3>
          {title} {onFilter && <small>click a value to filter</small>}
        </h3>
      )}
      <dl>
        {values.map(([path, value]) => {
          // The filter ends a path at its first "=", and a long value would not fit in a URL.
          const text = String(value);
          const isExact = !path.includes("=") && text.length <= 500;
          const filter: Record<string, string> = isExact
            ? { attr: `${prefix}${path}=${text}` }
            : { text: text.slice(0, 200) };
          const isEmpty = typeof value === "object" && value !== null;
          const onPick = onFilter && (() => onFilter(isEmpty ? { has: prefix + path } : filter));
          return <Fact key={path} name={path} text={textOf(value)} onPick={onPick} />;
        })}
      </dl>
      {leaves
        .filter(([path, value]) => isStack(path) && value !== "")
        .map(([path, value]) => (
          <div key={path}>
            <h3>{harmless(path)}</h3>
            <pre>{harmlessLines(textOf(value))}</pre>
          </div>
        ))}
    </>
  );
}
