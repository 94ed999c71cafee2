import { readFileSync } from "node:fs";
import { ROOT_SCOPE, runInScope, UNIT_OF_WORK, Unit } from "@spanlog/core";
import * as fc from "fast-check";
import { createLogger, debugOnErrorHandler, Level, sampleHandler, teeHandler } from "spanlog";
import { setup } from "spanlog/otel";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { jsonLines } from "../../../../test/child.ts";
import { memoryLines } from "../../../../test/lines.ts";

const RATE = "spanlog.sample_rate";
const ids = (traceId) => ({ traceId, spanId: "2".repeat(16), traceFlags: 1 });
/** A ratio of a half takes the traces of the first kind. */
const trace = (isDrawn, n = 0) => ids(`${isDrawn ? "0" : "f"}${String(n + 1).padStart(31, "0")}`);

/** A unit whose outcome and duration the test dictates. */
class Job extends Unit {
  constructor(log, span, around = ROOT_SCOPE) {
    super(around);
    this.log = log;
    this.scope = { ...around, span, [UNIT_OF_WORK]: this };
  }
  traceContext() {}
  run(fn) {
    runInScope(this.scope, fn);
  }
  say(level, message, attrs) {
    this.run(() => this.log[level](message, attrs));
  }
  finish(message, { failed = false, ms = 1, attrs = {} } = {}) {
    this.settle(failed, ms);
    if (message !== undefined) this.run(() => this.logClosingLine(Level.info, message, attrs));
    this.end();
  }
}

const chains = {
  "debugOnError first"(sample, debug = {}) {
    const out = memoryLines();
    const sampler = sampleHandler(out.handler, sample);
    return { ...out, sampler, log: createLogger(debugOnErrorHandler(sampler, debug)) };
  },
  "the sampler first"(sample, debug = {}) {
    const out = memoryLines();
    const sampler = sampleHandler(debugOnErrorHandler(out.handler, debug), sample);
    return { ...out, sampler, log: createLogger(sampler) };
  },
  setup(sample, debugOnError = {}) {
    let text = "";
    const destination = { write: (lines) => (text += lines) };
    const made = setup({
      otlp: false,
      uncaught: false,
      console: { format: "json", sync: true, destination },
      sample,
      debugOnError,
    });
    onTestFinished(() => made.shutdown());
    return { ...made, lines: () => jsonLines(text), messages: () => jsonLines(text).map(({ msg }) => msg) };
  },
};

function alone(sample) {
  const out = memoryLines();
  const sampler = sampleHandler(out.handler, sample);
  return { ...out, sampler, log: createLogger(sampler) };
}

