import type { BatchObservableCallback, Meter, MeterProvider } from "@opentelemetry/api";
import { check, checkOptions, must } from "@spanlog/core";
import { type DeliveryStats, noStats } from "./queue/ledger.ts";
import { meterProvider } from "./registered.ts";

const RECORDS = { prefix: "spanlog.records", noun: "Records", unit: "{log_record}" };
const SPANS = { prefix: "spanlog.spans", noun: "Spans", unit: "{span}" };

function publish(
  meter: Meter,
  { prefix, noun, unit }: typeof RECORDS,
  read: () => DeliveryStats,
): () => void {
  const about = (what: string): { description: string; unit: string } => ({
    description: `${noun} ${what}`,
    unit,
  });
  const accepted = meter.createObservableCounter(`${prefix}.accepted`, about("taken for export"));
  const delivered = meter.createObservableCounter(`${prefix}.delivered`, about("that the collector took"));
  const dropped = meter.createObservableCounter(`${prefix}.dropped`, about("lost, by reason"));
  const queued = meter.createObservableUpDownCounter(`${prefix}.queued`, about("that await delivery"));
  const observe: BatchObservableCallback = (result) => {
    const stats = read();
    result.observe(accepted, stats.accepted);
    result.observe(delivered, stats.delivered);
    result.observe(queued, stats.queued);
    for (const [reason, count] of Object.entries(stats.droppedBy)) result.observe(dropped, count, { reason });
  };
  const instruments = [accepted, delivered, dropped, queued];
  meter.addBatchObservableCallback(observe, instruments);
  return () => meter.removeBatchObservableCallback(observe, instruments);
}

/**
 * Offers the counters of `source.stats()` as OpenTelemetry metrics, until the function returned is called.
 * Those of spans have names of their own.
 * The global meter provider, which is the default, must have been registered first.
 */
export function deliveryMetrics(
  source: { stats(): DeliveryStats },
  options: { meterProvider?: MeterProvider | undefined } = {},
): () => void {
  check("stats of the first argument of deliveryMetrics", source?.stats, must.beFunction);
  checkOptions("deliveryMetrics", options, { meterProvider: must.beObject });
  const meter = (options.meterProvider ?? meterProvider()).getMeter("spanlog");
  const stops = [publish(meter, "onEnd" in source ? SPANS : RECORDS, () => source.stats())];
  if (source.stats()?.spans !== undefined)
    stops.push(publish(meter, SPANS, () => source.stats().spans ?? noStats()));
  return () => {
    for (const stop of stops) stop();
  };
}
