// The same service with each logger. It logs one line of its own and one for the request.
import { randomUUID } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { createRequire } from "node:module";
import { logs } from "@opentelemetry/api";
import type { Logger } from "pino";
import type { SampleOptions } from "spanlog";
import { type StringBuffer, stringBuffer } from "../string-buffer.ts";
import { MESSAGE, traceFields } from "../workloads/request.ts";

/** A service that is ready to listen. */
export interface Service {
  listener: RequestListener;
  /** Resolves once every line is written and delivered. */
  flush?(): unknown;
}

/** One job, and the services that do it. */
export interface Job {
  label: string;
  /** The contender that the ratio compares with. */
  baseline: string;
  exports?: true;
  /** The share of requests that a contender logs, where it is not all. */
  shares?: Record<string, number>;
  /** Each is given the URL of the collector. */
  contenders: Record<string, (url: string) => Promise<Service>>;
}

export const UNLOGGED = "no logger";
export const OURS = "spanlog";
const SAMPLED = "spanlog at 5%, with `keep`";
const SAMPLE = { ratio: 0.05, keep: { failed: true, slowMs: 1000 } };
export const ORDER = { id: 7, items: [{ sku: "A-100", count: 2, price: 19.99 }], status: "paid" };

/** pino-http logs every header by default. These options leave it with spanlog's fields. */
const LIKE_FIELDS = {
  base: null,
  wrapSerializers: false,
  genReqId(_: IncomingMessage, res: ServerResponse) {
    const id = randomUUID();
    res.setHeader("x-request-id", id);
    return id;
  },
  serializers: {
    req: ({ id, method, url }: IncomingMessage & { id: string }) => ({ id, method, url }),
    res: ({ statusCode }: ServerResponse) => ({ statusCode }),
  },
};

function answer(res: ServerResponse): void {
  res.setHeader("content-type", "application/json");
  res.end(JSON.stringify(ORDER));
}

async function withNoLogger(): Promise<Service> {
  return { listener: (_, res) => answer(res) };
}

async function withSpanlog(url?: string, sample?: SampleOptions): Promise<Service> {
  const { setup } = await import("spanlog/otel");
  const { requestLogger } = await import("spanlog/http");
  const otlp = url !== undefined && ({ url, protocol: "http/protobuf" } as const);
  const { log, flush } = setup({ service: "bench", console: "json", otlp, sample });
  const logRequest = requestLogger(log);
  return {
    listener: (req, res) =>
      logRequest(req, res, () => {
        log.info(MESSAGE, { order: ORDER.id });
        answer(res);
      }),
    flush,
  };
}

function withPino(options: object, destination?: StringBuffer): Service {
  // Importing it would bring its types, which redefine `req.log` for the whole repository.
  const pinoHttp: (...args: unknown[]) => RequestListener = createRequire(import.meta.url)("pino-http");
  const logRequest = pinoHttp(options, destination);
  return {
    listener(req, res) {
      logRequest(req, res);
      (req as IncomingMessage & { log: Logger }).log.info({ order: ORDER.id }, MESSAGE);
      answer(res);
    },
    flush: () => destination?.flushSync(),
  };
}

async function withInstrumentedPino(
  url: string,
  options: object,
  destination?: StringBuffer,
): Promise<Service> {
  const { BatchLogRecordProcessor, LoggerProvider } = await import("@opentelemetry/sdk-logs");
  const { OTLPLogExporter } = await import("@opentelemetry/exporter-logs-otlp-proto");
  const { PinoInstrumentation } = await import("@opentelemetry/instrumentation-pino");
  // The default queue would drop records.
  const batching = { exporter: new OTLPLogExporter({ url }), maxQueueSize: 1_000_000 };
  const provider = new LoggerProvider({ processors: [new BatchLogRecordProcessor(batching)] });
  logs.setGlobalLoggerProvider(provider);
  // It also adds the trace ids to the console's lines.
  new PinoInstrumentation().enable();
  const { listener, flush } = withPino(options, destination);
  return { listener, flush: () => Promise.all([flush?.(), provider.forceFlush()]) };
}

export const jobs = {
  service: {
    label: "A service, console and collector",
    baseline: "pino-http + instrumentation",
    exports: true,
    contenders: {
      [UNLOGGED]: withNoLogger,
      [OURS]: withSpanlog,
      "pino-http + instrumentation": (url) => withInstrumentedPino(url, {}),
      "pino-http + instrumentation, tuned": (url) => withInstrumentedPino(url, LIKE_FIELDS, stringBuffer()),
    },
  },
  serviceConsole: {
    label: "A service, console only",
    baseline: "pino-http",
    contenders: {
      [UNLOGGED]: withNoLogger,
      [OURS]: () => withSpanlog(),
      "pino-http": async () => withPino({ mixin: traceFields }),
      "pino-http, tuned": async () => withPino({ ...LIKE_FIELDS, mixin: traceFields }, stringBuffer()),
    },
  },
  sampling: {
    label: "A service, console and collector, sampled",
    baseline: OURS,
    exports: true,
    shares: { [SAMPLED]: SAMPLE.ratio },
    contenders: {
      [UNLOGGED]: withNoLogger,
      [OURS]: withSpanlog,
      [SAMPLED]: (url) => withSpanlog(url, SAMPLE),
    },
  },
} satisfies Record<string, Job>;

export type JobName = keyof typeof jobs;
