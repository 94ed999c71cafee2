/** A 413 makes later requests smaller, but not below this: the cause may have been one huge record. */
const LEAST_AFTER_REFUSAL = 32 * 1024;
/** No proxy cuts off a request for its size below this. */
export const LEAST_GUESS: number = 4 * 1024;
const FIRST_AT_EXIT = 72 * 1024;
const FIRST_DELIVERIES_BEFORE_GROWTH = 1;
/** Past the size of any batch, a limit means nothing. */
const UNLIMITED_FROM = 1024 * 1024;
/** A request should take this much of its timeout at most. One of twice the size then still ends in time. */
const TIMEOUT_SHARE = 1 / 3;
/** A request that is cut to this share and still takes this share of the time is slow for another reason. */
const NO_HELP = 0.8;

/** The largest request, in bytes of protobuf, that the collector and the way to it are thought to take in time. */
export class RequestSize {
  /** From a 413, which is certain and so stays. */
  #refusedAbove = Infinity;
  /** From failures and slow answers, which an outage causes too. So it is tried higher again after some deliveries. */
  #guess = Infinity;
  #hasJustGrown = false;
  #deliveries = 0;
  #deliveriesBeforeGrowth = FIRST_DELIVERIES_BEFORE_GROWTH;
  #hasMeasure = false;
  #slowAboveMs: number;
  /** The last delivery, if it was slow. */
  #slow: { size: number; tookMs: number } | undefined;

  constructor(timeoutMs: number) {
    this.#slowAboveMs = timeoutMs * TIMEOUT_SHARE;
  }

  get most(): number {
    return Math.min(this.#refusedAbove, this.#guess);
  }

  get isGrowing(): boolean {
    return this.#hasJustGrown && this.#deliveriesBeforeGrowth === FIRST_DELIVERIES_BEFORE_GROWTH;
  }

  /** An exit has no time for a request that is too large for the link, so with no measure of that it works up. */
  startSmall(): void {
    if (!this.#hasMeasure) this.#guess = Math.min(this.#guess, FIRST_AT_EXIT);
    this.#hasMeasure = true;
  }

  noteTooLarge(size: number): void {
    this.#refusedAbove = Math.min(this.#refusedAbove, Math.max(size >> 1, LEAST_AFTER_REFUSAL));
  }

  /** A request of this size failed or was slow, and its size may be why. */
  shrink(size: number): void {
    if (size <= LEAST_GUESS) return;
    // The limit is real, so it is tested ever more rarely.
    if (this.#hasJustGrown) this.#deliveriesBeforeGrowth *= 8;
    this.#hasJustGrown = false;
    this.#deliveries = 0;
    this.#guess = Math.min(this.#guess, Math.max(Math.ceil(size * 0.55), LEAST_GUESS));
  }

  noteDelivery(size: number, tookMs: number, wasAlone: boolean): void {
    this.#hasMeasure ||= size >= FIRST_AT_EXIT;
    // One that shared the way with others was slow for their sake.
    if (tookMs > this.#slowAboveMs && !wasAlone) return;
    const before = this.#slow;
    this.#slow = tookMs > this.#slowAboveMs ? { size, tookMs } : undefined;
    if (this.#slow === undefined) this.#grow();
    else if (
      before &&
      (size < before.size * NO_HELP || size <= LEAST_GUESS) &&
      tookMs > before.tookMs * NO_HELP
    ) {
      // The time is the distance, over which large requests carry more.
      this.#slowAboveMs = tookMs / NO_HELP;
      this.#lift();
    } else this.shrink(size);
  }

  #grow(): void {
    if (this.#guess === Infinity || ++this.#deliveries < this.#deliveriesBeforeGrowth) return;
    this.#deliveries = 0;
    this.#guess *= 2;
    this.#hasJustGrown = true;
    if (this.#guess >= UNLIMITED_FROM) this.#lift();
  }

  #lift(): void {
    this.#guess = Infinity;
    this.#hasJustGrown = false;
    this.#deliveriesBeforeGrowth = FIRST_DELIVERIES_BEFORE_GROWTH;
  }
}
