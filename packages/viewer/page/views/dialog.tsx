import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CloseButton } from "./facts.tsx";

/** The browser's own modal, which keeps the focus inside, closes on Escape and gives the focus back. */
export function Dialog(props: { title: string; onClose: () => void; children: ComponentChildren }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={props.title} onClose={props.onClose}>
      <header>
        <h2>{props.title}</h2>
        <span class="gap" />
        <CloseButton what={props.title} onClose={() => dialog.current?.close()} />
      </header>
      <div class="body">{props.children}</div>
    </dialog>
  );
}
