import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "@spanlog/node";
import { fixedFileName, parseFileName, parseRun } from "../file-names.ts";
import { heldIn } from "./hold.ts";

/** A log file on disk. */
export interface FileOnDisk {
  readonly path: string;
  readonly bytes: number;
  readonly modified: number;
  readonly compressed: boolean;
  /** Being written or compressed, or under the fixed live name: not to be touched. */
  readonly inUse: boolean;
}

function filesIn(folder: string, name: string): FileOnDisk[] {
  const entries = readdirSync(folder);
  // A hold is made before its file, so a later listing has the hold of every live file in this one.
  const held = heldIn(folder);
  return entries.flatMap((entry) => {
    const parts = parseFileName(entry);
    if (parts?.name !== name && entry !== fixedFileName(name)) return [];
    const path = join(folder, entry);
    const status = lstatSync(path, { throwIfNoEntry: false });
    if (!status?.isFile()) return [];
    const inUse = parts === undefined || held.has(entry);
    return { path, bytes: status.size, modified: status.mtimeMs, compressed: !!parts?.compressed, inUse };
  });
}

/** The files of one base name in a folder and in its runs' folders, oldest first. Links are not followed. */
export function inventory(dir: string, name: string): FileOnDisk[] {
  const runFolders = readdirSync(dir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && parseRun(entry.name) !== undefined)
    .map((entry) => join(dir, entry.name));
  const files = [dir, ...runFolders].flatMap((folder) => {
    try {
      return filesIn(folder, name);
    } catch (error) {
      // Another process has just emptied it, or it is another user's.
      if (codeOf(error) === "ENOENT" || codeOf(error) === "EACCES") return [];
      throw error;
    }
  });
  // Whole milliseconds, since compression keeps no more of the time than that.
  return files.sort((a, b) => Math.round(a.modified) - Math.round(b.modified) || (a.path < b.path ? -1 : 1));
}
