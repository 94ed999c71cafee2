import { isEmpty, isGroup, isList, owns, type Value, type Values } from "@spanlog/core";

/**
 * A key, or a dotted path. Keys may hold dots too, so `a.b` is found both as one key and as `b` inside `a`.
 * A number picks an item of a list.
 */
export class KeyPath {
  readonly key: string;
  readonly isDotted: boolean;
  /** Whether every object seems to have it, like `constructor`. */
  readonly #isInherited: boolean;
  /** Each way to split it into a group's key and a path inside that group. */
  readonly #splits: { readonly head: string; rest?: KeyPath }[];

  constructor(key: string) {
    this.key = key;
    this.isDotted = key.includes(".");
    this.#isInherited = key in Object.prototype;
    this.#splits = Array.from(key.matchAll(/\./g), ({ index }) => ({ head: key.slice(0, index) }));
  }

  valueIn(fields: Values): Value | undefined {
    const value = this.#isInherited && !owns(fields, this.key) ? undefined : fields[this.key];
    return value !== undefined || !this.isDotted ? value : this.#nestedIn(fields);
  }

  #nestedIn(fields: Values): Value | undefined {
    for (const split of this.#splits) {
      const group = fields[split.head];
      if (!isGroup(group) && !isList(group)) continue;
      split.rest ??= new KeyPath(this.key.slice(split.head.length + 1));
      const inner = split.rest.valueIn(group as Values);
      if (inner !== undefined) return inner;
    }
    return undefined;
  }

  /** Deletes the value that `valueIn` gave, and any group that this leaves empty. A list stays whole. */
  deleteFrom(fields: Record<string, Value>): void {
    if (owns(fields, this.key)) return void delete fields[this.key];
    for (const { head, rest } of this.#splits) {
      const group = fields[head];
      if (!isGroup(group) || rest?.valueIn(group) === undefined) continue;
      rest.deleteFrom(group);
      if (isEmpty(group)) delete fields[head];
      return;
    }
  }
}
