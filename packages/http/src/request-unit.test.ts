import { AsyncLocalStorage } from "node:async_hooks";
import * as fc from "fast-check";
import { addContext, addSummary } from "spanlog";
import { describe, expect, onTestFinished, test } from "vitest";
import { jsonLines, runScript } from "../../../test/child.ts";
import { APPS, listen } from "../../../test/http-apps.ts";
import { memoryLines } from "../../../test/lines.ts";
import { PATIENCE_MS } from "../../../test/patience.ts";
import { startReceiver } from "../../../test/receiver.ts";
import { spansOf } from "../../../test/spans.ts";

const NAMES = Object.keys(APPS);
const SERVER = 2;

const step = fc.record({
  action: fc.constantFrom("context", "summary", "log", "own logger", "own logger, outside"),
  key: fc.constantFrom("a", "b", "c"),
});
const plans = fc.array(fc.record({ steps: fc.array(step, { maxLength: 8 }), fails: fc.boolean() }), {
  minLength: 2,
  maxLength: 5,
});

/** The group `added` on each line of a request that ran alone. The last is its closing line. */
function expectedOf({ steps }, n) {
  const added = { context: {}, summary: {} };
  const lines = [];
  for (const [index, { action, key }] of steps.entries()) {
    if (action in added) added[action][key] = `${n}.${index}`;
    else lines.push({ ...added.context });
  }
  return [...lines, { ...added.context, ...added.summary }];
}

test.for(NAMES)("on %s, interleaved requests never see each other's attributes", async (name) => {
  const outside = AsyncLocalStorage.snapshot();
  const { log, lines } = memoryLines();
  let run;
  async function work({ n, steps, fails }, own) {
    if (--run.awaited === 0) run.allCame.resolve();
    await run.allCame.promise;
    for (const [index, { action, key }] of steps.entries()) {
      // The turn is given in the context of whichever request was running, as in a shared pool.
      await run.scheduler.schedule(Promise.resolve());
      const attrs = { added: { [key]: `${n}.${index}` } };
      if (action === "context") addContext(attrs);
      else if (action === "summary") addSummary(attrs);
      else if (action === "log") log.info("step");
      else if (action === "own logger") (run.lastContext ?? outside)(() => own.info("step"));
      else outside(() => own.info("step"));
      run.lastContext = AsyncLocalStorage.snapshot();
    }
    if (fails) throw new Error("planned");
  }
  const { post, close } = await listen(await APPS[name](log, {}, work));
  onTestFinished(close);
  await fc.assert(
    fc.asyncProperty(plans, fc.scheduler(), async (all, scheduler) => {
      run = { scheduler, awaited: all.length, allCame: Promise.withResolvers() };
      const start = lines().length;
      await scheduler.waitFor(Promise.all(all.map((plan, n) => post(`/items/${n}`, { n, ...plan }))));
      const expected = all.map(expectedOf);
      await expect.poll(() => lines().length, { interval: 2 }).toBe(start + expected.flat().length);
      const byPath = Object.groupBy(lines().slice(start), (line) => line["url.path"]);
      expect(all.map((_, n) => byPath[`/items/${n}`].map((line) => line.added ?? {}))).toEqual(expected);
    }),
    { numRuns: 15 },
  );
});

const TRACING = {
  "spanlog's own span": "",
  "the span of instrumentation-http": `
    new (require("@opentelemetry/instrumentation-http").HttpInstrumentation)({ disableOutgoingRequestInstrumentation: true });
    require("node:http");`,
};

describe.concurrent.for(Object.keys(TRACING))("with %s", (tracing) => {
  test("every adapter has the additions on its lines and its span, redacted and limited", async (t) => {
    const receiver = await startReceiver();
    t.onTestFinished(receiver.stop);
    const { stdout, stderr } = await runScript(`
      import { createRequire } from "node:module";
      import { addContext, addSummary, setLimits } from "spanlog";
      import { setup, withSpan } from "spanlog/otel";
      const require = createRequire(import.meta.url);
      const { log } = setup({
        traces: true, redact: ["password", /4111\\d+/],
        otlp: { url: "${receiver.url}", exitTimeoutMs: ${PATIENCE_MS} },
      });
      setLimits({ stringBytes: 200 });
      ${TRACING[tracing]}
      const { APPS, listen } = await import("./test/http-apps.ts");
      async function work({ fails }) {
        log.info("before");
        addContext({ user: { id: 7, password: "HUSH" } });
        await withSpan("inner", async () => addSummary({ cart: { items: 3, password: "HUSH" } }));
        addSummary({ cart: { card: "no. 41112222" }, note: "x".repeat(5000) });
        log.info("after");
        if (fails) throw new RangeError("planned");
      }
      for (const [n, app] of Object.values(APPS).entries()) {
        const { post, close } = await listen(await app(log, {}, work));
        await post("/items/" + n);
        await post("/items/" + n + "-fails", { fails: true });
        close();
      }`);
    t.expect(stderr).toBe("");
    const spans = spansOf(receiver);
    t.expect(stdout + JSON.stringify(spans)).not.toMatch(/HUSH|41112222/);
    const byPath = Object.groupBy(jsonLines(stdout), (line) => line["url.path"]);
    const user = { id: 7, password: "[Redacted]" };
    for (const [n, name] of NAMES.entries()) {
      for (const fails of [false, true]) {
        const path = `/items/${n}${fails ? "-fails" : ""}`;
        const closing = byPath[path].at(-1);
        t.expect(
          byPath[path].map((line) => [line.user, line.cart]),
          name,
        ).toEqual([
          [undefined, undefined],
          [user, undefined],
          [user, { items: 3, password: "[Redacted]", card: "no. [Redacted]" }],
        ]);
        t.expect(closing.note, name).toMatch(/^x{150,200}[^x].{0,50}$/);
        t.expect(closing.err?.message, name).toBe(fails ? "planned" : undefined);
        const servers = spans.filter((span) => span.kind === SERVER && span.traceId === closing.trace_id);
        t.expect(servers, name).toMatchObject([
          {
            spanId: closing.span_id,
            attributes: { "cart.items": 3, "cart.card": "no. [Redacted]", note: closing.note },
          },
        ]);
      }
    }
    const inner = spans.filter((span) => span.name === "inner");
    t.expect(inner.map((span) => span.attributes["cart.items"])).toEqual(
      NAMES.flatMap(() => [undefined, undefined]),
    );
  });
});
