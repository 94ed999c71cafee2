import { ATTR_PREFIX, put, type Value, type Values } from "@spanlog/core";
import type { Unreadable } from "../parsed.ts";
import { type Fields, readJsonLine } from "./json-line.ts";
import { MAX_KEYS_AND_GROUPS, TOO_MANY_KEYS } from "./limits.ts";
import { endOfQuoted } from "./quoted.ts";

const [TAB, CR, SPACE, QUOTE, EQUALS] = [9, 13, 32, 34, 61];
const STARTS_AS_LOGFMT = /^(?:time|t|ts|timestamp|level|lvl|msg)=/i;
/** Built-in fields whose text must stay text, whatever it looks like. */
const ALWAYS_TEXT = new Set([
  "msg",
  "logger",
  "service",
  "trace_id",
  "span_id",
  "trace_flags",
  "source.file",
  "source.function",
]);

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** Undoes both JSON's escapes and Go's. */
function unquote(word: string): string {
  if (!word.startsWith('"')) return word;
  if (!word.includes("\\")) return word.slice(1, -1);
  try {
    // Far cheaper than a call for each escape.
    return (JSON.parse(word) as string).toWellFormed();
  } catch {
    return unescapeGo(word.slice(1, -1));
  }
}

const GO_ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|(.))/g;
/** `replace` keeps every match until it ends, so it is given a bounded number of whole escapes at a time. */
const SOME_ESCAPES = /(?:[^\\]*\\.){1,1000}[^\\]*/gs;

function unescapeGo(text: string): string {
  const unescaped = text.replace(SOME_ESCAPES, (piece) =>
    piece.replace(GO_ESCAPE, (_, x, u, long, one) =>
      one === undefined ? String.fromCodePoint(Number.parseInt(x ?? u ?? long, 16)) : (ESCAPES[one] ?? one),
    ),
  );
  return unescaped.toWellFormed();
}

/** Text has no types. A bare word becomes the value that would be written as that same word. */
function typed(word: string, readsLists: boolean): Value {
  const text = unquote(word);
  if (readsLists && text.startsWith("[") && text.endsWith("]")) {
    const json = readJsonLine(`{"list":${text}}`);
    if ("fields" in json && JSON.stringify(json.fields.list) === text) return json.fields.list as Value;
  }
  if (word === "true" || word === "false") return word === "true";
  if (word === "null") return null;
  return Number.isFinite(Number(word)) && String(Number(word)) === word ? Number(word) : text;
}

const MAX_ERROR_DEPTH = 64;

/** Dotted keys stay as they are, except those of an error, which must be a group again to be known as one. */
function regroupErrors(flat: Values, depth = 0): Values {
  const prefixes = Object.keys(flat)
    .filter((key) => key.endsWith(".stack"))
    .map((key) => key.slice(0, -"stack".length))
    .filter(
      (prefix) => `${prefix}type` in flat && `${prefix}message` in flat && !(prefix.slice(0, -1) in flat),
    )
    .sort((a, b) => a.length - b.length)
    .slice(0, MAX_ERROR_DEPTH);
  if (prefixes.length === 0 || depth > MAX_ERROR_DEPTH) return flat;
  const fields: Record<string, Value> = {};
  const errors = new Map<string, Record<string, Value>>();
  for (const [key, value] of Object.entries(flat)) {
    const prefix = prefixes.find((each) => key.startsWith(each));
    if (prefix === undefined) {
      put(fields, key, value);
      continue;
    }
    const [name, inner] = [prefix.slice(0, -1), key.slice(prefix.length)];
    const error = errors.get(name) ?? {};
    put(error, inner, inner === "message" && typeof value !== "object" ? String(value) : value);
    errors.set(name, error);
    put(fields, name, error);
  }
  for (const [name, error] of errors) put(fields, name, regroupErrors(error, depth + 1));
  return fields;
}

/** Where the word at this index ends, or -1 if its quote is not closed. A bare one also ends at `stop`. */
function endOfWord(line: string, start: number, stop: number): number {
  if (line.charCodeAt(start) === QUOTE) return endOfQuoted(line, start);
  let at = start;
  for (; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code === QUOTE || code === stop || code === SPACE || (code >= TAB && code <= CR)) break;
  }
  return at;
}

/** Where the next pair starts, or -1 if no gap follows a word that ends here. */
function afterGap(line: string, end: number): number {
  let at = end;
  while (at >= 0 && at < line.length && (line.charCodeAt(at) === SPACE || line.charCodeAt(at) === TAB)) at++;
  return at > end || at === line.length ? at : -1;
}

/** The fields of a logfmt line. */
export function readTextLine(line: string): Fields | Unreadable {
  const fields: Record<string, Value> = {};
  const startsAsRecord = STARTS_AS_LOGFMT.test(line);
  // The lists of a longer line could together hold more than a line may.
  const readsLists = line.length < 4 * MAX_KEYS_AND_GROUPS;
  for (let at = 0, count = 1; at < line.length; count++) {
    if (count > MAX_KEYS_AND_GROUPS) return TOO_MANY_KEYS;
    const keyEnd = endOfWord(line, at, EQUALS);
    const hasValue = line[keyEnd] === "=";
    const end = hasValue ? endOfWord(line, keyEnd + 1, SPACE) : keyEnd;
    const next = afterGap(line, end);
    // A key with no value is a flag, but any prose would pass for a row of those.
    if (keyEnd <= at || next === -1 || !(hasValue || startsAsRecord)) {
      if (!startsAsRecord) return { reason: "it is neither JSON nor logfmt", isOtherText: true };
      return { reason: `the logfmt is cut short or broken at column ${at + 1}`, isOtherText: false };
    }
    let key = unquote(line.slice(at, keyEnd));
    const word = hasValue ? line.slice(keyEnd + 1, end) : "true";
    // slog repeats keys. Its built-in field comes first.
    while (Object.hasOwn(fields, key))
      key = /^(?:time|level|msg)$/.test(key) ? ATTR_PREFIX + key : `${key} (${count})`;
    put(fields, key, ALWAYS_TEXT.has(key) ? unquote(word) : typed(word, readsLists));
    at = next;
  }
  return { fields: regroupErrors(fields) };
}
