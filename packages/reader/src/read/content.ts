import { createGunzip } from "node:zlib";
import { isGzip } from "./encoding.ts";

/** The most bytes handled at once. More would make strings that only a full collection frees. */
export const CHUNK_BYTES = 64 * 1024;

/** Unpacks gzip. What comes before a cut or a fault is given first, and then the fault is thrown. */
async function* gunzip(packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const stream = createGunzip();
  let unpacked: Buffer[] = [];
  // Iterating the stream would discard what it holds when it fails.
  stream.on("data", (chunk: Buffer) => unpacked.push(chunk));
  const ended = new Promise<Error | undefined>((resolve) => stream.on("error", resolve).on("end", resolve));
  let wake = (): void => {};
  stream.on("close", () => wake());
  try {
    for await (const chunk of packed) {
      // Small steps bound the memory, since a byte can unpack to a thousand.
      for (let at = 0; at < chunk.length && !stream.destroyed; at += 8192) {
        await new Promise<void>((resolve) => {
          wake = resolve;
          stream.write(chunk.subarray(at, at + 8192), () => resolve());
        });
        const ready = unpacked;
        unpacked = [];
        yield* ready;
      }
      if (stream.destroyed) break;
    }
    stream.end();
    const cause = await ended;
    yield* unpacked;
    if (cause !== undefined)
      throw new Error(`the gzip data is cut short or damaged (${cause.message})`, { cause });
  } finally {
    stream.destroy();
  }
}

/** The content of a stream of bytes in chunks of bounded size, unpacked if it starts like gzip. */
export async function* contentOf(stream: AsyncIterable<Uint8Array | string>): AsyncGenerator<Buffer> {
  async function* bounded(): AsyncGenerator<Buffer> {
    for await (const part of stream) {
      const bytes =
        typeof part === "string" ? Buffer.from(part) : Buffer.from(part.buffer, part.byteOffset, part.length);
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
    }
  }
  const chunks = bounded();
  let start = Buffer.alloc(0);
  async function* whole(): AsyncGenerator<Buffer> {
    yield start;
    yield* chunks;
  }
  try {
    while (start.length === 0 || (start.length === 1 && start[0] === 0x1f)) {
      const next = await chunks.next();
      if (next.done) break;
      start = Buffer.concat([start, next.value]);
    }
    yield* isGzip(start) ? gunzip(whole()) : whole();
  } finally {
    await chunks.return(undefined);
  }
}
