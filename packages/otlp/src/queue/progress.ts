import type { Clock } from "@spanlog/core";

/** 2 Mbit/s. */
const NARROW_LINK_BYTES_PER_MS = 250;

/**
 * When delivery last moved on, by which an exit tells a slow link from a collector that hangs. Bytes that are going
 * out are progress too. The system takes them into its buffer at once and does not say when they have left, so a
 * request is given the time that a narrow link would need, or that the last answer suggests.
 */
export class Progress {
  readonly #clock: Pick<Clock, "now">;
  #notedAt = -Infinity;
  #goingOutUntil = -Infinity;
  #lastAnswerMs = 0;

  constructor(clock: Pick<Clock, "now">) {
    this.#clock = clock;
  }

  get at(): number {
    return Math.max(this.#notedAt, Math.min(this.#goingOutUntil, this.#clock.now()));
  }

  /** The backlog has got shorter, or a takeover has moved on. */
  note(): void {
    this.#notedAt = this.#clock.now();
  }

  /** A request has started that is no retry. It may be twice the size of the last. */
  noteStart(bytes: number): void {
    const goingOutMs = Math.max(bytes / NARROW_LINK_BYTES_PER_MS, this.#lastAnswerMs * 2);
    this.#goingOutUntil = this.#clock.now() + goingOutMs;
  }

  noteDelivery(tookMs: number): void {
    this.#lastAnswerMs = tookMs;
  }

  noteFailure(): void {
    this.#goingOutUntil = Math.min(this.#goingOutUntil, this.#clock.now());
  }
}
