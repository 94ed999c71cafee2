import type { Endpoint } from "../endpoint.ts";
import type { Exchange } from "./exchange.ts";
import { GRPC } from "./grpc-codes.ts";
import type { Outcome } from "./sender.ts";

/** These are refusals even when `retryStatuses` has them retried. */
function isAboutCredentials(exchange: Exchange): boolean {
  if ("code" in exchange)
    return exchange.code === GRPC.UNAUTHENTICATED || exchange.code === GRPC.PERMISSION_DENIED;
  return "status" in exchange && (exchange.status === 401 || exchange.status === 403);
}

/** The official exporters merge the two variables for headers. So traces may work while logs lack their token. */
export function withLeftOutHeaders(
  outcome: Outcome,
  exchange: Exchange,
  { generalHeaderNames = [], signal }: Endpoint,
  sent: Endpoint["headers"],
): Outcome {
  if (outcome.kind !== "refused" && !isAboutCredentials(exchange)) return outcome;
  const names = generalHeaderNames.filter((name) => !Object.hasOwn(sent, name)).map((name) => `"${name}"`);
  if (names.length === 0) return outcome;
  const hint = `the request went without ${names.join(" and ")} of OTEL_EXPORTER_OTLP_HEADERS because OTEL_EXPORTER_OTLP_${signal.name.toUpperCase()}_HEADERS replaces that variable`;
  return { ...outcome, why: `${outcome.why}; ${hint}` };
}
