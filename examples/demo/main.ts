// Starts both services and a receiver, sends three orders, and prints the logs that arrived for each trace.
// With --serve, orders keep coming and the receiver's page stays open.
import { fork } from "node:child_process";
import { once } from "node:events";
import { parseArgs } from "node:util";
import { type ReceivedRecord, startDev } from "spanlog/viewer";
import { drawTrace, type Outcome } from "./report.ts";
import type { Order } from "./service.ts";

const orders: Order[] = [
  { id: 1001, sku: "teapot", quantity: 2 },
  { id: 1002, sku: "kettle", quantity: 3 },
  { id: 1003, sku: "samovar", quantity: 1 },
];

interface RunningService {
  url: string;
  /** Resolves once the service has sent what it logged, and exited. */
  stop(): Promise<void>;
}

async function startService(name: string, env: NodeJS.ProcessEnv): Promise<RunningService> {
  const child = fork(new URL(`${name}.ts`, import.meta.url), {
    env: { ...env, HOST: "127.0.0.1", PORT: "0" },
    // Their console lines are left out, so all that the demo prints came over OTLP.
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const exited = once(child, "exit");
  const [url] = await Promise.race([once(child, "message"), exited]);
  if (typeof url !== "string") throw new Error(`${name} exited before it listened`);
  return {
    url,
    async stop() {
      if (child.connected) child.disconnect();
      const [code, signal] = await exited;
      if (code === 0) return;
      console.error(`${name} ended with ${code ?? signal}`);
      process.exitCode = 1;
    },
  };
}

async function placeOrder(checkoutUrl: string, order: Order): Promise<Outcome> {
  const response = await fetch(`${checkoutUrl}/orders`, { method: "POST", body: JSON.stringify(order) });
  const { traceId } = (await response.json()) as { traceId: string };
  return { request: `${order.quantity} × ${order.sku}`, status: response.status, traceId };
}

const { serve } = parseArgs({ options: { serve: { type: "boolean" } } }).values;
const records: ReceivedRecord[] = [];
const keep = (received: readonly ReceivedRecord[]): unknown => records.push(...received);
// This is what `spanlog dev` runs.
const receiver =
  serve || !process.env.OTEL_EXPORTER_OTLP_ENDPOINT
    ? await startDev({ port: 0, onRecords: serve ? undefined : keep })
    : undefined;
// Settings meant for another collector must not steer records away from the demo's own.
const inherited = Object.entries(process.env).filter(([name]) => !receiver || !name.startsWith("OTEL_"));
const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver?.url, ...Object.fromEntries(inherited) };

const inventory = await startService("inventory", env);
const checkout = await startService("checkout", { ...env, INVENTORY_URL: inventory.url });
console.log(`\ncheckout calls inventory, and both send OTLP to ${env.OTEL_EXPORTER_OTLP_ENDPOINT}\n`);

const outcomes: Outcome[] = [];
if (serve) {
  console.log(`Open ${receiver?.url} to watch the orders come in, as lines or as traces. Ctrl-C stops.`);
  process.env.CHECKOUT_URL = checkout.url;
  // It runs until a signal comes.
  await import("./traffic.ts");
} else {
  for (const order of orders) outcomes.push(await placeOrder(checkout.url, order));
}
await inventory.stop();
await checkout.stop();
await receiver?.close();

for (const outcome of outcomes) console.log(`${drawTrace(outcome, records)}\n`);
if (!receiver) {
  if (!process.exitCode) console.log("Look these trace ids up in your backend to see their logs and spans.");
} else if (!serve) {
  console.log("Every line above was read back from the receiver and grouped by its trace id.");
  console.log("Add --serve to see live traffic and its spans in a browser.");
  console.log("Set OTEL_EXPORTER_OTLP_ENDPOINT to send the logs and spans to your own collector.");
}
