import { isAscii, isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";

const MIN_PIECE_BYTES = 8;
const NOTHING: Buffer = Buffer.alloc(0);

/** Usual names that `TextDecoder` does not know. */
const OTHER_NAMES = new Map([
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp950", "big5"],
  ["latin-1", "windows-1252"],
]);

/** The standard name of an encoding. Throws for one that this runtime cannot decode. */
export function standardName(encoding: string): string {
  try {
    return new TextDecoder(OTHER_NAMES.get(encoding.toLowerCase()) ?? encoding).encoding;
  } catch (cause) {
    throw new TypeError(
      `spanlog: the encoding ${JSON.stringify(encoding)} is not known; use a name such as windows-1252, iso-8859-2, shift_jis or gbk`,
      { cause },
    );
  }
}

/** Turns chunks of UTF-16 or of a legacy code page into UTF-8. A character may span two chunks. */
export class Transcoder {
  readonly encoding: string;
  /** In a code page, unlike UTF-16, the byte of LF is always a line's end, and nothing carries over it. */
  readonly isCodePage: boolean;
  /** Whether the first bytes of a code page that were not ASCII were UTF-8, which is seldom chance. */
  seemsUtf8 = false;
  #isAsciiSoFar = true;
  #held = NOTHING;
  readonly #decoder: TextDecoder;

  constructor(encoding: string) {
    this.encoding = encoding;
    this.isCodePage = !encoding.startsWith("utf-");
    this.#decoder = new TextDecoder(encoding);
  }

  push(chunk: Buffer): Buffer {
    const bytes = this.isCodePage ? this.#holdBackEnd(chunk) : chunk;
    if (this.isCodePage && this.#isAsciiSoFar && !isAscii(bytes)) {
      this.#isAsciiSoFar = false;
      const lines = bytes.subarray(0, bytes.lastIndexOf("\n") + 1);
      this.seemsUtf8 = !isAscii(lines) && isUtf8(lines);
    }
    return Buffer.from(this.#decode(bytes));
  }

  /** The text that has been held back, with U+FFFD for a character that was cut short. */
  flush(): string {
    const text = this.#decode(this.#held) + this.#decoder.decode();
    this.#held = NOTHING;
    return text;
  }

  #decode(bytes: Buffer): string {
    // Without `stream`, some versions of Node read windows-1252 as Latin-1, which has no € or curly quotes.
    return this.#decoder.decode(bytes, { stream: true });
  }

  /** Node's decoder throws when a tiny piece follows a damaged character, so it is never given one. */
  #holdBackEnd(chunk: Buffer): Buffer {
    const bytes = this.#held.length === 0 ? chunk : Buffer.concat([this.#held, chunk]);
    const lineEnd = Math.max(bytes.lastIndexOf("\n"), bytes.lastIndexOf("\r")) + 1;
    const end = bytes.length - lineEnd < 2 * MIN_PIECE_BYTES ? lineEnd : bytes.length - MIN_PIECE_BYTES;
    // Copied, because a stream may use its buffer again.
    this.#held = Buffer.from(bytes.subarray(end));
    return bytes.subarray(0, end);
  }
}
