import {
  beLogger,
  check,
  emit,
  KeyCache,
  Level,
  type Logger,
  listOf,
  oneOf,
  takeLevel,
  takeMessage,
  wholeLogger,
} from "@spanlog/core";
import { argumentsOf, readNestParams } from "./call-arguments.ts";

const LEVELS = {
  verbose: Level.trace,
  debug: Level.debug,
  log: Level.info,
  warn: Level.warn,
  error: Level.error,
  fatal: Level.fatal,
} as const;

type NestLevel = keyof typeof LEVELS;
type NestMethod = (message: unknown, ...params: unknown[]) => void;

/** What {@link asNest} returns. It fits Nest's `LoggerService`. */
export interface NestLogger
  extends Record<"verbose" | "debug" | "log" | "warn" | "error" | "fatal", NestMethod> {
  /** Writes these levels, and all above the highest of them, in the place of the handlers' own. */
  setLogLevels(levels: readonly ("verbose" | "debug" | "log" | "warn" | "error" | "fatal")[]): void;
}

/**
 * A logger for Nest, whose records go to `log`. Nest's context becomes the logger's name, and a stack
 * becomes the record's error.
 *
 * `verbose` is trace, and `log` is info unless it is given `{ message, level }`. Objects after the message become
 * attributes, and other values go under `value` and `args`, all in one record. A function as the message gives its
 * result, and a class its name.
 *
 * @example
 * ```ts
 * import { NestFactory } from "@nestjs/core";
 * import { getLogger } from "spanlog";
 * import { asNest } from "spanlog/adapters";
 *
 * declare class AppModule {}
 * const app = await NestFactory.create(AppModule, { logger: asNest(getLogger()) });
 * ```
 */
export function asNest(log: Logger): NestLogger {
  check("the argument of asNest", log, beLogger);
  let root = wholeLogger(log);
  let chosen: readonly Level[] | undefined;
  const byContext = new KeyCache<Logger>(1024, 256);

  function methodFor(name: NestLevel): NestMethod {
    const method: NestMethod = (first, ...params) => {
      // As under nest-winston, `log({ level, message })` names its own level.
      const entry = name === "log" && takeMessage(first) ? takeLevel(first) : undefined;
      const level = entry?.level ?? LEVELS[name];
      const message = entry?.rest ?? first;
      if (chosen !== undefined && !chosen.includes(level) && level < Math.max(...chosen)) return;
      const { context = "", stack, rest } = readNestParams(params, level >= Level.error);
      const named = byContext.recall(context) ?? byContext.remember(context, root.named(context));
      if (named.enabled(level)) emit(named, level, method, ...argumentsOf(message, rest, stack));
    };
    return method;
  }

  return {
    verbose: methodFor("verbose"),
    debug: methodFor("debug"),
    log: methodFor("log"),
    warn: methodFor("warn"),
    error: methodFor("error"),
    fatal: methodFor("fatal"),
    setLogLevels(levels) {
      check("the argument of setLogLevels", levels, listOf(oneOf(...Object.keys(LEVELS))));
      chosen = levels.map((name) => LEVELS[name]);
      root = wholeLogger(log).withLevel(Math.min(...chosen));
      byContext.clear();
    },
  };
}
