// The entries are built again for each kind of runtime that is not Node, with packages/web in place of Node's side.
import { join } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import { withOpenTelemetry } from "./built-in.ts";

const web = join(import.meta.dirname, "../../packages/web/src");

/** The build in dist/browser or dist/edge. Its types are those of Node's build. */
export function forWeb(runtime: "browser" | "edge"): UserConfig {
  const counterparts: Record<string, string> = {
    "@spanlog/node": join(web, `${runtime}.ts`),
    "@spanlog/otlp-node": join(web, `delivery/${runtime}.ts`),
    "@spanlog/adapters": join(web, "stand-ins.ts"),
    "node:crypto": join(web, "random-values.ts"),
    ...(runtime === "browser" && { "node:async_hooks": join(web, "stand-ins.ts") }),
  };
  const withoutNode: Rolldown.Plugin = {
    name: "web-counterparts",
    resolveId: { order: "pre", filter: { id: /^(@spanlog\/|node:)/ }, handler: (name) => counterparts[name] },
  };
  const bundling = withOpenTelemetry(`${runtime}/THIRD-PARTY-NOTICES.txt`, "browser");
  return {
    ...bundling,
    deps: { ...bundling.deps, neverBundle: runtime === "edge" ? ["node:async_hooks"] : [] },
    entry: ["entries/index.ts", "entries/otel.ts", "entries/otlp.ts", "entries/http.ts"],
    outDir: `dist/${runtime}`,
    platform: "neutral",
    target: "es2022",
    format: "esm",
    fixedExtension: true,
    dts: false,
    plugins: [withoutNode],
    // The annotations tell an application's bundler what it may leave out.
    outputOptions: { comments: { legal: false, jsdoc: false, annotation: true } },
  };
}
