import type { VNode } from "preact";
import { useEffect, useId, useLayoutEffect, useState } from "preact/hooks";
import { harmless } from "./text.ts";

interface FieldProps {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
  readonly value: string;
  readonly suggestions?: readonly string[];
  /** Commits after this long without typing, as well as on Enter and on leaving. */
  readonly settleMs?: number;
  readonly onCommit: (value: string) => void;
}

/** A text box whose draft is its own until it is committed, so that redraws never disturb typing. */
export function Field({ name, label, hint, value, suggestions, settleMs, onCommit }: FieldProps): VNode {
  const [draft, setDraft] = useState(value);
  const listId = useId();
  useLayoutEffect(() => setDraft(value), [value]);
  useEffect(() => {
    if (settleMs === undefined || draft === value) return;
    const timer = setTimeout(() => onCommit(draft), settleMs);
    return () => clearTimeout(timer);
  }, [draft, value]);
  return (
    <>
      <input
        name={name}
        aria-label={label}
        placeholder={hint ?? label}
        autocomplete="off"
        spellcheck={false}
        list={listId}
        value={draft}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onChange={(event) => {
          setDraft(value);
          onCommit(event.currentTarget.value);
        }}
      />
      <datalist id={listId}>
        {suggestions?.map((suggestion) => (
          <option key={suggestion} value={suggestion} label={harmless(suggestion)} />
        ))}
      </datalist>
    </>
  );
}
