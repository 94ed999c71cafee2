import { subscribe, unsubscribe } from "node:diagnostics_channel";
import {
  beLogger,
  type Callee,
  check,
  type Handler,
  isLogging,
  KeyCache,
  type Logger,
  type LogRecord,
  processState,
  report,
  WrappingHandler,
  wholeLogger,
} from "@spanlog/core";
import { internalsOf, type Pino } from "./internals.ts";
import { levelOfPino } from "./levels.ts";
import { type PinoLine, readLine } from "./read-line.ts";

/** pino 9.10 and later publish each line here, in the caller's context. */
const CHANNEL = "tracing:pino_asJson:end";

/** Only `result` has been redacted, so the first two arguments are never read. */
interface LineEvent {
  readonly instance: Pino;
  readonly arguments: { readonly 2: number; readonly 3: string };
  readonly result?: unknown;
}

const routes = processState("pinoRoutes", (): object[] => []);

/** Whether the official instrumentation has a provider to send to. The two generations keep it in different places. */
function hasLoggerProvider(): boolean {
  const host = globalThis as Record<symbol, { logs?: unknown } | undefined>;
  const provider = host[Symbol.for("opentelemetry.js.api.1")]?.logs;
  return (provider ?? host[Symbol.for("io.opentelemetry.js.api.logs")]) !== undefined;
}

/** Gives a record the time of its line, and that line's ids to use where no span is active. */
class AsPrintedHandler extends WrappingHandler {
  line: PinoLine | undefined;

  handle(given: LogRecord): void {
    const { time = given.time, span } = this.line ?? {};
    const record =
      span === undefined ? given : given.inContext({ ...given.scope, span }, given.call.traceContext);
    this.next.handle(time === record.time ? record : record.with({ time }));
  }

  protected around(next: Handler): Handler {
    return new AsPrintedHandler(next);
  }
}

class Route {
  readonly #asPrinted: AsPrintedHandler;
  readonly #log: Logger;
  readonly #named = new KeyCache<Logger>(1000, 256);
  #hasToldOfInstrumentation = false;

  constructor(log: Logger) {
    this.#asPrinted = new AsPrintedHandler(log.handler);
    this.#log = log.withHandler(this.#asPrinted);
  }

  /** Never throws, since Node would make an uncaught exception of it. */
  readonly onLine = (event: unknown): void => {
    // A line that pino writes for one of spanlog's handlers would otherwise go round without end.
    if (routes.at(-1) !== this || isLogging()) return;
    try {
      this.#take(event as LineEvent);
    } catch (thrown) {
      report(this.#log._traits.onError, "a line of pino's could not be read", thrown);
    }
  };

  #take({ instance, arguments: { 2: number, 3: timeText }, result }: LineEvent): void {
    // pino has thrown.
    if (typeof result !== "string") return;
    const internals = internalsOf(instance, number);
    if (internals.isInstrumented && hasLoggerProvider()) {
      this.#tellOfInstrumentation();
      return;
    }
    const line = readLine(String(internals.beforeWrite?.(result) ?? result), timeText, internals);
    const { name, message, attrs } = line;
    const log =
      name === ""
        ? this.#log
        : (this.#named.recall(name) ?? this.#named.remember(name, this.#log.named(name)));
    const level = levelOfPino(instance.levels, number);
    if (!log.admits(level)) return;
    this.#asPrinted.line = line;
    // The logger's method for the level marks the place of the call.
    log.emit(level, message, attrs, instance[instance.levels.labels[number] ?? ""] as Callee);
    this.#asPrinted.line = undefined;
  }

  #tellOfInstrumentation(): void {
    if (this.#hasToldOfInstrumentation) return;
    this.#hasToldOfInstrumentation = true;
    report(
      this.#log._traits.onError,
      "pino's lines are left to its OpenTelemetry instrumentation, which sends them already; " +
        'for spanlog\'s delivery, set OTEL_NODE_DISABLED_INSTRUMENTATIONS=pino or its option "disableLogSending"',
    );
  }
}

/**
 * Makes a record of `log` from each line of every pino logger (9.10 or later), until the function returned is called.
 * It reads the finished line, so pino's redaction holds, and pino still writes that line itself. A later call takes
 * the place of an earlier one.
 *
 * The lines pass the levels of `log` and go to all its outputs, so turn off its console.
 *
 * The message, the time and an error are found under whatever keys pino was given. A level is taken by its name, and a
 * custom one falls between its neighbours: 35 is `INFO+2`. `name` becomes the logger's name, `trace_id` and `span_id`
 * are used if no span is active, and `pid` and `hostname` are left to the resource.
 *
 * @example
 * ```ts
 * import { routePino } from "spanlog/adapters";
 * import { setup } from "spanlog/otel";
 *
 * routePino(setup({ service: "checkout", console: false, level: "all" }).log);
 * ```
 */
export function routePino(log: Logger): () => void {
  check("the argument of routePino", log, beLogger);
  const route = new Route(wholeLogger(log));
  routes.push(route);
  subscribe(CHANNEL, route.onLine);
  return () => {
    if (unsubscribe(CHANNEL, route.onLine)) routes.splice(routes.indexOf(route), 1);
  };
}
