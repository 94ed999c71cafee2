import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { jsonLines } from "../child.ts";
import { serverCertificate } from "../delivery/certificate.ts";
import { PATIENCE_MS } from "../patience.ts";
import { scratchApplication } from "./binaries.ts";
import { BURST, bodies, messages, numbers, PROTOCOLS, receiverFor, withSetup } from "./programs.ts";

const app = scratchApplication();
afterAll(app.remove);

const IDS = { traceId: "ab".repeat(16), spanId: "cd".repeat(8) };

describe.each(["bun", "deno"])("%s", (runtime) => {
  test.each(PROTOCOLS)("sends over %s with the span's ids, running and at exit", async (protocol) => {
    const receiver = await receiverFor(protocol);
    const result = await app.run(
      runtime,
      `${withSetup(receiver)}
      import { context, trace } from "@opentelemetry/api";
      await context.with(trace.setSpanContext(context.active(), { ...${JSON.stringify(IDS)}, traceFlags: 1 }), async () => {
        await new Promise((resolve) => setTimeout(resolve));
        log.info("running", { city: "Zürich", version: process.versions.${runtime} });
        log.info("flushed", { isWhole: await flush({ timeoutMs: ${PATIENCE_MS} }) });
        process.exit(0);
      });`,
    );
    expect(result).toMatchObject({ code: 0, stderr: "" });
    expect(receiver.records).toMatchObject([
      { body: "running", ...IDS, attributes: { city: "Zürich" } },
      { body: "flushed", ...IDS, attributes: { isWhole: true } },
    ]);
    const [{ resource, attributes }] = receiver.records;
    expect(resource).toMatchObject({
      "service.name": "shop",
      "process.runtime.name": runtime,
      "process.runtime.version": attributes.version,
    });
    expect(jsonLines(result.stdout)[0]).toMatchObject({ trace_id: IDS.traceId, span_id: IDS.spanId });
  });

  test.each(PROTOCOLS)("is not kept alive by its connection over %s", async (protocol) => {
    const receiver = await receiverFor(protocol);
    const result = await app.run(
      runtime,
      `${withSetup(receiver)} log.info("one"); await flush(); log.info("two");`,
    );
    expect(result).toMatchObject({ code: 0, stderr: "" });
    expect(bodies(receiver)).toEqual(["one", "two"]);
  });

  test.each(["http/protobuf", "grpc"])(
    "sends gzip over %s with TLS, to a trusted server only",
    async (protocol) => {
      const tls = await serverCertificate("127.0.0.1");
      const receiver = await receiverFor(protocol, undefined, tls);
      const program = (exitTimeoutMs) => `${withSetup(receiver, { compression: "gzip", exitTimeoutMs })}
      log.info("one"); await flush({ timeoutMs: ${exitTimeoutMs} }); log.info("two"); process.exit();`;
      expect((await app.run(runtime, program(300))).stderr).toContain("spanlog:");
      expect(receiver.requests).toEqual([]);
      const env = { OTEL_EXPORTER_OTLP_CERTIFICATE: app.write(tls.cert, "pem") };
      expect(await app.run(runtime, program(PATIENCE_MS), { env })).toMatchObject({ code: 0, stderr: "" });
      expect(bodies(receiver)).toEqual(["one", "two"]);
    },
  );

  test.each(["http/protobuf", "grpc"])(
    "gives up at exit on a server that hangs over %s",
    async (protocol) => {
      const receiver = await receiverFor(protocol, "hang");
      const result = await app.run(
        runtime,
        `${withSetup(receiver, { exitTimeoutMs: 300 })} log.info("one");`,
      );
      expect(result).toMatchObject({ code: 0, stderr: expect.stringMatching(/spanlog:.*\b1 /) });
    },
  );

  test("delivers the crash of a CommonJS program", async () => {
    const receiver = await receiverFor();
    const start = withSetup(receiver).replace(/import (.*) from (.*);/, "const $1 = require($2);");
    const result = await app.run(runtime, `${start} log.info("one"); throw new Error("boom");`, {
      extension: "cjs",
    });
    expect(result.code).toBe(1);
    expect(receiver.records.map(({ severityNumber }) => severityNumber)).toEqual([9, 21]);
  });

  test("serves the viewer from the command", async () => {
    const file = app.write('{"time":"2026-01-01T00:00:00Z","level":"INFO","msg":"one"}\n', "log");
    const { child, output, done } = app.start(runtime, "node_modules/spanlog/bin/spanlog.js", {
      args: ["view", file],
    });
    onTestFinished(() => child.kill("SIGKILL") && done);
    const url = () => /http:\/\/127\.0\.0\.1:\d+\S*/.exec(output.stdout + output.stderr)?.[0];
    await expect.poll(url).toBeDefined();
    expect(await (await fetch(url())).text()).toMatch(/<!doctype html/i);
  });

  test("writes files through a crash, which the command reads", async () => {
    const dir = join(app.dir, `files-${runtime}`);
    await app.run(
      runtime,
      `import { createLogger } from "spanlog";
      import { fileHandler } from "spanlog/file";
      const log = createLogger(fileHandler({ dir: ${JSON.stringify(dir)}, maxRecords: 1000, compress: true }));
      setTimeout(() => { for (let n = 0; n < ${BURST}; n++) log.info(String(n)); throw 1; });`,
    );
    const args = ["export", dir, "--format", "json"];
    const result = await app.start(runtime, "node_modules/spanlog/bin/spanlog.js", { args }).done;
    expect(result.code, result.stderr).toBe(0);
    expect(messages(result.stdout)).toEqual(numbers(BURST));
  });

  test("logs the requests of node:http", async () => {
    const { stdout, stderr } = await app.run(
      runtime,
      `import { createServer } from "node:http";
      import { createLogger, jsonHandler } from "spanlog";
      import { requestLogger } from "spanlog/http";
      const log = createLogger(jsonHandler());
      const logRequest = requestLogger(log);
      const server = createServer((req, res) =>
        logRequest(req, res, () => setTimeout(() => { log.info("inside"); res.writeHead(404).end("no"); })),
      ).listen(0, "127.0.0.1", async () => {
        const headers = { "x-request-id": "r1", connection: "close" };
        await (await fetch("http://127.0.0.1:" + server.address().port + "/a?b", { headers })).text();
        server.close();
      });`,
    );
    expect(stderr).toBe("");
    expect(jsonLines(stdout)).toMatchObject([
      { msg: "inside", "http.request.id": "r1" },
      { msg: "GET /a 404", level: "WARN", "http.request.id": "r1" },
    ]);
  });

  test("receives the records of a worker and of a child", async () => {
    const job = app.write(`import { createLogger, forwardHandler } from "spanlog";
      createLogger(forwardHandler()).info("job", { n: 1 });`);
    const { stdout, stderr } = await app.run(
      runtime,
      `import { fork } from "node:child_process";
      import { Worker } from "node:worker_threads";
      import { createLogger, jsonHandler, receiveLogs } from "spanlog";
      const log = createLogger(jsonHandler());
      await receiveLogs(new Worker(${JSON.stringify(job)}), log.with({ from: "worker" }).handler);
      await receiveLogs(fork(${JSON.stringify(job)}, { silent: true }), log.with({ from: "child" }).handler);`,
    );
    expect(stderr).toBe("");
    expect(jsonLines(stdout)).toMatchObject(["worker", "child"].map((from) => ({ msg: "job", n: 1, from })));
  });

  test.each(["", "process.exit();", "throw 1;"])(
    "delivers from a worker's own setup, ending with [%s]",
    async (end) => {
      const receiver = await receiverFor();
      const job = app.write(`${withSetup(receiver)} setTimeout(() => { log.info("worker"); ${end} });`);
      const result = await app.run(
        runtime,
        `${withSetup(receiver)}
      import { Worker } from "node:worker_threads";
      new Worker(${JSON.stringify(job)}).on("error", () => {}).on("exit", () => log.info("main"));`,
      );
      expect(result.code).toBe(0);
      expect(result.stderr).not.toContain("spanlog:");
      const fatal = end.startsWith("throw") ? ["uncaught exception"] : [];
      expect(bodies(receiver).sort()).toEqual(["main", ...fatal, "worker"]);
    },
  );

  test("finds the source line in TypeScript", async () => {
    const source = `import { createLogger, jsonHandler } from "spanlog";
      interface Erased {
        field: string;
      }
      function work(): void {
        const log = createLogger(jsonHandler({ source: true, level: "all" }));
        for (const name of ["trace", "debug", "info", "warn", "error", "fatal"] as const) log[name]("here");
        log.log("info", "here");
      }
      work();`;
    const { stdout } = await app.run(runtime, source, { extension: "ts" });
    expect(jsonLines(stdout).map((line) => line.source)).toMatchObject(
      [7, 7, 7, 7, 7, 7, 8].map((line) => ({ file: expect.stringMatching(/program-\d+\.ts$/), line })),
    );
  });

  test("follows a replaced stdout.write", async () => {
    const { stdout } = await app.run(
      runtime,
      `import { createLogger, jsonHandler } from "spanlog";
      const { write } = process.stdout;
      process.stdout.write = (text) => write.call(process.stdout, text.replaceAll("one", "two"));
      const log = createLogger(jsonHandler());
      for (let n = 0; n < ${BURST}; n++) log.info("one");
      process.exit();`,
    );
    expect(messages(stdout)).toEqual(Array(BURST).fill("two"));
  });
});

test.each(["node", "bun", "deno"])("the ESM and the CommonJS copy write in turn on %s", async (runtime) => {
  const { stdout } = await app.run(
    runtime,
    `import { createRequire } from "node:module";
    import * as esm from "spanlog";
    const cjs = createRequire(import.meta.url)("spanlog");
    if (cjs.createLogger === esm.createLogger) throw new Error("one copy");
    const logs = [esm, cjs].map((copy) => copy.createLogger(copy.jsonHandler()));
    for (let n = 0; n < ${BURST}; n++) logs[n % 2].info(String(n));`,
  );
  expect(messages(stdout)).toEqual(numbers(BURST));
});
