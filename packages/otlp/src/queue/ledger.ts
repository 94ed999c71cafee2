import { type OnError, report, reportFinal } from "@spanlog/core";
import type { Signal } from "../signal.ts";
import type { Origin } from "../wire/batch-writer.ts";

/** How many records were lost for each reason. */
export interface DropCounts {
  /** There was no room in memory, nor in the spool. */
  queueFull: number;
  /** The collector refused their request for good, with a 400 or a 401 for example. */
  refused: number;
  /** The collector took their request, but not them: a partial success. */
  rejected: number;
  /** Each was alone too large for the collector, or for a proxy before it. */
  tooLarge: number;
  /** Their spool file was torn or damaged. */
  damaged: number;
  /** They were left at exit or shutdown with no spool to keep them, or logged after shutdown. */
  stopped: number;
}

export type DropReason = keyof DropCounts;

/** What has become of the records so far. At every moment, accepted = delivered + queued + dropped. */
export interface DeliveryStats {
  /** Logged for export, or recovered from the spool. */
  accepted: number;
  /** Acknowledged by the collector. */
  delivered: number;
  /** In memory, in the spool, or on their way. */
  queued: number;
  dropped: number;
  droppedBy: DropCounts;
  /** Records that were not accepted, since exporting itself caused them. Absent while there are none. */
  withheld?: number;
  /** The same counts for spans. Only in the stats of a `setup` with `traces: true`. */
  spans?: DeliveryStats;
}

export function noDrops(): DropCounts {
  return { queueFull: 0, refused: 0, rejected: 0, tooLarge: 0, damaged: 0, stopped: 0 };
}

/** The counts where nothing is exported. */
export function noStats(): DeliveryStats {
  return { accepted: 0, delivered: 0, queued: 0, dropped: 0, droppedBy: noDrops() };
}

/** A request of one record, which tells the collector of these losses. */
export interface Announcement {
  readonly body: Uint8Array;
  readonly counts: DropCounts;
}

const MAX_NOTICES = 20;

/** Counts records, and sees that each loss is told: to the operator once, and to the collector. */
export class Ledger {
  accepted = 0;
  delivered = 0;
  dropped = 0;
  readonly #droppedBy = noDrops();
  #unannounced = noDrops();
  /** Lost with no notice that counted them. */
  #untold = 0;
  readonly #told = new Set<string>();
  readonly #signal: Signal;
  readonly #onError: OnError | undefined;

  constructor(signal: Signal, onError: OnError | undefined) {
    this.#signal = signal;
    this.#onError = onError;
  }

  stats(queued: number): DeliveryStats {
    const { accepted, delivered, dropped } = this;
    return { accepted, delivered, queued, dropped, droppedBy: { ...this.#droppedBy } };
  }

  /** Counts a request that the collector took, less the records that it says it rejected. */
  deliver(count: number, claimedRejected: number, why: string): void {
    const rejected = Math.min(Math.max(claimedRejected, 0), count);
    this.delivered += count - rejected;
    if (rejected > 0) this.drop("rejected", rejected, why);
    else if (why !== "" && count > 0) this.tellOnce("warning", why);
  }

  /** Counts a loss. `why` is told the first time that `topic` comes up; without it, only the total is. */
  drop(reason: DropReason, count: number, why?: string, topic: string = reason): void {
    this.dropped += count;
    this.#droppedBy[reason] += count;
    this.#unannounced[reason] += count;
    if (
      why === undefined ||
      this.#told.has(topic) ||
      !this.tellOnce(topic, `${this.#records(count)} lost: ${why}`)
    ) {
      this.#untold += count;
    }
  }

  /** Counts records that another ledger has counted and told of. */
  countTold(fate: DropReason | "delivered", count: number): void {
    if (fate === "delivered") this.delivered += count;
    else {
      this.dropped += count;
      this.#droppedBy[fate] += count;
    }
  }

  /** Returns whether it was told now. */
  tellOnce(topic: string, message: string): boolean {
    if (this.#told.has(topic) || this.#told.size >= MAX_NOTICES) return false;
    this.#told.add(topic);
    report(this.#onError, message);
    return true;
  }

  /** Tells what would be lost if the process were killed now. */
  tellAtRisk(count: number): void {
    reportFinal(
      this.#onError,
      `still waiting for the collector to take ${this.#records(count)}, which SIGKILL would lose`,
    );
  }

  /** Tells what was left at the end, and the total if the notices so far do not add up to it. */
  tellEnd(lost: number, spooled: number, why: string): void {
    // Lines from `exit` listeners end more than once, and stderr does not repeat a notice.
    const needsTotal = this.#untold > 0 || (lost > 0 && this.#droppedBy.stopped > 0);
    this.drop("stopped", lost);
    this.#untold = 0;
    if (lost > 0) reportFinal(this.#onError, `${this.#records(lost)} lost: ${why}`);
    if (spooled > 0)
      reportFinal(this.#onError, `${this.#records(spooled)} spooled for the next start: ${why}`);
    if (!needsTotal) return;
    const parts = Object.entries(this.#droppedBy).filter(([, count]) => count > 0);
    reportFinal(
      this.#onError,
      `${this.#records(this.dropped)} lost in all (${parts.map((part) => part.join(" ")).join(", ")})`,
    );
  }

  get turnedAway(): number {
    return this.#droppedBy.queueFull;
  }

  get hasUntold(): boolean {
    return this.#untold > 0;
  }

  get hasUnannounced(): boolean {
    return this.#signal.announcesLosses && Object.values(this.#unannounced).some((count) => count > 0);
  }

  /** Has the next announcement include the losses of one that did not arrive. */
  announceAgain({ counts }: Announcement): void {
    for (const [reason, count] of Object.entries(counts)) this.#unannounced[reason as DropReason] += count;
  }

  /** Tells what was lost since the last announcement. */
  takeAnnouncement(resource: Origin): Announcement {
    const counts = this.#unannounced;
    const parts = Object.entries(counts).filter(([, count]) => count > 0);
    const total = parts.reduce((sum, [, count]) => sum + count, 0);
    this.#unannounced = noDrops();
    const byReason = Object.fromEntries(parts.map(([reason, count]) => [`spanlog.dropped.${reason}`, count]));
    const attributes = { "spanlog.dropped": total, ...byReason };
    return {
      body: this.#signal.ownRequest(resource, `spanlog dropped ${this.#records(total)}`, attributes),
      counts,
    };
  }

  #records(count: number): string {
    return `${count} ${this.#signal.noun}${count === 1 ? "" : "s"}`;
  }
}
