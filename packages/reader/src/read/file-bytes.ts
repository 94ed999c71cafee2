import { closeSync, readSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { contentOf } from "./content.ts";
import { relativesOf } from "./listing.ts";
import { continues, describeOpen, type LogFile, openIfThere } from "./log-file.ts";
import { namingOf } from "./log-names.ts";
import type { Scan } from "./options.ts";

/** Past this many, files are opened anew for each chunk. */
const MAX_HELD_DESCRIPTORS = 32;
const TRIES = 3;

let held = 0;

interface OpenFile {
  readonly descriptor: number;
  readonly file: LogFile;
}

function* placesOf({ path }: LogFile): Generator<string> {
  yield path;
  yield `${path}.gz`;
  // It can move again while it is being looked for.
  for (let tries = 0; tries < TRIES; tries++) {
    // The plain form comes first, since the compressed one is unfinished for as long as both are there.
    const stems = new Set(relativesOf(path).map((relative) => relative.replace(/\.gz$/, "")));
    for (const stem of [...stems].sort().reverse()) yield* [stem, `${stem}.gz`];
  }
}

/** Opens a file, wherever rotation or compression has put it since it was listed. */
function reopen(listed: LogFile): OpenFile {
  for (const path of placesOf(listed)) {
    const descriptor = openIfThere(path);
    if (descriptor === undefined) continue;
    let file: LogFile | undefined;
    try {
      const found = describeOpen(namingOf(path), descriptor);
      // A new file under the old name may well start with the same banner.
      const isSuccessor = path === listed.path && found.inode !== listed.inode;
      if (!isSuccessor && continues(listed, found)) file = found;
    } finally {
      if (file === undefined) closeSync(descriptor);
    }
    if (file !== undefined) return { descriptor, file };
  }
  throw new Error("the file was deleted or truncated before it was read to its end");
}

/** Thrown to start again on the form that a file has now. */
class Replaced extends Error {}

/** The stored bytes of a file. Reads are synchronous, which is faster, with a turn of the event loop between. */
async function* storedBytes(
  opened: OpenFile,
  start: number,
  size: number,
  scan: Scan,
): AsyncGenerator<Buffer> {
  const holds = held < MAX_HELD_DESCRIPTORS;
  if (holds) held++;
  let open: OpenFile | undefined = opened;
  try {
    for (let position = start; !scan.signal?.aborted; ) {
      open ??= reopen(opened.file);
      if (open.file.compressed !== opened.file.compressed) throw new Replaced();
      const space = Buffer.allocUnsafe(size);
      const count = readSync(open.descriptor, space, 0, size, position);
      if (count === 0) return;
      // Truncated and refilled since it was opened: these bytes are another file's. Look for its copy.
      if (!continues(open.file, describeOpen(namingOf(open.file.path), open.descriptor))) {
        closeSync(open.descriptor);
        open = undefined;
        continue;
      }
      if (!holds) {
        closeSync(open.descriptor);
        open = undefined;
      }
      position += count;
      scan.onBytes(count);
      yield space.subarray(0, count);
      await nextTurn();
    }
  } finally {
    if (holds) held--;
    if (open !== undefined) closeSync(open.descriptor);
  }
}

/** Ends at an abort even while the stream is silent. */
async function* streamBytes(stream: AsyncIterable<Uint8Array>, scan: Scan): AsyncGenerator<Uint8Array> {
  const chunks = stream[Symbol.asyncIterator]();
  let stop = (): void => {};
  const onAbort = (): void => stop();
  scan.signal?.addEventListener("abort", onAbort);
  try {
    while (!scan.signal?.aborted) {
      const next = await new Promise<IteratorResult<Uint8Array> | undefined>((resolve, reject) => {
        stop = () => resolve(undefined);
        chunks.next().then(resolve, reject);
      });
      if (next === undefined || next.done) return;
      scan.onBytes(next.value.length);
      yield next.value;
    }
  } finally {
    scan.signal?.removeEventListener("abort", onAbort);
    chunks.return?.().catch(() => {});
  }
}

/** A file's content from an offset to its present end, unpacked, in chunks of at most about `size` bytes. */
export async function* contentFrom(
  file: LogFile,
  start: number,
  size: number,
  scan: Scan,
): AsyncGenerator<Buffer> {
  if (file.stream !== undefined) return yield* contentOf(streamBytes(file.stream, scan));
  if (file.size === 0) return;
  for (let offset = start; !scan.signal?.aborted; ) {
    const opened = reopen(file);
    const { compressed } = opened.file;
    let position = compressed ? 0 : offset;
    const stored = storedBytes(opened, position, size, scan);
    try {
      for await (const chunk of compressed ? contentOf(stored) : stored) {
        position += chunk.length;
        if (position <= offset) continue;
        const fresh = chunk.subarray(offset - position);
        offset = position;
        yield fresh;
      }
      return;
    } catch (error) {
      if (!(error instanceof Replaced)) throw error;
    }
  }
}
