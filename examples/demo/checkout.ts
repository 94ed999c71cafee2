// Takes orders and asks the inventory for stock. Reads HOST, PORT, INVENTORY_URL and the OTEL_* variables.
import { setTimeout as sleep } from "node:timers/promises";
import { context, propagation, SpanKind } from "@opentelemetry/api";
import { addSummary, getLogger } from "spanlog";
import { withSpan } from "spanlog/otel";
import { type Order, serve } from "./service.ts";

const log = getLogger("orders");
const reservations = new URL("/reservations", process.env.INVENTORY_URL || "http://127.0.0.1:3001");

/** Whether the inventory had enough stock. */
async function reserve(order: Order): Promise<boolean> {
  // These carry the active span to the other service.
  const headers = {};
  propagation.inject(context.active(), headers);
  const response = await fetch(reservations, { method: "POST", headers, body: JSON.stringify(order) });
  await response.body?.cancel();
  if (!response.ok && response.status !== 409) throw new Error(`inventory answered ${response.status}`);
  return response.ok;
}

await serve({
  name: "checkout",
  port: 3000,
  path: "/orders",
  async handle(order) {
    log.info("order received", { sku: order.sku, quantity: order.quantity });
    addSummary({ order: { id: order.id, sku: order.sku, quantity: order.quantity } });
    const isReserved = await withSpan("POST /reservations", () => reserve(order), { kind: SpanKind.CLIENT });
    addSummary({ order: { reserved: isReserved } });
    if (!isReserved) return { status: 409, body: { error: "out of stock" } };
    await withSpan("charge card", () => sleep(5));
    log.info("order placed", { payment: { method: "card", total: order.quantity * 19.5 } });
    return { status: 201, body: { id: order.id } };
  },
});
