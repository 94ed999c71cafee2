import { type Key, keyOf } from "../values/keys.ts";
import { GROUP, LIST, type Member } from "../values/members.ts";
import { put, type Value, type Values } from "../values/value.ts";

/** Put before an attribute's key where the key itself cannot be used. */
export const ATTR_PREFIX = "attr.";

/** Whether a value may stand where a group is expected: a group, null, or a list of only those. */
function passesForGroup({ value, inside }: Member): boolean {
  if (value !== LIST) return value === GROUP || value === null;
  for (let item = inside; item !== undefined; item = item.next) if (!passesForGroup(item)) return false;
  return true;
}

/** The keys of a line's built-in fields, which an attribute must neither replace nor forge. */
export class ReservedKeys {
  readonly #keys: ReadonlySet<string>;
  /** Those of the keys that a group may take all the same. */
  readonly #forGroups: readonly string[];
  /** For each first character, a bit for each length that a reserved key has: most keys end here. */
  readonly #lengths = new Int32Array(128);

  constructor(keys: Iterable<string>, forGroups: readonly string[] = []) {
    this.#keys = new Set([...keys, ...forGroups]);
    this.#forGroups = forGroups;
    for (const key of this.#keys) {
      const first = key.charCodeAt(0) & 127;
      this.#lengths[first] = (this.#lengths[first] as number) | (1 << key.length);
    }
    this.#lengths[ATTR_PREFIX.charCodeAt(0)] = -1;
  }

  /** These and more; the same object when nothing is new. */
  and(keys: readonly string[]): ReservedKeys {
    if (keys.every((key) => this.#keys.has(key) && !this.#forGroups.includes(key))) return this;
    return new ReservedKeys(
      [...this.#keys, ...keys],
      this.#forGroups.filter((key) => !keys.includes(key)),
    );
  }

  /** The key to write. One that looks escaped already is escaped again, so that no two keys meet. */
  escape(key: string): string {
    if (((this.#lengths[key.charCodeAt(0) & 127] as number) & (1 << key.length)) === 0) return key;
    let bare = key;
    while (!this.#keys.has(bare)) {
      if (!bare.startsWith(ATTR_PREFIX)) return key;
      bare = bare.slice(ATTR_PREFIX.length);
    }
    return ATTR_PREFIX + key;
  }

  escapeGroup(name: string): string {
    return this.#forGroups.includes(name) ? name : this.escape(name);
  }

  escapeKey(key: Key, member?: Member): Key {
    const name = this.escape(key.name);
    if (name === key.name) return key;
    return this.#forGroups.includes(key.name) && member !== undefined && passesForGroup(member)
      ? key
      : keyOf(name);
  }

  escapeAll(attrs: Values): Values {
    const escaped: Record<string, Value> = {};
    for (const [key, value] of Object.entries(attrs)) put(escaped, this.escape(key), value);
    return escaped;
  }
}
