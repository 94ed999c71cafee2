import type { Callee } from "../context/source.ts";
import type { OnError } from "../errors/report.ts";
import type { Handler } from "../handler/handler.ts";
import type { CachedFloor } from "../levels/level-cache.ts";

/** What a child logger inherits besides its handler. */
export interface Traits {
  readonly name: string;
  readonly skip: number;
  readonly onError?: OnError | undefined;
}

/** The key under which a logger holds itself, so that a copy of its properties still leads to it. */
export const WHOLE: unique symbol = Symbol.for("spanlog.logger");

/** What a logger holds. A Proxy, an heir and other releases of spanlog read it too, so these names are fixed. */
export interface LoggerState {
  readonly handler: Handler;
  readonly [WHOLE]: LoggerState;
  readonly _traits: Traits;
  /** The function that the user called, while the class's method runs. It marks the source. */
  _entry: Callee | undefined;
  readonly _cached: CachedFloor;
}
