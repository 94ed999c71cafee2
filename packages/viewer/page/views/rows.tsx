import { type ComponentChildren, Fragment, type VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** As `.row` and `.step` in the styles. */
const ROW_HEIGHT = 26;
const SPARE_ROWS = 10;
/** The rows drawn change in steps of this many, so that most frames of a scroll draw nothing. */
const STRIDE = 8;

interface RowsProps<Item> {
  readonly class: string;
  readonly label: string;
  readonly items: readonly Item[];
  readonly keyOf: (item: Item) => string;
  readonly draw: (item: Item) => VNode;
  /** The row to bring into sight, whenever this is a new object. */
  readonly reveal: { readonly key: string } | undefined;
  /** Holds the rows still even at the top, where they otherwise make way for new ones. */
  readonly isHeld?: boolean;
  readonly onEnd?: () => void;
  /** What follows the last row. */
  readonly children?: ComponentChildren;
}

/** Draws only the rows in sight, and holds them still when others arrive above them. */
export function Rows<Item>(props: RowsProps<Item>): VNode {
  const { items, keyOf, reveal } = props;
  const scroller = useRef<HTMLElement>(null);
  const drawn = useRef(items);
  const [topRow, setTopRow] = useState(0);
  const setTop = (top: number): void => setTopRow(Math.round(top / ROW_HEIGHT / STRIDE) * STRIDE);
  const rowOf = (key: string): number => drawn.current.findIndex((item) => keyOf(item) === key);

  useLayoutEffect(() => {
    const element = scroller.current;
    const before = drawn.current;
    drawn.current = items;
    if (!element) return;
    const was = Math.floor(element.scrollTop / ROW_HEIGHT);
    const anchor = (element.scrollTop > 0 || props.isHeld) && before[was];
    const now = anchor ? rowOf(keyOf(anchor)) : -1;
    if (now !== -1 && now !== was) element.scrollTop += (now - was) * ROW_HEIGHT;
    setTop(element.scrollTop);
  }, [items]);

  useLayoutEffect(() => {
    const element = scroller.current;
    const index = reveal ? rowOf(reveal.key) : -1;
    if (!element || !reveal || index === -1) return;
    const show = (row: number): void => {
      const most = row * ROW_HEIGHT;
      const least = most + ROW_HEIGHT - element.clientHeight;
      const near = Math.min(Math.max(element.scrollTop, least), most);
      // After a jump the row stands in the middle, among its neighbours.
      element.scrollTop = Math.abs(near - element.scrollTop) > 2 * ROW_HEIGHT ? (least + most) / 2 : near;
      setTop(element.scrollTop);
    };
    show(index);
    // A trace that opens below must not cover the row it was opened from.
    let height = element.clientHeight;
    const resizes = new ResizeObserver(() => {
      const row = rowOf(reveal.key);
      const offset = row * ROW_HEIGHT - element.scrollTop;
      if (offset >= 0 && offset < height) show(row);
      height = element.clientHeight;
    });
    resizes.observe(element);
    return () => resizes.disconnect();
  }, [reveal]);

  const onScroll = ({ currentTarget: element }: { currentTarget: HTMLElement }): void => {
    setTop(element.scrollTop);
    if (element.scrollHeight - element.scrollTop < element.clientHeight + SPARE_ROWS * ROW_HEIGHT)
      props.onEnd?.();
  };

  const first = Math.max(0, Math.min(topRow, items.length) - SPARE_ROWS);
  const inSight = items.slice(
    first,
    first + Math.ceil(Math.max(screen.height, innerHeight) / ROW_HEIGHT) + 2 * SPARE_ROWS,
  );
  return (
    <section class={`rows ${props.class}`} aria-label={props.label} ref={scroller} onScroll={onScroll}>
      <div style={{ height: `${items.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {inSight.map((item) => (
          <Fragment key={keyOf(item)}>{props.draw(item)}</Fragment>
        ))}
      </div>
      {props.children}
    </section>
  );
}
