// The two SDKs and the JSON exporter each get a file that Node reads only when `setup` needs it, and synchronously.
// Only `require` does that in a way that bundlers follow, so the ESM build too reaches them through a CommonJS file.
import { join } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import { withOpenTelemetry } from "./built-in.ts";

const sources = join(import.meta.dirname, "../../packages/otlp-node/src/sdk");

/** The source of each part, by the function of load.ts that gives it. */
const PARTS = { loadSdkLogs: "sdk-logs", loadJsonExporter: "json-exporter", loadSdkTrace: "sdk-trace" };
const LOADER = "on-demand.cjs";

const forEachPart = (line: (load: string, part: string) => string): string =>
  Object.entries(PARTS)
    .map(([load, part]) => `${line(load, part)}\n`)
    .join("");

const LOAD_MODULE = `
  import * as api from "@opentelemetry/api";
  import { builtin } from "@spanlog/node";
  import * as files from "./${LOADER}";
  const provide = (name) => (name === "@opentelemetry/api" ? api : builtin(name));
  const loaded = {};
  ${forEachPart((load) => `export const ${load} = () => (loaded.${load} ??= files.${load}()(provide));`)}`;

/** For the build of the entries: has load.ts read the parts' files, where its source imports them. */
export const loadOnDemand: Rolldown.Plugin = {
  name: "load-on-demand",
  load: { filter: { id: /otlp-node[\\/]src[\\/]sdk[\\/]load\.ts$/ }, handler: () => LOAD_MODULE },
  resolveId: {
    order: "pre",
    filter: { id: /^\.\/on-demand\.cjs$/ },
    handler: (id) => ({ id, external: true }),
  },
  generateBundle(_options, bundle) {
    if (!("index.mjs" in bundle)) return;
    const source = forEachPart((load, part) => `exports.${load} = () => require("./${part}/index.cjs");`);
    this.emitFile({ type: "asset", fileName: LOADER, source });
  },
};

/** A part is a function that is given its `require`, since a user's ESM bundle has none for Node's modules. */
const AS_FUNCTION = {
  banner: 'module.exports = (require) => {\n"use strict";\nconst exports = {};',
  footer: "return exports;\n};",
};

/**
 * Names each of a part's functions once more. webpack's minifier inlines one that is named once, and in the baggage
 * propagator it then writes code that does not parse; see test/api/inlining.test.ts.
 */
const keepFunctions: Rolldown.Plugin = {
  name: "keep-functions",
  renderChunk(code) {
    const names = Array.from(code.matchAll(/^function (\w+)\(/gm), ([, name]) => name);
    const end = code.lastIndexOf("return exports;");
    return { code: `${code.slice(0, end)}exports.kept = [${names}]; ${code.slice(end)}`, map: null };
  },
};

/** The builds of the parts, each in a folder of dist. */
export function partsOnDemand(): UserConfig[] {
  return Object.values(PARTS).map((part) => ({
    ...withOpenTelemetry(`${part}/THIRD-PARTY-NOTICES.txt`, "node", "cjs"),
    entry: { index: join(sources, `${part}.ts`) },
    outDir: `dist/${part}`,
    platform: "node",
    target: "node20",
    format: "cjs",
    dts: false,
    plugins: [keepFunctions],
    outputOptions: { ...AS_FUNCTION, comments: false, dynamicImportInCjs: false },
  }));
}
