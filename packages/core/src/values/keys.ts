import type { KeptBytes } from "../bytes/kept-bytes.ts";

/** Keys may be made of data, so there is a bound on the number and the length of those that are remembered. */
const MOST_KEYS = 4096;
const LONGEST_KEY = 64;

/** The key of a member. Most are used over and over, so each encoder keeps its bytes here. */
export class Key {
  readonly name: string;
  json: KeptBytes | undefined;
  protobuf: KeptBytes | undefined;
  /** The key that was last read after this one. */
  follower: Key | undefined;

  constructor(name: string) {
    this.name = name;
  }
}

/** What the first key of a walk follows. */
export const BEFORE_FIRST_KEY: Key = /* @__PURE__ */ new Key("");

const remembered = /* @__PURE__ */ new Map<string, Key>();

/** The key of this name, made well-formed. */
export function keyOf(name: string): Key {
  return remembered.get(name) ?? newKey(name);
}

/** The same for a key that is read after `previous`. Objects repeat their shapes, so a guess spares most lookups. */
export function keyAfter(previous: Key, name: string): Key {
  const guess = previous.follower;
  // Not `?.`: V8 compares quickly only where it has seen nothing but strings.
  if (guess !== undefined && guess.name === name) return guess;
  const key = keyOf(name);
  if (name.length <= LONGEST_KEY) previous.follower = key;
  return key;
}

function newKey(name: string): Key {
  const key = new Key(name.toWellFormed());
  if (name.length > LONGEST_KEY) return key;
  if (remembered.size >= MOST_KEYS) {
    // Guesses could otherwise keep a chain of any length alive.
    for (const each of remembered.values()) each.follower = undefined;
    remembered.clear();
  }
  remembered.set(name, key);
  return key;
}
