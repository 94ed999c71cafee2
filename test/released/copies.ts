import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "../child.ts";

const run = promisify(execFile);

/** False in a shallow clone. */
export const isInHistory = (commit) =>
  spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: root }).status === 0;

/** The folder of a release, built from its commit with its own lockfile. It is kept in `.cache`. */
export async function builtRelease(commit) {
  const cwd = join(root, ".cache", `spanlog-${commit}`);
  const done = join(cwd, "built");
  if (existsSync(done)) return cwd;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  await run("git", ["archive", "--output", join(cwd, "source.tar"), commit], { cwd: root });
  await run("tar", ["xf", "source.tar"], { cwd });
  const { packageManager } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
  // Its `prepare` script builds it.
  await run("npx", ["--yes", packageManager, "install", "--frozen-lockfile"], { cwd });
  // Biome refuses a second root configuration anywhere in the tree.
  rmSync(join(cwd, "biome.json"));
  writeFileSync(done, "");
  return cwd;
}
