import type { VNode } from "preact";
import type { ViewSpan } from "../../src/protocol.ts";
import { eventsOf } from "../state/span-events.ts";
import type { Extent, Step } from "../state/trace-tree.ts";
import { LevelTag, ServiceTag, Summary } from "./line.tsx";
import { count, duration, harmless, hueOf, toneOf } from "./text.ts";

const MAX_MARKS = 50;

const shareOf = (ms: number, { length }: Extent): string => `${(100 * ms) / (length || 1)}%`;

/** A round length of time that cuts a trace into at most five parts. */
function tickOf(length: number): number {
  const unit = length > 300_000 ? 60_000 : 1;
  const least = (length || 1) / unit / 5;
  const power = 10 ** Math.floor(Math.log10(least));
  return unit * power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
}

/** The width between two lines of the grid, for `--tick` in the styles. */
export const tickWidth = (extent: Extent): string => shareOf(tickOf(extent.length), extent);

export function Axis({ extent }: { extent: Extent }): VNode {
  const tick = tickOf(extent.length);
  const times = [0, 1, 2, 3, 4].map((index) => index * tick).filter((time) => time < extent.length * 0.92);
  return (
    <span class="track axis">
      {times.map((time) => (
        <span key={time} style={{ left: shareOf(time, extent) }}>
          {duration(time)}
        </span>
      ))}
    </span>
  );
}

function Bar({ span, extent }: { span: ViewSpan; extent: Extent }): VNode {
  const offset = span.start - extent.start;
  const events = eventsOf(span);
  const marked = events.filter((event, index) => index < MAX_MARKS || event.afterMs === span.errAfterMs);
  return (
    <>
      <span
        class={`bar ${span.failed ? "error" : hueOf(span.service)}`}
        style={{ left: shareOf(offset, extent), width: shareOf(span.end - span.start, extent) }}
      />
      {marked.map(({ name, afterMs }, index) => (
        <span
          key={index}
          class={name === "exception" ? "event error" : "event"}
          title={`${harmless(name)} at +${duration(afterMs)}`}
          style={{ left: shareOf(Math.min(Math.max(offset + afterMs, 0), extent.length), extent) }}
        />
      ))}
    </>
  );
}

interface StepProps {
  readonly step: Step;
  readonly extent: Extent;
  readonly isSelected: boolean;
  readonly isCollapsed: boolean;
  /** Whether it is shown only because a match is under it. */
  readonly isDimmed: boolean;
  readonly onOpen: () => void;
  readonly onToggle: () => void;
}

export function StepRow({
  step,
  extent,
  isSelected,
  isCollapsed,
  isDimmed,
  onOpen,
  onToggle,
}: StepProps): VNode {
  const { item } = step;
  const isSpan = "start" in item;
  const classes = ["step", isSpan && "span", isSpan && item.failed && "is-error", isDimmed && "dimmed"];
  return (
    <div
      class={classes.filter(Boolean).join(" ")}
      aria-current={isSelected}
      style={{ "--depth": Math.min(step.depth, 16) }}
    >
      {step.below > 0 && (
        <button
          type="button"
          class="fold"
          tabIndex={-1}
          aria-label={isCollapsed ? "Expand" : "Collapse"}
          aria-expanded={!isCollapsed}
          onClick={onToggle}
        />
      )}
      <button type="button" class="line step-columns" tabIndex={-1} onClick={onOpen}>
        {isSpan ? (
          <>
            <span class="name">
              <ServiceTag name={item.service} />
              <b>{harmless(item.name.slice(0, 500))}</b>
              {item.failed && <span class="level error">failed</span>}
              {isCollapsed && <small>+{count(step.below)}</small>}
              {isCollapsed && step.hasFailureBelow && <span class="level error">failure inside</span>}
            </span>
            <span class="track">
              <Bar span={item} extent={extent} />
            </span>
            <span class="took">{duration(item.end - item.start)}</span>
          </>
        ) : (
          <>
            <span class="name">
              <LevelTag record={item} />
              <Summary record={item} />
            </span>
            <span class="track">
              {!item.undated && (
                <span
                  class={`mark ${toneOf(item.level)}`}
                  style={{ left: shareOf(item.time - extent.start, extent) }}
                />
              )}
            </span>
            <span class="took">{item.undated ? "no time" : `+${duration(item.time - extent.start)}`}</span>
          </>
        )}
      </button>
    </div>
  );
}
