import { type Context, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import type { RecordWriter } from "@spanlog/core";
import {
  type Bindings,
  capture,
  checkOptions,
  FeedbackGuard,
  type Handler,
  type LevelOption,
  type LevelRules,
  type LogRecord,
  levelName,
  must,
  type OnError,
  OutputHandler,
  platform,
  report,
  rulesOption,
} from "@spanlog/core";
import {
  type ContentOptions,
  captureContexts,
  contentOf,
  contextOf,
  nanosInSecond,
  scopeName,
  sdkAttributes,
  severityNumber,
  spanOf,
} from "@spanlog/otlp";
import { globalProvider, type LoggerProviderLike } from "./logs-api.ts";

/** The options of {@link otelHandler}. */
export interface OtelOptions extends ContentOptions {
  /** The logger provider to emit to. By default the global one, whenever it is registered. */
  provider?: LoggerProviderLike | undefined;
  /** The least level emitted. Info by default. */
  level?: LevelOption | undefined;
  /** Told of records that found no provider. By default that goes to stderr. */
  onError?: OnError | undefined;
}

type WriterOptions = Omit<OtelOptions, "provider">;

/** Asked for each record. A provider's loggers are cached by name until another provider is returned. */
type ProviderSource = () => LoggerProviderLike | undefined;

const MAX_WAITING = 2000;
const MAX_CACHED_LOGGERS = 1000;

/** The context of the call, for its baggage, with the record's span. Never undefined: the SDK would use the active one. */
function contextToEmit(record: LogRecord): Context {
  const atCall = contextOf(record) ?? ROOT_CONTEXT;
  const span = spanOf(record);
  return span === undefined || trace.getSpanContext(atCall)?.spanId === span.spanId
    ? atCall
    : trace.setSpanContext(atCall, span);
}

class LogsApiWriter implements RecordWriter {
  readonly levels: LevelRules;
  readonly #options: WriterOptions;
  readonly #currentProvider: ProviderSource;
  #provider: LoggerProviderLike | undefined;
  readonly #loggers = new Map<string, ReturnType<LoggerProviderLike["getLogger"]>>();
  /** What was logged before there was a global provider. */
  #waiting: [scope: string, entry: object][] = [];
  #lost = 0;
  readonly #feedback: FeedbackGuard;
  /** Whether the user can learn of withheld records, from a delivery's `stats()` or from a notice. */
  #isWithholdingKnown: boolean;

  constructor(currentProvider: ProviderSource, options: WriterOptions, feedback: FeedbackGuard | undefined) {
    this.#currentProvider = currentProvider;
    this.#feedback = feedback ?? new FeedbackGuard(options.onError);
    this.#isWithholdingKnown = feedback !== undefined;
    this.#options = options;
    this.levels = rulesOption("otelHandler", options.level);
  }

  write(record: LogRecord, bindings: Bindings): void {
    if (!this.#feedback.admits(record.scope)) {
      this.#reportWithheld();
      return;
    }
    // An HrTime, since the SDK reads a small number as `performance.now()`.
    const timestamp = [Math.floor(record.time / 1000), nanosInSecond(record)];
    const { eventName, attributes } = contentOf(record, bindings, this.#options);
    const entry = {
      eventName,
      timestamp,
      observedTimestamp: timestamp,
      severityNumber: severityNumber(record.level),
      severityText: levelName(record.level),
      body: record.message,
      attributes: sdkAttributes(attributes),
      context: contextToEmit(record),
    };
    const provider = this.#resolve();
    if (provider === undefined) this.#wait(scopeName(record), entry);
    else this.#emit(provider, scopeName(record), entry);
  }

  flush(): unknown {
    return this.#resolve()?.forceFlush?.();
  }

  #resolve(): LoggerProviderLike | undefined {
    const provider = this.#currentProvider();
    if (provider !== this.#provider) {
      this.#provider = provider;
      this.#loggers.clear();
      if (provider !== undefined) {
        this.#reportLost();
        for (const [scope, entry] of this.#waiting.splice(0)) this.#emit(provider, scope, entry);
      }
    }
    return provider;
  }

  #emit(provider: LoggerProviderLike, scope: string, entry: object): void {
    let logger = this.#loggers.get(scope);
    if (logger === undefined) {
      logger = provider.getLogger(scope);
      if (this.#loggers.size < MAX_CACHED_LOGGERS) this.#loggers.set(scope, logger);
    }
    logger.emit(entry);
  }

  #wait(scope: string, entry: object): void {
    if (this.#waiting.length >= MAX_WAITING) this.#lost++;
    else if (this.#waiting.push([scope, entry]) === 1) {
      platform.atExit(() => {
        this.#lost += this.#waiting.splice(0).length;
        this.#reportLost();
      });
    }
  }

  #reportWithheld(): void {
    if (this.#isWithholdingKnown) return;
    this.#isWithholdingKnown = true;
    report(this.#options.onError, "otelHandler withholds the records that sending other records causes");
  }

  #reportLost(): void {
    if (this.#lost === 0) return;
    report(
      this.#options.onError,
      `otelHandler lost ${this.#lost} ${this.#lost === 1 ? "record" : "records"} logged while no logger provider was registered`,
    );
    this.#lost = 0;
  }
}

/** `feedback` is that of the delivery behind the provider, if there is one. */
export function logsApiHandler(
  currentProvider: ProviderSource,
  options: WriterOptions,
  feedback?: FeedbackGuard,
): Handler {
  captureContexts();
  if (options.source) capture.source = true;
  return new OutputHandler(new LogsApiWriter(currentProvider, options, feedback));
}

/**
 * Emits records through the OpenTelemetry Logs API, with the ids of the span active at the call.
 * `flush` and `close` flush the provider; shutting it down is left to its owner.
 */
export function otelHandler(options: OtelOptions = {}): Handler {
  checkOptions("otelHandler", options, {
    provider: [
      "a logger provider",
      (value) => typeof (value as LoggerProviderLike | null)?.getLogger === "function",
    ],
    level: must.beCheckedLater,
    source: must.beBoolean,
    flatten: must.beBoolean,
    onError: must.beFunction,
  });
  return logsApiHandler(() => options.provider ?? globalProvider(), options);
}
