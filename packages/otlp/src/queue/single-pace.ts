const MOST_SAMPLES = 7;

/** The lower of the two in the middle, so that of two samples, a first one that was slowed by connecting is left out. */
function median(values: number[]): number {
  return values.sort((a, b) => a - b)[(values.length - 1) >> 1] ?? Infinity;
}

/** How fast a backlog goes with one request at a time, by the last few that were sent alone. */
export class SinglePace {
  readonly #samples: { tookMs: number; bytes: number }[] = [];

  get samples(): number {
    return this.#samples.length;
  }

  get msPerRequest(): number {
    return median(this.#samples.map((sample) => sample.tookMs));
  }

  get bytesPerMs(): number {
    return 1 / median(this.#samples.map((sample) => sample.tookMs / sample.bytes));
  }

  note(tookMs: number, bytes: number): void {
    this.#samples.push({ tookMs, bytes });
    if (this.#samples.length > MOST_SAMPLES) this.#samples.shift();
  }
}
