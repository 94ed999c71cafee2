import { createReadStream, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { messageOf } from "@spanlog/core";
import { parseRun } from "@spanlog/file";
import { leftOutOf } from "./left-out.ts";
import { continues, describe, type LogFile, streamFile } from "./log-file.ts";
import { isLogName, namingOf } from "./log-names.ts";
import type { ReadProblem } from "./options.ts";

const TRIES = 4;

/** Whether a link is a second name for a log of its own folder, as `current.log` often is. */
function leadsToLogBeside(link: string): boolean {
  try {
    const target = realpathSync(link);
    return isLogName(basename(target)) && dirname(target) === realpathSync(dirname(link));
  } catch {
    return false;
  }
}

/** The logs in a folder and in the folders of its runs. */
function logPathsIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      if (parseRun(entry.name) !== undefined) return logPathsIn(path);
      return isLogName(entry.name) && !(entry.isSymbolicLink() && leadsToLogBeside(path)) ? [path] : [];
    });
  } catch (error) {
    // Retention removes the folder of a run.
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return [];
    throw error;
  }
}

/** The paths to which rotation may have moved a file. */
export function relativesOf(path: string): string[] {
  const { family, run } = namingOf(path);
  return logPathsIn(dirname(path)).filter((other) => {
    const naming = namingOf(other);
    return naming.family === family && (run === undefined || naming.run === run);
  });
}

async function* pipeAt(path: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(path);
}

/** Lists the files of some paths, as often as asked, while they are being rotated. */
export class Listing {
  readonly pipes: LogFile[] = [];
  readonly #folders: string[] = [];
  readonly #named: string[] = [];
  readonly #onProblem: (problem: ReadProblem) => void;
  readonly #told = new Set<string>();
  #known = new Map<string, LogFile>();

  /** Throws for a path that is not there. */
  constructor(paths: readonly string[], onProblem: (problem: ReadProblem) => void) {
    this.#onProblem = onProblem;
    for (const path of paths) {
      const stats =
        statSync(path, { throwIfNoEntry: false }) ?? statSync(`${path}.gz`, { throwIfNoEntry: false });
      if (stats === undefined) throw new Error(`spanlog: cannot read ${path}: no such file or folder`);
      if (stats.isDirectory()) this.#folders.push(path);
      else if (stats.isFile()) this.#named.push(path);
      else this.pipes.push(streamFile(path, pipeAt(path)));
    }
  }

  get hasFiles(): boolean {
    return this.#folders.length + this.#named.length > 0;
  }

  /** Tells of each folder that holds no log. */
  reportEmptyFolders(): void {
    for (const folder of this.#folders) {
      if (this.#attempt(folder, logPathsIn)?.length !== 0) continue;
      this.#tell(folder, "the folder holds no file named *.log, *.jsonl or *.ndjson");
    }
  }

  /** Tells of the logs in the folders that will not be read. Unlike a file that fails, these are no error. */
  reportLeftOut(): void {
    const given = new Set([...this.#folders, ...this.#named].map((path) => resolve(path)));
    const isRead = (path: string): boolean => given.has(resolve(path));
    for (const folder of this.#folders) {
      for (const { path, reason } of this.#attempt(folder, () => leftOutOf(folder, isRead)) ?? [])
        this.#onProblem({ file: path, line: 0, reason, isOtherText: true });
    }
  }

  /** Of the files given, those that were asked for, rather than being relatives of one. */
  askedFor(files: readonly LogFile[]): LogFile[] {
    const stems = new Set(this.#named.map((path) => namingOf(path).stem));
    const folders = new Set(this.#folders.map((folder) => join(folder, "x")).map(dirname));
    return files.filter(({ stem, path }) => {
      return stems.has(stem) || folders.has(dirname(path)) || folders.has(dirname(dirname(path)));
    });
  }

  /** Each file once. `withRelatives` adds those that a named file may have been rotated to. */
  list(withRelatives: boolean): LogFile[] {
    return this.#look(withRelatives).files;
  }

  /** Like `list`, but a family that is in the middle of a rotation is left for the next call. */
  listSettled(): LogFile[] {
    const { files, rotating } = this.#look(true);
    return files.filter(({ kind, family }) => kind === "numbered" || !rotating.has(family));
  }

  #look(withRelatives: boolean): { files: LogFile[]; rotating: Set<string> } {
    for (let tries = 1; ; tries++) {
      const firstPaths = new Set(this.#paths(withRelatives));
      const first = this.#describeAll([...firstPaths]);
      // A rotation during the listing would hide a file or show it twice, so look again.
      const paths = this.#paths(withRelatives);
      const rotating = new Set<string>();
      const steady = first.filter((file) => {
        if (file.kind === "numbered") return true;
        const now = this.#attempt(file.path, (path) => describe(path, file));
        if (now?.inode === file.inode && continues(file, now)) return true;
        rotating.add(file.family);
        return false;
      });
      for (const path of paths.filter((path) => !this.#known.has(path))) {
        const { kind, family } = namingOf(path);
        if (kind !== "numbered" && (!firstPaths.has(path) || this.#attempt(path, describe)))
          rotating.add(family);
      }
      const moved = rotating.size > 0;
      if (moved && tries < TRIES) continue;
      const seen = new Set(steady.map((file) => file.stem));
      const added = (moved ? this.#paths(withRelatives) : paths).filter((path) => {
        if (this.#known.has(path) && !moved) return false;
        const { kind, stem } = namingOf(path);
        return kind === "numbered" && !seen.has(stem);
      });
      return { files: [...steady, ...this.#describeAll(added, this.#known)], rotating };
    }
  }

  #paths(withRelatives: boolean): string[] {
    const inFolders = this.#folders.flatMap((folder) => this.#attempt(folder, logPathsIn) ?? []);
    const relatives = withRelatives
      ? this.#named.flatMap((path) => this.#attempt(path, relativesOf) ?? [])
      : [];
    return [...new Set([...this.#named, ...inFolders, ...relatives])];
  }

  #describeAll(paths: readonly string[], known = new Map<string, LogFile>()): LogFile[] {
    const byStem = new Map<string, LogFile>();
    for (const path of paths) {
      const file = this.#attempt(path, () => describe(path, this.#known.get(path)) ?? describe(`${path}.gz`));
      if (file === undefined) continue;
      known.set(file.path, file);
      // Of the two forms, the compressed one may be unfinished, or still empty.
      if (!file.path.endsWith(".gz") || !byStem.has(file.stem)) byStem.set(file.stem, file);
    }
    this.#known = known;
    return [...byStem.values()];
  }

  #attempt<T>(path: string, action: (path: string) => T): T | undefined {
    try {
      return action(path);
    } catch (error) {
      this.#tell(path, messageOf(error));
      return undefined;
    }
  }

  #tell(file: string, reason: string): void {
    if (!this.#told.has(file)) this.#onProblem({ file, line: 0, reason, isOtherText: false });
    this.#told.add(file);
  }
}
