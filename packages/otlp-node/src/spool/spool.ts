import { closeSync, openSync, readdirSync, readFileSync, statSync, unlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type OnError, report } from "@spanlog/core";
import type { Owner } from "@spanlog/node";
import { codeOf } from "@spanlog/node";
import type { Recovered, Spool, SpoolEntry, SpoolOptions } from "@spanlog/otlp";
import { type BatchFile, bodyOf, FilesByAge, headerFor, nameBatch } from "./batch-file.ts";
import { batchesIn, Claim, HEARTBEAT_MS } from "./claim.ts";
import { FORMATS, type SpoolFormat } from "./format.ts";
import { OthersUse } from "./others-use.ts";
import { ownerOf } from "./owner.ts";
import { advance, type SlicedWork } from "./sliced-work.ts";

const DEFAULT_MAX_BYTES = 2 ** 30;
const BLOCK_BYTES = 4096;
/** Failures of the process, which say nothing about the file. */
const SHORTAGES = new Set<string | undefined>(["EMFILE", "ENFILE", "ENOMEM"]);

interface Entry extends BatchFile {
  readonly claim: Claim;
  /** False once `remove` has nothing more to do. */
  held: boolean;
}

/** A small file takes a whole block, and a quiet service writes little else. */
const spaceFor = ({ size }: BatchFile): number => Math.max(1, Math.ceil(size / BLOCK_BYTES)) * BLOCK_BYTES;
const pathOf = ({ claim, name }: Entry): string => join(claim.path, name);

/** Batches written ahead to a folder that processes can share. */
export class FolderSpool implements Spool {
  readonly #format: SpoolFormat;
  readonly #root: string;
  readonly #maxBytes: number;
  readonly #onError: OnError | undefined;
  readonly #othersUse: OthersUse;
  readonly #claims = new Set<Claim>();
  readonly #told = new Set<string>();
  /** Where new batches go. */
  #current: Claim | undefined;
  /** Runs while the spool owns its claims: from a write or a takeover until `close`. */
  #heartbeat: NodeJS.Timeout | undefined;
  #sequence = 0;
  #takeover: SlicedWork | undefined;
  #recovered: Recovered = { entries: [], damaged: 0 };

