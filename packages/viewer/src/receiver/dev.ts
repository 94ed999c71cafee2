import { checkOptions, listOf, must, report } from "@spanlog/core";
import { recorderSource } from "../server/recorder-source.ts";
import type { Site } from "../site.ts";
import { Store } from "../store/store.ts";
import { LISTEN_RULES, type ListenOptions, listen, type RunningViewer } from "./listen.ts";
import type { ReceivedRecord } from "./logs.ts";
import { ORIGIN_FORM, originOf } from "./origins.ts";
import { OtlpRoutes, type ReceivedSink } from "./otlp-routes.ts";

/** The port that OTLP/HTTP exporters send to by default. */
const DEV_PORT = 4318;
const DEV_BYTES: number = 256 * 1024 * 1024;

/** The options of {@link startDev}. */
export interface DevOptions extends ListenOptions {
  /** The most memory held, by records and spans together. 256 MiB by default. */
  maxBytes?: number | undefined;
  /** Origins, such as `http://localhost:5173`, whose pages may send OTLP. They may do nothing else. */
  allowedOrigins?: readonly string[] | undefined;
  /** A link to a trace elsewhere, with `{traceId}` in it. */
  traceUrl?: string | undefined;
  /** Given the records of each request, before the sender is answered. */
  onRecords?: ((records: readonly ReceivedRecord[]) => void) | undefined;
}

/**
 * Starts what `spanlog dev` runs: an OTLP/HTTP receiver for logs and traces, with the viewer's page, on port
 * 4318 by default. The oldest records and spans make way for new ones, and a refused request is told of on
 * stderr. Rejects if it cannot listen.
 */
export async function startDev(options: DevOptions = {}): Promise<RunningViewer> {
  checkOptions("startDev", options, {
    ...LISTEN_RULES,
    maxBytes: must.beCount,
    allowedOrigins: listOf([ORIGIN_FORM, (origin) => originOf(origin) !== undefined]),
    traceUrl: must.beText,
    onRecords: must.beFunction,
  });
  const { port = DEV_PORT, maxBytes = DEV_BYTES, allowedOrigins = [], traceUrl, onRecords } = options;
  const store = new Store(maxBytes);

  const sink: ReceivedSink = {
    records(records) {
      for (const { item, from } of records) store.addRecord(item, from);
      try {
        onRecords?.(records.map(({ item }) => item));
      } catch (thrown) {
        report(undefined, "onRecords of startDev failed", thrown);
      }
    },
    spans(spans) {
      for (const { item, from } of spans) store.addSpan(item, from);
    },
  };

  const siteAt = (url: string): Site => ({
    info: { mode: "dev", title: new URL(url).host, endpoint: url, traceUrl },
    logs: recorderSource(store.records),
    traces: store.traces,
    stats: () => store.stats(),
  });
  return listen({ ...options, port }, siteAt, new OtlpRoutes(sink, allowedOrigins));
}
