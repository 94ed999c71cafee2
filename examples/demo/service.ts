// What the two services share: logging, tracing, one JSON route and a clean stop.
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { trace } from "@opentelemetry/api";
import { withContext } from "spanlog";
import { requestLogger } from "spanlog/http";
import { setup } from "spanlog/otel";

export interface Order {
  id: number;
  sku: string;
  quantity: number;
}

export interface Reply {
  status: number;
  body: object;
}

export interface Service {
  name: string;
  /** Used when `PORT` is not set. */
  port: number;
  /** The path that orders are posted to. */
  path: string;
  handle(order: Order): Promise<Reply>;
}

const NOT_FOUND: Reply = { status: 404, body: { error: "not found" } };

async function readOrder(request: IncomingMessage): Promise<Order | undefined> {
  const { id, sku, quantity } = Object(await json(request).catch(() => undefined));
  const valid = Number.isInteger(id) && typeof sku === "string" && Number.isInteger(quantity) && quantity > 0;
  return valid ? { id, sku, quantity } : undefined;
}

/** Serves on `HOST` and `PORT` until a signal comes or the parent process lets go. */
export async function serve({ name, port, path, handle }: Service): Promise<void> {
  const { log, shutdown } = setup({ service: name, traces: true });

  async function answer(request: IncomingMessage): Promise<Reply> {
    const order = await readOrder(request);
    if (!order) return { status: 400, body: { error: "expected JSON: { id, sku, quantity }" } };
    // Every line below carries orderId, whichever logger writes it.
    return withContext({ orderId: order.id }, () =>
      handle(order).catch((err) => {
        log.error("request failed", { err });
        return { status: 500, body: { error: "internal error" } };
      }),
    );
  }

  const routeOf = ({ method, url }: IncomingMessage): string | undefined =>
    method === "POST" && url === path ? path : undefined;
  // A framework would tell the request logger its route; node:http has none.
  const logRequest = requestLogger(log, { attrs: (request) => ({ "http.route": routeOf(request) }) });

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // The request logger has opened this span, and knows no route to name it by.
    const span = trace.getActiveSpan();
    if (routeOf(request)) span?.updateName(`POST ${path}`);
    const { status, body } = routeOf(request) ? await answer(request) : NOT_FOUND;
    const traceId = span?.spanContext().traceId;
    response.writeHead(status, { "content-type": "application/json" });
    response.end(JSON.stringify({ ...body, traceId }));
  }

  const server = createServer((request, response) =>
    logRequest(request, response, () => respond(request, response)),
  );

  const host = process.env.HOST || "127.0.0.1";
  await once(server.listen(Number(process.env.PORT || port), host), "listening");
  const url = `http://${host}:${(server.address() as AddressInfo).port}`;
  log.info("listening", { url });
  process.send?.(url);

  await Promise.race(["SIGINT", "SIGTERM", "disconnect"].map((event) => once(process, event)));
  if (process.connected) process.disconnect();
  await server[Symbol.asyncDispose]();
  // spanlog has said on stderr what did not arrive.
  if (!(await shutdown())) process.exitCode = 1;
}
