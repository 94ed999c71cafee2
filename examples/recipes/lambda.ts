// An AWS Lambda function. The collector is at OTEL_EXPORTER_OTLP_ENDPOINT.
import "./tracing.ts";
import { withContext } from "spanlog";
import { setup, withSpan } from "spanlog/otel";

const { log, flush } = setup({ service: "orders" });

// Lambda's runtime handles this event and exits, so `setup` sees no crash.
process.prependListener("unhandledRejection", (err) => log.fatal("unhandled rejection", { err }));

interface LambdaContext {
  awsRequestId: string;
  getRemainingTimeInMillis(): number;
}

export async function handler(event: { sku?: string }, context: LambdaContext): Promise<string> {
  try {
    return await withContext({ "faas.invocation_id": context.awsRequestId }, () => placeOrder(event.sku));
  } finally {
    // Leaves the function time to answer when the collector is slow or down.
    await flush({ timeoutMs: Math.max(0, Math.min(5000, context.getRemainingTimeInMillis() - 500)) });
  }
}

function placeOrder(sku: string | undefined): Promise<string> {
  return withSpan("place order", async () => {
    log.info("order received", { sku });
    if (!sku) throw new Error("the order names no sku");
    return "placed";
  });
}
