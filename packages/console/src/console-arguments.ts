import { isError, isPlain, maskCredentialsInText, messageOf, platform } from "@spanlog/core";

const PLACEHOLDER = /%[sdifjoOc%]/g;

function placeholdersIn(format: string): number {
  return format.match(PLACEHOLDER)?.filter((found) => found !== "%%").length ?? 0;
}

/**
 * Reads the arguments of a console call. Objects become attributes unless a placeholder asks for them,
 * since redaction and the value rules cannot see the keys of what has been printed into a message.
 */
export function readConsoleArguments(args: readonly unknown[]): { message: string; attrs: object } {
  const formatted = typeof args[0] === "string" ? placeholdersIn(args[0]) + 1 : 0;
  const words: unknown[] = [];
  const others: object[] = [];
  let err: Error | undefined;
  let group: object | undefined;
  for (const [index, arg] of args.entries()) {
    if (isError(arg)) {
      words.push(maskCredentialsInText(messageOf(arg)) || arg.name);
      if (err === undefined) err = arg;
      else others.push(arg);
    } else if (index < formatted || typeof arg !== "object" || arg === null) words.push(arg);
    else if (group === undefined && isPlain(arg)) group = arg;
    else others.push(arg);
  }
  const freeKey = (key: string): string => (group !== undefined && key in group ? `attr.${key}` : key);
  return {
    message: platform.format(words, false),
    // A group under the empty name is inlined.
    attrs: { [freeKey("err")]: err, "": group, [freeKey("args")]: others.length > 0 ? others : undefined },
  };
}
