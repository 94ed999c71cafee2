import { type CancelTimer, realClock } from "@spanlog/core";

/** Lets waiting producers through one at a time, so that no two are promised the same room. */
export class WaitingProducers {
  readonly #hasRoom: () => boolean;
  readonly #waiting: (() => void)[] = [];
  #isTurnTaken = false;
  #cancelExpiry: CancelTimer | undefined;

  constructor(hasRoom: () => boolean) {
    this.#hasRoom = hasRoom;
  }

  /** Resolves at the caller's turn. */
  wait(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      this.admit();
    });
  }

  /** Gives the next producer its turn, if there is room and no other producer has one. */
  admit(): void {
    if (this.#isTurnTaken || this.#waiting.length === 0 || !this.#hasRoom()) return;
    this.#isTurnTaken = true;
    // A producer need not use its turn.
    this.#cancelExpiry = realClock.after(0, () => this.endTurn(), { keepAlive: true });
    this.#waiting.shift()?.();
  }

  /** Ends the current turn. False if no producer had one. */
  endTurn(): boolean {
    if (!this.#isTurnTaken) return false;
    this.#isTurnTaken = false;
    this.#cancelExpiry?.();
    // Later, when the room that this producer takes is known.
    if (this.#waiting.length > 0) void Promise.resolve().then(() => this.admit());
    return true;
  }
}
