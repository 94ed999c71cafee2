// One call gives console lines, and sends the records and their spans over OTLP.
// The collector is at OTEL_EXPORTER_OTLP_ENDPOINT, or else http://localhost:4318.
import { setup, withSpan } from "spanlog/otel";

const { log } = setup({ service: "checkout", traces: true });

withSpan("place order", () => log.info("order placed", { orderId: 7, total: 19.5 }));
