import { Writable } from "node:stream";
import {
  beLogger,
  check,
  checkOptions,
  emit,
  isLogging,
  type Logger,
  levelOfForeignName,
  must,
  type Rule,
  report,
  wholeLogger,
} from "@spanlog/core";
import { type Backlog, backlogOf } from "./backlog.ts";
import { levelByRank } from "./levels.ts";
import { readEntry } from "./read-entry.ts";
import {
  type Info,
  LEVEL,
  type WinstonLogger,
  type WinstonTransport,
  type WinstonTransportOptions,
} from "./types.ts";

const beFormat: Rule = [
  "one of winston's formats",
  (value) => typeof (value as WinstonTransportOptions["format"])?.transform === "function",
];

/**
 * A transport for winston, whose records go to `log` with the ids of the span in which they were logged. It passes on
 * what winston's formats have left in the finished line, so their masking holds.
 *
 * If that line is JSON, the record has its fields. If it is other text, the record has the fields whose values it
 * shows, and the line is the message unless it shows the message as logged. With no line, it has the entry's fields.
 *
 * - `emerg`, `alert`, `crit` and `notice` are the levels 14, 13, 12 and 2; `http`, `verbose` and `silly` are -2, -3
 *   and -8. Any other is spanlog's level of that name. Failing that, it falls between its known neighbours, or at
 *   info, with its name in `winston.level`.
 * - An Error as the entry, or a `stack` field, becomes `err`.
 * - The message's colours and padding are left out, and so is a `timestamp` of now.
 * - `logger.end()` and `logger.close()` flush `log`, and leave it open.
 * - A call from one of spanlog's handlers or lazy values is not passed on, so nothing loops.
 *
 * A slow transport, such as `File` in a burst, makes winston hold entries back from all transports. Those keep their
 * span's ids and are delivered at exit, but their time is that of their release, and `log.flush()` does not wait for
 * them. To follow them, this transport wraps `write`, `push` and `_transform` of the logger that it is added to.
 *
 * @example
 * ```ts
 * import { winstonTransport } from "spanlog/adapters";
 * import { setup } from "spanlog/otel";
 * import winston from "winston";
 *
 * const { log } = setup({ service: "checkout" });
 * const logger = winston.createLogger({ transports: [winstonTransport(log)] });
 * logger.info("order placed", { orderId: 7 });
 * ```
 */
export function winstonTransport(log: Logger, options: WinstonTransportOptions = {}): WinstonTransport {
  check("the first argument of winstonTransport", log, beLogger);
  checkOptions("winstonTransport", options, {
    level: must.beString,
    format: beFormat,
    silent: must.beBoolean,
    handleExceptions: must.beBoolean,
    handleRejections: must.beBoolean,
    errorMessages: must.beBoolean,
  });
  const { format, errorMessages = false, ...settable } = options;
  const target = wholeLogger(log);
  /** The loggers that write here. As with winston's transports, the first one gives the levels. */
  const sources = new Map<WinstonLogger, Backlog>();
  let parent: WinstonLogger | undefined;

  function accepts(info: Info): boolean {
    if (transport.silent || (info.exception === true && !transport.handleExceptions)) return false;
    const least = transport.level ?? parent?.level;
    const ranks = parent?.levels;
    return !least || ranks === undefined || Number(ranks[least]) >= Number(ranks[String(info[LEVEL])]);
  }

  function pass(info: Info): void {
    try {
      const name = String(info[LEVEL] ?? info.level);
      const known = levelOfForeignName(name);
      const level = known ?? levelByRank(name, parent?.levels);
      if (!target.enabled(level)) return;
      const formatted = format ? format.transform(copyOf(info) as never, format.options as never) : info;
      if (!formatted) return;
      const { message, attrs } = readEntry(formatted as Info, errorMessages);
      if (known === undefined) attrs["winston.level"] = name;
      emit(target, level, pass, message, attrs);
    } catch (thrown) {
      report(target._traits.onError, "an entry of winston's was dropped, since reading it failed", thrown);
    }
  }

  function passInItsContext(info: Info): void {
    for (const backlog of sources.values()) {
      const origin = backlog.originOf(info);
      if (origin === undefined) continue;
      if (!origin.isEcho) origin.context.runInAsyncScope(pass, undefined, info);
      return;
    }
    if (!isLogging()) pass(info);
  }

  const stream = new Writable({
    objectMode: true,
    autoDestroy: false,
    // It calls back at once, so that winston never holds entries back for it.
    write(info: Info, _encoding, next) {
      if (info && accepts(info)) passInItsContext(info);
      for (const backlog of sources.values()) backlog.releaseIfEmpty();
      next();
    },
    final: (done) => void target.flush().then(() => done()),
  });
  const transport: WinstonTransport = Object.assign(stream, settable, {
    name: "spanlog",
    // winston calls this itself for `exceptionHandlers`, and takes a third parameter for a sign of winston 2.
    log(info: object, next?: () => void): void {
      passInItsContext(info as Info);
      next?.();
    },
  });
  stream.on("pipe", (logger: WinstonLogger) => {
    parent ??= logger;
    sources.set(logger, backlogOf(logger));
  });
  // `close` and `remove` end here. Others may still use `log`, so it stays open.
  stream.on("unpipe", (logger: WinstonLogger) => {
    sources.delete(logger);
    if (parent === logger) [parent] = sources.keys();
    void target.flush();
  });
  return transport;
}

/** Formats change their argument, which the other transports share. A spread would lose an Error's message. */
function copyOf(info: Info): Info {
  if (!(info instanceof Error)) return { ...info };
  const hidden = { configurable: true, writable: true };
  const properties = { message: { ...hidden, value: info.message }, stack: { ...hidden, value: info.stack } };
  return Object.assign(Object.create(Object.getPrototypeOf(info), properties), info);
}
