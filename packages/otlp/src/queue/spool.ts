import type { OnError } from "@spanlog/core";
import type { SignalName } from "../signal.ts";

/** So many files are listed or looked at in one turn of the event loop. */
export const STEPS_A_SLICE = 1000;

/** A batch on disk. */
export interface SpoolEntry {
  /** The number of records in it. */
  readonly count: number;
  /** The size of its file. */
  readonly size: number;
}

/** What one slice of a takeover found. */
export interface Recovered {
  readonly entries: SpoolEntry[];
  /** The number of records in torn files. */
  damaged: number;
}

export interface SpoolOptions {
  dir: string;
  /** Logs by default. */
  signal?: SignalName;
  /** The limit for this signal in the whole folder, whoever writes to it. 1 GiB by default. */
  maxBytes?: number | undefined;
  onError?: OnError | undefined;
}

/** Where a queue writes batches ahead, so that they outlast the process. Every method is synchronous; none throws. */
export interface Spool {
  /** Stores a batch. Gives undefined, with one notice, while the spool is full or cannot be written. */
  write(body: Uint8Array, count: number): SpoolEntry | undefined;
  /**
   * Gives a batch's body, or undefined, with a report, if it is damaged. The body is empty if another spool
   * took the batch over while this one was stalled or closed: nothing is lost, and nothing is left to send.
   */
  read(spooled: SpoolEntry): Uint8Array | undefined;
  /** Whether a batch is still whole on disk, as far as that shows without reading it. */
  has(spooled: SpoolEntry): boolean;
  /** Deletes a batch that was delivered or given up. */
  remove(spooled: SpoolEntry): void;
  /** Takes over the batches of owners that are gone, oldest first. If the steps run out, the next call goes on. */
  recover(steps?: number): Recovered & { isDone: boolean };
  /** Lets the next start take what is left at once. A later write works, and needs another `close`. */
  close(): void;
}