describe.each(Object.entries(chains))("%s", (_name, chain) => {
  test.each(["error", "warn"])(
    "without keep, a trace that reaches the trigger %s has no holes",
    (trigger) => {
      const { log, messages, sampler } = chain({ ratio: 0 }, { trigger });
      runInScope({ ...ROOT_SCOPE, span: trace(false, 1) }, () => log.info("another trace"));
      runInScope({ ...ROOT_SCOPE, span: trace(false) }, () => {
        for (const level of ["debug", "info", "warn", "error"]) log[level](level);
      });
      expect(messages()).toEqual(["debug", "info", "warn", "error"]);
      expect(sampler.stats()).toMatchObject({ dropped: 1 });
      expect(sampler.stats()).not.toHaveProperty("held");
    },
  );

  test("interleaved units write what a plain model does", async () => {
    const act = fc.constantFrom(
      ...["debug", "debug", "info", "info", "warn", "error"],
      ...["ok", "ok", "failed", "slow", "wanted", "skipped", "skipped and failed"],
    );
    const steps = fc.array(fc.tuple(fc.nat(3), act), { size: "medium" });
    const property = fc.property(steps, async (list) => {
      const keep = { slowMs: 100, when: ({ attrs }) => attrs.wanted };
      const { log, lines, sampler, shutdown } = chain({ ratio: 0.5, keep });
      const open = new Map();
      const expected = [];
      list.forEach(([slot, what], index) => {
        const isDrawn = slot === 0;
        // Those that are not drawn share one trace.
        if (!open.has(slot)) open.set(slot, { job: new Job(log, trace(isDrawn)), held: [], isKept: false });
        const unit = open.get(slot);
        const msg = `${index}`;
        unit.isKept ||= /error|failed|slow|wanted/.test(what);
        if (unit.isKept) expected.push(...unit.held.splice(0));
        if (what in Level) {
          unit.job.say(what, msg);
          (unit.isKept || (isDrawn && what !== "debug") ? expected : unit.held).push([msg, undefined]);
          return;
        }
        const hasLine = !what.startsWith("skipped");
        unit.job.finish(hasLine ? msg : undefined, {
          failed: what.endsWith("failed"),
          ms: what === "slow" ? 100 : 99,
          attrs: { wanted: what === "wanted" },
        });
        if (hasLine && (unit.isKept || isDrawn)) expected.push([msg, unit.isKept ? undefined : 2]);
        open.delete(slot);
      });
      expect(lines().map((line) => [line.msg, line[RATE]])).toEqual(expected);
      const held = [...open.values()].flatMap((unit) => unit.held).length;
      expect(sampler.stats()).toMatchObject({ held, evicted: 0 });
      await (shutdown ? shutdown() : log.close());
    });
    await fc.assert(property, { seed: 22 });
  });

  test("held lines keep their bindings, and `when` sees them merged", () => {
    const when = vi.fn(({ attrs }) => attrs.plan === "gold" && attrs.g.total > 5);
    const { log, lines } = chain({ ratio: 0, keep: { when } });
    const job = new Job(log.with({ plan: "gold" }).withGroup("g"), trace(false));
    job.say("debug", "a", { n: 1 });
    job.say("info", "b", { n: 2 });
    job.finish("done", { attrs: { total: 6 } });
    expect(lines().map(({ plan, g }) => [plan, g])).toEqual(
      [{ n: 1 }, { n: 2 }, { total: 6 }].map((g) => ["gold", g]),
    );
    expect(when).toHaveBeenCalledOnce();
  });

  test("a unit's lines are whole past the 200 of a trace, and a limit that is given counts its losses", () => {
    for (const [maxRecords, written, evicted] of [
      [undefined, 301, 0],
      [10, 11, 290],
    ]) {
      const { log, messages, sampler } = chain({ ratio: 0, keep: {} }, { maxRecords });
      const job = new Job(log, trace(false));
      for (let n = 0; n < 300; n++) job.say(n % 2 ? "info" : "debug", "step");
      job.finish("done", { failed: true });
      expect([messages().length, sampler.stats().evicted]).toEqual([written, evicted]);
    }
  });

  test("a fatal record writes the open units, and their later lines pass", () => {
    const { log, messages } = chain({ ratio: 0, keep: {} });
    const [one, two] = [0, 1].map((n) => new Job(log, trace(false, n)));
    one.say("info", "1");
    two.say("debug", "2");
    one.say("info", "3");
    log.fatal("crash");
    two.finish("4");
    new Job(log, trace(false)).finish("a later unit");
    expect(messages()).toEqual(["1", "2", "3", "crash", "4"]);
  });

  test("a unit's story includes the units inside it, ended or open", () => {
    const { log, lines } = chain({ ratio: 0, keep: {} });
    const outer = new Job(log, trace(false));
    const [ended, open] = [0, 1].map(() => new Job(log, trace(false), outer.scope));
    outer.say("info", "1");
    ended.say("debug", "2");
    open.say("info", "3");
    outer.say("info", "4");
    ended.finish("5");
    outer.finish("6", { failed: true });
    open.finish("7");
    expect(lines().map((line) => [line.msg, line[RATE]].join(""))).toEqual([
      "1",
      "2",
      "3",
      "4",
      "50",
      "6",
      "7",
    ]);
  });
});

test("an inner unit that is slow, or outlives the outer, is kept by itself", () => {
  const { log, messages } = alone({ ratio: 0, keep: { slowMs: 100 } });
  const outer = new Job(log, trace(false));
  const [slow, late] = [0, 1].map(() => new Job(log, trace(false), outer.scope));
  for (const [name, job] of Object.entries({ outer, slow, late })) job.say("info", name);
  slow.finish("slow ends", { ms: 100 });
  outer.finish("outer ends");
  late.finish("late ends", { failed: true });
  expect(messages()).toEqual(["slow", "slow ends", "late", "late ends"]);
});

test("a unit with no trace is drawn once under keep, and passes without it", () => {
  const random = vi.spyOn(Math, "random");
  onTestFinished(() => random.mockRestore());
  const run = (keep) => {
    const { log, messages } = alone({ ratio: 0.5, keep });
    for (const draw of [0.4, 0.6]) {
      random.mockReturnValue(draw);
      const job = new Job(log, undefined);
      job.say("info", `${draw}`);
      random.mockReturnValue(1 - draw);
      job.finish("done");
    }
    return messages();
  };
  expect(run({})).toEqual(["0.4", "done"]);
  expect(run(undefined)).toEqual(["0.4", "done", "0.6", "done"]);
});

