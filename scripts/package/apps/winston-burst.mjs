// Logs 50,000 entries through winston, each in a span of its own, and exits at once.
import { context, trace } from "@opentelemetry/api";
import { winstonTransport } from "spanlog/adapters";
import { setup } from "spanlog/otel";
import winston from "winston";

const { log } = setup({ service: "installed", console: false, otlp: { exitTimeoutMs: 60_000 } });
const logger = winston.createLogger({ transports: [winstonTransport(log)] });
if (process.argv[2] === "File") logger.add(new winston.transports.File({ filename: "winston.log" }));

for (let count = 1; count <= 50_000; count++) {
  const span = { traceId: "ab".repeat(16), spanId: count.toString(16).padStart(16, "0"), traceFlags: 1 };
  context.with(trace.setSpanContext(context.active(), span), () =>
    logger.info("burst", { expected: span.spanId }),
  );
}
process.exit();
