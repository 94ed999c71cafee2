import { isAscii, isUtf8 } from "node:buffer";
import { LineSplitter } from "@spanlog/node";
import { standardName, Transcoder } from "./code-page.ts";
import { SNIFF_BYTES, utf16Of, whyNotText } from "./encoding.ts";

const MAX_LINE_BYTES = 16 * 1024 * 1024;
const LF = 10;
const CR = 13;
const NOTHING: Buffer = Buffer.alloc(0);
const NOT_UTF8 =
  "the text is not UTF-8; from here on, such bytes read as U+FFFD. If it is in a legacy code page, name that with the encoding option, as in --encoding windows-1252";

/** A place between two lines: the bytes and the lines before it. */
export interface Mark {
  readonly offset: number;
  readonly line: number;
  /** The encoding of the content, which only its start can tell. */
  readonly encoding?: string;
}

export interface DecoderOptions {
  /** A mark that another decoder gave for the same content, at which this one starts. */
  readonly from?: Mark | undefined;
  /** The encoding of content that is not marked as Unicode. UTF-8 by default. */
  readonly encoding?: string | undefined;
}

function withoutNuls(bytes: Buffer): Buffer {
  return bytes.includes(0) ? Buffer.from(bytes.toString("latin1").replace(/\0+/g, ""), "latin1") : bytes;
}

/** Where the last character starts if its end is missing; otherwise the length. */
function endOfWholeCharacters(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes.at(-back) ?? 0;
    const size = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    if (byte >= 0xc0 && back < size) return bytes.length - back;
    if (byte < 0x80 || byte >= 0xc0) break;
  }
  return bytes.length;
}

/**
 * Turns chunks of a file's bytes, each well under 16 MiB, into counted lines, whatever their encoding.
 * A line that is too long becomes an empty one.
 */
export class LineDecoder {
  /** How many lines have ended. */
  line = 0;
  /** How many bytes were taken. */
  offset = 0;
  /** Whether the content was reported as not being text. */
  isBinary = false;
  readonly #onProblem: (line: number, reason: string) => void;
  /** The first bytes, until there are enough to tell the encoding. */
  #start: Buffer | undefined = NOTHING;
  /** None for UTF-8. */
  #transcoder: Transcoder | undefined;
  readonly #splitter = new LineSplitter({ endsAtCr: true });
  /** The start of a character that the last chunk cut. */
  #cutCharacter = NOTHING;
  /** The size of the line that has not ended, with what was dropped of it. */
  #unfinishedBytes = 0;
  /** Whether that line has bytes that are not UTF-8. */
  #holdsBadBytes = false;
  #toldOfEncoding = false;

  constructor(onProblem: (line: number, reason: string) => void, { from, encoding }: DecoderOptions = {}) {
    this.#onProblem = onProblem;
    if (encoding !== undefined) this.#readAs(from?.encoding ?? standardName(encoding));
    if (from === undefined || from.offset === 0) return;
    this.line = from.line;
    this.offset = from.offset;
    this.#start = undefined;
  }

