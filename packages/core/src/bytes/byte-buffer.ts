import { platform } from "../platform/platform.ts";

/**
 * Past this length the native UTF-8 writer beats a loop. Such loops call `String.prototype.charCodeAt` itself: V8 has
 * many shapes of string, and where it has seen five, `text.charCodeAt` is looked up anew for each character.
 */
export const SHORT_TEXT = 48;

/** A reused, growing buffer that encoders write into directly. */
export class ByteBuffer {
  bytes: Uint8Array;
  /** The same memory, for writing several bytes at once. */
  view: DataView;
  length = 0;
  /** The length of `bytes`, which is slower to read from it. */
  #room = 0;
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
    this.#room = capacity;
    this.bytes = platform.allocate(capacity);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Makes room for `count` more bytes, and returns the buffer that has it. */
  reserve(count: number): Uint8Array {
    if (this.length + count > this.#room) this.#grow(this.length + count);
    return this.bytes;
  }

  byte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Writes short text that is known to be ASCII. */
  ascii(text: string): void {
    const { length } = text;
    const bytes = this.reserve(length);
    let at = this.length;
    for (let i = 0; i < length; i++) bytes[at++] = String.prototype.charCodeAt.call(text, i);
    this.length = at;
  }

  utf8(text: string): void {
    this.length += platform.writeUtf8(this.reserve(text.length * 3), text, this.length);
  }

  /** A copy of the bytes from `start` on. */
  copyFrom(start: number): Uint8Array {
    const copy = platform.allocate(this.length - start);
    copy.set(this.bytes.subarray(start, this.length));
    return copy;
  }

  /** Empties the buffer, and gives back the memory that one huge record took. */
  clear(): void {
    this.length = 0;
    if (this.bytes.length > this.#capacity * 4) this.#use(platform.allocate(this.#capacity));
  }

  #grow(needed: number): void {
    const larger = platform.allocate(Math.max(needed, this.bytes.length * 2));
    larger.set(this.bytes.subarray(0, this.length));
    this.#use(larger);
  }

  #use(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.#room = bytes.length;
    this.view = new DataView(bytes.buffer);
  }
}
