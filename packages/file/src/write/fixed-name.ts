import { readdirSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { fixedFileName, formatFileName, newRun, parseFileName, parseRun } from "../file-names.ts";
import { Hold, heldIn, runHolding } from "./hold.ts";
import type { Tell } from "./housekeeper.ts";
import { LiveFile } from "./live-file.ts";

/** One run's claim to `<name>.log`, which one writer at a time can have. */
export class FixedName {
  readonly path: string;
  readonly #dir: string;
  readonly #name: string;
  readonly #run: string;
  readonly #tell: Tell;
  /** Whether another writer had the name when last tried. */
  #isDisplaced = false;
  /** That writer's run, if its hold was signed. */
  #otherRun: string | undefined;

  constructor(dir: string, name: string, run: string, tell: Tell) {
    this.path = join(dir, fixedFileName(name));
    this.#dir = dir;
    this.#name = name;
    this.#run = run;
    this.#tell = tell;
  }

  /** Opens the file, unless another writer has it. */
  open(mode: number): LiveFile | undefined {
    // Takes its hold before it looks for others, so that of two competing writers at least one sees the other.
    const hold = new Hold(this.path, mode);
    let isFree = false;
    try {
      isFree = this.#isFree(hold);
    } finally {
      if (!isFree) hold.release();
    }
    if (!isFree && !this.#isDisplaced)
      this.#tell(`${this.path} has another writer; logging to numbered files until it is free`);
    if (isFree && this.#isDisplaced) this.#rotateForOtherRun();
    this.#isDisplaced = !isFree;
    if (!isFree) return undefined;
    hold.sign(this.#run);
    return new LiveFile(this.path, hold, mode);
  }

  /** Whether the writer that kept this one from the name has let go of it. */
  hasComeFree(): boolean {
    return this.#isDisplaced && this.#isFree();
  }

  #isFree(own?: Hold): boolean {
    const isFree = !heldIn(this.#dir, own).has(fixedFileName(this.#name));
    if (!isFree) this.#otherRun = runHolding(this.path) ?? this.#otherRun;
    return isFree;
  }

  /**
   * Makes what the other writer left the last file of its own run. Those lines overlap this run's in time,
   * so a file with both could be neither ordered nor told apart.
   */
  #rotateForOtherRun(): void {
    const name = this.#name;
    try {
      const left = statSync(this.path, { throwIfNoEntry: false });
      if (!left?.size) return;
      const ownStart = parseRun(this.#run)?.started ?? Date.now();
      const run = this.#otherRun ?? newRun(Math.min(left.birthtimeMs || left.mtimeMs, ownStart - 1), 0);
      const last = readdirSync(this.#dir)
        .map(parseFileName)
        .reduce(
          (most, file) => (file?.name === name && file.run === run ? Math.max(most, file.sequence) : most),
          0,
        );
      renameSync(
        this.path,
        join(this.#dir, formatFileName({ name, run, sequence: last + 1, compressed: false })),
      );
    } catch (error) {
      this.#tell(`could not rotate the other writer's lines out of ${this.path}; appending to them`, error);
    } finally {
      this.#otherRun = undefined;
    }
  }
}
