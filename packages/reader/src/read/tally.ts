const MAX_NAMES = 2000;
const MAX_NAME_LENGTH = 500;

/** How often something occurred. */
export interface Counted {
  readonly name: string;
  readonly count: number;
}

/** Counts names in bounded memory, by the Misra-Gries method: a common name is kept wherever it occurs. */
export class Tally {
  readonly #entries = new Map<string, { count: number; credit: number }>();

  add(text: string): void {
    const name = text.length > MAX_NAME_LENGTH ? `${text.slice(0, MAX_NAME_LENGTH).toWellFormed()}…` : text;
    const entry = this.#entries.get(name);
    if (entry !== undefined) {
      entry.count++;
      entry.credit++;
    } else if (this.#entries.size < MAX_NAMES) {
      // Copied, since a slice would keep the whole chunk that it was read from.
      this.#entries.set(structuredClone(name), { count: 1, credit: 1 });
    } else {
      for (const [other, kept] of this.#entries) if (--kept.credit === 0) this.#entries.delete(other);
    }
  }

  commonest(): Counted[] {
    return [...this.#entries].map(([name, { count }]) => ({ name, count })).sort((a, b) => b.count - a.count);
  }
}
