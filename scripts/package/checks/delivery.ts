// What a program of apps/ must deliver, however it was installed or bundled.
import assert from "node:assert/strict";
import { jsonLines } from "../../../test/child.ts";
import { startReceiver } from "../../../test/receiver.ts";
import { spansOf } from "../../../test/spans.ts";

/** Runs an app, whose line must reach the collector once, with the trace id it states as `expected`. */
export async function assertDelivers(run, args, { service = "installed", console = true } = {}) {
  const receiver = await startReceiver();
  try {
    const { stdout, stderr } = await run("node", args, { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin });
    const records = receiver.records.filter((record) => record.body === "in a span");
    assert.equal(records.length, 1, `records delivered: ${records.length}\n${stderr}`);
    const [record] = records;
    assert.match(record.traceId, /^[0-9a-f]{32}$/);
    assert.equal(record.traceId, record.attributes.expected);
    assert.equal(record.resource["service.name"], service);
    if (!console) return;
    assert.equal(stderr, "");
    assert.deepEqual(
      jsonLines(stdout).map((line) => [line.trace_id, line.span_id]),
      [[record.traceId, record.spanId]],
    );
  } finally {
    await receiver.stop();
  }
}

/** Runs an app that never calls `shutdown`, on each sender. */
export async function assertDeliversAtExit(run, app) {
  for (const encoding of ["json", "protobuf"]) {
    const receiver = await startReceiver();
    const { stderr } = await run("node", [app], {
      OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin,
      OTEL_EXPORTER_OTLP_PROTOCOL: `http/${encoding}`,
    }).finally(receiver.stop);
    assert.equal(stderr, "");
    assert.deepEqual(
      receiver.records.map(({ body }) => body),
      ["before", "last words"],
    );
    assert.deepEqual(
      receiver.requests.map((request) => request.encoding),
      [encoding, encoding],
    );
  }
}

/** The official exporter reports a partial success as a success. */
export async function assertCountsPartialSuccess(run, app) {
  const partialSuccess = { rejectedLogRecords: "1", errorMessage: "too old" };
  const receiver = await startReceiver((_, index) => (index === 0 ? { body: { partialSuccess } } : {}));
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin };
  const { stdout, stderr } = await run("node", [app], env).finally(receiver.stop);
  assert.equal(JSON.parse(stdout).droppedBy.rejected, 1);
  assert.match(stderr, /too old/);
}

/** Runs traced-crash.mjs, whose fatal record must name a failed span that arrives too. */
export async function assertDeliversCrashedSpan(run, app) {
  const receiver = await startReceiver();
  const running = run("node", [app], { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin });
  await assert.rejects(running.finally(receiver.stop), /in mid-request/);
  const [span, ...others] = spansOf(receiver);
  assert.deepEqual(
    [span.traceId, span.parentSpanId, span.status.code, span.resource["service.name"], others],
    ["ab".repeat(16), "cd".repeat(8), 2, "installed", []],
  );
  assert.deepEqual(
    receiver.records.map(({ spanId }) => spanId),
    [span.spanId],
  );
}
