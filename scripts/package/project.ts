// Builds what a user would have: a Node, a way to get spanlog, and a project outside the checkout.
import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

export const root = resolve(import.meta.dirname, "../..");

/** What follows `spanlog` in the import path of each entry. */
export const subpaths = readdirSync(join(root, "entries"))
  .filter((file) => /(?<!\.test)\.ts$/.test(file))
  .map((file) => (file === "index.ts" ? "" : `/${basename(file, ".ts")}`));

export interface Output {
  stdout: string;
  stderr: string;
}

/** Runs a command to its end, and rejects with all its output if it fails. */
export type Run = (command: string, args: string[], env?: NodeJS.ProcessEnv) => Promise<Output>;

/** Runs commands in `cwd` under the given Node, with none of the checkout's tools or modules in reach. */
export function shell(cwd: string, node = process.execPath): Run {
  // `pnpm run` passes on the workspace's settings, its lenient peer rules among them, as npm_config_*.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(OTEL_|LOG_|GIT_|NODE_PATH$|FORCE_COLOR$|npm_config_(?!registry$|cache$))/.test(name),
  );
  const path = (process.env.PATH ?? "").split(delimiter).filter((entry) => !entry.startsWith(root));
  const base = {
    ...Object.fromEntries(inherited),
    PATH: [dirname(node), ...path].join(delimiter),
    npm_config_update_notifier: "false",
  };
  return (command, args, env) =>
    promisify(execFile)(command, args, { cwd, env: { ...base, ...env }, timeout: 600_000 }).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
}

function emptyProject(directory: string): void {
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, "package.json"), '{ "private": true }\n');
}

/** Test files in other processes may ask for the same package at once, so it appears whole or not at all. */
async function install(specifier: string, directory: string, path: string): Promise<void> {
  const draft = `${directory}.${process.pid}`;
  emptyProject(draft);
  try {
    await shell(draft)("npm", ["install", "--no-audit", "--no-fund", specifier]);
    renameSync(draft, directory);
  } catch (error) {
    if (!existsSync(path)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

const cached = new Map<string, Promise<unknown>>();

/** The path of a file in a tool's package, which is installed once into `.cache`. */
export async function cachedPackage(specifier: string, file: string): Promise<string> {
  const directory = join(root, ".cache", specifier.replace(/\W+/g, "-"));
  const path = join(directory, "node_modules", file);
  if (!cached.has(specifier) && !existsSync(path)) cached.set(specifier, install(specifier, directory, path));
  await cached.get(specifier);
  return path;
}

/** The path of a Node of this major version: the running one, or the `node` package's. */
export async function nodeBinary(major: number): Promise<string> {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  return cachedPackage(`node@${major}`, "node/bin/node");
}

/** Builds and packs the checkout into `scratch` as the README says, and gives the tarball's path. Fails if a tool warns. */
export async function packTarball(scratch: string): Promise<string> {
  const tarball = join(scratch, "spanlog.tgz");
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const { stderr } = await shell(root)("npx", ["--yes", packageManager, "pack", "--out", tarball]);
  if (stderr !== "") throw new Error(`the build warns:\n${stderr}`);
  return tarball;
}

/** Commits the working tree, uncommitted changes included, to a repository in `scratch`, and gives its URL. */
export async function gitSnapshot(scratch: string): Promise<string> {
  const repository = join(scratch, "spanlog.git");
  const run = shell(root);
  await run("git", ["init", "--bare", repository]);
  const settings = ["user.name=snapshot", "user.email=", "commit.gpgsign=false"].flatMap((s) => ["-c", s]);
  const git = [...settings, `--git-dir=${repository}`, `--work-tree=${root}`];
  await run("git", [...git, "add", "--all"]);
  await run("git", [...git, "commit", "--message", "Snapshot"]);
  return `git+${pathToFileURL(repository)}`;
}

/** Makes a project that holds the programs of `apps/`, and has no dependency yet. */
export function createProject(directory: string, node: string): Run {
  emptyProject(directory);
  cpSync(join(import.meta.dirname, "apps"), directory, { recursive: true });
  return shell(directory, node);
}
