import { startScript } from "../child.ts";
import { startGrpcReceiver } from "../grpc-receiver.ts";
import { PATIENCE_MS, patient } from "../patience.ts";
import { startReceiver } from "../receiver.ts";
import { spansOf } from "../spans.ts";

export const allProtocols = ["http/json", "http/protobuf", "grpc"];

/** A receiver for both signals, with `tracesUrl` beside `url`. It stops with the test. */
export async function collectorFor({ onTestFinished }, protocol, behaviour = undefined) {
  const receiver = await (protocol === "grpc" ? startGrpcReceiver : startReceiver)(behaviour);
  onTestFinished(receiver.stop);
  return Object.assign(receiver, { protocol, tracesUrl: receiver.url.replace("/v1/logs", "/v1/traces") });
}

/** The `n` of each numbered span received, in order of arrival. */
export const spanNumbers = (receiver) => spansOf(receiver).flatMap(({ attributes }) => attributes.n ?? []);

/**
 * Starts a process with the application's own tracing SDK and `setup` for logs. `code` may use `log`, `tracer`,
 * `processor`, `provider`, `work(count)`, which logs a line in each of that many spans, `print` and `stayAlive`.
 */
export function startTraced({ url, tracesUrl, protocol }, code, { spans = {}, logs = {}, env = {} } = {}) {
  const common = { protocol, exitTimeoutMs: PATIENCE_MS, ...patient };
  const source = `
    import { writeSync } from "node:fs";
    import { trace } from "@opentelemetry/api";
    import { TracerProvider } from "@opentelemetry/sdk-trace";
    import { setup } from "spanlog/otel";
    import { otlpSpanProcessor } from "spanlog/otlp";
    const print = (value) => writeSync(1, JSON.stringify(value) + "\\n");
    const stayAlive = () => setInterval(() => {}, 1000);
    const processor = otlpSpanProcessor(${JSON.stringify({ url: tracesUrl, ...common, ...spans })});
    const provider = new TracerProvider({ spanProcessors: [processor] });
    trace.setGlobalTracerProvider(provider);
    const tracer = trace.getTracer("test");
    const { log } = setup({ console: false, otlp: ${JSON.stringify({ url, ...common, ...logs })} });
    const work = (count) => {
      for (let n = 0; n < count; n++)
        tracer.startActiveSpan("work", { attributes: { n } }, (span) => { log.info("line", { n }); span.end(); });
    };
    ${code}`;
  return startScript(source, { env, killSignal: "SIGKILL" });
}

export const runTraced = (...args) => startTraced(...args).done;
