import { type Handler, handlersFrom, Level, withLevel } from "@spanlog/core";
import type { HandlerRule } from "./rules.ts";
import { expectSame, type Trial } from "./trial.ts";
import type { WrapperRule } from "./wrapped.ts";

const LEVELS = Object.values(Level);

/** Checks the promise of `staysDisabled` against `enabled`, at this moment. */
function expectPromiseKept({ handler }: Trial): void {
  for (const each of [handler, handler.withAttrs({ a: "x" }), handler.withGroup("g")]) {
    const highest = Math.max(...LEVELS.filter((level) => each.staysDisabled?.(level, "")));
    const enabled = LEVELS.filter(
      (level) => level <= highest && each.enabled(level, "", { forcedLevel: undefined }),
    );
    expectSame("the enabled levels that are said to stay disabled", enabled, []);
  }
}

/** The rules for the optional parts of the contract. A handler that lacks the part passes. */
export const OPTIONAL_RULES: Readonly<Record<string, HandlerRule>> = {
  "forced-level": {
    says: "a handler whose enabled takes a third argument applies a forced level to that call alone",
    async check(trial) {
      if (trial.handler.enabled.length < 3) return;
      const { log } = trial;
      // These need not be written: further on, a handler or another process may have a level of its own.
      log.withLevel("debug").withGroup("g").debug("forced");
      withLevel("debug", () => log.debug("forced"));
      withLevel("error", () => log.trace("below both"));
      log.debug("unforced");
      await log.flush();
      const others = (await trial.readBack())
        .map(({ message }) => message)
        .filter((text) => text !== "forced");
      expectSame("the messages that no forced level allows", others, []);
    },
  },
  "stays-disabled": {
    says: "staysDisabled is true only where enabled is false, at that level and all below it",
    check: async (trial) => expectPromiseKept(trial),
  },
};

/** The same for a handler that wraps another. */
export const OPTIONAL_WRAPPER_RULES: Readonly<Record<string, WrapperRule>> = {
  "passes-stays-disabled": {
    says: "a wrapper's staysDisabled follows the next handler when its level changes",
    async check({ trial, next }) {
      expectPromiseKept(trial);
      next.levels.set("trace");
      expectPromiseKept(trial);
    },
  },
  "inner-handlers": {
    says: "a wrapper's innerHandlers lead to the next handler",
    async check({ trial: { handler }, next }) {
      // The chain may end early, at a wrapper that lacks the method.
      const mayBeNext = (each: Handler): boolean => each === next.handler || each.innerHandlers === undefined;
      expectSame("whether it is among them", handlersFrom(handler).some(mayBeNext), true);
    },
  },
};
