import { invalid, type Logger } from "@spanlog/core";
import { fromPinoNumber } from "./levels.ts";
import type { PinoLogger } from "./types.ts";

/** The number of a level that is given by its number or its name, in any letter case. */
export function numberOfLevel({ values, labels }: PinoLogger["levels"], level: string | number): number {
  const name = typeof level === "number" ? (labels[level] ?? "") : String(level);
  const number = values[name] ?? values[name.toLowerCase()];
  if (number === undefined)
    throw invalid("the level", `one of ${Object.keys(values).join(", ")}, silent`, level);
  return number;
}

/** The level that was set on a pino logger or on one above it. While there is none, the handlers' levels apply. */
export class LevelChoice {
  own: number | undefined;
  readonly #parent: LevelChoice | undefined;
  /** The logger with the level that was last in force. */
  #levelled: { from: Logger; number: number; log: Logger } | undefined;

  constructor(parent: LevelChoice | undefined) {
    this.#parent = parent;
  }

  get number(): number | undefined {
    return this.own ?? this.#parent?.number;
  }

  /** The logger that takes a record of this level, if any does. */
  loggerFor(from: Logger, number: number): Logger | undefined {
    const chosen = this.number;
    let log = from;
    if (chosen !== undefined) {
      if (number < chosen) return undefined;
      if (this.#levelled?.from !== from || this.#levelled.number !== chosen) {
        this.#levelled = { from, number: chosen, log: from.withLevel(fromPinoNumber(chosen)) };
      }
      log = this.#levelled.log;
    }
    return log.enabled(fromPinoNumber(number)) ? log : undefined;
  }
}
