import { type CancelTimer, realClock } from "@spanlog/core";

/** Lets waiting producers through one at a time, so that no two are promised the same room. */
export class Turnstile {
  readonly #hasRoom: () => boolean;
  readonly #waiting: (() => void)[] = [];
  #isOpen = false;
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

  /** Gives the next producer its turn, if there is room and it is no other's turn. */
  admit(): void {
    if (this.#isOpen || this.#waiting.length === 0 || !this.#hasRoom()) return;
    this.#isOpen = true;
    // A producer need not use its turn.
    this.#cancelExpiry = realClock.after(0, () => this.pass(), { keepAlive: true });
    this.#waiting.shift()?.();
  }

  /** Ends the turn. False if it was nobody's. */
  pass(): boolean {
    if (!this.#isOpen) return false;
    this.#isOpen = false;
    this.#cancelExpiry?.();
    // Later, when the room that this producer takes is known.
    if (this.#waiting.length > 0) void Promise.resolve().then(() => this.admit());
    return true;
  }
}
