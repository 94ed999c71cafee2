import { messageOf } from "@spanlog/core";
import type { LineParser } from "../parse/line-parser.ts";
import type { ParsedRecord, Unreadable } from "../parse/parsed.ts";
import { contentFrom } from "./file-bytes.ts";
import { LineDecoder, type Mark } from "./line-decoder.ts";
import type { LogFile } from "./log-file.ts";
import type { Scan } from "./options.ts";

export interface Found {
  readonly record: ParsedRecord;
  readonly line: number;
  /** Its place among the records of that line. */
  readonly index: number;
}

type Position = Pick<Found, "line" | "index">;

/** Reads the matching records of one file, and can go on later from where it stopped. */
export class FileReader {
  /** Replaced as the file grows or is renamed. */
  file: LogFile;
  /** The lines from this one on give neither records nor problems. */
  beforeLine = Number.POSITIVE_INFINITY;
  #after: Position = { line: 0, index: 0 };
  #before: Position | undefined;
  readonly #scan: Scan;
  readonly #decoder: LineDecoder;
  readonly #parser: LineParser;
  #parsing = 0;

  constructor(file: LogFile, scan: Scan, from?: Mark) {
    this.file = file;
    this.#scan = scan;
    this.#parser = scan.newParser((reason) => this.#tell(this.#parsing, reason));
    this.#decoder = new LineDecoder((line, reason) => this.#tell(line, reason), {
      from,
      encoding: scan.encoding,
    });
  }

  /** Gives no record up to this one, and no problem up to its line. */
  startAfter(position: Position): void {
    this.#after = position;
  }

  /** Gives no record from this one on. */
  endBefore(position: Position): void {
    this.#before = position;
    this.beforeLine = position.index === 0 ? position.line : position.line + 1;
  }

  /** Reads to the present end. While the file `mayGrow`, an unfinished last line is kept for the next call. */
  async *read(chunkBytes: number, mayGrow: boolean): AsyncGenerator<Found[]> {
    const decoder = this.#decoder;
    const chunks = contentFrom(this.file, decoder.offset, chunkBytes, this.#scan);
    let failure: string | undefined;
    try {
      while (decoder.line + 1 < this.beforeLine) {
        const next = await chunks.next().catch((error: unknown) => {
          failure = messageOf(error);
        });
        if (next === undefined || next.done) break;
        const found = this.#parse(decoder.push(next.value));
        if (found.length > 0) yield found;
      }
    } finally {
      await chunks.return(undefined);
    }
    if (this.#scan.signal?.aborted) return;
    if (failure !== undefined) this.#tell(decoder.line + 1, failure);
    if (mayGrow || decoder.line + 1 >= this.beforeLine) return;
    const found = this.#finish();
    if (found.length > 0) yield found;
  }

  #finish(): Found[] {
    const lines = this.#decoder.end();
    const found = this.#parse(lines, true);
    const unfinished = this.#parser.end();
    if (unfinished !== undefined) this.#tell(this.#decoder.line, unfinished.reason, unfinished.isOtherText);
    return found;
  }

  #parse(lines: readonly string[], unended = false): Found[] {
    const { mayMatch, matches } = this.#scan;
    const found: Found[] = [];
    let line = this.#decoder.line - lines.length;
    for (const text of lines) {
      if (++line >= this.beforeLine) break;
      if (mayMatch !== undefined && !unended && !mayMatch(text)) {
        this.#parser.passOver(text);
        continue;
      }
      this.#parsing = line;
      let index = -1;
      for (const result of this.#parser.parseAll(text)) {
        if ("reason" in result) this.#tellUnreadable(line, result, unended);
        else if (this.#isInRange(line, ++index) && matches(result))
          found.push({ record: result, line, index });
      }
      // JSON shows that it is whole; text does not.
      if (unended && index >= 0 && !text.trimEnd().endsWith("}"))
        this.#tell(line, "the last line has no ending and may be cut short");
    }
    return found;
  }

  #isInRange(line: number, index: number): boolean {
    const [after, before] = [this.#after, this.#before];
    if (line < after.line || (line === after.line && index <= after.index)) return false;
    return line !== before?.line || index < before.index;
  }

  #tellUnreadable(line: number, { reason, isOtherText }: Unreadable, unended: boolean): void {
    if (this.#decoder.isBinary) return;
    this.#tell(line, unended && !isOtherText ? `the last line is cut short: ${reason}` : reason, isOtherText);
  }

  #tell(line: number, reason: string, isOtherText = false): void {
    if (line <= this.#after.line || line >= this.beforeLine) return;
    this.#scan.onProblem({ file: this.file.path, line, reason, isOtherText });
  }
}
