import { setTimeout } from "node:timers/promises";
import {
  decodeLogsRequest,
  type LogsRequest,
  type OtlpLogRecord,
} from "../packages/otlp/src/wire/logs-request.ts";
import { decodeTracesRequest } from "../packages/otlp/src/wire/traces-request.ts";
import { type Receiver, type ReceiverOptions, scan, startReceiver } from "./receiver.ts";
import type { OtlpSpan } from "./workload.ts";
import { MESSAGE } from "./workloads/request.ts";

/** Longer than any contender's pause between attempts. */
const QUIET_MS = 10_000;

/** A receiver that counts the workload's records. */
export interface Counter {
  receiver: Receiver;
  count: number;
  /** Resolves when so many records have arrived, or none has for a long time. */
  settled(expected: number): Promise<void>;
}

export function recordsOf(body: Buffer, isJson: boolean): OtlpLogRecord[] {
  const { resourceLogs = [] }: LogsRequest = isJson ? JSON.parse(body.toString()) : decodeLogsRequest(body);
  return resourceLogs.flatMap(({ scopeLogs = [] }) => scopeLogs.flatMap(({ logRecords = [] }) => logRecords));
}

interface TracesRequest {
  resourceSpans?: { scopeSpans?: { spans?: OtlpSpan[] }[] }[];
}

/** Every contender sends its spans in protobuf. */
export function spansOf(body: Buffer): OtlpSpan[] {
  const { resourceSpans = [] }: TracesRequest = decodeTracesRequest(body);
  return resourceSpans.flatMap(({ scopeSpans = [] }) => scopeSpans.flatMap(({ spans = [] }) => spans));
}

export async function startCounter(
  keep?: (body: Buffer, isJson: boolean) => void,
  options?: ReceiverOptions,
): Promise<Counter> {
  const counter: Counter = {
    receiver: await startReceiver((body, isJson) => {
      keep?.(body, isJson);
      scan(body, MESSAGE, () => counter.count++);
    }, options),
    count: 0,
    async settled(expected) {
      let seen = counter.count;
      let since = performance.now();
      while (counter.count < expected && performance.now() - since < QUIET_MS) {
        await setTimeout(50);
        if (counter.count !== seen) [seen, since] = [counter.count, performance.now()];
      }
    },
  };
  return counter;
}
