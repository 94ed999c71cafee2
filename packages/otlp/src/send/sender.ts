import type { ReadableLogRecord } from "../sdk-types.ts";

/** The records of one request. */
export interface Payload {
  /** A protobuf ExportLogsServiceRequest. An empty one asks whether the collector would take records. */
  readonly body: Uint8Array;
  /** The same records unencoded, while there is room to keep them. */
  readonly sdkRecords?: ReadableLogRecord[] | undefined;
}

/** The records were not taken, and are to be sent again. */
export interface Retry {
  readonly kind: "retry";
  readonly why: string;
  /**
   * - `busy`: the collector asked for it.
   * - `cutOff`: the request was reset or timed out, which its size may have caused.
   * - `exhausted`: the collector is overloaded or finds the request too large, and does not say which.
   * - `unreachable`: no connection could be made.
   * - `misconfigured`: it will go on until someone acts, so it is told at once.
   */
  readonly cause: "busy" | "cutOff" | "exhausted" | "unreachable" | "misconfigured";
  /** The wait that the collector asked for. */
  readonly afterMs?: number | undefined;
}

/** The collector will not take this request. */
export interface Refused {
  readonly kind: "refused";
  readonly why: string;
  readonly status?: number;
  /** Whether the fault lies with the endpoint and not the records, so that any other request would fare the same. */
  readonly isAboutEndpoint?: boolean;
}

/** How one attempt ended. `why` is safe to print. */
export type Outcome =
  | { readonly kind: "delivered"; readonly rejected: number; readonly why: string }
  | { readonly kind: "tooLarge"; readonly why: string }
  | Refused
  | Retry;

/** Sends while the event loop stands still, as it does at exit. */
export interface BlockingSender {
  /** Starts an attempt. Throws an error that is safe to print if none can be made. */
  start(body: Uint8Array, onEnd: (outcome: Outcome) => void): void;
  /** Blocks for this long at most, until an answer comes. An attempt's `onEnd` is called from here. */
  wait(timeoutMs: number): void;
}

/** Makes single attempts, any number at once. Retrying is the queue's job. */
export interface Sender {
  /** Whether it takes SDK records, so that keeping them spares decoding. */
  readonly takesSdkRecords: boolean;
  /** Never rejects, and does not keep the process alive. */
  send(payload: Payload): Promise<Outcome>;
  /** Absent where nothing can be sent without the event loop. */
  readonly blocking?: BlockingSender | undefined;
  /** Ends the attempts in flight, if it can. Later ones work. */
  abort?(): void;
  /** Releases all that it holds. */
  close(): unknown;
}
