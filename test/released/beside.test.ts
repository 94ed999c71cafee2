// A process may hold this build and a release at once, as when a library depends on an earlier spanlog.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { jsonLines, root, runScript } from "../child.ts";
import { builtRelease, isInHistory } from "./copies.ts";
import { RELEASES } from "./releases.ts";

const IDS = { traceId: "ab".repeat(16), spanId: "cd".repeat(8), traceFlags: 1 };

/** In each program, `app` is the copy that is imported first and `lib` is the other. */
const CASES = {
  "the default handler takes a library's records, early ones too": {
    code: `lib.getLogger("db").with({ a: 1 }).info("early", { b: { c: [2] } });
      app.setDefault(app.jsonHandler());
      lib.getLogger("db").withGroup("g").info("late", { b: lib.lazy(() => 3), err: new Error("no") });`,
    lines: [
      { msg: "early", logger: "db", a: 1, b: { c: [2] } },
      { msg: "late", g: { b: 3, err: { message: "no" } } },
    ],
  },
  "the second copy sets the default": {
    code: `app.getLogger().info("early", { a: { b: 1 } });
      lib.setDefault(lib.jsonHandler());
      app.getLogger().info("late", { a: 2 });`,
    lines: [
      { msg: "early", a: { b: 1 } },
      { msg: "late", a: 2 },
    ],
  },
  "a scope reaches the other copy": {
    code: `app.withContext({ job: { id: 7 } }, () =>
        lib.withContext({ step: 1 }, () => {
          lib.createLogger(lib.jsonHandler({ sync: true })).info("lib");
          app.createLogger(app.jsonHandler({ sync: true })).info("app");
        }));`,
    lines: ["lib", "app"].map((msg) => ({ msg, job: { id: 7 }, step: 1 })),
  },
  "a changed level reaches the other copy's loggers": {
    code: `const level = new app.LevelVar("info");
      const log = lib.createLogger(app.jsonHandler({ level }));
      log.debug("hidden");
      level.set("debug");
      log.debug("shown");`,
    lines: [{ msg: "shown" }],
  },
  "limits, custom levels and annotations are shared": {
    code: `app.setLimits({ depth: 2 });
      app.defineLevels(app.getLogger(), { notice: 2 });
      const err = app.annotate(new Error("no"), { order: 7 });
      lib.createLogger(lib.jsonHandler()).log("notice", "m", { err, a: { b: { c: { d: 1 } } } });`,
    lines: [{ level: "NOTICE", order: 7, a: { b: expect.not.objectContaining({ c: { d: 1 } }) } }],
  },
  "redaction covers the other copy's records": {
    code: `const log = lib.createLogger(app.redactHandler(app.jsonHandler(), ["pin"]));
      lib.withContext({ s: { pin: 1 } }, () => log.with({ b: { pin: 2 } }).info("m", { c: { pin: 3 } }));`,
    lines: [{ s: { pin: "[Redacted]" }, b: { pin: "[Redacted]" }, c: { pin: "[Redacted]" } }],
  },
  "a bound span reaches the other copy's handlers": {
    code: `const log = lib.createLogger(appOtel.traceHandler(app.jsonHandler()));
      libOtel.bindSpan(log, { spanContext: () => (${JSON.stringify(IDS)}) }).info("m");`,
    lines: [{ trace_id: IDS.traceId, span_id: IDS.spanId }],
  },
  "every part of setup takes a library's records": {
    code: `appOtel.setup({ console: { format: "json" }, otlp: false, redact: ["pin"], sample: { ratio: 1 },
        debugOnError: true, recorder: true, baggage: ["tenant"] });
      const log = libOtel.bindSpan(lib.getLogger("db"), { spanContext: () => (${JSON.stringify(IDS)}) });
      log.withGroup("g").debug("held", { pin: 1 });
      log.error("failed", { pin: 2 });`,
    lines: [
      { msg: "held", trace_id: IDS.traceId, g: { pin: "[Redacted]" } },
      { msg: "failed", trace_id: IDS.traceId, pin: "[Redacted]" },
    ],
  },
  "wrappers that copy take the other copy's records": {
    code: `const output = app.filterHandler(app.jsonHandler(), { when: ({ attrs }) => attrs.a === 1 });
      const chains = [output, app.middlewareHandler(output, (record) => record), app.callStackHandler(output)];
      for (const chain of chains) lib.createLogger(chain).error("m", { a: 1 });`,
    lines: [{ a: 1 }, { a: 1 }, { a: 1 }],
  },
  "a scoped level reaches the other copy": {
    since: "bd418ac",
    code: `const log = lib.createLogger(lib.jsonHandler());
      log.debug("hidden");
      app.withLevel("debug", () => log.debug("shown"));`,
    lines: [{ msg: "shown" }],
  },
  "lines for one destination keep their order": {
    since: "bd418ac",
    code: `const logs = [app, lib].map((copy) => copy.createLogger(copy.jsonHandler()));
      for (let n = 0; n < 1000; n++) logs[n % 2].info("m", { n });`,
    lines: Array.from({ length: 1000 }, (_, n) => ({ n })),
  },
  "redaction covers the other copy's spans": {
    since: "bd418ac",
    code: `const { trace } = await import("@opentelemetry/api");
      const { TracerProvider } = await import("@opentelemetry/sdk-trace");
      const print = { onStart() {}, onEnd: (span) => console.log(JSON.stringify(span.attributes)) };
      trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors: [print] }));
      const log = app.createLogger(app.redactHandler(app.discardHandler(), ["pin"]));
      libOtel.withSpan("own rules", () => {}, { log, attrs: { pin: 1 } });
      appOtel.setup({ console: false, otlp: false, redact: ["card"], handlers: [app.discardHandler()] });
      libOtel.withSpan("rules of setup", () => {}, { log, attrs: { card: 2 } });`,
    lines: [{ pin: "[Redacted]" }, { card: "[Redacted]" }],
  },
};

const importsOf = (name, folder) => {
  const url = (entry) => JSON.stringify(pathToFileURL(join(folder, `dist/${entry}.mjs`)));
  return `const ${name} = await import(${url("index")}), ${name}Otel = await import(${url("otel")});`;
};

for (const commit of RELEASES) {
  describe.skipIf(!isInHistory(commit))(`beside ${commit}`, { tags: ["slow"] }, () => {
    let release;
    beforeAll(async () => {
      release = await builtRelease(commit);
    }, 600_000);

    // The first release shared less.
    const cases = Object.entries(CASES).filter(
      ([, { since }]) => since === undefined || commit !== "1ef5fa1",
    );
    describe.each(["this build", "the release"])("with %s imported first", (first) => {
      test.each(cases)("%s", async (_name, { code, lines }) => {
        const [app, lib] = first === "this build" ? [root, release] : [release, root];
        const { stdout, stderr } = await runScript(importsOf("app", app) + importsOf("lib", lib) + code);
        expect(stderr).toBe("");
        expect(jsonLines(stdout)).toMatchObject(lines);
      });
    });
  });
}
