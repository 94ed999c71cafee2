// Traces the calls that `fetch` makes, with the official instrumentation. Asks the service at STOCK_URL.
import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici";
import { setup, withSpan } from "spanlog/otel";

const { log } = setup({ service: "checkout", traces: true });
new UndiciInstrumentation().enable();

await withSpan("place order", async () => {
  const response = await fetch(process.env.STOCK_URL ?? "http://localhost:3001/stock");
  log.info("stock checked", { answer: await response.text() });
});
