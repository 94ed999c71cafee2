import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { constants, gunzipSync } from "node:zlib";
import { isGzip } from "./encoding.ts";
import { type Naming, namingOf } from "./log-names.ts";

const HEAD_BYTES = 1024;

/** A file as it was when listed. */
export interface LogFile extends Naming {
  readonly inode: number;
  readonly size: number;
  readonly modified: number;
  /** 0 where the file system does not keep it. */
  readonly created: number;
  readonly compressed: boolean;
  /** The start of the content, by which the file is known again under another name. */
  readonly head: Buffer;
  /** Set for a pipe or stream, which can be read only once. */
  readonly stream?: AsyncIterable<Uint8Array>;
}

export function streamFile(path: string, stream: AsyncIterable<Uint8Array>): LogFile {
  return {
    ...namingOf(path),
    inode: 0,
    size: 0,
    modified: 0,
    created: 0,
    compressed: false,
    head: Buffer.alloc(0),
    stream,
  };
}

function unpackedStart(packed: Buffer): Buffer {
  try {
    return gunzipSync(packed, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    // Reading the file will report the damage.
    return packed;
  }
}

export function describeOpen(naming: Naming, descriptor: number): LogFile {
  const { ino: inode, size, mtimeMs: modified, birthtimeMs: created } = fstatSync(descriptor);
  const space = Buffer.allocUnsafe(2 * HEAD_BYTES);
  const start = space.subarray(0, readSync(descriptor, space, 0, space.length, 0));
  const compressed = isGzip(start);
  const head = Buffer.from((compressed ? unpackedStart(start) : start).subarray(0, HEAD_BYTES));
  return { ...naming, inode, size, modified, created, compressed, head };
}

/** Undefined for a file that is not there; other failures throw. */
export function openIfThere(path: string): number | undefined {
  try {
    return openSync(path, "r");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

function isUnchanged(file: LogFile, now: Stats): boolean {
  return file.inode === now.ino && file.size === now.size && file.modified === now.mtimeMs;
}

/** Describes the regular file at a path, if there is one. Gives `known` itself if that still holds. */
export function describe(path: string, known?: LogFile): LogFile | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  if (known !== undefined && isUnchanged(known, stats)) return known;
  const descriptor = openIfThere(path);
  if (descriptor === undefined) return undefined;
  try {
    return describeOpen(namingOf(path), descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Whether `now` can be what `earlier` has become, by growing, being renamed, copied or compressed. */
export function continues(earlier: LogFile, now: LogFile): boolean {
  if (earlier.kind === "numbered" && now.kind === "numbered" && earlier.stem !== now.stem) return false;
  if (earlier.inode === now.inode && !now.compressed && now.size < earlier.size) return false;
  if (earlier.head.length === 0) return earlier.inode === now.inode;
  return earlier.head.equals(now.head.subarray(0, earlier.head.length));
}

/** The files of one process, in the order in which it wrote them. */
export interface Chain {
  readonly key: string;
  readonly run: string | undefined;
  readonly files: LogFile[];
}
