import { AsyncResource } from "node:async_hooks";
import { isLogging, platform } from "@spanlog/core";
import type { WinstonLogger } from "./types.ts";

/** The circumstances of one call of winston's. */
export interface Origin {
  readonly context: AsyncResource;
  /** Whether it was made by one of spanlog's handlers, so that spanlog has the record already. */
  readonly isEcho: boolean;
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/**
 * When one transport is slow, as winston's File is in a burst, the logger holds entries back from all of them. They
 * come later, in the slow one's async context, or never if the process exits. winston has no event for a call, so
 * this wraps three stream methods of the one logger to note each entry's origin. What they do is unchanged.
 */
export class Backlog {
  readonly #logger: WinstonLogger;
  readonly #origins = new WeakMap<object, Origin>();
  #cancelRescue: (() => void) | undefined;

  constructor(logger: WinstonLogger) {
    this.#logger = logger;
    const { write, push, _transform: transform } = logger;
    let formatting: Origin | undefined;
    logger.write = (info, ...rest) => {
      this.#note(info, { context: new AsyncResource("spanlog.winston"), isEcho: isLogging() });
      const result = write.call(logger, info, ...rest);
      this.#rescueIfWaiting();
      return result;
    };
    // A format may return a new object, which `_transform` pushes before it returns.
    logger._transform = (info, ...rest) => {
      formatting = this.originOf(info);
      return transform.call(logger, info, ...rest);
    };
    logger.push = (info, ...rest) => {
      if (formatting !== undefined) this.#note(info, formatting);
      formatting = undefined;
      return push.call(logger, info, ...rest);
    };
  }

  originOf(info: unknown): Origin | undefined {
    return isObject(info) ? this.#origins.get(info) : undefined;
  }

  /** Lets go of the logger once nothing waits in it. */
  releaseIfEmpty(): void {
    if (this.#cancelRescue === undefined || this.#isWaiting()) return;
    this.#cancelRescue();
    this.#cancelRescue = undefined;
  }

  #note(info: unknown, origin: Origin): void {
    if (isObject(info)) this.#origins.set(info, origin);
  }

  #isWaiting(): boolean {
    return this.#logger.readableLength + this.#logger.writableLength > 0;
  }

  #rescueIfWaiting(): void {
    if (this.#cancelRescue !== undefined || !this.#isWaiting()) return;
    const cancel = platform.atExit(() => {
      this.#cancelRescue = undefined;
      // Each read hands one entry to every transport, even while the stream is paused.
      while (this.#logger.read() !== null);
    }, "write");
    if (this.#isWaiting()) this.#cancelRescue = cancel;
  }
}

const backlogs = new WeakMap<WinstonLogger, Backlog>();

/** One for each logger, however often transports are added to it. */
export function backlogOf(logger: WinstonLogger): Backlog {
  const backlog = backlogs.get(logger) ?? new Backlog(logger);
  backlogs.set(logger, backlog);
  return backlog;
}
