// Patterns for whole, valid lines whose time and level can be had without parsing them.
import { EXACT_LEVEL_KEY } from "@spanlog/core";
import { presetDialects } from "./dialects/presets.ts";

/** Without the escapes and exponents that could spell a wanted value in another way. */
const STRING = String.raw`"[^"\\\x00-\x1f]*(?:\\["\\nrt][^"\\\x00-\x1f]*)*"`;
const SCALAR = String.raw`${STRING}|-?(?:0|[1-9]\d{0,14})(?:\.\d{1,19})?|true|false|null`;

function jsonValue(depth: number): string {
  if (depth === 0) return `(?:${SCALAR})`;
  const inner = jsonValue(depth - 1);
  return String.raw`(?:${SCALAR}|\{(?:${STRING}:${inner}(?:,(?=")|(?=\})))*\}|\[(?:${inner}(?:,(?!\])|(?=\])))*\])`;
}

const DAY = String.raw`(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31`;
const DATE = String.raw`20(?:\d\d-(?:${DAY})|(?:[02468][048]|[13579][26])-02-29)`;
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`;
const ISO_TIME = String.raw`"${DATE}T${CLOCK}:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-]${CLOCK})"`;
const MILLISECONDS = String.raw`[1-9]\d{12}`;
const LEVELS = ["TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL"];

/** The pattern keeps a note for each value, so a longer line could exhaust its stack. */
const MAX_LENGTH = 32 * 1024;

/** A line's time and level, as JSON. */
export interface Head {
  readonly time: string;
  readonly level: string;
}

interface Shape {
  readonly pattern: RegExp;
  readonly isTimeFirst: boolean;
}

type Field = readonly [key: string, pattern: string];

/**
 * A line that starts with two fields, and has its message somewhere after them. One that may be damaged never
 * matches, so it is parsed, and reported. Nor does one with a later key that could overrule the three.
 */
function validLinePattern(first: Field, second: Field, message: string, rivals: string[] = []): RegExp {
  const literal = (key: string): string => key.replaceAll(".", "\\.");
  const field = ([key, value]: Field): string => `"${literal(key)}":(${value})`;
  const banned = [first[0], second[0], message, ...rivals].map(literal).join("|");
  const others = `(?:,(?!"(?:${banned})")${STRING}:${jsonValue(3)})*`;
  return new RegExp(
    String.raw`^\{${field(first)},${field(second)}${others},"${message}":${STRING}${others}\}$`,
  );
}

const anyOf = (names: string[]): string => `"(?:${names.join("|")})"`;

/** One for spanlog and slog, one for pino, and one for each preset. */
function allShapes(): Shape[] {
  const names = [...LEVELS, "WARNING", "CRITICAL"].flatMap((name) => [name, name.toLowerCase()]);
  const presets = presetDialects().map(({ timeKey, levelKey, isLevel }, index, all) => {
    const triedBefore = all.slice(0, index).map((other) => other.levelKey);
    const rivals = ["level", "msg", EXACT_LEVEL_KEY, ...triedBefore];
    return validLinePattern([timeKey, ISO_TIME], [levelKey, anyOf(names.filter(isLevel))], "message", rivals);
  });
  const own = validLinePattern(["time", ISO_TIME], ["level", anyOf(LEVELS)], "msg");
  const pino = validLinePattern(
    ["level", `[1-6]0|${anyOf(names)}`],
    ["time", `${MILLISECONDS}|${ISO_TIME}`],
    "msg",
  );
  return [own, pino, ...presets].map((pattern) => ({ pattern, isTimeFirst: pattern !== pino }));
}

let shapes: Shape[] | undefined;

/** Undefined unless the line is sure to be read as one record with this time and level, and with no notice. */
export function headOf(line: string): Head | undefined {
  if (line.length > MAX_LENGTH) return undefined;
  shapes ??= allShapes();
  for (const { pattern, isTimeFirst } of shapes) {
    const match = pattern.exec(line);
    if (match === null) continue;
    const [first, second] = [match[1] as string, match[2] as string];
    return isTimeFirst ? { time: first, level: second } : { time: second, level: first };
  }
  return undefined;
}
