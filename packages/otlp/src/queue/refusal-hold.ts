/** Some back ends refuse every empty request and others take them all, so records are tried this often anyway. */
const TRY_RECORDS_EVERY_MS = 30_000;
/** The same, doubling, where empty requests show nothing and waiting would lose records. */
const PRESSED_MS = { first: 250, longest: 5000 };

/** Keeps records from an endpoint that has refused some. Empty requests go instead, until its answer changes. */
export class RefusalHold {
  #refusedAt: number;
  #refusals = 0;
  #takesEmpty = false;
  #hasReasonToTry = false;

  constructor(now: number) {
    this.#refusedAt = now;
  }

  allowsRecords(now: number, isPressed: boolean): boolean {
    const pressedMs = Math.min(PRESSED_MS.first * 2 ** (this.#refusals - 1), PRESSED_MS.longest);
    const intervalMs = isPressed && this.#takesEmpty ? pressedMs : TRY_RECORDS_EVERY_MS;
    return this.#hasReasonToTry || now - this.#refusedAt >= intervalMs;
  }

  noteRefusal(now: number): void {
    this.#refusedAt = now;
    this.#refusals++;
    this.#hasReasonToTry = false;
  }

  /** Returns whether records may go now. The Collector takes an empty request however it fares, so only a change counts. */
  noteEmptyRequest(isTaken: boolean): boolean {
    this.#hasReasonToTry = isTaken && (this.#hasReasonToTry || !this.#takesEmpty);
    this.#takesEmpty = isTaken;
    return this.#hasReasonToTry;
  }

  /** Someone has begun to wait. */
  hurry(): void {
    this.#hasReasonToTry ||= this.#takesEmpty;
  }

  allowOneTry(): void {
    this.#hasReasonToTry = true;
  }
}
