import type { Writable } from "node:stream";

/** The options of {@link winstonTransport}. All but the last are those of any winston transport. */
export interface WinstonTransportOptions {
  /** The least severe of winston's levels to pass on. By default, the level of winston's logger. */
  level?: string;
  /** One of winston's formats, which runs after the logger's. */
  format?: { transform(info: never, options?: never): unknown; options?: unknown };
  /** Passes nothing on. */
  silent?: boolean;
  /** Has winston catch uncaught exceptions, and log them here. `setup` logs them too, so give it `uncaught: false`. */
  handleExceptions?: boolean;
  /** Has winston catch unhandled rejections, and log them here. */
  handleRejections?: boolean;
  /** Keeps an error's message even if winston's line lacks it, so that no format had the chance to mask it. */
  errorMessages?: boolean;
}

/** What {@link winstonTransport} returns. It fits winston's `transports`. */
export interface WinstonTransport
  extends Writable,
    Omit<WinstonTransportOptions, "format" | "errorMessages"> {
  /** Logs one of winston's entries, whatever its level. */
  log(info: object, next?: () => void): void;
}

/** One entry of winston's. */
export type Info = Record<string | symbol, unknown>;

/** The level's name as it was logged. Formats colour `info.level`. */
export const LEVEL: unique symbol = Symbol.for("level");
/** The finished line, which winston's own transports write. */
export const LINE: unique symbol = Symbol.for("message");

/** The number of each level's name. The lower, the more severe. */
export type Ranks = Readonly<Record<string, number>>;

/** What is used of winston's logger, which is a `Transform` stream. */
export interface WinstonLogger {
  readonly level?: string;
  readonly levels?: Ranks;
  readonly readableLength: number;
  readonly writableLength: number;
  read(): unknown;
  write(info: unknown, ...rest: unknown[]): unknown;
  push(info: unknown, ...rest: unknown[]): unknown;
  _transform(info: unknown, ...rest: unknown[]): unknown;
}
