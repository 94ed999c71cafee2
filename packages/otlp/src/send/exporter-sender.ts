import { messageOf, realClock } from "@spanlog/core";
import type { Endpoint } from "../endpoint.ts";
import type { LogRecordExporter } from "../sdk-types.ts";
import { toReadableRecords } from "../wire/readable-records.ts";
import { GRPC } from "./grpc-codes.ts";
import { outcomeOfGrpcCode } from "./grpc-outcome.ts";
import { outcomeOfStatus } from "./outcome.ts";
import { quotable } from "./secrets.ts";
import type { Outcome, Sender } from "./sender.ts";

const SUCCESS = 0;
/** An exporter has retries of its own, so it gets this many timeouts before it counts as stuck. */
const PATIENCE = 3;

/** An error of grpc-js holds the reply's trailers as `metadata`. */
function statusDetailsOf(error: unknown): Uint8Array | undefined {
  const { metadata } = error as { metadata?: { get?(name: string): Uint8Array[] | undefined } };
  return typeof metadata?.get === "function" ? metadata.get("grpc-status-details-bin")?.[0] : undefined;
}

/** An exporter's failure is retried unless its code says that the collector refused. */
function outcomeOfFailure(error: unknown, endpoint: Endpoint, retryStatuses: readonly number[]): Outcome {
  const { code, data } = (error ?? {}) as { code?: unknown; data?: unknown };
  const reason = [messageOf(error ?? "no reason given"), typeof data === "string" ? data : ""].join(" ");
  const why = `the exporter failed: ${quotable(reason, endpoint)}`;
  if (typeof code !== "number")
    return { kind: "retry", why, cause: code === "ECONNREFUSED" ? "unreachable" : "cutOff" };
  if (code >= 300 && code < 600) return outcomeOfStatus(code, why, retryStatuses);
  return code > GRPC.OK && code <= GRPC.UNAUTHENTICATED
    ? outcomeOfGrpcCode(code, why, retryStatuses, statusDetailsOf(error))
    : { kind: "retry", why, cause: "busy" };
}

/** Sends through any `LogRecordExporter`. */
export function exporterSender(
  exporter: LogRecordExporter,
  endpoint: Endpoint,
  retryStatuses: readonly number[],
): Sender {
  return {
    takesSdkRecords: true,
    send: ({ body, sdkRecords }) =>
      new Promise((resolve) => {
        const stuck: Outcome = { kind: "retry", cause: "cutOff", why: "the exporter did not answer" };
        const cancelTimeout = realClock.after(endpoint.timeoutMs * PATIENCE, () => resolve(stuck));
        const settle = (outcome: Outcome): void => {
          cancelTimeout();
          resolve(outcome);
        };
        try {
          exporter.export(sdkRecords ?? toReadableRecords(body), ({ code, error }) =>
            settle(
              code === SUCCESS
                ? { kind: "delivered", rejected: 0, why: "" }
                : outcomeOfFailure(error, endpoint, retryStatuses),
            ),
          );
        } catch (thrown) {
          // It would throw at these records again, and all behind them would wait for ever.
          settle({
            kind: "refused",
            why: `the exporter threw: ${quotable(messageOf(thrown), endpoint)}`,
          });
        }
      }),
    close: () => exporter.shutdown(),
  };
}
