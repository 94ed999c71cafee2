import { checkOptions, FeedbackGuard, listOf, must, type OnError, platform, type Rule } from "@spanlog/core";
import type { DeliveryOptions, FlushOptions } from "./delivery-options.ts";
import { type Endpoint, resolveEndpoint } from "./endpoint.ts";
import { LateAttributes } from "./late-attributes.ts";
import { LOGS } from "./logs-signal.ts";
import { asExport, guardedSender } from "./queue/exporting.ts";
import type { DeliveryStats } from "./queue/ledger.ts";
import { Queue } from "./queue/queue.ts";
import type { ExitHooks, Lifecycle, Pacer } from "./runtime.ts";
import { deliveryRuntime } from "./runtime.ts";
import type { LogRecordExporter } from "./sdk-types.ts";
import { exporterSender } from "./send/exporter-sender.ts";
import type { Signal } from "./signal.ts";
import { tellOfConfigFile } from "./variables.ts";

const beFailureStatus: Rule = [
  "an HTTP status from 300 to 599, or a gRPC code from 1 to 16",
  (value) =>
    typeof value === "number" &&
    Number.isInteger(value) &&
    ((value >= 300 && value < 600) || (value >= 1 && value <= 16)),
];

export const DELIVERY_RULES: Record<keyof DeliveryOptions, Rule> = {
  url: must.beCheckedLater,
  headers: must.beCheckedLater,
  protocol: must.beCheckedLater,
  compression: must.beCheckedLater,
  timeoutMs: must.beCheckedLater,
  exporter: [
    "a log record exporter",
    (value) => typeof (value as LogRecordExporter | null)?.export === "function",
  ],
  spoolDir: must.beText,
  maxSpoolBytes: must.beCount,
  maxQueueBytes: must.beCount,
  maxInFlight: must.beCount,
  retryStatuses: listOf(beFailureStatus),
  exitTimeoutMs: must.beDuration,
  handleSignals: must.beBoolean,
  onError: must.beFunction,
};

export function timeoutOf(owner: string, options: FlushOptions = {}): number {
  checkOptions(owner, options, { timeoutMs: must.beDuration });
  return options.timeoutMs ?? 5000;
}

/** That for logs is as earlier releases make it, since their copies compare it. Over gRPC both signals have one URL. */
function targetOf({ signal, url, headers }: Endpoint): string {
  return JSON.stringify(signal === LOGS ? [url, headers] : [url, headers, signal.name]);
}

/** A queue with its sender, its spool and its guard against exits. */
export class Delivery {
  readonly queue: Queue;
  /** Whether its bytes go to the wire as they are. */
  readonly sendsProtobuf: boolean;
  /** The same value for all deliveries to one collector with the same headers, or to one exporter. */
  readonly target: unknown;
  readonly lateAttributes: LateAttributes = new LateAttributes();
  /** To be asked about each record before the queue is. */
  readonly feedback: FeedbackGuard;
  readonly #lifecycle: Lifecycle;
  readonly #pacer: Pacer | undefined;

  constructor(
    options: DeliveryOptions,
    defaultProtocol: Endpoint["protocol"],
    signal: Signal = LOGS,
    exitHooks?: ExitHooks,
    settled?: Endpoint,
  ) {
    const { spoolDir: dir, maxSpoolBytes: maxBytes, onError: told } = options;
    // An `onError` that logs must not feed the queue whose trouble it tells.
    const onError: OnError | undefined = told && ((error) => asExport(() => told(error)));
    this.feedback = new FeedbackGuard(onError);
    const endpoint = settled ?? resolveEndpoint(options, platform.variables(), defaultProtocol, signal);
    tellOfConfigFile(onError);
    const runtime = deliveryRuntime();
    const retryStatuses = [...(options.retryStatuses ?? [])];
    const sender = options.exporter
      ? exporterSender(options.exporter, endpoint, retryStatuses)
      : runtime.sender(endpoint, retryStatuses, onError);
    this.target = options.exporter ?? targetOf(endpoint);
    this.sendsProtobuf = !sender.takesSdkRecords;
    this.#pacer = runtime.pacer?.(() => this.queue.resend());
    this.queue = new Queue({
      signal,
      pacer: this.#pacer,
      batchDelayMs: this.#pacer?.batchDelayMs,
      sender: guardedSender(this.lateAttributes.completing(sender), this.feedback),
      spool: dir === undefined ? undefined : runtime.spool({ dir, signal: signal.name, maxBytes, onError }),
      maxBytes: options.maxQueueBytes ?? 32 * 1024 * 1024,
      maxInFlight: options.maxInFlight,
      timeoutMs: endpoint.timeoutMs,
      onError,
      onWork: () => {
        this.#pacer?.onWork();
        this.#lifecycle.onWork();
      },
    });
    // Nothing shows whether two exporters or two header functions do the same.
    const isComparable = typeof this.target === "string" && endpoint.headersFunction === undefined;
    this.#lifecycle = runtime.lifecycle(this.queue, {
      exitTimeoutMs: options.exitTimeoutMs,
      handleSignals: options.handleSignals,
      signal: signal.name,
      exitHooks,
      sender,
      hasSpool: dir !== undefined,
      lateAttributes: this.lateAttributes,
      sharedTarget: isComparable ? (this.target as string) : undefined,
    });
    this.queue.recover();
  }

  stats(): DeliveryStats {
    const { withheld } = this.feedback;
    return { ...this.queue.stats(), ...(withheld > 0 && { withheld }) };
  }

  flush(options?: FlushOptions): Promise<boolean> {
    return this.#wait("flush", options);
  }

  shutdown(options?: FlushOptions): Promise<boolean> {
    return this.#wait("shutdown", options);
  }

  #wait(method: "flush" | "shutdown", options: FlushOptions | undefined): Promise<boolean> {
    const timeoutMs = timeoutOf(method, options);
    const waiting = this.#lifecycle[method](timeoutMs);
    return this.#pacer?.drive(waiting, timeoutMs) ?? waiting;
  }
}
