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
 * It throws on an option that it does not know, and on `hooks.streamWrite`. It differs from pino in these ways:
 *
 * - The line has spanlog's form, whose `msg` is always a string. Only `formatters.bindings` adds `pid` and `hostname`.
 *   `formatters.level` is ignored: use `replaceAttr`. A custom level prints as a name and a distance: 35 is `INFO+2`.
 * - A repeated key is written once, with the latest value. A key named like a built-in field gets `attr.` before it,
 *   and an empty object is left out.
 * - Credentials are masked in errors, and in the `headers` of a serializer's result.
 * - `redact` also matches fields at any depth and in any case, adds to the parent's paths, and uses the default mask
 *   unless `censor` is non-empty text.
 * - Arguments with no placeholder are kept under `args`, and an error as `err`. They are dropped, as in pino, under
 *   `redact`, `formatters.log`, a hook, `mixinMergeStrategy`, or a serializer other than `req`, `res` and `err`.
 * - `level` follows the handlers' levels until it is set. It then works as `log.withLevel` does, so sampling no longer
 *   applies. Setting it emits `level-change`, as in pino.
 * - A serializer that throws has its value replaced by a marker, and the record is still logged.
 * - A function as the first argument is called to get the fields if a message follows, as GraphQL Yoga expects.
 * - pino's private symbols are absent, so a library that reaches into pino by them will not work. pino-http's
 *   `customProps` does work.
 *
 * @example
 * ```ts
 * import { getLogger } from "spanlog";
 * import { asPino } from "spanlog/adapters";
 *
 * const logger = asPino(getLogger(), { serializers: { user: (user: { id: number }) => user.id } });
 * logger.info({ user: { id: 7, password: "…" } }, "signed in after %d tries", 2);
 * ```
 *
 * @example
 * ```ts
 * import { LoggerModule } from "nestjs-pino";
 * import { getLogger } from "spanlog";
 * import { asPino } from "spanlog/adapters";
 *
 * // With nestjs-pino, pino's options move into asPino, and pino-http's stay beside it.
 * const logger = asPino(getLogger(), { level: "debug", redact: ["req.headers['x-card']"] });
 * LoggerModule.forRoot({ pinoHttp: { logger, autoLogging: false } });
 * ```
 *
 * @example
 * ```ts
 * import { createYoga, Logger } from "graphql-yoga";
 * import { getLogger } from "spanlog";
 * import { asPino } from "spanlog/adapters";
 *
 * // Yoga 6 runs with `logging: asPino(log)`, but its types accept only its own logger.
 * const logger = asPino(getLogger("graphql"));
 * createYoga({
 *   logging: new Logger({ writers: [{ write: (level, attrs, msg) => logger[level](attrs, msg) }] }),
 * });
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
