import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { jsonLines, runScript } from "../child.ts";

const MOST_MINIFIED_BYTES = 36_500;

const { outputFiles } = await build({
  stdin: {
    contents: 'export { getLogger } from "spanlog";',
    resolveDir: join(import.meta.dirname, "../.."),
  },
  // Without the project's tsconfig, the name leads to dist as it does for a user.
  tsconfigRaw: {},
  bundle: true,
  minify: true,
  platform: "browser",
  format: "esm",
  write: false,
});
const [{ contents, text }] = outputFiles;

test("a browser bundle of getLogger alone stays under its ceiling", async ({ annotate }) => {
  await annotate(`${contents.length} bytes minified, ${gzipSync(contents).length} gzipped`);
  expect(contents.length).toBeLessThan(MOST_MINIFIED_BYTES);
});

test("that bundle holds no preset", () => {
  expect(text).not.toMatch(/googleapis|ecs\.version|datadog|level_name/);
});

test("that bundle masks secrets, resolves lazy values and survives a getter, with no setup", async () => {
  const { stdout } = await runScript(`
    const { getLogger } = await import(${JSON.stringify(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`)});
    console.info = (...args) => console.log(JSON.stringify(args.at(-1)));
    console.debug = console.info;
    getLogger("lib").debug("below the default level");
    getLogger("lib").info("failed", {
      err: Object.assign(new Error("db://me:hunter2@host"), { password: "hunter2" }),
      later: { [Symbol.for("spanlog.logValue")]: () => 1 },
      get broken() { throw new Error("no"); },
    });`);
  expect(stdout).not.toContain("hunter2");
  expect(jsonLines(stdout)).toMatchObject([
    { err: { password: "[Redacted]" }, later: 1, broken: "[Thrown: no]" },
  ]);
});
