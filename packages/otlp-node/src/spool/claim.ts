import { existsSync, lstatSync, mkdirSync, opendirSync, renameSync, rmdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Owner } from "@spanlog/node";
import { hasLapsed, Lease, stamp } from "@spanlog/node";
import { type BatchFile, batchNamed } from "./batch-file.ts";
import type { SpoolFormat } from "./format.ts";
import { newClaimName } from "./owner.ts";

export const HEARTBEAT_MS = 2_000;
/** How long a directory may go without a heartbeat before anyone may take it. */
export const LEASE_MS = 15_000;
const TERMS = { heartbeatMs: HEARTBEAT_MS, leaseMs: LEASE_MS };

/** Lists a directory as it goes, so that a long listing can be paused. */
export function* batchesIn(format: SpoolFormat, path: string): Generator<BatchFile> {
  const directory = opendirSync(path, { bufferSize: 256 });
  try {
    for (let entry = directory.readSync(); entry !== null; entry = directory.readSync()) {
      const file = batchNamed(format, entry.name);
      if (file !== undefined) yield file;
    }
  } finally {
    directory.closeSync();
  }
}

function removeIfEmpty(path: string): void {
  try {
    rmdirSync(path);
  } catch {
    // It is gone already, or holds files that are not ours to delete.
  }
}

/** A directory of batches that one spool owns. */
export class Claim {
  readonly path: string;
  /** The disk space that its batches take. Zero when it has none. */
  bytes = 0;
  readonly #lease: Lease;
  #fate: "taken" | "deleted" | undefined;

  private constructor(format: SpoolFormat, root: string) {
    this.path = join(root, newClaimName(format));
    this.#lease = new Lease(this.path, TERMS);
  }

  static create(format: SpoolFormat, root: string): Claim {
    const claim = new Claim(format, root);
    mkdirSync(root, { recursive: true, mode: 0o700 });
    // On its own, since a recursive mkdir reports a read-only disk as ENOENT.
    mkdirSync(claim.path, { mode: 0o700 });
    return claim;
  }

  /**
   * Takes a directory if its owner has left it. One rename moves every batch, so of two rivals one wins,
   * and a crash leaves the directory whole under one name or the other. The loser gets ENOENT.
   */
  static takeOver(format: SpoolFormat, root: string, name: string, owner: Owner): Claim | undefined {
    const path = join(root, name);
    const status = lstatSync(path);
    if (!status.isDirectory() || !hasLapsed(owner, status.mtimeMs, TERMS)) return undefined;
    const [anyBatch] = batchesIn(format, path);
    if (anyBatch === undefined) return void removeIfEmpty(path);
    const claim = new Claim(format, root);
    // Stamped first, or it would look abandoned under its new name too.
    stamp(path, Date.now());
    renameSync(path, claim.path);
    return claim;
  }

  /** What became of the directory, if it is gone. Nobody takes one whose heartbeat is on time. */
  fate(): "taken" | "deleted" | undefined {
    if (this.#fate === undefined && !existsSync(this.path)) {
      this.#fate = this.#lease.mayHaveLapsed && existsSync(dirname(this.path)) ? "taken" : "deleted";
    }
    return this.#fate;
  }

  /** Beats, if a beat is due. Returns false when that shows the directory to be gone. */
  renew(): boolean {
    try {
      this.#lease.renew();
      return true;
    } catch {
      return this.fate() === undefined;
    }
  }

  /** Deletes the directory if it is empty, and otherwise lets anyone take it at once. */
  release(): void {
    if (this.fate() !== undefined) return;
    removeIfEmpty(this.path);
    this.#lease.giveUp();
  }
}
