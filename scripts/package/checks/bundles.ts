// The installed package, as applications bundle it.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import {
  assertCountsPartialSuccess,
  assertDelivers,
  assertDeliversAtExit,
  assertDeliversCrashedSpan,
} from "./delivery.ts";

const CREATE_REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

/** Compiles an app with esbuild. Bundles go where there is no node_modules, so each must be complete. */
export async function compile(directory, app, format, options) {
  const outfile = join(
    options.bundle ? `${directory}-bundles` : directory,
    `${app}.${format === "esm" ? "mjs" : "cjs"}`,
  );
  const entryPoints = [join(directory, `${app}.mjs`)];
  const { warnings } = await build({
    entryPoints,
    outfile,
    format,
    platform: "node",
    logLevel: "silent",
    ...options,
  });
  assert.deepEqual(warnings, []);
  return outfile;
}

export async function checkEsbuild(t, { run, directory, app }) {
  const bundle = (name, format, options) => compile(directory, name, format, { bundle: true, ...options });
  const mainJob = app === "the new SDK" ? "main-job" : "one-install";

  for (const format of ["esm", "cjs"]) {
    await t.test(`the main job from a one-file ${format} bundle`, async () =>
      assertDelivers(run, [await bundle(mainJob, format)]),
    );
    await t.test(`the plain logger from a one-file ${format} bundle`, async () => {
      const { stdout } = await run("node", [await bundle("core-only", format)]);
      assert.equal(JSON.parse(stdout).msg, "no OpenTelemetry");
    });
  }
  // An application may need the banner for other packages. esbuild does not see its names, so spanlog's could clash.
  await t.test("the main job from a one-file esm bundle with a createRequire banner", async () =>
    assertDelivers(run, [await bundle(mainJob, "esm", { banner: { js: CREATE_REQUIRE } })]),
  );

  const builds = {
    ESM: () => "hard-exit.mjs",
    "a minified cjs bundle": () => bundle("hard-exit", "cjs", { minify: true }),
    // keepNames puts calls to a helper inside functions, which breaks a worker made from a function's text.
    "an esm bundle that keeps names": () => bundle("hard-exit", "esm", { keepNames: true }),
  };
  for (const [name, make] of Object.entries(builds)) {
    await t.test(`delivery after process.exit() from ${name}`, async () =>
      assertDeliversAtExit(run, await make()),
    );
    await t.test(`a partial success is counted from ${name}`, async () =>
      assertCountsPartialSuccess(run, await make()),
    );
  }
}

/** Each bundler's production build, with no setting but the target and the paths. Vite is told to take packages in. */
const BUNDLERS = {
  webpack: {
    command: ["webpack", "--stats", "errors-warnings"],
    config: (entry, path, target) => ({
      mode: "production",
      target,
      entry,
      output: { path, filename: "app.cjs" },
      performance: false,
    }),
    output: "app.cjs",
  },
  Vite: {
    command: ["vite", "build", "--logLevel", "warn"],
    config: (input, outDir, target) => ({
      ssr: { noExternal: true },
      build: {
        ssr: target === "node",
        outDir,
        emptyOutDir: false,
        rolldownOptions: { input, output: { entryFileNames: "app.mjs" } },
      },
    }),
    output: "app.mjs",
  },
};

export async function checkWebpackAndVite(t, { run, add, directory }) {
  // This webpack's minifier drops a function that only the argument of an inlined call names.
  await add("webpack@5.114.1", "webpack-cli@7", "vite@8.4.4");

  for (const [name, { command, config, output }] of Object.entries(BUNDLERS)) {
    async function bundle(app, target = "node") {
      const folder = join(`${directory}-bundles`, `${name}-${app}-${target}`);
      const settings = JSON.stringify(config(join(directory, `${app}.mjs`), folder, target));
      writeFileSync(join(directory, "bundler.config.mjs"), `export default ${settings};\n`);
      const said = await run("npx", ["--no", "--", ...command, "--config", "bundler.config.mjs"]);
      assert.match(said.stdout + said.stderr, /^(webpack compiled successfully\n)?$/);
      return join(folder, output);
    }
    await t.test(`the main job from ${name}`, async () => assertDelivers(run, [await bundle("one-install")]));
    await t.test(`delivery after process.exit() from ${name}`, async () => {
      const app = await bundle("hard-exit");
      await assertDeliversAtExit(run, app);
      await assertCountsPartialSuccess(run, app);
    });
    await t.test(`the span of a crash from ${name}`, async () =>
      assertDeliversCrashedSpan(run, await bundle("traced-crash")),
    );
    await t.test(`the browser build from ${name}`, async () =>
      assertDelivers(run, [await bundle("page", "web")], { console: false }),
    );
  }
}
