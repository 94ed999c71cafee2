// An application that keeps its NodeSDK, and has spanlog deliver its spans as well as its lines.
// The collector is at OTEL_EXPORTER_OTLP_ENDPOINT, or else http://localhost:4318.
import { NodeSDK } from "@opentelemetry/sdk-node";
import { setup, withSpan } from "spanlog/otel";
import { otlpSpanProcessor } from "spanlog/otlp";

new NodeSDK({ serviceName: "billing", spanProcessors: [otlpSpanProcessor()] }).start();
const { log } = setup({ service: "billing" });

withSpan("send invoice", () => log.info("invoice sent", { invoiceId: 12 }));

// Neither the line nor its span needs a shutdown.
process.exit();
