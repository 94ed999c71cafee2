import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { exporting } from "../exporting.ts";
import type { Workload } from "../workload.ts";
import { attributes, BOUND, CALLS_A_SPAN, driveInSpans, MESSAGE } from "./request.ts";

export const collector: Workload = {
  title: "Records to a collector on loopback",
  calls: 300_000,
  baseline: "pino + instrumentation, protobuf",
  headlines: [
    { label: "To a collector, protobuf", ours: "spanlog, protobuf" },
    {
      label: "To a collector, JSON (the default)",
      ours: "spanlog, JSON",
      beside: "pino + instrumentation, JSON",
    },
    { label: "pino's lines to a collector, by `routePino`", ours: "spanlog's routePino, protobuf" },
  ],
  exports: "logs",
  contenders: exporting,
  drive: (contender, calls) => driveInSpans(contender, calls, () => setTimeout(5)),

  verify({ records }, calls) {
    assert.equal(records.length, calls);
    for (const [index, record] of records.entries()) {
      assert.equal(record.body?.stringValue, MESSAGE);
      assert.equal(record.severityNumber, 9);
      const sent = new Map(record.attributes?.map(({ key, value }) => [key, Object.values(value ?? {})[0]]));
      for (const [key, value] of Object.entries({ ...BOUND, ...attributes(index) })) {
        assert.equal(String(sent.get(key)), String(value), key);
      }
    }
    assert.equal(
      new Set(records.map(({ traceId, spanId }) => `${traceId}${spanId}`)).size,
      calls / CALLS_A_SPAN,
    );
  },
};
