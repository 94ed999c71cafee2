import { COLORED, harmless, isErrorValue, Level, type Palette, prettyLine, type Values } from "@spanlog/core";
import { withoutEscapes } from "@spanlog/reader";
import type { ViewSpan } from "@spanlog/viewer";
import type { Row } from "./outline.ts";

function reasonOf({ attrs: { err }, statusMessage }: ViewSpan): string {
  const error = isErrorValue(err) ? [err.type, err.message].filter(Boolean).join(": ") : "";
  return statusMessage && !error.includes(statusMessage)
    ? [statusMessage, error].filter(Boolean).join("; ")
    : error;
}

/** Gives the lines of text for each row of one trace, in order, and shows no stack twice. */
export class RowText {
  readonly #paint: Palette;
  readonly #showsAttrs: boolean;
  readonly #stacksShown = new Set<string>();

  constructor(paint: Palette, showsAttrs: boolean) {
    this.#paint = paint;
    this.#showsAttrs = showsAttrs;
  }

  /** A service is named where it is not that of the span above. */
  of({ span, record, children }: Row, above: ViewSpan | undefined): string[] {
    const paint = this.#paint;
    const own = (span ?? record)?.service;
    const service = own === above?.service ? undefined : own;
    if (span === undefined) return record ? this.#pretty({ ...record, span: undefined, service }) : [];

    const reason = span.failed ? harmless(reasonOf(span)) : "";
    // An error that is thrown on through its callers is told where it began.
    const isPassedOn = children.some(
      (child) => child.span?.failed && [harmless(reasonOf(child.span)), ""].includes(reason),
    );
    const name = harmless(span.name);
    const title = [
      span.failed ? paint.red(paint.bold(`✗ ${name}`)) : paint.bold(name),
      paint.cyan(service ? `[${harmless(service)}]` : ""),
      paint.red(isPassedOn ? "" : reason),
      paint.dim(this.#showsAttrs ? span.spanId : ""),
    ]
      .filter(Boolean)
      .join("  ");
    if (this.#showsAttrs) return [title, ...this.#attributes(span.attrs)];
    return span.failed && !isPassedOn ? [title, ...this.#failure(span, reason)] : [title];
  }

  #failure({ attrs }: ViewSpan, reason: string): string[] {
    const { err, ...others } = attrs;
    if (!isErrorValue(err)) return this.#attributes(attrs);
    if (this.#stacksShown.has(err.stack)) return this.#attributes(others);
    this.#stacksShown.add(err.stack);
    const stack = this.#attributes({ err }).filter((line) => withoutEscapes(line) !== `err: ${reason}`);
    return [...stack, ...this.#attributes(others)];
  }

  /** Attributes as a record shows them, without the level that opens its line. */
  #attributes(attrs: Values): string[] {
    const [first = "", ...below] = this.#pretty({ level: Level.info, message: "", logger: "", attrs });
    const margin = below[0]?.search(/\S/);
    return [first.replace(/^\S+ */, ""), ...below.map((line) => line.slice(margin))].filter(Boolean);
  }

  #pretty(record: Parameters<typeof prettyLine>[0]): string[] {
    return prettyLine(record, "", { color: this.#paint === COLORED })
      .trimEnd()
      .split("\n");
  }
}
