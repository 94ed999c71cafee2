/** A backlog will go on growing if it has grown for this long, and in this many steps of at least a request. */
const GROWTH_MS = 2000;
const STEPS = 4;
const STEP_MS = 350;
/** Batches are sealed every 100 ms, so a shorter look at the memory shows only noise. */
const LOOK_MS = 150;
/** Opening requests takes some round trips, so it must begin this many looks before the queue is full. */
const LOOKS_AHEAD = 6;

/** The backlog at one moment. */
export interface Fill {
  readonly at: number;
  /** How many full requests it would make. */
  readonly requests: number;
  /** The memory that is left for it. */
  readonly freeBytes: number;
  /** How many records have found no room so far. */
  readonly turnedAway: number;
}

/** Tells a load that will overflow the queue from a burst, which is one step however large it is. */
export class OverflowForecast {
  /** Each stays true once it is, since the requests that it opens hide the cause. */
  keepsGrowing = false;
  isSoonFull = false;
  #steps = 0;
  #growingSince: number;
  #lastStep: Fill;
  #lastLook: Fill;
  #wasFillingUp = false;

  constructor(start: Fill) {
    this.#growingSince = start.at;
    this.#lastStep = start;
    this.#lastLook = start;
  }

  /** Takes the backlog as a delivery has left it. */
  note(fill: Fill): void {
    this.keepsGrowing ||= this.#keepsGrowing(fill);
    this.isSoonFull ||= this.#isSoonFull(fill);
  }

  #keepsGrowing(fill: Fill): boolean {
    const growth = fill.requests - this.#lastStep.requests;
    if (growth < -1) {
      this.#steps = 0;
      this.#growingSince = fill.at;
    } else if (growth >= 1 && fill.at - this.#lastStep.at >= STEP_MS) this.#steps++;
    else return false;
    this.#lastStep = fill;
    return this.#steps >= STEPS && fill.at - this.#growingSince >= GROWTH_MS;
  }

  #isSoonFull(fill: Fill): boolean {
    const before = this.#lastLook;
    if (fill.at - before.at < LOOK_MS) return false;
    const taken = before.freeBytes - fill.freeBytes;
    const isLosing = fill.turnedAway > before.turnedAway;
    const wasFillingUp = this.#wasFillingUp;
    this.#lastLook = fill;
    this.#wasFillingUp = isLosing || taken > 0;
    return wasFillingUp && (isLosing || (taken > 0 && taken * LOOKS_AHEAD > fill.freeBytes));
  }
}
