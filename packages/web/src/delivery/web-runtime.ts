import { LoggerProvider } from "@opentelemetry/sdk-logs";
import { type Attrs, processState, type ScopeStorage, unsupported } from "@spanlog/core";
import {
  type DeliveryRuntime,
  INSTANCE_ID,
  instanceIdOfTraces,
  type Lifecycle,
  NetworkSender,
  type Queue,
  unlessRefused,
} from "@spanlog/otlp";
import { contextManagerOver } from "./context-manager.ts";
import { FetchTransport, type Page } from "./fetch-transport.ts";

/** What a browser and an edge runtime do not have in common. */
export interface WebParts extends Pick<DeliveryRuntime, "pacer" | "detectors"> {
  readonly Sender?: typeof NetworkSender;
  readonly page?: Page;
  readonly uncaught?: DeliveryRuntime["setup"]["uncaught"];
  lifecycle(queue: Queue): Lifecycle;
  contextStorage(): ScopeStorage;
}

/** There is none where randomness is refused: at workerd's module scope, and on a page that is not secure. */
function instanceId(): Attrs {
  const create = (): string => unlessRefused(instanceIdOfTraces) ?? crypto.randomUUID();
  return { [INSTANCE_ID]: processState("instanceId", create) };
}

/** Delivery by `fetch`. It refuses each option that needs Node. */
export function webRuntime({ Sender = NetworkSender, ...parts }: WebParts): DeliveryRuntime {
  return {
    sender(endpoint, retryStatuses, onError) {
      if (endpoint.protocol === "grpc") throw unsupported('the protocol "grpc"', "HTTP/2 with trailers");
      return new Sender({
        endpoint,
        retryStatuses,
        transport: new FetchTransport(parts.page),
        onError,
      });
    },
    spool() {
      throw unsupported('"spoolDir"', "a file system");
    },
    lifecycle(queue, { exitTimeoutMs, handleSignals }) {
      if (exitTimeoutMs !== undefined) throw unsupported('"exitTimeoutMs"', "an exit that can wait");
      if (handleSignals) throw unsupported('"handleSignals"', "signals");
      return parts.lifecycle(queue);
    },
    pacer: parts.pacer,
    detectors: { serviceinstance: instanceId, ...parts.detectors },
    setup: {
      hasStandardOutput: false,
      makesJsonBySdk: false,
      sdkLogs: () => ({ LoggerProvider }),
      contextManager: () => contextManagerOver(parts.contextStorage()),
      openFile() {
        throw unsupported('a file as "destination"', "a file system");
      },
      uncaught: parts.uncaught,
    },
  };
}
