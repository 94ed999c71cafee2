import { basename, dirname, join, resolve } from "node:path";
import { parseFileName, parseRun } from "@spanlog/file";

/**
 * A log's name, and after its extension the number, date or time that a rotation may have added. logrotate
 * ends it with `.backup` for a file that the writer made just before logrotate could.
 */
const LOG_NAME = /^([^.].*\.(?:log|jsonl|ndjson))([-._]\d[-\d._:TZ]*(?:\.backup)?)?(?:\.gz)?$/i;
/** lumberjack renames `app.log` to `app-2026-03-04T09-30-00.000.log`. */
const TIME_BEFORE_EXTENSION = /-\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}(?=\.\w+$)/;
const NUMBER_ALONE = /^\.\d{1,5}$/;
const DATE = /\d{4}-\d\d-\d\d/;

/** What a path says about a file. */
export interface Naming {
  readonly path: string;
  /** The absolute path without `.gz`, which a file shares with its compressed form. */
  readonly stem: string;
  /** Shared by all the names that rotation can give a file. */
  readonly family: string;
  readonly run: string | undefined;
  /** Sorts as text in the order of writing, as far as a name can tell. */
  readonly order: string;
  /** `numbered` is a name of ours, which only compression changes; `rotated` is another tool's. */
  readonly kind: "numbered" | "rotated" | "live";
}

export function isLogName(name: string): boolean {
  return LOG_NAME.test(name);
}

/** Text that sorts as the numbers in it do: 2 before 10. */
export function sortable(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
}

function orderOf(liveName: string, suffix: string): string {
  // winston-daily-rotate-file starts a day with the bare name, and goes on with .1 and .2.
  if (DATE.test(liveName)) return sortable(suffix);
  // logrotate, Python and Docker give the oldest file the highest number.
  if (NUMBER_ALONE.test(suffix)) return `a${sortable(String(99_999 - Number(suffix.slice(1))))}`;
  return suffix === "" ? "z" : `b${sortable(suffix)}`;
}

export function namingOf(path: string): Naming {
  const stem = resolve(path).replace(/\.gz$/, "");
  const folder = dirname(stem);
  const folderRun = parseRun(basename(folder)) && basename(folder);
  const familyOf = (live: string): string => join(folderRun ? dirname(folder) : folder, live);
  const ours = parseFileName(basename(path));
  if (ours !== undefined) {
    const { name, run, sequence } = ours;
    const order = sortable(String(sequence));
    return { path, stem, family: familyOf(`${name}.log`), run, order, kind: "numbered" };
  }
  const [, name = basename(stem), after = ""] = LOG_NAME.exec(basename(path)) ?? [];
  const suffix = (TIME_BEFORE_EXTENSION.exec(name)?.[0] ?? "") + after;
  const live = name.replace(TIME_BEFORE_EXTENSION, "");
  const kind = suffix === "" ? "live" : "rotated";
  return { path, stem, family: familyOf(live), run: folderRun, order: orderOf(live, suffix), kind };
}
