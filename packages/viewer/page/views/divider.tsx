import type { VNode } from "preact";

/** The upper edge of a pane, which the pointer or the arrows move. `share` is the pane's height in percent. */
export function Divider({ share, onChange }: { share: number; onChange: (share: number) => void }): VNode {
  const change = (to: number): void => onChange(Math.round(Math.min(Math.max(to, 20), 90) * 10) / 10);
  return (
    <hr
      class="divider"
      tabIndex={0}
      aria-label="Height of the trace"
      aria-valuenow={share}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        const room = currentTarget.parentElement?.getBoundingClientRect();
        if (room && currentTarget.hasPointerCapture(pointerId))
          change((100 * (room.bottom - clientY)) / room.height);
      }}
      onKeyDown={(event) => {
        if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
        event.preventDefault();
        change(share + (event.key === "ArrowUp" ? 5 : -5));
      }}
    />
  );
}
