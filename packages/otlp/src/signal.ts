import type { Origin } from "./wire/batch-writer.ts";

export type SignalName = "logs" | "traces";

/** All that delivery does differently for logs and for spans. Elsewhere in it, a "record" is either. */
export interface Signal {
  /** As in the path `/v1/logs`, and in upper case in the variables. */
  readonly name: SignalName;
  /** What notices call one record. */
  readonly noun: string;
  readonly grpcMethod: string;
  /** Whether the collector is sent a record that counts the losses. */
  readonly announcesLosses: boolean;
  /** Whether an exit waits for an endpoint that refuses, which for traces is often one that never takes any. */
  readonly outwaitsRefusal: boolean;
  /** Whether a number that JSON or int64 cannot hold goes as text. */
  readonly sendsOddNumbersAsText: boolean;
  /** A protobuf request as OTLP JSON has it. */
  decode(body: Uint8Array): object;
  /** Whether an encoded record may take the room that the queue keeps for errors. */
  isError(record: Uint8Array): boolean;
  /** A request with one record of spanlog's own. Each has `spanlog.dropped`, by which a query can tell them. */
  ownRequest(resource: Origin, message: string, attributes: { "spanlog.dropped": number }): Uint8Array;
}
