import { type OnError, realClock } from "@spanlog/core";
import { runtime } from "@spanlog/node";
import type { Endpoint, Sender } from "@spanlog/otlp";
import { NetworkSender } from "@spanlog/otlp";
import { blockingTransport } from "./blocking-transport.ts";
import { connectionTo } from "./connection.ts";
import { OFFICIAL_USER_AGENT, officialEncoder } from "./official-encoder.ts";
import { transportFor } from "./transports.ts";

/** The built-in sender, over Node's network modules. */
export function nodeSender(
  endpoint: Endpoint,
  retryStatuses: readonly number[],
  onError: OnError | undefined,
): Sender {
  const { protocol, signal, url } = endpoint;
  const connection = connectionTo(endpoint, onError);
  const usesOfficialEncoder = protocol === "http/json" && signal.name === "logs" && runtime.name === "Node";
  return new NetworkSender({
    endpoint,
    retryStatuses,
    transport: transportFor(protocol, connection, realClock),
    blockingTransport: blockingTransport({ protocol, connection, usesTls: url.startsWith("https:") }),
    encodeSdkRecords: usesOfficialEncoder ? officialEncoder() : undefined,
    encoderUserAgent: usesOfficialEncoder ? OFFICIAL_USER_AGENT : undefined,
    onError,
  });
}
