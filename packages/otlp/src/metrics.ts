import type { BatchObservableCallback, MeterProvider } from "@opentelemetry/api";
import { check, checkOptions, must } from "@spanlog/core";
import type { DeliveryStats } from "./queue/ledger.ts";
import { meterProvider } from "./registered.ts";

/**
 * Offers the counters of `source.stats()` as OpenTelemetry metrics, until the function returned is called.
 * The global meter provider, which is the default, must have been registered first.
 */
export function deliveryMetrics(
  source: { stats(): DeliveryStats },
  options: { meterProvider?: MeterProvider | undefined } = {},
): () => void {
  check("stats of the first argument of deliveryMetrics", source?.stats, must.beFunction);
  checkOptions("deliveryMetrics", options, { meterProvider: must.beObject });
  const meter = (options.meterProvider ?? meterProvider()).getMeter("spanlog");
  const about = (description: string): { description: string; unit: string } => ({
    description,
    unit: "{log_record}",
  });
  const accepted = meter.createObservableCounter(
    "spanlog.records.accepted",
    about("Records taken for export"),
  );
  const delivered = meter.createObservableCounter(
    "spanlog.records.delivered",
    about("Records that the collector took"),
  );
  const dropped = meter.createObservableCounter("spanlog.records.dropped", about("Records lost, by reason"));
  const queued = meter.createObservableUpDownCounter(
    "spanlog.records.queued",
    about("Records that await delivery"),
  );
  const observe: BatchObservableCallback = (result) => {
    const stats = source.stats();
    result.observe(accepted, stats.accepted);
    result.observe(delivered, stats.delivered);
    result.observe(queued, stats.queued);
    for (const [reason, count] of Object.entries(stats.droppedBy)) result.observe(dropped, count, { reason });
  };
  const instruments = [accepted, delivered, dropped, queued];
  meter.addBatchObservableCallback(observe, instruments);
  return () => meter.removeBatchObservableCallback(observe, instruments);
}
