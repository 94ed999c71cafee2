import {
  type Attrs,
  beHandler,
  checkOptions,
  either,
  type Handler,
  type JsonOptions,
  type LevelOption,
  listOf,
  must,
  type OnError,
  oneOf,
  type PrettyOptions,
  type ReplaceAttr,
  unsupported,
} from "@spanlog/core";
import type { DebugOnErrorOptions, RedactOptions, RedactRule, SampleOptions } from "@spanlog/handlers";
import type { RecorderOptions } from "@spanlog/memory";
import type { LogRecordProcessor } from "@spanlog/otlp";
import { type ContentOptions, DELIVERY_RULES, type DeliveryOptions, deliveryRuntime } from "@spanlog/otlp";
import { type Config, FORMATS, type Format } from "./config.ts";
import type { SpanEventsOptions } from "./span-events.ts";

/** The options of {@link setup}. Each beats its environment variable. */
export interface SetupOptions {
  /** The resource's `service.name`, also written on JSON and text lines. Else `OTEL_SERVICE_NAME`. */
  service?: string | undefined;
  /** The least level logged, or a level string. Else `LOG_LEVEL`, else info. */
  level?: LevelOption | undefined;
  /** The console's format or preset, alone or with its options, or false. Else `LOG_FORMAT`; else pretty on a terminal, else JSON. Off Node, `consoleHandler`. */
  console?: Format | false | (PrettyOptions & JsonOptions & { format?: Format | undefined }) | undefined;
  /** How records reach a collector, or false to export none. */
  otlp?: (DeliveryOptions & Pick<ContentOptions, "flatten">) | false | undefined;
  /** Starts tracing too: spans go where the records go, and the request loggers open server spans. Not in browsers or on the edge. */
  traces?: boolean | undefined;
  /** More attributes of the resource, or an OpenTelemetry `Resource`. They beat `OTEL_RESOURCE_ATTRIBUTES`. */
  resource?: Attrs | undefined;
  /** Log record processors that run before the export, and may change or export records themselves. */
  processors?: readonly LogRecordProcessor[] | undefined;
  /** More outputs. They get the records that pass `level`, with their ids. */
  handlers?: readonly Handler[] | undefined;
  /** Adds the place of the call to lines and to exported records. */
  source?: boolean | undefined;
  /** Renames, changes or drops the fields of console lines. */
  replaceAttr?: ReplaceAttr | undefined;
  /** Plain JSON settings. They beat `LOG_CONFIG`, `LOG_LEVEL` and `LOG_FORMAT`, and yield to the options above. */
  config?: Config | undefined;
  /** What to mask in every output, the spool, the recorder and span events included. */
  redact?: readonly RedactRule[] | RedactOptions | undefined;
  /** Which records to leave out of every output but the recorder. */
  sample?: SampleOptions | undefined;
  /** Mirrors records as events on the active span. */
  spanEvents?: boolean | SpanEventsOptions | undefined;
  /** Holds each trace's lines below `level`, and writes them if it logs an error. */
  debugOnError?: boolean | DebugOnErrorOptions | undefined;
  /** Keeps the latest records in memory, from debug up. */
  recorder?: boolean | RecorderOptions | undefined;
  /** Baggage keys to copy to attributes. */
  baggage?: readonly string[] | undefined;
  /** Whether to log an uncaught exception or an unhandled rejection as a fatal record. True by default. */
  uncaught?: boolean | undefined;
  /** Told of spanlog's own troubles. By default they go to stderr, rate-limited. */
  onError?: OnError | undefined;
}

export function checkSetupOptions(options: SetupOptions): void {
  checkOptions("setup", options, {
    service: must.beText,
    level: must.beCheckedLater,
    console: either(oneOf(...FORMATS, false), must.beObject),
    otlp: either(oneOf(false), must.beObject),
    traces: must.beBoolean,
    resource: must.beObject,
    processors: listOf([
      "a log record processor",
      (value) => typeof (value as LogRecordProcessor | null)?.onEmit === "function",
    ]),
    handlers: listOf(beHandler),
    source: must.beBoolean,
    replaceAttr: must.beFunction,
    config: must.beObject,
    redact: either(must.beArray, must.beObject),
    sample: must.beObject,
    spanEvents: must.beSwitchOrOptions,
    debugOnError: must.beSwitchOrOptions,
    recorder: must.beSwitchOrOptions,
    baggage: listOf(must.beText),
    uncaught: must.beBoolean,
    onError: must.beFunction,
  });
  if (options.traces && deliveryRuntime().setup.startTracing === undefined)
    throw unsupported('"traces"', "the built-in tracing SDK (or use otlpSpanProcessor with your own)");
  if (options.otlp) checkOptions("otlp", options.otlp, { ...DELIVERY_RULES, flatten: must.beBoolean });
}
