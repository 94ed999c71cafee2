import { setImmediate } from "node:timers/promises";
import { SpanStatusCode, trace } from "@opentelemetry/api";
import { TracerProvider } from "@opentelemetry/sdk-trace";
import * as fc from "fast-check";
import { addContext, addSummary, lazy, setLimits, withContext } from "spanlog";
import { setup, withSpan } from "spanlog/otel";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { runScript } from "../../../test/child.ts";
import { memoryLines } from "../../../test/lines.ts";

const ended = [];
trace.setGlobalTracerProvider(
  new TracerProvider({ spanProcessors: [{ onStart() {}, onEnd: (span) => ended.push(span) }] }),
);
beforeEach(() => void ended.splice(0));

function logging(options) {
  const { handler, lines } = memoryLines();
  const { log } = setup({ console: false, otlp: false, uncaught: false, handlers: [handler], ...options });
  const withoutIds = () => lines().map(({ trace_id, span_id, trace_flags, ...line }) => line);
  return { log, lines, withoutIds };
}

const job = (fn, options) => withSpan("job", fn, { summary: true, ...options });
const durationMs = expect.any(Number);

test("context goes on the later lines, and the summary on the closing line and the span", async () => {
  const { log, lines, withoutIds } = logging();
  const result = await job(
    async () => {
      log.info("before");
      await withContext({ step: 1 }, async () => {
        await setImmediate();
        addContext({ user: { id: 7, plan: "free" } });
        addSummary({ user: { plan: "gold" }, cart: { items: 1 } });
        log.info("inside");
      });
      addSummary({ cart: { items: 3, total: 9.5 } });
      log.info("after");
      return 5;
    },
    { attrs: { queue: "mail" } },
  );
  expect(result).toBe(5);
  const user = { id: 7, plan: "free" };
  const cart = { items: 3, total: 9.5 };
  expect(withoutIds()).toEqual([
    { level: "INFO", msg: "before" },
    { level: "INFO", msg: "inside", step: 1, user },
    { level: "INFO", msg: "after", user },
    { level: "INFO", msg: "job done", user: { id: 7, plan: "gold" }, cart, queue: "mail", durationMs },
  ]);
  expect(lines()[3].span_id).toBe(ended[0].spanContext().spanId);
  expect(ended[0].attributes).toEqual({
    queue: "mail",
    "user.plan": "gold",
    "cart.items": 3,
    "cart.total": 9.5,
  });
});

test("of addContext and withContext, the later wins", () => {
  const { log, lines } = logging();
  job(() => {
    addContext({ step: "a", tags: ["a"] });
    withContext({ step: "b", tags: ["b"] }, () => {
      addContext({ other: 1 });
      log.info("m");
      addContext({ step: "c" });
      log.info("m");
    });
  });
  expect(lines().map(({ step, tags }) => step + tags)).toEqual(["bb", "cb", "ca"]);
});

test("a throw or a failed span closes the job at error", async () => {
  const { withoutIds } = logging();
  await expect(job(() => Promise.reject(new RangeError("no")))).rejects.toThrow("no");
  job((span) => span.setStatus({ code: SpanStatusCode.ERROR }));
  expect(withoutIds()).toEqual([
    { level: "ERROR", msg: "job failed", durationMs, err: expect.objectContaining({ type: "RangeError" }) },
    { level: "ERROR", msg: "job failed", durationMs },
  ]);
});

test("a job inside a job inherits the context, and keeps its own additions", () => {
  const { withoutIds } = logging();
  job(() => {
    addContext({ batch: 1 });
    addSummary({ size: 2 });
    job(() => addContext({ item: 1 }));
  });
  expect(withoutIds()).toEqual([
    { level: "INFO", msg: "job done", batch: 1, item: 1, durationMs },
    { level: "INFO", msg: "job done", batch: 1, size: 2, durationMs },
  ]);
});

test("a job at a disabled level leaves the outer span alone, and is heard of only if it fails", () => {
  const { withoutIds } = logging();
  withSpan("outer", () => {
    job(() => addSummary({ a: 1 }), { level: "debug" });
    expect(() => job(() => addSummary({ b: 1 }) + 1n, { level: "debug" })).toThrow(TypeError);
  });
  expect(ended.map(({ name, attributes }) => [name, attributes])).toEqual([["outer", {}]]);
  expect(withoutIds()).toMatchObject([{ msg: "job failed", b: 1 }]);
});

test("values are copied at the call, redacted, and within the limits however many are added", () => {
  const { lines } = logging({ redact: ["pin"] });
  const before = setLimits({ values: 50, stringBytes: 100 });
  onTestFinished(() => setLimits(before));
  const card = { pin: 1234, brand: "visa" };
  let reads = 0;
  job(() => {
    addContext({ pin: 1234 });
    addSummary({ card, note: "x".repeat(500), reads: lazy(() => ++reads) });
    card.brand = "changed";
  });
  expect(lines()[0]).toMatchObject({ card: { brand: "visa" }, reads: 1 });
  expect(ended[0].attributes).toMatchObject({ "card.brand": "visa", note: lines()[0].note, reads: 1 });
  expect(lines()[0].note.length).toBeLessThan(100);
  expect(JSON.stringify([lines()[0].card, lines()[0].pin, ended[0].attributes])).not.toContain("1234");

  job(() => {
    for (let n = 0; n < 1000; n++) addSummary({ [`k${n}`]: n });
  });
  expect(Object.keys(lines()[1]).length).toBeLessThan(100);
  expect(lines()[1]).toMatchObject({ k0: 0, durationMs });
});

test("interleaved jobs never see each other's attributes", async () => {
  const step = fc.tuple(fc.constantFrom("context", "summary", "log"), fc.constantFrom("a", "b", "c"));
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.array(fc.array(step), { minLength: 2 }), async (scheduler, jobs) => {
      const { log, withoutIds } = logging();
      const expected = [];
      const run = async (steps, id) => {
        const added = { context: {}, summary: {} };
        for (const [at, [kind, key]] of steps.entries()) {
          await scheduler.schedule(Promise.resolve());
          if (kind === "log") {
            log.info("m");
            expected.push({ level: "INFO", msg: "m", ...added.context });
          } else {
            added[kind][key] = `${id}.${at}`;
            (kind === "context" ? addContext : addSummary)({ [key]: added[kind][key] });
          }
        }
        return { level: "INFO", msg: "job done", id, durationMs, ...added.context, ...added.summary };
      };
      const all = jobs.map((steps, id) => job(() => run(steps, id), { attrs: { id } }));
      const closing = await scheduler.waitFor(Promise.all(all));
      expect(withoutIds().filter(({ msg }) => msg === "m")).toEqual(expected);
      const written = withoutIds().filter(({ msg }) => msg !== "m");
      expect(written.sort((a, b) => a.id - b.id)).toEqual(closing);
    }),
    { numRuns: 40 },
  );
});

test("outside a unit, or after its end, each function gives one notice", async () => {
  const { stderr, code } = await runScript(`
    import { addContext, addSummary } from "spanlog";
    import { withSpan } from "spanlog/otel";
    const add = () => [1, 2].forEach((n) => [addContext({ n }), addSummary({ n })]);
    add();
    withSpan("job", () => void setImmediate(add), { summary: true, level: "debug" });`);
  expect(code).toBe(0);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringMatching(/addContext did nothing.*outside/),
    expect.stringMatching(/addSummary did nothing.*outside/),
    expect.stringMatching(/addContext did nothing.*ended/),
    expect.stringMatching(/addSummary did nothing.*ended/),
  ]);
});
