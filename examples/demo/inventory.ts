// Reserves stock. Reads HOST, PORT and the OTEL_* variables.
import { setTimeout as sleep } from "node:timers/promises";
import { getLogger } from "spanlog";
import { withSpan } from "spanlog/otel";
import { serve } from "./service.ts";

const log = getLogger("stock");
const shelves = new Map([
  ["teapot", 400],
  ["kettle", 5],
]);

/** Stands for a database, in which the row for "samovar" is always locked. */
async function countStock(sku: string): Promise<number> {
  await sleep(8);
  if (sku !== "samovar") return shelves.get(sku) ?? 0;
  throw new Error("stock query failed", { cause: new Error("lock wait timeout") });
}

await serve({
  name: "inventory",
  port: 3001,
  path: "/reservations",
  async handle({ sku, quantity }) {
    const left = (await withSpan("SELECT stock", () => countStock(sku), { attrs: { sku } })) - quantity;
    if (left < 0) {
      log.warn("out of stock", { sku, missing: -left });
      return { status: 409, body: { error: "out of stock" } };
    }
    log.info("stock reserved", { sku, left });
    if (left < 3) log.warn("stock is running low", { sku, left });
    return { status: 201, body: { left } };
  },
});