  constructor({ dir, signal = "logs", maxBytes = DEFAULT_MAX_BYTES, onError }: SpoolOptions) {
    const format = FORMATS[signal];
    this.#format = format;
    this.#root = resolve(dir);
    this.#maxBytes = maxBytes;
    this.#onError = onError;
    const root = this.#root;
    this.#othersUse = new OthersUse(maxBytes, (add) =>
      this.#eachOther(function* (name) {
        for (const file of batchesIn(format, join(root, name))) yield add(spaceFor(file));
      }),
    );
  }

  write(body: Uint8Array, count: number): SpoolEntry | undefined {
    const file = nameBatch(this.#format, Date.now(), this.#sequence++, body, count);
    try {
      // A long synchronous burst keeps the timer from running.
      this.#beat();
      if (this.#hasRoom(spaceFor(file))) return this.#store(file, body);
      this.#tellOnce(`is at its limit of ${this.#maxBytes} bytes (maxSpoolBytes); using memory meanwhile`);
    } catch (error) {
      this.#tellOnce("cannot be written; using memory meanwhile", error);
    }
    return undefined;
  }

  read(spooled: SpoolEntry): Buffer | undefined {
    const entry = spooled as Entry;
    try {
      const body = bodyOf(this.#format, readFileSync(pathOf(entry)), entry.count);
      if (body === undefined) this.#tellDamaged(entry, "its checksum is wrong");
      return body;
    } catch (error) {
      if (entry.claim.fate() === "taken") return Buffer.alloc(0);
      if (SHORTAGES.has(codeOf(error))) {
        entry.held = false;
        this.#tellOnce("could not be read; the batch stays on disk for the next start", error);
      } else this.#tellDamaged(entry, error);
      return undefined;
    }
  }

  has(spooled: SpoolEntry): boolean {
    const entry = spooled as Entry;
    try {
      return statSync(pathOf(entry)).size === entry.size;
    } catch (error) {
      return SHORTAGES.has(codeOf(error)) || entry.claim.fate() === "taken";
    }
  }

  remove(spooled: SpoolEntry): void {
    const entry = spooled as Entry;
    if (!entry.held) return;
    const { claim } = entry;
    entry.held = false;
    claim.bytes -= spaceFor(entry);
    this.#unlink(entry);
    if (claim.bytes === 0 && claim !== this.#current) this.#abandon(claim);
    // Deleting a file renews its directory's time, which would pass for a heartbeat.
    else if (this.#heartbeat === undefined) claim.release();
  }

  recover(steps: number = Infinity): Recovered & { isDone: boolean } {
    const takeover = this.#takeover ?? this.#takeOverAll();
    // An `onError` that exits calls `close` from within a step.
    this.#takeover = undefined;
    this.#recovered = { entries: [], damaged: 0 };
    const isDone = advance(takeover, steps);
    if (!isDone) this.#takeover = takeover;
    return { ...this.#recovered, isDone };
  }

  close(): void {
    this.#takeover?.return();
    this.#takeover = undefined;
    this.#othersUse.forget();
    clearInterval(this.#heartbeat);
    this.#heartbeat = undefined;
    // A released directory can be taken at any moment, so nothing more is written into it.
    this.#current = undefined;
    for (const claim of this.#claims) {
      if (claim.bytes === 0) this.#abandon(claim);
      else claim.release();
    }
  }

  *#takeOverAll(): SlicedWork {
    const found = new FilesByAge<Entry>();
    yield* this.#eachOther((name, owner) => this.#takeOver(name, owner, found));
    for (const entry of found) {
      if (!this.#claims.has(entry.claim)) continue;
      if (this.#isTorn(entry)) this.#recovered.damaged += entry.count;
      else this.#recovered.entries.push(entry);
      yield;
    }
  }

  *#takeOver(name: string, owner: Owner, found: FilesByAge<Entry>): SlicedWork {
    const claim = Claim.takeOver(this.#format, this.#root, name, owner);
    if (claim === undefined) return;
    this.#own(claim);
    this.#othersUse.forget();
    try {
      for (const file of batchesIn(this.#format, claim.path)) yield found.add(this.#hold(claim, file));
    } catch (error) {
      // It gets no heartbeat, and so is taken again later.
      this.#claims.delete(claim);
      throw error;
    }
    if (claim.bytes === 0) this.#abandon(claim);
  }

  #store(file: BatchFile, body: Uint8Array): Entry {
    if (this.#current !== undefined) {
      try {
        return this.#storeIn(this.#current, file, body);
      } catch (error) {
        if (codeOf(error) !== "ENOENT") throw error;
        this.#abandon(this.#current);
      }
    }
    this.#current = Claim.create(this.#format, this.#root);
    this.#own(this.#current);
    return this.#storeIn(this.#current, file, body);
  }

  #storeIn(claim: Claim, file: BatchFile, body: Uint8Array): Entry {
    const path = join(claim.path, file.name);
    const descriptor = openSync(path, "wx", 0o600);
    try {
      try {
        writeFileSync(descriptor, headerFor(this.#format, body, file.count));
        writeFileSync(descriptor, body);
      } finally {
        closeSync(descriptor);
      }
    } catch (error) {
      // The batch stays in memory, so its stump must not be counted as a loss later.
      this.#unlink({ ...file, claim, held: false });
      throw error;
    }
    this.#othersUse.noteWritten(spaceFor(file));
    return this.#hold(claim, file);
  }

  #hold(claim: Claim, file: BatchFile): Entry {
    claim.bytes += spaceFor(file);
    return { ...file, claim, held: true };
  }

  #unlink(entry: Entry): void {
    try {
      unlinkSync(pathOf(entry));
    } catch (error) {
      if (codeOf(error) !== "ENOENT")
        this.#tellOnce("keeps a finished batch, which may be sent again", error);
    }
  }

  /** Reports and deletes a file that is not the size its name says. */
  #isTorn(entry: Entry): boolean {
    try {
      const { size } = statSync(pathOf(entry));
      if (size === entry.size) return false;
      this.#tellDamaged(entry, `it has ${size} of ${entry.size} bytes`);
    } catch {
      // `read` will tell what is wrong with it.
      return false;
    }
    this.remove(entry);
    return true;
  }

  #own(claim: Claim): void {
    this.#claims.add(claim);
    this.#heartbeat ??= setInterval(() => this.#beat(), HEARTBEAT_MS).unref();
  }

  #abandon(claim: Claim): void {
    claim.release();
    this.#claims.delete(claim);
    if (claim === this.#current) this.#current = undefined;
  }

  #beat(): void {
    if (this.#heartbeat === undefined) return;
    for (const claim of this.#claims) if (!claim.renew()) this.#abandon(claim);
  }

  #hasRoom(bytes: number): boolean {
    let ownBytes = 0;
    for (const claim of this.#claims) ownBytes += claim.bytes;
    return this.#othersUse.leavesRoom(ownBytes, bytes);
  }

  /** Visits the directories of other spools. Trouble with one does not keep the rest from their turn. */
  *#eachOther(visit: (name: string, owner: Owner) => SlicedWork): SlicedWork {
    const own = new Set([...this.#claims].map((claim) => claim.path));
    let names: string[] = [];
    try {
      names = readdirSync(this.#root);
    } catch (error) {
      this.#tellUnlisted(error);
    }
    for (const name of names) {
      const owner = ownerOf(this.#format, name);
      if (owner === undefined || own.has(join(this.#root, name))) continue;
      try {
        yield* visit(name, owner);
      } catch (error) {
        this.#tellUnlisted(error);
      }
    }
  }

  #tellUnlisted(error: unknown): void {
    // Nothing was spooled there, or a rival was quicker.
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return;
    this.#tellOnce("may hold batches that cannot be taken over", error);
  }

  #tellDamaged(entry: Entry, cause: unknown): void {
    report(this.#onError, `lost ${entry.count} records in the damaged spool file ${pathOf(entry)}`, cause);
  }

  #tellOnce(what: string, cause?: unknown): void {
    if (this.#told.has(what)) return;
    this.#told.add(what);
    report(this.#onError, `the spool in ${this.#root} ${what}`, cause);
  }
}
