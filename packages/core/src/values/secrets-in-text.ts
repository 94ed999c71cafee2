import { isCredentialName, isSecretName, isSecretParameter } from "./secret-names.ts";

/** A part of a text, from its first character to the one after its last. */
export type Range = [start: number, end: number];

/** One way to write a name and then its value. Every pattern takes time in proportion to the text. */
export interface Notation {
  /** A quick test: text without this has no such pair. */
  readonly sign: string;
  /** Matches up to the start of the value. */
  readonly name: RegExp;
  isSecret(match: RegExpExecArray): boolean;
  value(text: string, start: number): Range | undefined;
}

/** A quote, with the backslashes that it has in JSON inside JSON. */
const QUOTE = /\\{0,7}["'`]/y;
/** How `util.inspect` goes on with a string of several lines. */
const CONTINUED = / \+\n\s*(?=["'`])/y;
/** A bracket, after the class's name if `util.inspect` printed one. */
const OPENING = /(?:\[Object: null prototype\] |[A-Z]\w{0,64}(?:\(\d+\))? )?[[{]|<(?=Buffer)/y;
const NUMBER = /-?\d[\d.]*n?/y;
const PARAMETER_VALUE = /[^\s&;"']+/y;
const ELEMENT_TEXT = /[^<]+(?=<\/)/y;
const REST_OF_PART = /.+?(?=\r\n--|$)/sy;

export function matchAt(pattern: RegExp, text: string, start: number): Range | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? [start, pattern.lastIndex] : undefined;
}

/** What lies between the quote at `start` and its partner, or the end of a text that was cut. */
export function quoted(text: string, start: number): Range | undefined {
  const opening = matchAt(QUOTE, text, start);
  if (opening === undefined) return undefined;
  let quote = text.slice(...opening);
  let backslashes = 0;
  for (let at = opening[1]; at < text.length; at++) {
    // At each depth of nesting, an escaped backslash doubles, and so does the period of this count.
    if (text[at] === quote.at(-1) && backslashes % (2 * quote.length) === quote.length - 1) {
      const next = matchAt(CONTINUED, text, at + 1);
      if (next === undefined) return [opening[1], at + 1 - quote.length];
      at = next[1];
      quote = text.charAt(at);
    }
    backslashes = text[at] === "\\" ? backslashes + 1 : 0;
  }
  return [opening[1], text.length];
}

function bracketed(text: string, start: number): Range | undefined {
  const opening = matchAt(OPENING, text, start);
  if (opening === undefined) return undefined;
  const closers = text[start] === "<" ? ">" : "]}";
  let depth = 1;
  for (let at = opening[1]; at < text.length; at++) {
    const string = quoted(text, at);
    if (string !== undefined) at = string[1] + (string[0] - at) - 1;
    else if ("[{".includes(text.charAt(at))) depth++;
    else if (closers.includes(text.charAt(at)) && --depth === 0) return [start, at + 1];
  }
  return [start, text.length];
}

function percentDecoded(name: string): string {
  if (!name.includes("%")) return name;
  return name.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Most short texts have the sign of no notation, and one search is quicker for them than four. */
const ANY_SIGN = /[={<\r]/;

const NOTATIONS: readonly Notation[] = [
  // A query, a form or a connection string: `name=value`.
  {
    sign: "=",
    name: /(?:([?&])|(?<![\w%.[\]-]))([\w%.[\]-]{1,128})=(?![=>])/g,
    isSecret: (match) => (match[1] ? isSecretParameter : isSecretName)(percentDecoded(match[2] ?? "")),
    value(text, start) {
      const string = quoted(text, start);
      if (string === undefined) return matchAt(PARAMETER_VALUE, text, start);
      return [start, Math.min(string[1] + string[0] - start, text.length)];
    },
  },
  // JSON, or what `util.inspect` prints. A bare word is no value here, so "bad token: expired" stays.
  {
    sign: "{",
    name: /[{,]\s{0,256}(?:\\{0,7}["']([^"'\\\n]{1,128})\\{0,7}["']|\[?([\w$]{1,128})\]?) ?(?::|=>)\s{0,256}/g,
    isSecret: ([, inQuotes, bare]) => isSecretName(inQuotes ?? bare ?? ""),
    value: (text, start) => quoted(text, start) ?? bracketed(text, start) ?? matchAt(NUMBER, text, start),
  },
  // XML.
  {
    sign: "</",
    name: /<([\w:.-]{1,128})(?: [^<>]{0,512})?>/g,
    isSecret: ([, name = ""]) => isSecretName(name),
    value: (text, start) => matchAt(ELEMENT_TEXT, text, start),
  },
  // A part of a multipart form.
  {
    sign: "\r",
    name: /form-data; name="([^"\r\n]{1,128})"(?:[^\r\n]{0,256}\r\n){1,4}?\r\n/g,
    isSecret: ([, name = ""]) => isCredentialName(name),
    value: (text, start) => matchAt(REST_OF_PART, text, start),
  },
];

/** Where a text holds values that follow a secret's name; undefined if it holds none. */
export function findNamedSecrets(text: string): Range[] | undefined {
  return text.length < 64 && !ANY_SIGN.test(text) ? undefined : findIn(NOTATIONS, text);
}

export function findIn(notations: readonly Notation[], text: string): Range[] | undefined {
  let ranges: Range[] | undefined;
  for (const { sign, name, isSecret, value } of notations) {
    if (!text.includes(sign)) continue;
    name.lastIndex = 0;
    for (let match = name.exec(text); match !== null; match = name.exec(text)) {
      const range = isSecret(match) ? value(text, name.lastIndex) : undefined;
      if (range === undefined || range[0] >= range[1]) continue;
      ranges ??= [];
      ranges.push(range);
      name.lastIndex = range[1];
    }
  }
  return ranges;
}

/** The text with a mask in the place of each range. Ranges that overlap become one mask. */
export function maskRanges(text: string, ranges: readonly Range[], mask: string): string {
  let masked = "";
  let done = 0;
  for (const [start, end] of ranges.toSorted(([a], [b]) => a - b)) {
    if (start >= done) masked += text.slice(done, start) + mask;
    done = Math.max(done, end);
  }
  return masked + text.slice(done);
}
