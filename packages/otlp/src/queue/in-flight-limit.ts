import type { Clock } from "@spanlog/core";

/** More requests are worth their cost if they carry this many times as much. */
const LEAST_GAIN = 1.3;
const LONGEST_REST_MS = 60_000;

/** A request that was delivered. */
export interface Answer {
  readonly startedAt: number;
  readonly bytes: number;
  /** The bytes of all requests that were delivered while it was in flight, its own too, over that time. */
  readonly bytesPerMs: number;
}

interface Level {
  readonly value: number;
  readonly bytesPerMs: number;
}

/**
 * How many requests may be in flight. Each rise is a trial, which is taken back unless the throughput rises too:
 * behind a narrow link or a full collector, more requests only make each of them slower.
 */
export class InFlightLimit {
  value = 1;
  /** The throughput that was last measured, on the low side. */
  bytesPerMs = 0;
  readonly #most: number;
  readonly #clock: Pick<Clock, "now">;
  #singleBytesPerMs = 0;
  /** The level that a trial has to beat. */
  #beforeTrial: Level | undefined;
  /** Since `from`: the bytes delivered, the answers to requests that started since, and their best throughput. */
  #measure = { from: 0, bytes: 0, answers: 0, best: 0 };
  /** Since when, and with how many bytes delivered, the value has been above 1. */
  #spell = { from: 0, bytes: 0 };
  #setbacks = 0;
  #restUntil = 0;

  constructor(most: number, clock: Pick<Clock, "now">) {
    this.#most = most;
    this.#clock = clock;
  }

  /** `growth` is how many times as many requests there is a need for, and a backlog to fill. */
  noteDelivery(answer: Answer, singleBytesPerMs: number, growth: number): void {
    const now = this.#clock.now();
    let best = singleBytesPerMs;
    if (this.value === 1) {
      this.bytesPerMs = this.#singleBytesPerMs = singleBytesPerMs;
      this.#spell = { from: now, bytes: 0 };
    } else {
      this.#spell.bytes += answer.bytes;
      if (!this.#completesMeasure(answer)) return;
      best = this.#measure.best;
      this.bytesPerMs = Math.min(best, this.#measure.bytes / (now - this.#measure.from));
      const lower = this.#beforeTrial ?? { value: 1, bytesPerMs: this.#singleBytesPerMs };
      const hasGained = best >= lower.bytesPerMs * LEAST_GAIN;
      this.#set(hasGained ? this.value : lower.value);
      if (!hasGained) this.#rest(now - answer.startedAt);
    }
    if (growth === 1 || this.value === this.#most || now < this.#restUntil) return;
    const before = { value: this.value, bytesPerMs: best };
    this.#set(Math.min(this.value * growth, this.#most));
    this.#beforeTrial = before;
  }

  /** Goes back to one request. If the overlap has not paid for this pause, it may be what the collector minds. */
  noteFailure(pauseMs: number): void {
    if (this.value === 1) return;
    const { from, bytes } = this.#spell;
    const lostMs = this.#clock.now() - from + pauseMs - bytes / this.#singleBytesPerMs;
    if (lostMs > 0) this.#rest(2 * (lostMs + pauseMs));
    this.#set(1);
  }

  /** Goes back to one request, since there is no need for more. */
  close(): void {
    this.#set(1);
  }

  #completesMeasure({ startedAt, bytes, bytesPerMs }: Answer): boolean {
    const measure = this.#measure;
    measure.bytes += bytes;
    if (startedAt < measure.from) return false;
    measure.best = Math.max(measure.best, bytesPerMs);
    return ++measure.answers >= this.value;
  }

  #set(value: number): void {
    this.value = value;
    this.#beforeTrial = undefined;
    this.#measure = { from: this.#clock.now(), bytes: 0, answers: 0, best: 0 };
  }

  /** Makes trials ever rarer, so that they take a small part of the time. */
  #rest(costMs: number): void {
    this.#restUntil = this.#clock.now() + Math.min(costMs * 2 ** ++this.#setbacks, LONGEST_REST_MS);
  }
}
