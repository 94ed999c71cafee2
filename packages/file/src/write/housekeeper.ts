import { rmdirSync, unlinkSync } from "node:fs";
import { dirname } from "node:path";
import { platform } from "@spanlog/core";
import { codeOf } from "@spanlog/node";
import { compress } from "./compress.ts";
import { type FileOnDisk, inventory } from "./inventory.ts";
import type { FileOptions, Retention } from "./options.ts";

export type Tell = (what: string, cause?: unknown) => void;

/** The closed files that must go to bring these, which are oldest first, within the limits. */
function filesToDelete(
  onDisk: FileOnDisk[],
  { files = Infinity, ageMs = Infinity, bytes = Infinity }: Retention,
): FileOnDisk[] {
  const paths = new Set(onDisk.map(({ path }) => path));
  // A file that is there in both forms is one file.
  const counts = (file: FileOnDisk): boolean => !paths.has(`${file.path}.gz`);
  let filesLeft = onDisk.filter(counts).length;
  let bytesLeft = onDisk.filter(counts).reduce((sum, file) => sum + file.bytes, 0);
  const oldest = Date.now() - ageMs;
  return onDisk.filter((file) => {
    if (file.inUse || (filesLeft <= files && bytesLeft <= bytes && file.modified >= oldest)) return false;
    if (counts(file)) {
      filesLeft--;
      bytesLeft -= file.bytes;
    }
    return true;
  });
}

/** Deletes and compresses the closed files of one base name, those of earlier runs too. */
export class Housekeeper {
  readonly #dir: string;
  readonly #name: string;
  readonly #options: FileOptions;
  readonly #tell: Tell;
  /** The chores that failed when last tried. Each is told once, until it works again. */
  readonly #failing = new Set<string>();
  #compressing: Promise<void> = Promise.resolve();
  #isQueued = false;

  constructor(dir: string, name: string, options: FileOptions, tell: Tell) {
    this.#dir = dir;
    this.#name = name;
    this.#options = options;
    this.#tell = tell;
  }

  /** Deletes at once, so that a process that never yields stays within the limits, and compresses later. */
  tidy(): void {
    const { retain = {}, compress: compresses } = this.#options;
    for (const { path } of filesToDelete(this.#onDisk(), retain)) this.#delete(path);
    if (!compresses || this.#isQueued || platform.isExiting()) return;
    this.#isQueued = true;
    this.#compressing = this.#compressing.then(() => this.#compressAll());
  }

  /** Resolves when the compression asked for so far is over. */
  idle(): Promise<void> {
    return this.#compressing;
  }

  async #compressAll(): Promise<void> {
    this.#isQueued = false;
    let failure: unknown;
    for (const { path, compressed, inUse } of this.#onDisk()) {
      if (compressed || inUse) continue;
      await compress(path).catch((error) => {
        if (codeOf(error) !== "ENOENT") failure ??= error;
      });
    }
    this.#note("compress", failure);
  }

  #onDisk(): FileOnDisk[] {
    try {
      const onDisk = inventory(this.#dir, this.#name);
      this.#note("list", undefined);
      return onDisk;
    } catch (error) {
      this.#note("list", error);
      return [];
    }
  }

  #delete(path: string): void {
    try {
      unlinkSync(path);
    } catch (error) {
      this.#note("delete", error);
      return;
    }
    try {
      if (dirname(path) !== this.#dir) rmdirSync(dirname(path));
    } catch {
      // The run's folder is not empty yet.
    }
  }

  #note(chore: string, error: unknown): void {
    if (error === undefined) this.#failing.delete(chore);
    // What is missing has been dealt with by another process.
    else if (codeOf(error) !== "ENOENT" && !this.#failing.has(chore)) {
      this.#failing.add(chore);
      this.#tell(`could not ${chore} old log files in ${this.#dir}`, error);
    }
  }
}
