import type { KeptBytes } from "../bytes/kept-bytes.ts";

/** Keys may be made of data, so there is a bound on the number and the length of those that are remembered. */
const MOST_KEYS = 4096;
const LONGEST_KEY = 64;

/** The key of a member. Most are used over and over, so each encoder keeps its bytes here. */
export class Key {
  readonly name: string;
  json: KeptBytes | undefined;
  protobuf: KeptBytes | undefined;

  constructor(name: string) {
    this.name = name;
  }
}

const remembered = /* @__PURE__ */ new Map<string, Key>();

/** The key of this name, made well-formed. */
export function keyOf(name: string): Key {
  return remembered.get(name) ?? newKey(name);
}

function newKey(name: string): Key {
  const key = new Key(name.toWellFormed());
  if (name.length > LONGEST_KEY) return key;
  if (remembered.size >= MOST_KEYS) remembered.clear();
  remembered.set(name, key);
  return key;
}
