import { hostname } from "node:os";
import {
  beLogger,
  check,
  checkOptions,
  either,
  type Logger,
  must,
  type Rule,
  wholeLogger,
} from "@spanlog/core";
import { PinoAdapter } from "./pino-adapter.ts";
import { rootSettings } from "./settings.ts";
import type { PinoLogger, PinoMembers, PinoRootOptions } from "./types.ts";

const beNumber: Rule = ["a number", (value) => typeof value === "number"];
const beNull: Rule = ["null", (value) => value === null];

function checkHooks(hooks: PinoRootOptions["hooks"] = {}): void {
  const { streamWrite, ...others } = hooks as { streamWrite?: unknown };
  if (streamWrite !== undefined) {
    throw new TypeError(
      'spanlog: asPino cannot run the hook "streamWrite", since pino\'s line is never made; hide text with redactHandler',
    );
  }
  checkOptions<typeof hooks>("asPino's hooks", others, { logMethod: must.beFunction });
}

/**
 * A logger with pino's methods, argument order and options, whose records go to `log`. Give it to whatever takes
 * a pino logger: Fastify's `loggerInstance`, pino-http, koa-pino-logger or GraphQL Yoga.
 *
 * @example
 * ```ts
 * import { getLogger } from "spanlog";
 * import { asPino } from "spanlog/adapters";
 *
 * const logger = asPino(getLogger(), { serializers: { user: (user: { id: number }) => user.id } });
 * logger.info({ user: { id: 7, password: "…" } }, "signed in after %d tries", 2);
 * ```
 */
export function asPino<Custom extends string = never>(
  log: Logger,
  options: PinoRootOptions<Custom> = {},
): PinoLogger<NoInfer<Custom>> {
  check("the first argument of asPino", log, beLogger);
  checkOptions("asPino", options, {
    level: either(must.beText, beNumber),
    serializers: must.beObject,
    msgPrefix: must.beString,
    redact: either(must.beArray, must.beObject),
    customLevels: must.beObject,
    formatters: must.beObject,
    hooks: must.beObject,
    mixin: must.beFunction,
    mixinMergeStrategy: must.beFunction,
    messageKey: must.beText,
    errorKey: must.beText,
    nestedKey: either(must.beText, beNull),
  });
  checkHooks(options.hooks);
  const adapter = new PinoAdapter(wholeLogger(log), rootSettings(options), options);
  // pino starts with these two bindings, and lets the formatter replace them.
  if (options.formatters?.bindings) adapter.setBindings({ pid: process.pid, hostname: hostname() });
  return adapter as PinoMembers as PinoLogger<Custom>;
}
