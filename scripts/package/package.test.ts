// Proves the package as users get it: added, outside the checkout, to applications that have OpenTelemetry already.
// `pnpm test:package yarn git` checks only the installs whose names hold one of the words.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { jsonLines } from "../../test/child.ts";
import { startReceiver } from "../../test/receiver.ts";
import { checkEsbuild, checkWebpackAndVite, compile } from "./checks/bundles.ts";
import { assertDelivers, assertDeliversCrashedSpan } from "./checks/delivery.ts";
import { checkAutoInstrumentation, checkPino } from "./checks/pino.ts";
import { checkTypes, typeCheck } from "./checks/types.ts";
import { checkWinston } from "./checks/winston.ts";
import { useManager } from "./managers.ts";
import {
  cachedPackage,
  createProject,
  gitSnapshot,
  nodeBinary,
  packTarball,
  root,
  shell,
  subpaths,
} from "./project.ts";

const openTelemetry = (...names) => names.map((name) => `@opentelemetry/${name}`);

/** What an application has before it adds spanlog, and the version of the API that comes with it. */
const applications = {
  "no OpenTelemetry": { has: [], api: /^1\./ },
  "api 1.9": { has: openTelemetry("api@1.9.0"), api: /^1\.9\./ },
  "api 1.10": { has: openTelemetry("api@~1.10.0"), api: /^1\.10\./ },
  "the old SDK": {
    has: openTelemetry(
      "api@~1.9.0",
      "sdk-node@0.223",
      "sdk-logs@0.223",
      "exporter-logs-otlp-http@0.223",
      "sdk-trace@2",
      "resources@2",
    ),
    api: /^1\.9\./,
  },
  "the new SDK": {
    has: openTelemetry(
      "api@~1.10.0",
      "sdk-node@0.302",
      "sdk-logs@3",
      "exporter-logs-otlp-http@0.302",
      "sdk-trace@3",
      "resources@3",
    ),
    api: /^1\.10\./,
  },
  "@vercel/otel": { has: ["@vercel/otel@2"], api: /^1\.9\./ },
};

// The code is the same in every install, so each row is here for what only it can show. The slowest come first.
const installs = [
  // npm builds the clone, with no lockfile and no workspaces.
  { manager: "npm", source: "git", node: 20, app: "api 1.9", checks: [checkContents, checkEsbuild] },
  { manager: "npm", source: "tarball", node: 24, app: "api 1.10", checks: [checkAgent, checkWebpackAndVite] },
  { manager: "npm", source: "tarball", node: 20, app: "the old SDK", checks: [checkOwnSdk, checkOldestJest] },
  { manager: "npm", source: "tarball", node: 24, app: "the new SDK", checks: [checkOwnSdk, checkEsbuild] },
  {
    manager: "npm",
    source: "tarball",
    node: 22,
    app: "no OpenTelemetry",
    checks: [checkPino, checkAutoInstrumentation],
  },
  { manager: "npm", source: "tarball", node: 20, app: "api 1.9", checks: [checkPino] },
  { manager: "npm", source: "tarball", node: 24, app: "@vercel/otel", checks: [checkVercel] },
  {
    manager: "npm",
    source: "tarball",
    node: 24,
    app: "no OpenTelemetry",
    checks: [checkContents, checkTypes],
  },
  // pnpm and Yarn 4 show a package only what it declares, and Yarn 1 refuses a package that wants a newer Node.
  { manager: "pnpm", source: "tarball", node: 22, app: "api 1.9", checks: [checkWinston] },
  { manager: "yarn 4", source: "tarball", node: 22, app: "api 1.10", checks: [] },
  { manager: "yarn 1", source: "tarball", node: 20, app: "api 1.10", checks: [] },
].map((each) => ({
  ...each,
  name: `${each.manager} adds it from ${each.source} to ${each.app} on Node ${each.node}`,
}));

const manifest = (directory) => JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
const { exports } = manifest(root);

const words = process.argv.slice(2);
const chosen = installs.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
assert.ok(chosen.length > 0, `no install is named by ${words.join(" or ")}`);

const scratch = mkdtempSync(join(tmpdir(), "spanlog-package-"));
after(() => rmSync(scratch, { recursive: true }));
const [tarball, git] = await Promise.all([packTarball(scratch), gitSnapshot(scratch)]);

