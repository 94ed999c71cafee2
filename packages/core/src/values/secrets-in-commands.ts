// Secrets among a command's arguments. Only the rule `<credentials>` looks for them.
import { isCredentialName } from "./secret-names.ts";
import { findIn, matchAt, type Notation, quoted, type Range } from "./secrets-in-text.ts";

const OPTION = /^--?(?!no-|.*-stdin$)([a-z][\w.-]{0,127})$/i;
/** A word of a command line, up to a space or to the quote that ends a string around the command. */
const ARGUMENT = /(?:(?!\\{0,7}["'`](?:[,:;.)}\]]{0,8}(?:\s|$)|[,}\]]{1,8}["{[]))\S){1,65536}/y;
/** What follows an option that was given no value. */
const NEXT_OPTION = /--[a-z-]{1,64}(?![^\s=])/y;
/** What follows an option that a sentence speaks of. */
const PROSE =
  /(?:<[\w-]{1,64}>|and|argument|cannot|flag|is|must|needs|option|or|requires|to|was|with)[.,]?(?!\S)/y;
const AUTH_SCHEME = /(?:basic|bearer|token) /iy;

function isSecretOption(argument: string): boolean {
  const name = OPTION.exec(argument)?.[1];
  return name !== undefined && isCredentialName(name);
}

function argumentAt(text: string, start: number): Range | undefined {
  return quoted(text, start) ?? matchAt(ARGUMENT, text, start);
}

const NOTATIONS: readonly Notation[] = [
  // `--name value`, `--name=value`, or the two as items of a printed list.
  {
    sign: "-",
    name: /(-(?<![^\s"'`(]-)[\w.-]{1,129})(?:=|[ \t]{1,16}|\\{0,7}["'],?\s{0,256}(?=\\{0,7}["'`]))/g,
    isSecret: ([, option = ""]) => isSecretOption(option),
    value: (text, start) =>
      matchAt(NEXT_OPTION, text, start) || matchAt(PROSE, text, start) ? undefined : argumentAt(text, start),
  },
  // A header, as curl takes it: `-H Name: value`.
  {
    sign: "-",
    name: /-(?:H|-header)[\s=,"'\\]{1,32}([\w-]{1,128}): ?/g,
    isSecret: ([, name = ""]) => isCredentialName(name),
    value: (text, start) => argumentAt(text, matchAt(AUTH_SCHEME, text, start)?.[1] ?? start),
  },
];

/** Where a text holds a command's secret arguments; undefined if it holds none. */
export function findSecretArguments(text: string): Range[] | undefined {
  return findIn(NOTATIONS, text);
}

/** Whether an item of a list of arguments is a secret, going by the item before it. */
export function isSecretArgument(before: string, item: string): boolean {
  if (before === "-H" || before === "--header") return isCredentialName(item.split(":", 1)[0] as string);
  return isSecretOption(before) && matchAt(NEXT_OPTION, item, 0) === undefined;
}
