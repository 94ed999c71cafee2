import { checkOptions, must, report } from "@spanlog/core";
import { recorderHandler } from "@spanlog/memory";
import { recorderSource } from "../server/recorder-source.ts";
import type { Site } from "../site.ts";
import { LISTEN_RULES, type ListenOptions, listen, type RunningViewer } from "./listen.ts";
import { type ReceivedRecord, withService } from "./logs.ts";
import { OtlpRoutes } from "./otlp-routes.ts";
import { spansIn } from "./spans.ts";

/** The port that OTLP/HTTP exporters send to by default. */
const DEV_PORT = 4318;
const DEV_BYTES: number = 256 * 1024 * 1024;
const SPANS_SHARE = 1 / 4;

/** The options of {@link startDev}. */
export interface DevOptions extends ListenOptions {
  /** The most memory held: three quarters for records, and a quarter for spans. 256 MiB by default. */
  maxBytes?: number | undefined;
  /** A link to a trace elsewhere, with `{traceId}` in it. */
  traceUrl?: string | undefined;
  /** Given the records of each request, before the sender is answered. */
  onRecords?: ((records: readonly ReceivedRecord[]) => void) | undefined;
}

/**
 * Starts what `spanlog dev` runs: an OTLP/HTTP receiver for logs and traces, with the viewer's page, on port
 * 4318 by default. The oldest records and spans make way for new ones. Rejects if it cannot listen.
 */
export async function startDev(options: DevOptions = {}): Promise<RunningViewer> {
  checkOptions("startDev", options, {
    ...LISTEN_RULES,
    maxBytes: must.beCount,
    traceUrl: must.beText,
    onRecords: must.beFunction,
  });
  const { port = DEV_PORT, maxBytes = DEV_BYTES, traceUrl, onRecords } = options;
  const holding = (share: number) =>
    recorderHandler({
      level: "all",
      maxRecords: Number.MAX_SAFE_INTEGER,
      maxBytes: Math.ceil(maxBytes * share),
    });
  const logs = holding(1 - SPANS_SHARE);
  const spans = holding(SPANS_SHARE);

  const routes = new OtlpRoutes({
    records(records) {
      for (const record of records) logs.handle(record);
      try {
        onRecords?.(records.map(withService));
      } catch (thrown) {
        report(undefined, "onRecords of startDev failed", thrown);
      }
    },
    spans(received) {
      for (const span of received) spans.handle(span);
    },
  });

  const source = recorderSource(logs);
  const siteAt = (url: string): Site => ({
    info: { mode: "dev", title: new URL(url).host, endpoint: url, traceUrl },
    async *logs(request) {
      for await (const record of source(request)) yield { cursor: record.cursor, ...withService(record) };
    },
    spans: (traceId) => spansIn(spans, traceId),
    stats() {
      const { records, bytes, evicted } = logs.stats();
      return { buffer: { records, bytes: bytes + spans.stats().bytes, evicted } };
    },
  });
  return listen({ ...options, port }, siteAt, routes);
}
