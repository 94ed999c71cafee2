import { existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { countLines, NEWLINE } from "@spanlog/core";
import { codeOf } from "@spanlog/node";
import { formatFileName, newRun } from "../file-names.ts";
import { FixedName } from "./fixed-name.ts";
import { HEARTBEAT_MS, Hold } from "./hold.ts";
import { Housekeeper, type Tell } from "./housekeeper.ts";
import { LiveFile, syncFolder } from "./live-file.ts";
import { DEFAULT_MODE, DEFAULT_NAME, type FileOptions } from "./options.ts";
import { periodEnds } from "./period.ts";

const BEATS_BETWEEN_TIDYING = 12;
const RENAME_RETRY_MS = 1000;

/** One run's files: opens them, fills them with whole lines, and rotates them. */
export class Series {
  /** The start of the next day or hour. Lines from then on belong in another file. */
  periodEnd: number;
  readonly #options: FileOptions;
  readonly #name: string;
  readonly #mode: number;
  readonly #run = newRun();
  readonly #folder: string;
  readonly #fixedName: FixedName | undefined;
  readonly #endOfPeriod: (time: number) => number;
  readonly #housekeeper: Housekeeper;
  readonly #tell: Tell;
  #file: LiveFile | undefined;
  #sequence = 1;
  /** The live file's records, counted only under `maxRecords`. */
  #records = 0;
  /** When the live file last refused to be renamed. Unset once a rotation works. */
  #renameFailedAt: number | undefined;
  #leftLinesInFixedFile = false;
  /** Whether a failure has put off the rotation at the end of a period. */
  #isOverdue = false;
  #heartbeat: NodeJS.Timeout | undefined;
  #beats = 0;

  /** `tell` must not run foreign code before it returns. */
  constructor(dir: string, options: FileOptions, tell: Tell) {
    this.#options = options;
    this.#name = options.name ?? DEFAULT_NAME;
    this.#mode = options.mode ?? DEFAULT_MODE;
    this.#folder = options.folderPerRun ? join(dir, this.#run) : dir;
    this.#fixedName = options.fixedName ? new FixedName(dir, this.#name, this.#run, tell) : undefined;
    this.#endOfPeriod = periodEnds(options);
    this.periodEnd = this.#endOfPeriod(Date.now());
    this.#housekeeper = new Housekeeper(dir, this.#name, options, tell);
    this.#tell = tell;
  }

  get livePath(): string | undefined {
    return this.#file?.path;
  }

  /** Writes whole lines. Returns those that a failure kept out of the files, if any, with its cause. */
  write(lines: Uint8Array): { unwritten: Uint8Array; cause: unknown } | undefined {
    let rest = lines;
    try {
      this.#checkLiveFile();
      while (rest.length > 0) {
        const file = this.#file ?? this.#open();
        if (file.endCutLine()) this.#records++;
        const { end, records } = this.#fit(file, rest);
        if (end === 0) {
          this.#rotate(file);
          continue;
        }
        const before = file.bytes;
        try {
          file.append(rest.subarray(0, end));
        } finally {
          const taken = file.bytes - before;
          this.#records += taken === end ? records : countLines(rest.subarray(0, taken));
          rest = rest.subarray(taken);
        }
        if (this.#options.fsync) file.sync();
      }
      return undefined;
    } catch (cause) {
      return { unwritten: rest, cause };
    }
  }

  /** Moves on to the day or hour that `time` is in. */
  startPeriod(time: number): void {
    this.periodEnd = this.#endOfPeriod(time);
    this.#isOverdue = true;
    this.#upkeep();
  }

  /** Closes the live file, and resolves when compression is over. A later line opens a file again. */
  close(): Promise<void> {
    try {
      this.#closeFile();
    } catch (error) {
      this.#tell("could not close a log file", error);
    }
    clearInterval(this.#heartbeat);
    this.#heartbeat = undefined;
    this.#housekeeper.tidy();
    return this.#housekeeper.idle();
  }

  /** The length and count of the first lines that the file has room for. An empty file takes one of any length. */
  #fit(file: LiveFile, lines: Uint8Array): { end: number; records: number } {
    const { maxBytes = Infinity, maxRecords } = this.#options;
    if (this.#mustWaitToRename) return { end: lines.length, records: countLines(lines) };
    const room = Math.max(maxBytes - file.bytes, 0);
    let limit = room >= lines.length ? lines.length : lines.subarray(0, room).lastIndexOf(NEWLINE) + 1;
    if (file.bytes === 0) {
      this.#records = 0;
      limit ||= lines.indexOf(NEWLINE) + 1;
    }
    if (maxRecords === undefined) return { end: limit, records: 0 };
    let end = 0;
    let records = 0;
    for (; end < limit && this.#records + records < maxRecords; records++)
      end = lines.indexOf(NEWLINE, end) + 1;
    return { end, records };
  }

  /** Lets go of a live file that is no longer the one to write to. */
  #checkLiveFile(): void {
    const file = this.#file;
    if (file !== undefined) {
      let state: ReturnType<LiveFile["check"]> = "moved";
      try {
        state = file.check();
      } catch {
        // Opening afresh either works or gives the cause.
      }
      if (state === "deleted") this.#tell(`${file.path} was deleted; logging goes on in a new file`);
      if (state !== "in place" || !file.hold.renew()) this.#closeFile();
      else if (this.#isOverdue && file.bytes > 0 && !this.#rotate(file)) return;
    }
    this.#isOverdue = false;
  }

  #open(): LiveFile {
    const file = this.#openInFolder();
    this.#file = file;
    this.#heartbeat ??= setInterval(() => this.#beat(), HEARTBEAT_MS).unref();
    this.#records = this.#options.maxRecords === undefined ? 0 : file.countRecords();
    if (file.bytes > 0 && this.#endOfPeriod(file.modified) < this.periodEnd) {
      if (this.#rotate(file)) return this.#open();
      this.#isOverdue = true;
    }
    if (this.#options.fsync) syncFolder(this.#folder);
    this.#housekeeper.tidy();
    return file;
  }

  #openInFolder(mayRetry = true): LiveFile {
    // The folder gets execute permission wherever the files have read permission.
    mkdirSync(this.#folder, { recursive: true, mode: this.#mode | ((this.#mode & 0o444) >> 2) });
    try {
      const fixed = this.#fixedName?.open(this.#mode);
      this.#leftLinesInFixedFile ||= fixed !== undefined;
      if (fixed !== undefined) return fixed;
      // The writer that has the name now may be about to give the next number to what this run left there.
      if (this.#leftLinesInFixedFile) this.#sequence++;
      this.#leftLinesInFixedFile = false;
      const path = this.#nextPath();
      const file = new LiveFile(path, new Hold(path, this.#mode), this.#mode);
      this.#sequence++;
      return file;
    } catch (error) {
      // Another process's retention removes a run's folder when it has emptied it.
      if (mayRetry && codeOf(error) === "ENOENT") return this.#openInFolder(false);
      throw error;
    }
  }

  #nextPath(): string {
    for (; ; this.#sequence++) {
      const parts = { name: this.#name, run: this.#run, sequence: this.#sequence, compressed: false };
      const path = join(this.#folder, formatFileName(parts));
      // A writer that took the fixed name over has given this run's last lines a number.
      if (this.#fixedName === undefined || !(existsSync(path) || existsSync(`${path}.gz`))) return path;
    }
  }

  get #mustWaitToRename(): boolean {
    return (
      this.#renameFailedAt !== undefined && Math.abs(Date.now() - this.#renameFailedAt) < RENAME_RETRY_MS
    );
  }

  /** Returns false if the file stays live, because it cannot be renamed for now. */
  #rotate(file: LiveFile): boolean {
    // Renamed while still held, or it might by then be another process's live file.
    if (file.path === this.#fixedName?.path) {
      if (this.#mustWaitToRename) return false;
      try {
        renameSync(file.path, this.#nextPath());
        this.#sequence++;
      } catch (error) {
        // What is missing has been rotated by another tool. On Windows, any reader can block a rename.
        if (codeOf(error) !== "ENOENT") {
          if (this.#renameFailedAt === undefined)
            this.#tell(`could not rotate ${file.path}; it grows until it can be renamed`, error);
          this.#renameFailedAt = Date.now();
          return false;
        }
      }
      this.#renameFailedAt = undefined;
      this.#leftLinesInFixedFile = false;
    }
    this.#closeFile();
    return true;
  }

  #closeFile(): void {
    const file = this.#file;
    this.#file = undefined;
    file?.close();
  }

  /** What a quiet process would otherwise leave until its next line. */
  #beat(): void {
    if (Date.now() >= this.periodEnd) this.startPeriod(Date.now());
    else this.#upkeep();
    if (++this.#beats % BEATS_BETWEEN_TIDYING === 0) this.#housekeeper.tidy();
  }

  #upkeep(): void {
    try {
      this.#checkLiveFile();
      if (this.#fixedName?.hasComeFree()) {
        this.#closeFile();
        this.#open();
      }
    } catch {
      // The next write fails in the same way, and reports it.
    }
  }
}
