import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { batchProcessor, tracing } from "../tracing.ts";
import type { Workload } from "../workload.ts";
import { attributes, CALLS_A_SPAN, driveInSpans, MESSAGE } from "./request.ts";

export const spans: Workload = {
  title: "Spans to a collector on loopback, in protobuf",
  calls: 200_000,
  baseline: "spans: BatchSpanProcessor",
  // The summary compares with pino, so this has a table of its own.
  headlines: [],
  exports: "traces",
  contenders: {
    ...tracing,
    "spans: BatchSpanProcessor, batches of 2,048": (target) => batchProcessor(target, 2048),
  },
  drive: (contender, calls) => driveInSpans(contender, calls, () => setTimeout(5)),

  verify({ spans = [] }, calls) {
    assert.equal(spans.length, calls);
    for (const [index, span] of spans.entries()) {
      assert.equal(span.name, MESSAGE);
      const sent = new Map(span.attributes?.map(({ key, value }) => [key, Object.values(value ?? {})[0]]));
      for (const [key, value] of Object.entries(attributes(index)))
        assert.equal(String(sent.get(key)), String(value), key);
    }
    assert.equal(new Set(spans.map(({ spanId }) => spanId)).size, calls);
    assert.equal(new Set(spans.map(({ parentSpanId }) => parentSpanId)).size, calls / CALLS_A_SPAN);
  },
};