test("with failed off, only the error is written", () => {
  const { log, messages } = alone({ ratio: 0, keep: { failed: false, slowMs: 100 } });
  const job = new Job(log, trace(false));
  job.say("info", "step");
  job.say("error", "broke");
  job.finish("done", { failed: true });
  expect(messages()).toEqual(["broke"]);
});

test("a kept unit gets back what a burst refused, and its lines obey each output's level", () => {
  const [all, warnings] = [memoryLines(), memoryLines({ level: "warn" })];
  const sampler = sampleHandler(teeHandler([all.handler, warnings.handler]), {
    burst: { first: 1 },
    keep: {},
  });
  const job = new Job(createLogger(sampler), undefined);
  for (const n of [1, 2, 3]) job.say("info", "same", { n });
  job.finish(undefined, { failed: true });
  expect([all.lines().map(({ n }) => n), warnings.lines()]).toEqual([[1, 2, 3], []]);
  expect(sampler.stats()).toMatchObject({ kept: 3, dropped: 0 });
});

test("units that never end stay within the bound, and each line is accounted for", () => {
  const { log, sampler, lines } = alone({ ratio: 0, keep: {} });
  const text = "x".repeat(8000);
  for (let n = 0; n < 2000; n++) new Job(log, undefined).say("info", "step", { n, text });
  const { held, evicted } = sampler.stats();
  expect(held * text.length * 2).toBeLessThan(16 * 1024 * 1024);
  expect(held + evicted).toBe(2000);
  sampler.close();
  expect([lines().length, lines().at(-1).n]).toEqual([held, 1999]);
});

test("a `when` that throws is reported, and loses nothing", () => {
  const onError = vi.fn();
  const { log, messages } = alone({ ratio: 0, keep: { when: ({ attrs }) => attrs.no.such }, onError });
  new Job(log, undefined).finish("done");
  expect(messages()).toEqual(["done"]);
  expect(onError.mock.calls[0][0].message).toMatch(/"when" of keep failed/);
});

test("closing lines, each counted by its rate, add up to the units that ran", async () => {
  const { log, lines } = alone({ ratio: 0.05, keep: { slowMs: 100 } });
  const traceId = fc
    .uint8Array({ minLength: 16, maxLength: 16 })
    .map((id) => Buffer.from(id).toString("hex"));
  const kinds = ["failed", "slow", ...Array(8).fill("ok")];
  const traceIds = await fc.sample(fc.noBias(traceId), { numRuns: 20_000, seed: 22 });
  traceIds.forEach((id, n) => {
    const kind = kinds[n % kinds.length];
    new Job(log, ids(id)).finish(kind, { failed: kind === "failed", ms: kind === "slow" ? 100 : 1 });
  });
  const counts = { failed: 0, slow: 0, ok: 0 };
  for (const line of lines()) counts[line.msg] += line[RATE] ?? 1;
  expect(counts).toMatchObject({ failed: 2000, slow: 2000 });
  // The dashboard does the same sum. Loki turns an attribute's dots into underscores.
  const [rates] = JSON.parse(readFileSync("deploy/grafana/dashboards/services.json", "utf8")).panels;
  expect(rates.targets[0].expr).toContain(`{{or .${RATE.replaceAll(".", "_")} "1"}}`);
  // Three standard deviations.
  expect(Math.abs(counts.ok - 16_000)).toBeLessThan(3 * 20 * Math.sqrt(16_000 * 0.05 * 0.95));
});

test("a closing line that `thereafter` lets through stands for those between", () => {
  const { log, lines } = alone({ burst: { first: 1, thereafter: 3, periodMs: 1e9 } });
  for (let n = 0; n < 7; n++) new Job(log.withGroup("g"), undefined).finish("done");
  expect(lines().map((line) => line[RATE])).toEqual([undefined, 3, 3]);
});

test.each([
  [{ keep: true }, /"keep"/],
  [{ keep: { slowMs: "1s" } }, /"slowMs"/],
  [{ keep: { slow: 1 } }, /"slow"/],
  [{ burst: { first: 1, summary: 1 } }, /"summary"/],
])("wrong options %j throw", (options, message) => {
  expect(() => alone(options)).toThrow(message);
});
