import { defineConfig, type UserConfig } from "tsdown";
import { buildExitWorker } from "./packages/otlp-node/exit-worker/build.ts";
import { buildPage } from "./packages/viewer/page/build.ts";
import { withOpenTelemetry } from "./scripts/build/built-in.ts";
import { loadOnDemand, partsOnDemand } from "./scripts/build/on-demand.ts";
import { forWeb } from "./scripts/build/web.ts";

buildPage();
buildExitWorker();

const forNode = { platform: "node", target: "node20" } as const;

const common: UserConfig = {
  sourcemap: true,
  // `prepare` turns this off: an install from a git URL has no lockfile, and a newer tool may warn.
  failOnWarn: true,
  // Said whenever TypeScript 7 writes declarations. The tests compile programs against what it wrote.
  suppressWarnings: ["TypeScript Go is experimental"],
  // This one measures the machine: it comes whenever writing the declarations takes a few seconds.
  checks: { bundlerTimings: false },
};

const builds: UserConfig[] = [
  {
    ...forNode,
    ...withOpenTelemetry("THIRD-PARTY-NOTICES.txt"),
    entry: ["entries/*.ts"],
    format: ["esm", "cjs"],
    dts: { sourcemap: false },
    plugins: [loadOnDemand],
    outputOptions: {
      // Comments are a third of what Node would have to read at import; the declarations keep theirs.
      comments: false,
      // One file for all of `spanlog` itself, since each further file costs the import a round of reading.
      codeSplitting: {
        groups: [
          { name: "core", test: /packages\/(core|query|memory|console|handlers|node)\/.*(?<!\.d)\.ts$/ },
        ],
      },
    },
  },
  {
    ...forNode,
    ...withOpenTelemetry("bin/THIRD-PARTY-NOTICES.txt"),
    entry: { spanlog: "packages/cli/src/main.ts" },
    outDir: "dist/bin",
    sourcemap: false,
    format: "esm",
    dts: false,
  },
  ...partsOnDemand(),
  forWeb("browser"),
  forWeb("edge"),
];

export default defineConfig(builds.map((build) => ({ ...common, ...build })));
