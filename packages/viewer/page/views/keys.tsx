import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";

export interface Shortcut {
  readonly keys: readonly string[];
  readonly does: string;
  run(): void;
}

/**
 * Keys are left alone while typing, in a dialog, and where they press the focused control.
 * With `within`, they apply only while the focus is in what it selects, and there they go before the others.
 */
export function useShortcuts(shortcuts: readonly Shortcut[], within?: string): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { key, target } = event;
      if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof HTMLElement)) return;
      if (event.defaultPrevented || document.querySelector("dialog[open]")) return;
      if (within && !target.closest(within)) return;
      if (target.matches("input, select")) {
        if (key === "Escape") target.blur();
        return;
      }
      if (key === "Enter" && target.matches("a, button:not([tabindex='-1'])")) return;
      const shortcut = shortcuts.find(({ keys }) => keys.includes(key));
      if (!shortcut) return;
      event.preventDefault();
      shortcut.run();
    };
    const options = { capture: within !== undefined };
    addEventListener("keydown", onKey, options);
    return () => removeEventListener("keydown", onKey, options);
  }, [shortcuts, within]);
}

export function Help({ shortcuts }: { shortcuts: readonly Omit<Shortcut, "run">[] }): VNode {
  return (
    <dl class="keys">
      {shortcuts.map(({ keys, does }) => (
        <div key={does} class="fact">
          <dt>
            {keys.map((key) => (
              <kbd key={key}>{key.replace("Arrow", "")}</kbd>
            ))}
          </dt>
          <dd>{does}</dd>
        </div>
      ))}
    </dl>
  );
}
