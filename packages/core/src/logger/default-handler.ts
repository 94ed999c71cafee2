import { check } from "../errors/option-checks.ts";
import { consoleHandlerAtInfo } from "../handler/console-handler.ts";
import { FollowingHandler } from "../handler/following-handler.ts";
import { beHandler, type Handler } from "../handler/handler.ts";
import { levelsChanged } from "../levels/level-cache.ts";
import { processState } from "../platform/process-state.ts";
import { Logger } from "./logger.ts";

/** Takes what `getLogger`'s loggers log until there is a default handler. */
export interface BeforeDefault {
  readonly handler: Handler;
  /** Hands over any records that it has held. */
  replay?(handler: Handler): void;
}

let newBeforeDefault = (): BeforeDefault => ({ handler: consoleHandlerAtInfo() });

export function useBeforeDefault(create: () => BeforeDefault): void {
  newBeforeDefault = create;
}

function defaultSlot(): { readonly early: BeforeDefault; handler: Handler } {
  return processState("default", () => {
    const early = newBeforeDefault();
    return { early, handler: early.handler };
  });
}

/**
 * A logger that follows the default handler, whether {@link setDefault} is called before or after.
 * With none set within a second of the first record, or by exit, info and above go to stderr as text.
 * In a browser or on an edge runtime, they go to the console at once.
 *
 * @example
 * ```ts
 * import { getLogger } from "spanlog";
 *
 * const log = getLogger("db.pool"); // safe at the top of a module or in a library
 * log.warn("no free connection", { waiting: 12 });
 * ```
 */
export function getLogger(name = ""): Logger {
  // Not `createLogger`, whose checks of options a library's bundle need not hold.
  return new Logger(new FollowingHandler(defaultSlot()), { name: "", skip: 0, onError: undefined }).named(
    name,
  );
}

/**
 * Makes `handler` the one behind every {@link getLogger} logger, and gives it the records held so far.
 *
 * @example
 * ```ts
 * import { jsonHandler, setDefault } from "spanlog";
 *
 * setDefault(jsonHandler({ level: "debug" }));
 * ```
 */
export function setDefault(handler: Handler): void {
  check("the argument of setDefault", handler, beHandler);
  const slot = defaultSlot();
  const earlier = slot.handler;
  slot.handler = handler;
  if (handler.innerHandlers?.().includes(handler)) {
    slot.handler = earlier;
    throw new TypeError(
      "spanlog: setDefault was given the handler of getLogger(), which would follow itself",
    );
  }
  levelsChanged();
  slot.early.replay?.(handler);
}
