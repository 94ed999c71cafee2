// What a folder holds besides the files that are read: logs that the reader must report when it skips them.
import { type Dirent, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseRun } from "@spanlog/file";
import { codeOf } from "@spanlog/node";
import { LineDecoder } from "./line-decoder.ts";
import { describe } from "./log-file.ts";
import { isLogName } from "./log-names.ts";

const ARCHIVE = /\.(xz|lzma|zstd?|bz2|lz4|lzo|br|z|zip|7z|tgz|tar(?:\.\w+)?)$/i;
/** `app.log`, `logs-2026`, `access_log` or `syslog`, but not `login` or `catalog`. */
const SAYS_LOG = /(?:^|[^a-z]|sys)logs?(?![a-z])|\.(?:jsonl|ndjson)\b/i;
/** The endings under which a log may be kept. Files with any other, such as `.md`, are not opened. */
const MAY_BE_LOG = /(?:^[^.]+|\d|\.(?:txt|out|err|json|clef|old|bak|backup|prev))(?:\.gz)?$/i;
const LOOKS_LOGGED = [
  /^(?!\s|\{).{0,60}(?<!\d)\d\d:\d\d:\d\d/,
  /^\{.*"(?:level|levelname|severity|msg|message|@t|stream|resourceLogs)": ?["\d[]/i,
  /^(?:\S+=\S+ )*(?:level|msg)=\S/,
];
const NEVER_LOGS = /^(?:\.|node_modules$|lost\+found$)/;
/** Bounds the look into subfolders, which may be a whole disk. */
const MAX_FOLDERS_SEARCHED = 200;

export interface LeftOut {
  readonly path: string;
  readonly reason: string;
}

function startsLikeLog(path: string): boolean {
  const decoder = new LineDecoder(() => {});
  const lines = [...decoder.push(describe(path)?.head ?? Buffer.alloc(0)), ...decoder.end()];
  return !decoder.isBinary && lines.some((line) => LOOKS_LOGGED.some((pattern) => pattern.test(line)));
}

/** Why a file that seems to be a log is not read. Undefined for one that is plainly something else. */
function whyFileIsLeftOut(path: string, name: string): string | undefined {
  const archive = ARCHIVE.exec(name);
  if (archive !== null) {
    const isRotated = /\.\d+$/.test(name.slice(0, archive.index)) && !/\d\.\d+\.\d/.test(name);
    if (!isRotated && !SAYS_LOG.test(name)) return undefined;
    return `not read, since only gzip is unpacked; unpack this ${archive[0]} file first`;
  }
  try {
    if (!MAY_BE_LOG.test(name) || !startsLikeLog(path)) return undefined;
  } catch {
    if (!SAYS_LOG.test(name)) return undefined;
  }
  return "not read, since its name is not that of a log; give its path to read it";
}

function isFolder(entry: Dirent, path: string): boolean {
  try {
    return entry.isDirectory() || (entry.isSymbolicLink() && statSync(path).isDirectory());
  } catch {
    return false;
  }
}

function entriesOf(folder: string): { path: string; name: string; isFolder: boolean }[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NEVER_LOGS.test(name))
    .map((entry) => {
      const path = join(folder, entry.name);
      return { path, name: entry.name, isFolder: isFolder(entry, path) };
    });
}

/** Why a subfolder is worth a notice: the nearest log in it that is not being read, or a failure to look. */
function whyFolderIsLeftOut(top: string, isRead: (path: string) => boolean): string | undefined {
  const folders = [top];
  for (const folder of folders) {
    try {
      for (const { path, name, isFolder } of entriesOf(folder)) {
        if (isRead(path)) continue;
        if (isFolder) {
          if (folders.length < MAX_FOLDERS_SEARCHED) folders.push(path);
        } else if (isLogName(name) || whyFileIsLeftOut(path, name) !== undefined) {
          return `not read, since subfolders are not entered; it holds logs, such as ${path}`;
        }
      }
    } catch (error) {
      if (folder === top && codeOf(error) !== "ENOENT")
        return `not read, since subfolders are not entered; it may hold logs (${codeOf(error)})`;
    }
  }
  return undefined;
}

/** The logs in a folder that reading it leaves out. `isRead` tells the paths that were given as well. */
export function leftOutOf(folder: string, isRead: (path: string) => boolean): LeftOut[] {
  return entriesOf(folder).flatMap(({ path, name, isFolder }) => {
    if (isRead(path) || (!isFolder && isLogName(name))) return [];
    if (isFolder && parseRun(name) !== undefined) return leftOutOf(path, isRead);
    const reason = isFolder ? whyFolderIsLeftOut(path, isRead) : whyFileIsLeftOut(path, name);
    return reason === undefined ? [] : [{ path, reason }];
  });
}
