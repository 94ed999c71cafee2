import {
  createLogger,
  type Handler,
  type LevelRules,
  type Logger,
  rulesOption,
  setDefault,
} from "@spanlog/core";
import { drainSampler, type Filter, type Sampler } from "@spanlog/handlers";
import type { Recorder } from "@spanlog/memory";
import {
  chosenDetectors,
  type DeliveryStats,
  describeResource,
  type FlushOptions,
  noStats,
  redactSpansBy,
  timeoutOf,
  within,
} from "@spanlog/otlp";
import { type Config, checkConfig } from "./config.ts";
import { ensureContextManager } from "./context-manager.ts";
import { Environment } from "./environment.ts";
import { noteSetup } from "./latest-setup.ts";
import { OutputSet } from "./output-set.ts";
import { traceRequests } from "./server-spans.ts";
import { optionsOf, setupChain } from "./setup-chain.ts";
import { consoleOutput, withoutOverridden } from "./setup-console.ts";
import { setupExport } from "./setup-export.ts";
import { checkSetupOptions, type SetupOptions } from "./setup-options.ts";
import { spanEventsHandler } from "./span-events.ts";
import { logUncaught, type UncaughtLogger } from "./uncaught.ts";

/** What {@link setup} returns. Its functions may be taken off it and called alone. */
export interface Telemetry extends AsyncDisposable {
  /** The root logger. */
  readonly log: Logger;
  /** The service's name, if it was given one. */
  readonly service: string | undefined;
  /** The levels of the loggers, which can be changed while running. */
  readonly levels: LevelRules;
  /** Switches all logging off and on, or follows one trace or an attribute's value. */
  readonly filter: Filter;
  /** Counts what the `sample` option has left out. */
  readonly sampler: Sampler | undefined;
  /** What the `recorder` option keeps. */
  readonly recorder: Recorder | undefined;
  /**
   * Adds an output like those of the `handlers` option, for loggers that exist too.
   * Returns a function that removes it, without flushing or closing it.
   */
  addHandler(handler: Handler): () => void;
  /** Applies the keys that are given, to loggers that exist too. A wrong one throws, and changes nothing. */
  configure(config: Config): void;
  /**
   * Waits, until a deadline, for the records and the ended spans so far, those from the spool included.
   * True if it all arrived, and nothing was lost since the last flush.
   */
  flush(options?: FlushOptions): Promise<boolean>;
  /** Flushes, then stops exporting. What is left is spooled or counted as lost. It may be called more than once. */
  shutdown(options?: FlushOptions): Promise<boolean>;
  /** What has become of the exported records, and under `spans` of the spans. All zero when nothing is exported. */
  stats(): DeliveryStats;
}

/**
 * Logs to the console and to a collector, with the ids of the active span on both, and makes that the
 * default handler. It may run before or after the application starts its own OpenTelemetry SDK.
 *
 * @example
 * ```ts
 * import { setup } from "spanlog/otel";
 *
 * const { log } = setup({ service: "checkout" });
 * log.info("order placed", { orderId: 7 });
 * ```
 */
export function setup(options: SetupOptions = {}): Telemetry {
  return start(options, false);
}

/** A `setup` that nobody holds, and so nobody can shut down. It leaves uncaught errors to any later one. */
export function setupForNow(options: SetupOptions): void {
  start(options, true);
}

function start(options: SetupOptions, givesWay: boolean): Telemetry {
  checkSetupOptions(options);
  const { onError } = options;
  const env = new Environment(onError);
  const given = { ...env.config(), ...checkConfig("config", options.config ?? {}) };
  const levels = rulesOption("setup", options.level ?? given.level);
  const resource = describeResource(options, chosenDetectors(onError));
  const serviceName = String(resource.given["service.name"]);
  const service = serviceName.startsWith("unknown_service") ? undefined : serviceName;
  const mirroring = optionsOf(options.spanEvents);
  const spanEvents = mirroring ? [spanEventsHandler({ level: "all", ...mirroring })] : [];
  const outputs = new OutputSet([...spanEvents, ...(options.handlers ?? [])], onError);

  // Whatever can throw for a wrong option comes before the export, which claims a spool and listens for signals.
  let config = withoutOverridden(options, given);
  const toConsole = consoleOutput(options, config, service, resource.given);
  const { handler, toExport, filter, sampler, recorder } = setupChain(options, levels, outputs);
  const { outputWith, delivery, tracing, tracesRequests, settleProcessors } = setupExport(
    options,
    resource,
    service,
    env,
  );
  outputs.configure(toConsole, outputWith(config.source));
  ensureContextManager();
  redactSpansBy(handler);
  setDefault(handler);
  const isLatest = noteSetup(toExport);
  const stopTracingRequests = tracesRequests ? traceRequests() : undefined;
  const log = createLogger(handler, { onError });
  const uncaughtLogger: UncaughtLogger = {
    isNamed: service !== undefined,
    log(message, err, written) {
      if (!givesWay || isLatest()) outputs.withoutRepeats(written, () => log.fatal(message, { err }));
    },
  };
  const stopLoggingUncaught = options.uncaught === false ? undefined : logUncaught(uncaughtLogger);

  function configure(changes: Config): void {
    const { level, ...rest } = checkConfig("configure", changes);
    const changed = { ...config, ...rest };
    outputs.configure(consoleOutput(options, changed, service, resource.given), outputWith(changed.source));
    config = changed;
    if (level !== undefined) levels.set(level);
  }

  async function flush(timeoutMs: number): Promise<boolean> {
    drainSampler(sampler, false);
    const others = within(
      timeoutMs,
      Promise.all([createLogger(outputs.local(), { onError }).flush(), settleProcessors("forceFlush")]),
    );
    const exports = [delivery, tracing].map((each) => each?.flush({ timeoutMs }) ?? true);
    return (await Promise.all([others, ...exports])).every(Boolean);
  }

  async function stop(timeoutMs: number): Promise<boolean> {
    stopTracingRequests?.();
    drainSampler(sampler, true);
    const others = within(
      timeoutMs,
      Promise.all([createLogger(outputs.local(), { onError }).close(), settleProcessors("shutdown")]),
    );
    const exports = [delivery, tracing].map((each) => each?.shutdown({ timeoutMs }) ?? true);
    const results = await Promise.all([others, ...exports]);
    stopLoggingUncaught?.();
    return results.every(Boolean);
  }

  let stopped: Promise<boolean> | undefined;
  const shutdown: Telemetry["shutdown"] = (given) => {
    stopped ??= stop(timeoutOf("shutdown", given));
    return stopped;
  };
  return {
    log,
    service,
    levels,
    filter,
    sampler,
    recorder,
    addHandler: (added) => outputs.add(added),
    configure,
    flush: (given) => flush(timeoutOf("flush", given)),
    shutdown,
    stats: () => ({
      ...(delivery?.stats() ?? noStats()),
      ...(options.traces && { spans: tracing?.stats() ?? noStats() }),
    }),
    [Symbol.asyncDispose]: async () => void (await shutdown()),
  };
}