  /** The lines that end in this chunk. */
  push(chunk: Buffer): string[] {
    this.offset += chunk.length;
    if (this.#start === undefined) return this.#split(chunk);
    this.#start = Buffer.concat([this.#start, chunk]);
    return this.#start.length < SNIFF_BYTES && !chunk.includes(LF) ? [] : this.#begin(this.#start);
  }

  /** Counts the lines of a chunk, mostly without decoding them. Gives the last line's end, if it is sure. */
  skip(chunk: Buffer): Mark | undefined {
    const end = chunk.lastIndexOf(LF) + 1;
    if (end === 0 || this.#start !== undefined || this.#transcoder?.isCodePage === false) {
      this.push(chunk);
      return undefined;
    }
    const whole = chunk.subarray(0, end);
    if (this.#splitter.isAfterCr || whole.includes(CR)) this.push(whole);
    else {
      for (let at = whole.indexOf(LF); at !== -1; at = whole.indexOf(LF, at + 1)) this.line++;
      this.offset += end;
      this.#forgetUnfinished();
    }
    const mark = { offset: this.offset, line: this.line, encoding: this.#transcoder?.encoding ?? "utf-8" };
    this.push(chunk.subarray(end));
    return mark;
  }

  /** What is left at the end of the content: a last line with no line ending, if there is one. */
  end(): string[] {
    const lines = this.#start === undefined ? [] : this.#begin(this.#start);
    const cut = this.#transcoder?.isCodePage ? this.#transcoder.flush() : this.#cutCharacter.toString();
    const size = this.#unfinishedBytes + cut.length;
    if (size === 0) return lines;
    // A cut may fall inside a character, which says nothing about the encoding.
    const last = size > MAX_LINE_BYTES ? this.#skipLongLine() : this.#splitter.unfinished + cut;
    this.#forgetUnfinished();
    this.line++;
    return [...lines, last];
  }

  #begin(start: Buffer): string[] {
    this.#start = undefined;
    const reason = whyNotText(start);
    if (reason !== undefined) {
      this.isBinary = this.#toldOfEncoding = true;
      this.#onProblem(1, reason);
    }
    const utf16 = utf16Of(start);
    const isMarkedUtf8 = start.toString("hex", 0, 3) === "efbbbf";
    if (utf16 !== undefined || isMarkedUtf8) this.#readAs(utf16 ?? "utf-8");
    return this.#split(isMarkedUtf8 ? start.subarray(3) : start);
  }

  #readAs(encoding: string): void {
    this.#transcoder = encoding === "utf-8" ? undefined : new Transcoder(encoding);
  }

  #split(chunk: Buffer): string[] {
    // A file that was truncated under its writer starts with a hole of NULs.
    const utf8 = withoutNuls(this.#transcoder?.push(chunk) ?? chunk);
    const bytes = this.#wholeCharacters(utf8);
    const ascii = isAscii(bytes);
    const text = bytes.toString(ascii ? "latin1" : "utf8");
    const lines = this.#splitter.push(text);
    const [first] = lines;
    if (first !== undefined && this.#isTooLong(first, bytes.length)) lines[0] = this.#skipLongLine();
    if (first === undefined && this.#unfinishedBytes > 0) this.#unfinishedBytes += Buffer.byteLength(text);
    else this.#unfinishedBytes = Buffer.byteLength(this.#splitter.unfinished);
    if (this.#unfinishedBytes > MAX_LINE_BYTES) this.#splitter.unfinished = "";
    if (!this.#toldOfEncoding && (this.#holdsBadBytes || !(ascii || isUtf8(bytes))))
      this.#tellOfBadBytes(bytes, lines);
    if (!this.#toldOfEncoding && this.#transcoder?.isCodePage)
      this.#tellOfWrongCodePage(this.#transcoder, lines);
    this.line += lines.length;
    return lines;
  }

  #wholeCharacters(chunk: Buffer): Buffer {
    const bytes = this.#cutCharacter.length === 0 ? chunk : Buffer.concat([this.#cutCharacter, chunk]);
    const end = endOfWholeCharacters(bytes);
    // Copied, because a stream may use its buffer again.
    this.#cutCharacter = end === bytes.length ? NOTHING : Buffer.from(bytes.subarray(end));
    return bytes.subarray(0, end);
  }

  /** Whether the first line that ended in a chunk is past the limit. Only one that may be is measured. */
  #isTooLong(line: string, chunkBytes: number): boolean {
    if (this.#unfinishedBytes > MAX_LINE_BYTES) return true;
    return this.#unfinishedBytes + chunkBytes > MAX_LINE_BYTES && Buffer.byteLength(line) > MAX_LINE_BYTES;
  }

  #skipLongLine(): string {
    this.#onProblem(this.line + 1, "the line is over 16 MiB; skipped");
    return "";
  }

  /** Reports bytes that are not UTF-8, once their line has ended. */
  #tellOfBadBytes(bytes: Buffer, lines: readonly string[]): void {
    const end = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
    const mayHaveEnded = this.#holdsBadBytes || !isUtf8(bytes.subarray(0, end));
    const index = mayHaveEnded ? lines.findIndex((line) => line.includes("\ufffd")) : -1;
    this.#holdsBadBytes = lines.length === 0 || !isUtf8(bytes.subarray(end));
    this.#toldOfEncoding = index >= 0;
    if (index >= 0) this.#onProblem(this.line + 1 + index, NOT_UTF8);
  }

  #tellOfWrongCodePage({ encoding, seemsUtf8 }: Transcoder, lines: readonly string[]): void {
    const index = lines.findIndex((line) => (seemsUtf8 ? /\P{ASCII}/u.test(line) : line.includes("\ufffd")));
    if (index < 0) return;
    this.#toldOfEncoding = true;
    this.#onProblem(
      this.line + 1 + index,
      seemsUtf8
        ? `the text seems to be UTF-8, but is read as ${encoding}, as the encoding option asks`
        : `the text is not ${encoding}, which the encoding option names; from here on, such bytes read as U+FFFD`,
    );
  }

  #forgetUnfinished(): void {
    this.#transcoder?.flush();
    this.#splitter.unfinished = "";
    this.#cutCharacter = NOTHING;
    this.#unfinishedBytes = 0;
    this.#holdsBadBytes = false;
  }
}
