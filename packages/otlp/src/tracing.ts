import type { OnError } from "@spanlog/core";
import type { DeliveryOptions, FlushOptions } from "./delivery-options.ts";
import type { DeliveryStats } from "./queue/ledger.ts";
import type { Resource } from "./sdk-types.ts";

/** What `setup` tells a runtime that is to start tracing. */
export interface TracingOptions {
  /** The options that the logs are delivered with. */
  readonly otlp: DeliveryOptions | false | undefined;
  readonly resource: { whole(): Resource };
  readonly onError: OnError | undefined;
}

/** The tracing of one `setup`. */
export interface Tracing {
  flush(options: FlushOptions): Promise<boolean>;
  /** Unregisters its provider, and sends the spans that are left. */
  shutdown(options: FlushOptions): Promise<boolean>;
  stats(): DeliveryStats;
}