async function checkContents(t, { run, directory }) {
  await t.test("it holds the built-in OpenTelemetry packages, with their licences", () => {
    const read = (file) => readFileSync(join(directory, "node_modules/spanlog/dist", file), "utf8");
    const notices = [".", "sdk-logs", "sdk-trace", "json-exporter"]
      .map((folder) => read(`${folder}/THIRD-PARTY-NOTICES.txt`))
      .join("");
    for (const [alias, target] of Object.entries(manifest(root).devDependencies)) {
      if (!alias.startsWith("@built-in/")) continue;
      const [, name, version] = /^npm:(.+)@(.+)$/.exec(target);
      assert.ok(notices.includes(`Name: ${name}\nVersion: ${version}\n`), `${name}@${version}`);
    }
    const others = ["bin", "browser", "edge"].map((folder) => read(`${folder}/THIRD-PARTY-NOTICES.txt`));
    for (const text of [notices, ...others]) {
      assert.match(text, /Apache License\s+Version 2\.0/);
      assert.doesNotMatch(text, /^Version: (3|0\.3\d\d)\./m);
    }
  });

  await t.test("every entry gives the same names to import and require", async () => {
    const compare = `const name = process.argv[1];
      import(name).then((esm) => console.log(JSON.stringify([esm, require(name)].map((m) => Object.keys(m).sort()))))`;
    for (const subpath of subpaths) {
      const [[esm, cjs]] = jsonLines((await run("node", ["-e", compare, `spanlog${subpath}`])).stdout);
      assert.equal(esm.length === 0, subpath === "/register");
      assert.deepEqual(esm, cjs);
    }
  });

  await t.test(
    "with --enable-source-maps, a stack names spanlog's TypeScript, and source the caller",
    async () => {
      const { stdout } = await run("node", ["--enable-source-maps", "source-maps.mjs"]);
      const lines = jsonLines(stdout);
      assert.equal(lines.length, 2);
      for (const { source, frames } of lines) {
        assert.match(source.file, /source-maps\.mjs$/);
        assert.equal(source.line, 13);
        const own = frames.filter((frame) => frame.includes("node_modules/spanlog/"));
        assert.ok(own.length > 1);
        for (const frame of own) assert.match(frame, /spanlog\/packages\/.+\.ts:\d+:\d+\)?$/);
        const [, file, line] = /spanlog\/(packages\/.+\.ts):(\d+)/.exec(
          own.find((frame) => frame.includes("Logger.info")),
        );
        assert.match(readFileSync(join(root, file), "utf8").split("\n")[line - 1], /\bemit\(/);
      }
    },
  );

  await t.test("the installed command runs", async () => {
    const bin = join(directory, "node_modules/.bin/spanlog");
    assert.equal((await run(bin, ["--version"])).stdout.trim(), manifest(root).version);
    const lines = ["INFO", "ERROR"].map((level) => ({ time: "2026-03-01T10:00:00.000Z", level, msg: "old" }));
    writeFileSync(join(directory, "app.log"), lines.map((each) => `${JSON.stringify(each)}\n`).join(""));
    assert.deepEqual(jsonLines((await run(bin, ["search", "app.log", "-l", "error"])).stdout), [lines[1]]);
    const receiver = await startReceiver();
    await run(bin, ["export", "app.log", "--url", receiver.url]).finally(receiver.stop);
    assert.equal(receiver.records.length, 2);
  });

  await t.test("ESM and CommonJS copies share the default handler and the context", async () => {
    const { stdout } = await run("node", ["two-copies.mjs"]);
    const shared = { level: "INFO", msg: "shared", outer: 1, inner: 2, bound: true };
    assert.deepEqual(
      jsonLines(stdout).map(({ time, ...rest }) => rest),
      ["cjs", "esm"].map((name) => ({ ...shared, logger: name, value: name })),
    );
  });

  await t.test("spanlog itself runs with OpenTelemetry deleted", async () => {
    // A copy with no other package beside it: any import of one would throw.
    const alone = `${directory}-alone`;
    for (const path of ["node_modules/spanlog", "two-copies.mjs"]) {
      cpSync(join(directory, path), join(alone, path), { recursive: true });
    }
    const { stdout } = await run("node", [join(alone, "two-copies.mjs")]);
    assert.equal(jsonLines(stdout).length, 2);
  });
}

async function checkOldestJest(t, { run, directory }) {
  await t.test("the recipe for Jest delivers under Jest 28, the oldest that the manual names", async () => {
    cpSync(join(root, "examples/recipes/jest"), join(directory, "jest"), { recursive: true });
    const jest = await cachedPackage("jest@28", "jest/bin/jest.js");
    const receiver = await startReceiver();
    await run("node", [jest, "--no-watchman", "--no-cache", "--config=jest/jest.config.json"], {
      OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin,
    }).finally(receiver.stop);
    assert.deepEqual(
      receiver.records.map(({ body }) => body),
      ["order placed"],
    );
  });
}

async function checkVercel(t, { run }) {
  await t.test("beside setup", () => assertDelivers(run, ["vercel.mjs", "setup"]));
  await t.test("through its logger provider", () =>
    assertDelivers(run, ["vercel.mjs", "otelHandler"], { service: "sdk", console: false }),
  );
}

