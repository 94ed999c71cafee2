import { findNamedSecrets, findSecretArguments, KeyCache, maskRanges, type Range } from "@spanlog/core";

function findByName(text: string): Range[] | undefined {
  const named = findNamedSecrets(text);
  const inCommands = findSecretArguments(text);
  return inCommands === undefined ? named : inCommands.concat(named ?? []);
}

/** Masks the parts of a text that match any of some patterns and, if asked, the values that follow a secret's name. */
export class TextPatterns {
  readonly #patterns: readonly RegExp[];
  readonly #findsNames: boolean;
  readonly #mask: string;
  readonly #keys = new KeyCache<string>(1024, 128);

  constructor(patterns: readonly RegExp[], findsNames: boolean, mask: string) {
    // Copies, since a global or sticky pattern keeps a position that its owner could move.
    this.#patterns = patterns.map(
      ({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, "")}g`),
    );
    this.#findsNames = findsNames;
    this.#mask = mask;
  }

  /** Keys repeat from record to record, so each is read once. */
  maskKey(key: string): string {
    return this.#keys.recall(key) ?? this.#keys.remember(key, this.mask(key));
  }

  /** Every pattern reads the original text, so that one's mask cannot hide the start of another's match. */
  mask(text: string): string {
    let ranges: Range[] | undefined = this.#findsNames ? findByName(text) : undefined;
    for (const pattern of this.#patterns) {
      if (!pattern.test(text)) continue;
      pattern.lastIndex = 0;
      ranges ??= [];
      for (const { index, 0: match } of text.matchAll(pattern)) {
        if (match !== "") ranges.push([index, index + match.length]);
      }
    }
    return ranges === undefined ? text : maskRanges(text, ranges, this.#mask).toWellFormed();
  }
}
