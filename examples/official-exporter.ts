// The official exporter sends the records, and spanlog's queue holds them and retries until it succeeds.
// The collector is at OTEL_EXPORTER_OTLP_ENDPOINT, or else http://localhost:4318.
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { setup } from "spanlog/otel";

const { log, shutdown } = setup({ service: "shipping", otlp: { exporter: new OTLPLogExporter() } });

log.info("parcel sent", { parcelId: 31 });

// An exporter cannot run during `process.exit()`, so shut down before the program ends.
await shutdown();
