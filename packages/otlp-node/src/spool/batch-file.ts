import { builtin } from "@spanlog/node";
import type { SpoolFormat } from "./format.ts";

const COUNT_AT = 8;
const LENGTH_AT = 12;
const DIGEST_AT = 16;
const HEADER_BYTES = 48;
const NAME = /^\d{13}-\d{10}-(\d{1,10})-(\d{1,10})(\..+)$/;
/** Names that share so many digits were made within the same 100 s. */
const DIGITS_OF_PERIOD = 8;

/** What a batch file's name tells, so that it is known without reading and survives damage. */
export interface BatchFile {
  readonly name: string;
  readonly count: number;
  /** The size of the whole file. */
  readonly size: number;
}

/** Names the file for a body. Names sort by time, then by `sequence`. */
export function nameBatch(
  format: SpoolFormat,
  time: number,
  sequence: number,
  body: Uint8Array,
  count: number,
): BatchFile {
  const size = HEADER_BYTES + body.length;
  const order = `${String(time).padStart(13, "0")}-${String(sequence).padStart(10, "0")}`;
  return { name: `${order}-${count}-${size}${format.extension}`, count, size };
}

/** What a name tells, if it is that of a batch file of this format. */
export function batchNamed(format: SpoolFormat, name: string): BatchFile | undefined {
  const match = NAME.exec(name);
  return match?.[3] === format.extension
    ? { name, count: Number(match[1]), size: Number(match[2]) }
    : undefined;
}

/** Gathers files in any order, and gives them back oldest first with no sort of them all at once. */
export class FilesByAge<File extends BatchFile> {
  readonly #periods = new Map<string, File[]>();

  add(file: File): void {
    const period = file.name.slice(0, DIGITS_OF_PERIOD);
    const files = this.#periods.get(period);
    if (files === undefined) this.#periods.set(period, [file]);
    else files.push(file);
  }

  *[Symbol.iterator](): Generator<File> {
    for (const period of [...this.#periods.keys()].sort())
      yield* (this.#periods.get(period) as File[]).sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}

/** The bytes that precede `body` in its file. */
export function headerFor(format: SpoolFormat, body: Uint8Array, count: number): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(format.magic, "latin1");
  header.writeUInt32LE(count, COUNT_AT);
  header.writeUInt32LE(body.length, LENGTH_AT);
  // SHA-256, since zlib.crc32 is missing before Node 20.15.
  builtin("node:crypto")
    .createHash("sha256")
    .update(header.subarray(0, DIGEST_AT))
    .update(body)
    .digest()
    .copy(header, DIGEST_AT);
  return header;
}

/** The body of a file that should hold `count` records, or undefined if any byte of it is wrong. */
export function bodyOf(format: SpoolFormat, file: Buffer, count: number): Buffer | undefined {
  const body = file.subarray(HEADER_BYTES);
  return headerFor(format, body, count >>> 0).equals(file.subarray(0, HEADER_BYTES)) ? body : undefined;
}
