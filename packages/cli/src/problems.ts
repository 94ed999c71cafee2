import type { ReadProblem } from "@spanlog/reader";
import { counted, notice } from "./terminal/streams.ts";

const MAX_TOLD = 10;

/** Tells on stderr what could not be read: the first few lines one by one, then their total. */
export class Problems {
  /** Whether a whole file or folder could not be read. */
  hasFailedFile = false;
  readonly #maxTold: number;
  #lines = 0;
  #leftOut = 0;

  constructor(quiet: boolean | undefined) {
    this.#maxTold = quiet ? 0 : MAX_TOLD;
  }

  add({ file, line, reason, isOtherText }: ReadProblem): void {
    const name = file === "-" ? "stdin" : file;
    if (line === 0 && isOtherText) {
      if (++this.#leftOut <= this.#maxTold) notice(`${name}: ${reason}`);
    } else if (line === 0) {
      this.hasFailedFile = true;
      notice(`${name}: ${reason}`);
    } else if (++this.#lines <= this.#maxTold) notice(`${name}:${line}: ${reason}`);
    else if (this.#lines === this.#maxTold + 1 && this.#maxTold > 0)
      notice("further problems are only counted");
  }

  tellTotal(): void {
    if (this.#lines > this.#maxTold) notice(`${counted(this.#lines, "line")} had problems in all`);
    if (this.#leftOut > this.#maxTold)
      notice(
        `${counted(this.#leftOut, "path")} with logs ${this.#leftOut === 1 ? "was" : "were"} not read in all`,
      );
    this.#lines = this.#leftOut = 0;
  }
}
