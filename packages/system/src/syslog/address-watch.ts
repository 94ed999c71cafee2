import dns from "node:dns";
import { type CancelTimer, realClock } from "@spanlog/core";

const CHECK_EVERY_MS = 10_000;
const CHECK_SOON_MS = 1000;

/** Finds out when a name stops having an address. UDP has no connection whose end would show that. */
export class AddressWatch {
  readonly #host: string;
  readonly #address: string;
  readonly #onMoved: () => void;
  #state: "waiting" | "hurried" | "looking" | "stopped" = "waiting";
  #cancelTimer: CancelTimer | undefined;

  constructor(host: string, address: string, onMoved: () => void) {
    this.#host = host;
    this.#address = address;
    this.#onMoved = onMoved;
    this.#wait("waiting");
  }

  /** The address has given cause for doubt. */
  hurry(): void {
    if (this.#state === "waiting") this.#wait("hurried");
  }

  stop(): void {
    this.#cancelTimer?.();
    this.#state = "stopped";
  }

  #wait(state: "waiting" | "hurried"): void {
    this.#cancelTimer?.();
    this.#state = state;
    this.#cancelTimer = realClock.after(state === "hurried" ? CHECK_SOON_MS : CHECK_EVERY_MS, () =>
      this.#look(),
    );
  }

  #look(): void {
    this.#state = "looking";
    dns.lookup(this.#host, { all: true }, (error, addresses) => {
      if (this.#state === "stopped") return;
      // While the resolver fails, the last address is the best that is known.
      if (error || addresses.some(({ address }) => address === this.#address)) this.#wait("waiting");
      else this.#onMoved();
    });
  }
}
