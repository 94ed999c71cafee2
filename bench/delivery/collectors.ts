import type { SignalName } from "../../packages/otlp/src/signal.ts";
import { type Counter, recordsOf, spansOf, startCounter } from "../counter.ts";
import { scan } from "../receiver.ts";
import { startSlowLink } from "../slow-link.ts";
import { MESSAGE } from "../workloads/request.ts";

export interface Conditions {
  delayMs?: number;
  bytesPerSecond?: number;
  recordsPerSecond?: number;
}

export const collectors: Record<string, Conditions> = {
  near: {},
  "200 ms away": { delayMs: 200 },
  "behind 4 Mbit/s": { bytesPerSecond: 500_000 },
  "stores 2,000 a second": { recordsPerSecond: 2000 },
};

export interface Collector {
  readonly url: string;
  readonly counter: Counter;
  stop(): Promise<void>;
  /** How many different records it has, by their `bytes` attribute. This decodes them all, so it is for afterwards. */
  distinct(): number;
}

export async function startCollector(conditions: Conditions, signal: SignalName): Promise<Collector> {
  const { delayMs = 0, bytesPerSecond, recordsPerSecond = Infinity } = conditions;
  const bodies: [Buffer, isJson: boolean][] = [];
  let freeAt = 0;
  const storeMs = (body: Buffer): number => {
    const now = performance.now();
    freeAt = Math.max(freeAt, now);
    scan(body, MESSAGE, () => {
      freeAt += 1000 / recordsPerSecond;
    });
    return freeAt - now;
  };
  const counter = await startCounter((...body) => bodies.push(body), { delayMs, storeMs });
  const url = new URL(counter.receiver.url);
  const link =
    bytesPerSecond === undefined ? undefined : await startSlowLink(Number(url.port), bytesPerSecond);
  if (link !== undefined) url.port = String(link.port);
  const numbersIn = (body: [Buffer, boolean]): string[] =>
    (signal === "traces" ? spansOf(body[0]) : recordsOf(...body)).flatMap(({ attributes = [] }) =>
      attributes.filter(({ key }) => key === "bytes").map(({ value }) => JSON.stringify(value)),
    );
  return {
    url: url.href,
    counter,
    stop() {
      link?.stop();
      return counter.receiver.stop();
    },
    distinct: () => new Set(bodies.flatMap(numbersIn)).size,
  };
}