/** The API of the application ignores what an older one has registered, as that of an injected agent may be. */
async function checkAgent(t, { run, directory }) {
  const folder = `${directory}-agent`;
  const sdk = openTelemetry(
    "api@1.9.0",
    "sdk-trace@2",
    "context-async-hooks@2",
    "instrumentation-http@0.223",
  );
  await createProject(folder, process.execPath)("npm", ["install", "--no-audit", "--no-fund", ...sdk]);
  const args = ["--require", join(folder, "agent.cjs"), "under-agent.mjs"];

  await t.test("lines have the ids of an agent that has api 1.9", () => assertDelivers(run, args));
  await t.test("withSpan starts its span there, and the export is not traced", async () => {
    const receiver = await startReceiver();
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin };
    const { stdout } = await run("node", [...args, "withSpan"], env).finally(receiver.stop);
    const [line, spans] = jsonLines(stdout);
    assert.deepEqual(spans.map(({ name }) => name).sort(), ["GET", "GET", "work"]);
    const { traceId, spanId } = spans.find(({ name }) => name === "work");
    assert.deepEqual([line.trace_id, line.expected, line.span_id], [traceId, traceId, spanId]);
  });
}

async function checkOwnSdk(t, { run, directory }) {
  await t.test("a span of the SDK, from ESM", () => assertDelivers(run, ["main-job.mjs"]));
  await t.test("a span of the SDK, from CommonJS", async () =>
    assertDelivers(run, [await compile(directory, "main-job", "cjs", {})]),
  );
  await t.test("the SDK's processor, exporter and resource work", () =>
    assertDelivers(run, ["own-parts.mjs"], { service: "own" }),
  );
  await t.test("the SDK's types fit", () => typeCheck(run, "--skipLibCheck", "own-parts.mts"));
  for (const steps of ["setup NodeSDK", "NodeSDK setup", "NodeSDK otelHandler", "otelHandler log NodeSDK"]) {
    const expected = steps.includes("setup") ? {} : { service: "sdk", console: false };
    await t.test(`in the order ${steps.replaceAll(" ", ", ")}`, () =>
      assertDelivers(run, ["node-sdk.mjs", ...steps.split(" ")], expected),
    );
  }
}

describe("the package", { concurrency: 2 }, () => {
  const tool = (name, ...args) => shell(scratch)(join(root, "node_modules/.bin", name), args);

  test("exports every entry, and nothing else", () => {
    const expected = [...subpaths, "/package.json"].map((subpath) => `.${subpath}`);
    assert.deepEqual(Object.keys(exports).sort(), expected.sort());
  });
  test("has a lockfile with no registry address", () => {
    assert.doesNotMatch(readFileSync(join(root, "pnpm-lock.yaml"), "utf8"), /tarball:/);
  });
  test("passes publint", () => tool("publint", "run", tarball, "--strict"));
  test("has types under every module resolution", () => tool("attw", tarball, "--profile", "strict"));

  for (const { name, manager, source, node, app, checks } of chosen) {
    test(name, async (t) => {
      const directory = join(scratch, name.replace(/\W+/g, "-"));
      const { add, run } = await useManager(
        manager,
        directory,
        createProject(directory, await nodeBinary(node)),
      );
      const { has, api } = applications[app];
      if (has.length > 0) await add(...has);
      const { stdout, stderr } = await add(`spanlog@${{ tarball: `file:${tarball}`, git }[source]}`);

      await t.test("the install is clean, and leaves the application's API as it was", async () => {
        assert.doesNotMatch(stdout + stderr, /peer|ERESOLVE|EBADENGINE/i);
        if (source === "tarball")
          assert.doesNotMatch(stdout + stderr, /(install-scripts|build scripts).*spanlog/);
        assert.match((await run("node", ["--version"])).stdout, new RegExp(`^v${node}\\.`));
        if (manager !== "npm") return;
        await run("npm", ["ls", "--all"]);
        const apis = JSON.parse((await run("npm", ["query", '[name="@opentelemetry/api"]'])).stdout);
        assert.equal(apis.length, 1);
        assert.match(apis[0].version, api);
      });
      await t.test("the main job from ESM", () => assertDelivers(run, ["one-install.mjs"]));
      await t.test("the main job from CommonJS", async () =>
        assertDelivers(run, [await compile(directory, "one-install", "cjs", {})]),
      );
      await t.test("with traces, a crash in mid-request", () =>
        assertDeliversCrashedSpan(run, "traced-crash.mjs"),
      );
      for (const check of checks) await check(t, { run, add, directory, app });
    });
  }
});
