import { invalid } from "@spanlog/core";

/** The keys that lead to a secret, from the top of a record. `*` is any one key or index. */
export type Path = readonly string[];

const NAME = /\[\s*(["'`])(.*?)\1\s*\]|\[([^\]]*)\]|[^.[\]]+/gs;

const namesIn = (text: string): Path =>
  Array.from(text.matchAll(NAME), ([bare, , quoted, bracketed]) => quoted ?? bracketed ?? bare);

/** Reads a path as pino does. pino refuses `"a, b"`, which here hides that key, and `a` and `b` too. */
export function readPaths(text: unknown): Path[] {
  if (typeof text !== "string" || text.includes("..") || namesIn(text).length === 0)
    throw invalid('a path in option "redact"', 'a path such as "user.pin" or "cards[*].number"', text);
  const listed = /^[^"'`]*,[^"'`]*$/.test(text) ? text.split(",").map((part) => part.trim()) : [];
  return [text, ...listed].map(namesIn).filter((path) => path.length > 0);
}

/** What is left of the paths that go through a key. */
export function pathsUnder(paths: readonly Path[], key: string): Path[] {
  return paths.filter(([name]) => name === key || name === "*").map((path) => path.slice(1));
}
