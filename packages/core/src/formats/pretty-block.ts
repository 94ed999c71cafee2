import { type ErrorValue, isErrorValue, isGroup, isList, type Value } from "../values/value.ts";
import type { Palette } from "./color.ts";
import { harmless } from "./harmless.ts";
import { fits, inline, linesOf, showKey } from "./pretty-inline.ts";
import { shortenPaths } from "./short-paths.ts";

const INDENT = "    ";
const STEP = "  ";
const VALUE_COLUMNS = 72;
const ROW_ITEM_COLUMNS = 24;

const FRAME = /^\s+at /;
const FOREIGN_FRAME = /\bnode:|[\\/]node_modules[\\/]|\(<anonymous>\)$/;
/** What V8 puts before the message: `TypeError: `, or `Error [CODE]: `. */
const STACK_TITLE = /^[\w$.]*(?: \[\w+\])?(?:: |$)/;
const SHOWN_APART = new Set(["type", "message", "stack", "cause", "errors"]);

/** The lines of a stack, without the opening ones if they only repeat the message. */
function stackLines({ stack, message }: ErrorValue): string[] {
  const title = STACK_TITLE.exec(stack.split("\n", 1)[0] ?? "")?.[0];
  const opening = title === undefined ? "" : title + message;
  const repeats = stack === opening || stack.startsWith(`${opening}\n`);
  return linesOf(repeats ? stack.slice(opening.length) : stack).filter((line) => line.trim() !== "");
}

/** How many closing frames a stack has in common with that of the error around it. */
function sharedFrames(stack: readonly string[], outer: readonly string[]): number {
  let count = 0;
  while (count < stack.length - 1 && stack.at(-1 - count) === outer.at(-1 - count)) count++;
  return count > 1 ? count : 0;
}

/** The indented lines below a record's first: large values as an outline, and errors as stacks. */
export class Block {
  text = "";
  readonly #paint: Palette;

  constructor(paint: Palette) {
    this.#paint = paint;
  }

  attribute(key: string, value: Value, indent = INDENT): void {
    this.#value(`${showKey(key)}:`, value, indent);
  }

  /** Lines of users' text, behind a bar so that they cannot pass for attributes or frames. */
  quote(lines: readonly string[], indent = INDENT): void {
    for (const line of lines) this.#line(indent, this.#paint.dim("│") + (line && ` ${line}`));
  }

  #line(indent: string, text: string): void {
    this.text += `${indent}${text}\n`;
  }

  /** `lead` stands in for the indent on the first line, where the dash of a list item goes. */
  #value(
    label: string,
    value: Value,
    indent: string,
    outerStack: readonly string[] = [],
    lead = indent,
  ): void {
    const { dim } = this.#paint;
    const inner = indent + STEP;
    if (isErrorValue(value)) this.#error(label, value, indent, outerStack, lead);
    else if (typeof value === "string" && value.includes("\n")) {
      this.#line(lead, dim(label));
      this.quote(linesOf(value), inner);
    } else if (isList(value) && !fits(value, VALUE_COLUMNS)) {
      this.#line(lead, dim(label));
      if (value.every((item) => fits(item, ROW_ITEM_COLUMNS))) this.#rows(value, inner);
      else for (const item of value) this.#value("-", item, inner);
    } else if (isGroup(value) && !fits(value, VALUE_COLUMNS)) {
      const isItem = label === "-";
      if (!isItem) this.#line(lead, dim(label));
      for (const [index, [key, item]] of Object.entries(value).entries()) {
        this.#value(
          `${showKey(key)}:`,
          item,
          inner,
          [],
          isItem && index === 0 ? `${lead}${dim("-")} ` : inner,
        );
      }
    } else this.#line(lead, dim(`${label} ${inline(value)}`));
  }

  /** Fills rows with small items, since one a line would push everything else off the screen. */
  #rows(items: readonly Value[], indent: string): void {
    let row = "";
    for (const item of items.map(inline)) {
      if (row === "") row = `[${item}`;
      else if (row.length + item.length < VALUE_COLUMNS) row += `, ${item}`;
      else {
        this.#line(indent, this.#paint.dim(`${row},`));
        row = ` ${item}`;
      }
    }
    this.#line(indent, this.#paint.dim(`${row}]`));
  }

  #error(
    label: string,
    error: ErrorValue,
    indent: string,
    outerStack: readonly string[],
    lead: string,
  ): void {
    const { dim, red } = this.#paint;
    const inner = indent + STEP;
    const [headline, ...moreMessage] = linesOf(error.message);
    this.#line(lead, `${dim(label)} ${red(harmless(error.type) + (headline ? `: ${headline}` : ""))}`);
    this.quote(moreMessage, inner);
    // Small properties, such as a code, belong with the message. Large ones would hide the stack.
    const properties = Object.entries(error).filter(([key]) => !SHOWN_APART.has(key));
    for (const [key, item] of properties) if (fits(item, VALUE_COLUMNS)) this.attribute(key, item, inner);

    const stack = stackLines(error);
    const shared = sharedFrames(stack, outerStack);
    for (const line of stack.slice(0, stack.length - shared)) {
      const frame = shortenPaths(line.trim());
      if (!FRAME.test(line)) this.quote([line], inner);
      else this.#line(inner, FOREIGN_FRAME.test(line) ? dim(frame) : frame);
    }
    if (shared > 0) this.#line(inner, dim(`… ${shared} more, as above`));

    for (const [key, item] of properties) if (!fits(item, VALUE_COLUMNS)) this.attribute(key, item, inner);
    const { errors, cause } = error;
    if (isList(errors) && errors.some(isErrorValue)) {
      for (const [index, item] of errors.entries()) this.#value(`errors[${index}]:`, item, inner, stack);
    } else if (errors !== undefined) this.attribute("errors", errors, inner);
    // A chain of causes stays in one column, unless that would hide whose cause it is.
    if (cause !== undefined) this.#value("caused by:", cause, label === "caused by:" ? indent : inner, stack);
  }
}
