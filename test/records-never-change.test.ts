import { propagation, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import * as fc from "fast-check";
import * as spanlog from "spanlog";
import * as otel from "spanlog/otel";
import { captureHandler } from "spanlog/testing";
import { describe, expect, test } from "vitest";
import { builtIn } from "./built-in-handlers.ts";

const idsOf = (digit) => ({ traceId: digit.repeat(32), spanId: digit.repeat(16), traceFlags: 1 });
const contextOf = (digit) =>
  propagation.setBaggage(
    trace.setSpanContext(ROOT_CONTEXT, idsOf(digit)),
    propagation.createBaggage({ tenant: { value: digit } }),
  );

const { tree } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, "text", "token=abc", null, new Error("failed")),
    fc.array(tie("value"), { maxLength: 2 }),
    tie("tree"),
    tie("value").map((value) => spanlog.lazy(() => value)),
  ),
  tree: fc.dictionary(fc.constantFrom("a", "g", "err", "msg", "password", "tenant"), tie("value")),
}));

const calls = fc.record({
  level: fc.constantFrom("debug", "info", "error"),
  message: fc.constantFrom("plain", "password=abc"),
  scoped: tree,
  bound: tree,
  group: fc.constantFrom("", "g", "password"),
  attrs: tree,
  isTraced: fc.boolean(),
});

/** All that a handler can read of a record, its internal parts too. */
function stateOf(record) {
  const { call, scope, ...fields } = record;
  return {
    copied: structuredClone({ ...fields, attrs: record.attrs, source: record.source }),
    scoped: structuredClone(call.resolve(scope.attrs).values),
    held: [call, call.traceContext, call.callee, scope, ...Reflect.ownKeys(scope).map((key) => scope[key])],
  };
}

describe.each(Object.entries(builtIn))("%s", (_name, { open, wrap }) => {
  test("leaves the record that it is given as it was", async () => {
    const handler = wrap ? wrap(captureHandler()) : (await open()).handler;
    const seen = [];
    const watched = spanlog.createLogger(
      spanlog.wrapHandler(handler, {
        enabled: () => true,
        handle(record, next) {
          const before = stateOf(record);
          if (next.enabled(record.level, record.logger, record)) next.handle(record);
          seen.push([before, stateOf(record)]);
        },
      }),
    );
    await fc.assert(
      fc.property(calls, ({ level, message, scoped, bound, group, attrs, isTraced }) => {
        const log = isTraced ? otel.bindSpan(watched, contextOf("1")) : watched;
        spanlog.withContext(scoped, () => log.with(bound).withGroup(group).log(level, message, attrs));
        const [[{ held: heldBefore, ...before }, { held, ...after }]] = seen.splice(0);
        expect(after).toEqual(before);
        expect(held.map((part, index) => part === heldBefore[index])).toEqual(heldBefore.map(() => true));
      }),
      { numRuns: 25 },
    );
    await watched.close();
  });
});

test("the span of one branch of a tee does not reach the next, and both share the call", () => {
  const [bound, plain] = [captureHandler(), captureHandler()];
  const sources = [];
  const traced = (next) =>
    otel.traceHandler(
      spanlog.wrapHandler(next, {
        handle(record, inner) {
          sources.push(record.source.file);
          inner.handle(record);
        },
      }),
    );
  const branch = otel.bindSpan(spanlog.createLogger(traced(bound)), contextOf("2")).handler;
  let runs = 0;
  spanlog
    .createLogger(spanlog.teeHandler([branch, traced(plain)]))
    .info("m", { n: spanlog.lazy(() => ++runs) });
  expect([bound, plain].map(({ records: [{ span, attrs }] }) => [span, attrs])).toEqual([
    [idsOf("2"), { n: 1 }],
    [undefined, { n: 1 }],
  ]);
  expect(sources).toEqual([import.meta.filename, import.meta.filename]);
});
