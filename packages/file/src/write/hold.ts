import { lstatSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { platform } from "@spanlog/core";
import { codeOf, hasLapsed, Lease, newOwnerTag, ownerInTag, stateOf } from "@spanlog/node";
import { parseRun } from "../file-names.ts";

export const HEARTBEAT_MS = 5_000;
/** How long a process that is not known to be running may go without a heartbeat before it counts as dead. */
const TERMS = { heartbeatMs: HEARTBEAT_MS, leaseMs: 60_000 };

const HOLD_NAME = /^\.(.+\.log)\.([^.]+)\.hold$/;

/**
 * A hidden file that tells other processes to leave a log file alone. Its name says which file and who;
 * its modification time is the heartbeat. It goes at exit, and after a kill anyone may delete it.
 */
export class Hold {
  readonly path: string;
  readonly #cancelExitTask: () => void;
  readonly #lease: Lease;

  constructor(logPath: string, mode: number) {
    this.path = join(dirname(logPath), `.${basename(logPath)}.${newOwnerTag()}.hold`);
    writeFileSync(this.path, "", { flag: "wx", mode });
    this.#lease = new Lease(this.path, TERMS);
    this.#cancelExitTask = platform.atExit(() => discard(this.path), "last");
  }

  /** Beats, if a beat is due. Returns false when that shows the hold to be gone. */
  renew(): boolean {
    try {
      this.#lease.renew();
      return true;
    } catch (error) {
      return codeOf(error) !== "ENOENT";
    }
  }

  /** Says which run writes the file, as a fixed name does not. */
  sign(run: string): void {
    try {
      writeFileSync(this.path, run, { flag: "r+" });
    } catch {
      // The hold works without it.
    }
  }

  release(): void {
    this.#cancelExitTask();
    discard(this.path);
  }
}

function discard(holdPath: string): void {
  try {
    rmSync(holdPath, { force: true });
  } catch {
    // It is ignored once its owner has ended.
  }
}

/** The run that has signed a hold on a file, if one has. */
export function runHolding(logPath: string): string | undefined {
  const folder = dirname(logPath);
  try {
    return readdirSync(folder)
      .filter((entry) => HOLD_NAME.exec(entry)?.[1] === basename(logPath))
      .map((entry) => readFileSync(join(folder, entry), "latin1"))
      .find((text) => parseRun(text) !== undefined);
  } catch {
    // The hold has just been released, or is another user's.
    return undefined;
  }
}

/** The names of the log files in a folder that are held, other than by `own`. Deletes the holds of the dead. */
export function heldIn(folder: string, own?: Hold): Set<string> {
  const held = new Set<string>();
  for (const entry of readdirSync(folder)) {
    const [, logName = "", tag = ""] = HOLD_NAME.exec(entry) ?? [];
    const owner = ownerInTag(tag);
    if (owner === undefined) continue;
    const path = join(folder, entry);
    const beat = lstatSync(path, { throwIfNoEntry: false })?.mtimeMs;
    if (beat === undefined || path === own?.path) continue;
    if (stateOf(owner) !== "running" && hasLapsed(owner, beat, TERMS)) discard(path);
    else held.add(logName);
  }
  return held;
}
