import {
  checkOptions,
  type Destination,
  LAYOUT_RULES,
  type LayoutOptions,
  type LevelOption,
  must,
  oneOf,
  type Rule,
} from "@spanlog/core";

/** Limits on the files of one base name, whichever process wrote them. Past any, the oldest closed files go. */
export interface Retention {
  /** The most files to keep, live ones included. */
  files?: number | undefined;
  /** How long to keep a file after its last line. */
  ageMs?: number | undefined;
  /** The most bytes to keep in all, live files included. A file counts at its full size until it is compressed. */
  bytes?: number | undefined;
}

/** The options of {@link fileHandler}. */
export interface FileOptions extends LayoutOptions {
  /** The folder for the files. If it is missing, it is made at the first record. */
  dir: string;
  /** What each file's name starts with. `app` by default. */
  name?: string | undefined;
  /** JSON lines, the default, or logfmt. */
  format?: "json" | "text" | undefined;
  /** The least level written. Info by default. */
  level?: LevelOption | undefined;
  /** The most bytes in a file, before compression. A longer record gets a file to itself. */
  maxBytes?: number | undefined;
  /** The most records in a file. */
  maxRecords?: number | undefined;
  /** Starts a new file when the day or the hour changes in `zone`, with daylight saving taken into account. */
  every?: "day" | "hour" | undefined;
  /** The zone of `every`: `UTC`, the default, `local`, or an IANA name such as `Europe/Paris`. */
  zone?: string | undefined;
  /** Puts this handler's files in a folder of their own inside `dir`. It cannot be combined with `fixedName`. */
  folderPerRun?: boolean | undefined;
  /** Calls the live file `<name>.log`. One process at a time can have that name. */
  fixedName?: boolean | undefined;
  /** Gzips closed files in the background. */
  compress?: boolean | undefined;
  /** Without it, nothing is deleted. */
  retain?: Retention | undefined;
  /** Writes each line at the call, however many there are. */
  sync?: boolean | undefined;
  /** Waits after each write until the disk has it, so that it outlasts a power cut. */
  fsync?: boolean | undefined;
  /** The permissions of new files, less the umask. `0o640` by default. New folders match, as `0o750`. */
  mode?: number | undefined;
  /** Takes the lines that no file would. Stderr by default; false drops them. */
  fallback?: Destination | false | undefined;
}

export const DEFAULT_NAME = "app";
export const DEFAULT_MODE = 0o640;

/** Leaves room, within a file name's 255 bytes, for the run, the sequence and a hold's owner. */
const MAX_NAME_BYTES = 100;

const isName = (value: unknown): boolean =>
  typeof value === "string" &&
  /^(?!\.)[^\p{Cc}\p{Cs}\p{Zl}\p{Zp}/\\:*?"<>|]+$/u.test(value) &&
  Buffer.byteLength(value) <= MAX_NAME_BYTES;

const isMode = (value: unknown): boolean =>
  typeof value === "number" && value === (value & 0o777) && (value & 0o600) === 0o600;

const isFallback = (value: unknown): boolean =>
  value === false || Number.isInteger(value) || typeof (value as { write?: unknown })?.write === "function";

const RULES: Record<keyof FileOptions, Rule> = {
  dir: must.beText,
  name: [`a file name of up to ${MAX_NAME_BYTES} bytes, with no folder and no leading dot`, isName],
  format: oneOf("json", "text"),
  level: must.beCheckedLater,
  maxBytes: must.beCount,
  maxRecords: must.beCount,
  every: oneOf("day", "hour"),
  zone: must.beText,
  folderPerRun: must.beBoolean,
  fixedName: must.beBoolean,
  compress: must.beBoolean,
  retain: must.beObject,
  sync: must.beBoolean,
  fsync: must.beBoolean,
  mode: ["permissions that let the owner read and write, such as 0o600", isMode],
  fallback: ["false, a file descriptor or an object with write()", isFallback],
  ...LAYOUT_RULES,
};

export function checkFileOptions(options: FileOptions): void {
  checkOptions("fileHandler", options, RULES);
  const { dir, retain = {}, fixedName, folderPerRun } = options;
  if (dir === undefined) throw new TypeError('spanlog: fileHandler needs the option "dir"');
  checkOptions("retain", retain, { files: must.beCount, ageMs: must.beCount, bytes: must.beCount });
  if (fixedName && folderPerRun) {
    throw new TypeError('spanlog: fileHandler takes "fixedName" or "folderPerRun", not both');
  }
}
