import type { EndpointOptions } from "./endpoint.ts";
import type { LogRecordExporter } from "./sdk-types.ts";

/** Where records go, and how they are kept until they are there. */
export interface DeliveryOptions extends EndpointOptions {
  /** Any exporter, in place of the built-in senders. It cannot run during a hard exit. */
  exporter?: LogRecordExporter | undefined;
  /** A folder to write records ahead to, so that they outlast SIGKILL and long outages. */
  spoolDir?: string | undefined;
  /** The size limit of that folder. 1 GiB by default. */
  maxSpoolBytes?: number | undefined;
  /** How many bytes of encoded records may wait in memory. 32 MiB by default. */
  maxQueueBytes?: number | undefined;
  /**
   * How many requests may be in flight. By default up to 16, but only when keeping the order would lose records.
   * 1 always keeps the order, and a higher number gives it up for any backlog of over a second.
   */
  maxInFlight?: number | undefined;
  /** More statuses whose requests are sent again instead of dropped, such as `[401, 500]`. */
  retryStatuses?: readonly number[] | undefined;
  /** A hard limit on an exit's wait for delivery. By default it waits while it makes progress, up to 30 s. */
  exitTimeoutMs?: number | undefined;
  /** Whether to deliver before SIGTERM, SIGINT and the like end the process. True by default. */
  handleSignals?: boolean | undefined;
}

/** The options of a flush or a shutdown. */
export interface FlushOptions {
  /** How long to wait at most. 5,000 by default. */
  timeoutMs?: number | undefined;
}
