import { expect, test } from "vitest";
import { jsonLines, runScript } from "../child.ts";
import { bodies, collector } from "../delivery/service.ts";
import { PATIENCE_MS } from "../patience.ts";

/** A name that each part of the SDK defines. */
const PARTS = {
  "sdk-logs": "LoggerProviderSharedState",
  "sdk-trace": "ParentBased{root=",
  exporter: "OTLPExporterBase",
  transformer: "createExportLogsServiceRequest",
};
const LOADERS = { ESM: "await import", CommonJS: "createRequire(import.meta.url)" };
const PROCESSOR = "{ onEmit() {}, async forceFlush() {}, async shutdown() {} }";

/** Delivers a record, then asks the debugger for the text of every script that V8 has been given. */
const program = (load, url, { protocol, processor = "", traces }) => `
  import { Session } from "node:inspector/promises";
  import { createRequire } from "node:module";
  const { setup } = ${load}("spanlog/otel");
  const otlp = ${JSON.stringify({ url, protocol })};
  const { log, shutdown } = setup({ console: false, otlp, traces: ${traces}, processors: [${processor}] });
  log.info("sent");
  await shutdown({ timeoutMs: ${PATIENCE_MS} });
  const session = new Session();
  const scripts = [];
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => params.url.includes("/dist/") && scripts.push(params));
  await session.post("Debugger.enable");
  let text = "";
  for (const { scriptId } of scripts) text += (await session.post("Debugger.getScriptSource", { scriptId })).scriptSource;
  const parts = Object.entries(${JSON.stringify(PARTS)}).filter(([, name]) => text.includes(name));
  console.log(JSON.stringify(parts.map(([part]) => part)));`;

const setups = [
  ["protobuf", { protocol: "http/protobuf" }, []],
  ["protobuf and a processor", { protocol: "http/protobuf", processor: PROCESSOR }, ["sdk-logs"]],
  ["protobuf and traces", { protocol: "http/protobuf", traces: true }, ["sdk-trace"]],
  ["the default", {}, ["sdk-logs", "exporter", "transformer"]],
];

test.for(Object.keys(LOADERS).flatMap((system) => setups.map((each) => [system, ...each])))(
  "from %s, setup with %s loads just the parts of the SDK that it uses",
  async ([system, , options, parts], t) => {
    const receiver = await collector(t);
    const { stdout, stderr } = await runScript(program(LOADERS[system], receiver.url, options));
    expect(stderr).toBe("");
    expect(jsonLines(stdout)).toEqual([parts]);
    expect(bodies(receiver)).toEqual(["sent"]);
  },
);

test("the official exporter writes the default's requests, also once the working directory has changed", async (t) => {
  const receiver = await collector(t);
  const { stderr } = await runScript(`
    import { setup } from "spanlog/otel";
    process.chdir("/");
    const { log, shutdown } = setup({ console: false, otlp: { url: "${receiver.url}" } });
    log.with({ a: 1 }).info("sent", { b: 2 });
    await shutdown({ timeoutMs: ${PATIENCE_MS} });`);
  expect(stderr).toBe("");
  // It alone writes an integer as a number, where spanlog's own JSON has a string.
  expect(receiver.requests[0].body.toString()).toContain('{"key":"b","value":{"intValue":2}}');
});
