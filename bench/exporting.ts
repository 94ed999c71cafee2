// The loggers that send to a collector, each set up as its own documentation shows.
import { once } from "node:events";
import { createRequire } from "node:module";
import { logs, SeverityNumber } from "@opentelemetry/api";
import type { LoggerProvider } from "@opentelemetry/sdk-logs";
import type { Logger as Pino } from "pino";
import type { Contender, Target } from "./workload.ts";
import { attributes, BOUND, MESSAGE, traceFields } from "./workloads/request.ts";

type Protocol = "http/json" | "http/protobuf";

const batching = ({ roomy }: Target) => (roomy ? { maxQueueSize: 1_000_000 } : {});

export async function registerSdk(target: Target, protocol: Protocol): Promise<LoggerProvider> {
  const sdk = await import("@opentelemetry/sdk-logs");
  const { OTLPLogExporter } =
    protocol === "http/json"
      ? await import("@opentelemetry/exporter-logs-otlp-http")
      : await import("@opentelemetry/exporter-logs-otlp-proto");
  const exporter = new OTLPLogExporter({ url: target.url });
  const processor = new sdk.BatchLogRecordProcessor({ exporter, ...batching(target) });
  const provider = new sdk.LoggerProvider({ processors: [processor] });
  logs.setGlobalLoggerProvider(provider);
  return provider;
}

async function spanlog({ url, roomy }: Target, protocol: Protocol): Promise<Contender> {
  const { setup } = await import("spanlog/otel");
  const otlp = { url, protocol, ...(roomy && { maxQueueBytes: 2 ** 28 }) };
  const log = setup({ service: "bench", console: false, otlp }).log.with(BOUND);
  return { call: (index) => log.info(MESSAGE, attributes(index)) };
}

function callingPino(root: Pino): Contender {
  const log = root.child(BOUND);
  return { call: (index) => log.info(attributes(index), MESSAGE) };
}

async function instrumentedPino(target: Target, protocol: Protocol): Promise<Contender> {
  await registerSdk(target, protocol);
  const { PinoInstrumentation } = await import("@opentelemetry/instrumentation-pino");
  // The exported record takes its ids from the active span, so the line needs none.
  new PinoInstrumentation({ disableLogCorrelation: true }).enable();
  // The instrumentation patches `require`, not `import`.
  const pino: typeof import("pino") = createRequire(import.meta.url)("pino");
  // Like the others, it writes no console lines.
  return callingPino(pino({ base: null }, { write() {} }));
}

async function routedPino({ url, roomy }: Target, protocol: Protocol): Promise<Contender> {
  const { setup } = await import("spanlog/otel");
  const { routePino } = await import("spanlog/adapters");
  const { default: pino } = await import("pino");
  const otlp = { url, protocol, ...(roomy && { maxQueueBytes: 2 ** 28 }) };
  routePino(setup({ service: "bench", console: false, otlp }).log);
  return callingPino(pino({ base: null }, { write() {} }));
}

async function sdkAlone(target: Target, protocol: Protocol): Promise<Contender> {
  const logger = (await registerSdk(target, protocol)).getLogger("bench");
  return {
    call: (index) =>
      logger.emit({
        severityNumber: SeverityNumber.INFO,
        severityText: "INFO",
        body: MESSAGE,
        attributes: Object.assign(attributes(index), BOUND),
      }),
  };
}

export const exporting: Record<string, (target: Target) => Promise<Contender>> = {
  "spanlog, protobuf": (target) => spanlog(target, "http/protobuf"),
  "spanlog, JSON": (target) => spanlog(target, "http/json"),
  "spanlog's routePino, protobuf": (target) => routedPino(target, "http/protobuf"),
  "pino + instrumentation, protobuf": (target) => instrumentedPino(target, "http/protobuf"),
  "pino + instrumentation, JSON": (target) => instrumentedPino(target, "http/json"),
  async "pino-opentelemetry-transport, protobuf"(target) {
    const { default: pino } = await import("pino");
    const logRecordProcessorOptions = {
      exporterOptions: { protocol: "http/protobuf", protobufExporterOptions: { url: target.url } },
      processorConfig: batching(target),
    };
    const transport = pino.transport({
      target: "pino-opentelemetry-transport",
      options: { loggerName: "bench", logRecordProcessorOptions },
    });
    const contender = callingPino(pino({ base: null, mixin: traceFields }, transport));
    await once(transport, "ready");
    return contender;
  },
  async "winston, protobuf"(target) {
    await registerSdk(target, "http/protobuf");
    const { createLogger, format } = (await import("winston")).default;
    const { OpenTelemetryTransportV3 } = await import("@opentelemetry/winston-transport");
    // The default format would write a JSON line that nothing reads.
    const unformatted = format((info) => info)();
    const log = createLogger({ format: unformatted, transports: [new OpenTelemetryTransportV3()] }).child(
      BOUND,
    );
    return { call: (index) => log.info(MESSAGE, attributes(index)) };
  },
  async "LogTape, protobuf"(target) {
    const loggerProvider = await registerSdk(target, "http/protobuf");
    const { configure, getLogger } = await import("@logtape/logtape");
    const { getOpenTelemetrySink } = await import("@logtape/otel");
    await configure({
      sinks: { otel: getOpenTelemetrySink({ loggerProvider }) },
      loggers: [
        { category: "bench", lowestLevel: "info", sinks: ["otel"] },
        { category: ["logtape", "meta"], lowestLevel: "warning", sinks: [] },
      ],
    });
    const log = getLogger("bench").with(BOUND);
    return { call: (index) => log.info(MESSAGE, attributes(index)) };
  },
  "sdk-logs alone, protobuf": (target) => sdkAlone(target, "http/protobuf"),
  "sdk-logs alone, JSON": (target) => sdkAlone(target, "http/json"),
};
