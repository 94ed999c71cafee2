import type { ContextManager } from "@opentelemetry/api";
import type { Attrs, Clock, Destination, OnError } from "@spanlog/core";
import type { Endpoint } from "./endpoint.ts";
import type { LateAttributes } from "./late-attributes.ts";
import type { Queue } from "./queue/queue.ts";
import type { Spool, SpoolOptions } from "./queue/spool.ts";
import type { LoggerProviderClass } from "./sdk-types.ts";
import type { Outcome, Sender } from "./send/sender.ts";
import type { SignalName } from "./signal.ts";
import type { Tracing, TracingOptions } from "./tracing.ts";

/** Called where there is an exit that can wait. */
export interface ExitHooks {
  onUncaught(thrown: unknown): void;
  /** Adds to the queue what is to be sent only because the process ends. */
  beforeExit(): void;
}

/** What a runtime needs to know of a delivery, to tie it to its own life. */
export interface LifecycleOptions {
  readonly exitTimeoutMs: number | undefined;
  readonly handleSignals: boolean | undefined;
  readonly signal: SignalName;
  readonly exitHooks: ExitHooks | undefined;
  readonly sender: Sender;
  readonly hasSpool: boolean;
  readonly lateAttributes: LateAttributes;
  /** Equal for deliveries that may send one another's records, and undefined where that cannot be known. */
  readonly sharedTarget: string | undefined;
}

/** Sees that a queue's records are delivered, kept or counted when the process, the thread or the page ends. */
export interface Lifecycle {
  /** Called whenever the queue has new work. */
  onWork(): void;
  flush(timeoutMs: number): Promise<boolean>;
  shutdown(timeoutMs: number): Promise<boolean>;
}

/** Keeps a queue moving on a runtime where timers and attempts may die without a word. */
export interface Pacer {
  /** How long a batch waits for more records, if nobody flushes. */
  readonly batchDelayMs: number;
  /** The queue's clock. */
  readonly clock: Clock;
  /** Called whenever the queue has new work. */
  onWork(): void;
  /** Given each attempt as it starts. */
  watch(sending: Promise<Outcome>): Promise<Outcome>;
  /** Does the queue's work for the caller until a flush or a shutdown has ended. */
  drive(flush: Promise<boolean>, timeoutMs: number): Promise<boolean>;
}

export type UncaughtMonitor = (error: unknown, origin: string) => void;

/** Tells of uncaught errors, and changes no outcome. */
export interface UncaughtErrors {
  watch(monitor: UncaughtMonitor): void;
  unwatch(monitor: UncaughtMonitor): void;
}

/** What `setup` asks of a runtime, besides delivery. */
export interface SetupRuntime {
  /** Without it, the default output is `consoleHandler`. */
  readonly hasStandardOutput: boolean;
  /** Whether the sender makes JSON from the SDK's records, so that they are worth making. */
  readonly makesJsonBySdk: boolean;
  readonly uncaught: UncaughtErrors | undefined;
  /** Node loads sdk-logs only when this is called. */
  sdkLogs(): { LoggerProvider: LoggerProviderClass };
  /** What `traces: true` does. Absent where every bundle of `setup` would have to carry the tracing SDK. */
  readonly startTracing?: (options: TracingOptions) => Tracing | undefined;
  /** For an application that has none. */
  contextManager(): ContextManager;
  /** Opens a file to append to. */
  openFile(path: string): Destination;
}

/** The parts of a delivery that differ between runtimes. Each throws for an option that it cannot honour. */
export interface DeliveryRuntime {
  sender(endpoint: Endpoint, retryStatuses: readonly number[], onError: OnError | undefined): Sender;
  spool(options: SpoolOptions): Spool;
  lifecycle(queue: Queue, options: LifecycleOptions): Lifecycle;
  /** What says which process a record came from, by the names of `OTEL_NODE_RESOURCE_DETECTORS`. */
  readonly detectors: Readonly<Record<string, () => Attrs>>;
  /** `resend` gives up the attempts in flight, and makes them again. */
  readonly pacer?: ((resend: () => void) => Pacer) | undefined;
  readonly setup: SetupRuntime;
}

let installed: DeliveryRuntime | undefined;

/** The one seam between delivery and a runtime. An entry calls it as it loads. */
export function installDeliveryRuntime({ ...runtime }: DeliveryRuntime): void {
  // The pattern above keeps webpack from inlining this wrongly; see test/api/inlining.test.ts.
  installed = runtime;
}

export function deliveryRuntime(): DeliveryRuntime {
  if (installed === undefined)
    throw new Error("spanlog: this entry was built without a runtime for delivery");
  return installed;
}
