import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, startNode } from "../child.ts";
import { tempFolder } from "../folders.ts";
import { RELEASES } from "./releases.ts";

const compilerOptions = {
  strict: true,
  module: "nodenext",
  lib: ["es2024", "esnext.disposable"],
  types: ["node"],
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Compiles types/ as an application of this module type that has the built package installed. */
function compile(type, editSurface = (text) => text) {
  const app = tempFolder();
  cpSync(join(import.meta.dirname, "types"), app, { recursive: true });
  for (const release of RELEASES) {
    const surface = join(app, release, "surface.ts");
    writeFileSync(surface, editSurface(readFileSync(surface, "utf8")));
  }
  writeFileSync(join(app, "package.json"), JSON.stringify({ type }));
  writeFileSync(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  mkdirSync(join(app, "node_modules"));
  symlinkSync(root, join(app, "node_modules/spanlog"));
  for (const scope of ["@opentelemetry", "@types"]) {
    symlinkSync(join(root, "node_modules", scope), join(app, "node_modules", scope));
  }
  return startNode([join(root, "node_modules/typescript/bin/tsc"), "--pretty", "false"], { cwd: app }).done;
}

test.each(["module", "commonjs"])("the built declarations serve a released %s program", async (type) => {
  expect(await compile(type)).toMatchObject({ stdout: "", code: 0 });
});

test("the comparison notices each kind of break", async () => {
  // Each edit pretends that the release promised more than the built package has.
  const breaks = [
    ["CallStackOptions", "interface CallStackOptions {", "$& removedOption?: boolean;"],
    ["SampleOptions", "first: number;", "$& removedInnerOption?: boolean;"],
    ["AdminOptions", /(interface AdminOptions \{\s+token\?: string)/, "$1 | symbol"],
    ["FileOptions", "dir: string;", "dir?: string;"],
    ["LogStats", "interface LogStats {", "$& removedResult: number;"],
    ["LoggerMembers", "skipFrames: (count: number) => this", "skipFrames: (count: number | symbol) => this"],
    ["levelName", "levelName(level: Level): string", 'levelName(level: Level): "INFO"'],
  ];
  const { stdout } = await compile("module", (surface) =>
    breaks.reduce((text, [, from, to]) => text.replace(from, to), surface),
  );
  for (const release of RELEASES) {
    const lines = readFileSync(join(import.meta.dirname, "types", release, "names.ts"), "utf8").split("\n");
    const failed = [...stdout.matchAll(new RegExp(`^${release}/names\\.ts\\((\\d+),`, "gm"))].map(
      ([, line]) => /released\.(\w+)/.exec(lines[line - 1])[1],
    );
    expect(failed, release).toEqual(expect.arrayContaining(breaks.map(([name]) => name)));
  }
});
