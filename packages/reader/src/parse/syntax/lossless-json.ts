import { MAX_DEPTH, MAX_KEYS_AND_GROUPS } from "./limits.ts";
import { endOfQuoted } from "./quoted.ts";

/** For each key that a line repeats at its top, the names that its occurrences have now, in order. */
export type Repeats = ReadonlyMap<string, readonly string[]>;

export interface LosslessJson {
  readonly text: string;
  readonly repeats: Repeats;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Where each key of an object stands. */
type KeyPlaces = Map<string, number[]>;

/** A bracket, the start of a string, or a bare value that may need quotes. */
const TOKEN = /["{}[\]]|-?\d[\d.eE+-]{4,}|NaN|-?Infinity/g;
const COLON = /\s*:/y;

/** Go writes int64 as numbers, and Python writes NaN and Infinity bare. Such values are kept as their text. */
function needsQuotes(token: string): boolean {
  if (/^-?[1-9]\d*$/.test(token)) return String(Number(token)) !== token;
  return /^(?:NaN|-?Infinity)$/.test(token) || Math.abs(Number(token)) === Number.POSITIVE_INFINITY;
}

function keyOf(quoted: string): string {
  try {
    return quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
  } catch {
    // The line as a whole will be refused.
    return quoted;
  }
}

/** The last of a repeated key keeps its name, as in any JSON parser, and the earlier ones are numbered. */
function renameRepeats(text: string, keys: KeyPlaces, edits: Edit[]): Repeats {
  const repeats = new Map<string, string[]>();
  for (const [key, starts] of keys) {
    if (starts.length === 1) continue;
    let number = 1;
    const names = starts.slice(0, -1).map((start) => {
      while (keys.has(`${key} (${number})`)) number++;
      const name = `${key} (${number++})`;
      edits.push({ start, end: endOfQuoted(text, start), text: JSON.stringify(name) });
      return name;
    });
    repeats.set(key, [...names, key]);
  }
  return repeats;
}

function edited(text: string, edits: Edit[]): string {
  let result = "";
  let from = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}

/** Rewrites JSON so that `JSON.parse` loses nothing of it. Undefined if it holds too much to be parsed. */
export function toLosslessJson(text: string): LosslessJson | undefined {
  const edits: Edit[] = [];
  const open: (KeyPlaces | undefined)[] = [];
  let repeats: Repeats = new Map();
  let size = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match !== null; match = TOKEN.exec(text)) {
    const { 0: token, index: start } = match;
    if (token === '"') {
      const end = endOfQuoted(text, start);
      if (end === -1) break;
      TOKEN.lastIndex = COLON.lastIndex = end;
      if (!COLON.test(text)) continue;
      size++;
      const keys = open.at(-1);
      const key = keyOf(text.slice(start, end));
      if (keys?.get(key)?.push(start) === undefined) keys?.set(key, [start]);
    } else if (token === "{" || token === "[") {
      size++;
      open.push(token === "{" && open.length <= MAX_DEPTH ? new Map() : undefined);
    } else if (token === "}" || token === "]") {
      const keys = open.pop();
      // The line's own object is the last to close.
      if (keys !== undefined) repeats = renameRepeats(text, keys, edits);
    } else if (needsQuotes(token)) {
      size++;
      edits.push({ start, end: start + token.length, text: `"${token}"` });
    }
    if (size > MAX_KEYS_AND_GROUPS) return undefined;
  }
  return { text: edited(text, edits), repeats };
}
