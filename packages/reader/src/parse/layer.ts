import { ATTR_PREFIX, owns, put, type Value, type Values } from "@spanlog/core";
import type { Dialect } from "./dialects/dialect.ts";
import type { KeyPath } from "./dialects/key-path.ts";

/** The fields of a line or of an envelope around it, with the dialect that names them. */
export interface Layer {
  readonly fields: Values;
  readonly dialect: Dialect;
  /** Keys that are no attributes, such as the one under which an envelope holds its line. */
  readonly hidden?: readonly string[] | undefined;
}

/** An attribute that was written under another key, so as not to pass for a built-in field. */
const ESCAPED =
  /^(?:attr\.)+(?:time|level|msg|logger|service|source(?:\.(?:file|line|function))?|trace_id|span_id|trace_flags)$/;

/** A layer from which built-in fields are being taken. What remains are attributes. */
export class Remainder {
  readonly fields: Values;
  readonly dialect: Dialect;
  readonly #taken: (string | false | undefined)[];

  constructor({ fields, dialect, hidden }: Layer) {
    this.fields = fields;
    this.dialect = dialect;
    this.#taken = hidden === undefined ? [] : [...hidden];
    if (dialect.redundant !== undefined) this.#taken.push(...dialect.redundant(fields));
  }

  take(path: KeyPath | undefined): void {
    if (path === undefined) return;
    // Deleting would slow the object down, so a key at the top is only noted.
    if (!path.isDotted || owns(this.fields, path.key)) this.takeKey(path.key);
    else path.deleteFrom(this.fields);
  }

  takeKey(key: string): void {
    this.#taken.push(key);
  }

  /** Adds what remains. A key that is there already, with another value, gets `attr.` before it. */
  addTo(attrs: Record<string, Value>, isFirst: boolean): void {
    const { fields, dialect } = this;
    let mayClash = !isFirst;
    for (const key in fields) {
      if (this.#taken.includes(key) || !owns(fields, key)) continue;
      const value = fields[key] as Value;
      const isEscaped =
        key[4] === "." && key.startsWith(ATTR_PREFIX) && (dialect.isEscaped?.(key) || ESCAPED.test(key));
      let name = isEscaped ? key.slice(ATTR_PREFIX.length) : key;
      // A logger that escapes nothing may have both `attr.level` and a `level` that was not taken.
      if (isEscaped && this.#isLeft(name) && !name.startsWith(ATTR_PREFIX)) name = key;
      if (mayClash || isEscaped) {
        mayClash = true;
        while (owns(attrs, name) && (isFirst || attrs[name] !== value)) name = ATTR_PREFIX + name;
      }
      put(attrs, name, value);
    }
  }

  #isLeft(key: string): boolean {
    return owns(this.fields, key) && !this.#taken.includes(key);
  }
}
