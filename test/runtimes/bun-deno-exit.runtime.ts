import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { bundle } from "../bundle.ts";
import { PATIENCE_MS } from "../patience.ts";
import { spansOf, withTracer } from "../spans.ts";
import { scratchApplication } from "./binaries.ts";
import { BURST, bodies, messages, numbers, receiverFor, withSetup } from "./programs.ts";

const app = scratchApplication();
afterAll(app.remove);

const ending = ({ code, signal }) => ({ code, signal });

const STAY = "setInterval(() => {}, 1000);";
const ENDS = {
  "a natural end": { source: "" },
  "process.exit": { source: "process.exit(3);" },
  "Deno.exit": { source: "Deno.exit(4);", only: "deno" },
  "a throw at the top": { source: 'throw new Error("boom");', fatal: true, isTop: true },
  "a throw": { source: 'throw new Error("boom");', fatal: "uncaught exception" },
  "a rejection": { source: `Promise.reject(new Error("boom")); ${STAY}`, fatal: "unhandled rejection" },
  SIGTERM: { source: `process.kill(process.pid, "SIGTERM"); ${STAY}` },
  "SIGTERM with nothing left to do": { source: 'process.kill(process.pid, "SIGTERM");' },
  "SIGTERM by an imported kill": { source: 'import("node:process").then(({ kill }) => kill(process.pid));' },
};

describe.each(["bun", "deno"])("%s", (runtime) => {
  const ends = Object.entries(ENDS).filter(([, { only = runtime }]) => only === runtime);
  test.each(ends)(
    "loses nothing on %s, and ends as it would without spanlog",
    async (_, { source, fatal, isTop }) => {
      const receiver = await receiverFor();
      const program = (work) => (isTop ? `${work} ${source}` : `setTimeout(() => { ${work} ${source} });`);
      const burst = `for (let n = 0; n < ${BURST}; n++) log.info(String(n));`;
      const result = await app.run(runtime, withSetup(receiver) + program(burst));
      expect(ending(result)).toEqual(ending(await app.run(runtime, program(""))));
      const last = fatal === true ? [expect.stringMatching(/^un(caught|handled)/)] : fatal ? [fatal] : [];
      expect(messages(result.stdout)).toEqual([...numbers(BURST), ...last]);
      const bySeverity = (number) => receiver.records.filter((each) => each.severityNumber === number);
      expect(
        bySeverity(9)
          .map(({ body }) => body)
          .sort(),
      ).toEqual(numbers(BURST).sort());
      expect(bySeverity(21).map(({ body }) => body)).toEqual(last);
      expect(result.stderr).not.toContain("spanlog:");
      if (fatal) expect(result.stderr).toContain("boom");
    },
  );

  // Only an export listens for signals.
  test.each(ends.filter(([name, { isTop }]) => !name.startsWith("SIGTERM") && !isTop))(
    "prints every line on %s without setup",
    async (_, { source }) => {
      const { stdout } = await app.run(
        runtime,
        `import { createLogger, jsonHandler } from "spanlog";
      const log = createLogger(jsonHandler());
      setTimeout(() => { for (let n = 0; n < ${BURST}; n++) log.info(String(n)); ${source} });`,
      );
      expect(messages(stdout)).toEqual(numbers(BURST));
    },
  );

  const survivals = {
    uncaughtException: 'process.on("uncaughtException", goOn); setTimeout(() => { throw 1; });',
    unhandledRejection: 'process.on("unhandledRejection", goOn); Promise.reject(1);',
    ...(runtime === "deno" && {
      "the error event":
        'addEventListener("error", (event) => goOn(event.preventDefault())); setTimeout(() => { throw 1; });',
      "an error event of its own": 'dispatchEvent(new Event("error", { cancelable: true })); goOn();',
    }),
  };
  test.each(Object.entries(survivals))("goes on when the application handles %s", async (_, source) => {
    const receiver = await receiverFor();
    const result = await app.run(
      runtime,
      `${withSetup(receiver)}
      const goOn = () => setTimeout(() => log.info("alive"));
      log.info("before"); ${source}`,
    );
    expect(result).toMatchObject({ code: 0, stderr: "" });
    expect(bodies(receiver).filter((body) => body !== "uncaught exception")).toEqual(["before", "alive"]);
  });

  const listeners = { none: "", "process.once": 'process.once("SIGTERM", stop);' };
  if (runtime === "deno") listeners["Deno.addSignalListener"] = 'Deno.addSignalListener("SIGTERM", stop);';
  test.each(Object.entries(listeners))(
    "takes a SIGTERM from outside, with listener: %s",
    async (_, listen) => {
      const receiver = await receiverFor();
      const { child, output, done } = app.start(
        runtime,
        app.write(`const stop = async () => { log.info("stopping"); await flush(); process.exit(7); };
        ${listen} ${withSetup(receiver)} log.info("ready"); ${STAY}`),
      );
      await expect.poll(() => output.stdout + output.stderr).toContain("ready");
      child.kill("SIGTERM");
      expect(ending(await done)).toEqual(
        listen ? { code: 7, signal: null } : { code: null, signal: "SIGTERM" },
      );
      expect(bodies(receiver)).toEqual(listen ? ["ready", "stopping"] : ["ready"]);
    },
  );

  test("delivers what an exit listener logs", async () => {
    const receiver = await receiverFor();
    const source =
      'process.on("exit", () => { for (let n = 0; n < 10; n++) log.info(String(n)); }); process.exit(2);';
    expect(await app.run(runtime, withSetup(receiver) + source)).toMatchObject({ code: 2, stderr: "" });
    expect(bodies(receiver)).toEqual(numbers(10));
  });

  test.each([
    ["a hard exit", runtime === "deno" ? "Deno.exit(3);" : "process.exit(3);", 3, undefined],
    ["a throw", 'throw new Error("boom");', 1, 2],
  ])("otlpSpanProcessor delivers ended and open spans at %s", async (_, end, code, status) => {
    const receiver = await receiverFor();
    const source = `${withTracer(receiver, { exitTimeoutMs: PATIENCE_MS })}
      for (let n = 0; n < ${BURST}; n++) tracer.startSpan(String(n)).end();
      tracer.startSpan("open");
      setTimeout(() => { ${end} });`;
    // The application has no tracing SDK installed, so that alone is bundled.
    const external = ["spanlog", "@opentelemetry/api"];
    const result = await app.run(
      runtime,
      await bundle(source, [], { platform: "node", external, mainFields: ["module", "main"] }),
    );
    expect(result).toMatchObject({ code, stderr: expect.not.stringContaining("spanlog:") });
    const spans = spansOf(receiver);
    expect(spans.map(({ name }) => name)).toEqual([...numbers(BURST), "open"]);
    expect([spans.at(-1).attributes, spans.at(-1).status.code]).toEqual([
      { "spanlog.unfinished": true },
      status,
    ]);
  });

  test("spools through a crash, and the next run delivers", async () => {
    const receiver = await receiverFor("http/json", { status: 503 });
    const spoolDir = join(app.dir, `spool-${runtime}`);
    const first = `${withSetup(receiver, { spoolDir, exitTimeoutMs: 100 })} log.info("kept"); setTimeout(() => { throw 1; });`;
    expect((await app.run(runtime, first)).code).toBe(1);
    const next = await receiverFor();
    await app.run(runtime, `${withSetup(next, { spoolDir })} await shutdown({ timeoutMs: ${PATIENCE_MS} });`);
    expect(bodies(next)).toEqual(["kept", "uncaught exception"]);
  });
});
