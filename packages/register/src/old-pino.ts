import { Module } from "node:module";
import { resolve } from "node:path";
import { isMainThread } from "node:worker_threads";
import { report } from "@spanlog/core";

/** The version of the pino that the program would get, which is read without loading it. */
function installedPino(): string | undefined {
  try {
    return Module.createRequire(resolve(process.argv[1] ?? "main"))("pino/package.json").version;
  } catch {
    return undefined;
  }
}

/** Such a pino does not publish its lines, so nothing else would show why none arrives. */
export function tellOfOldPino(): void {
  const version = isMainThread ? installedPino() : undefined;
  const [major = Infinity, minor = 0] = version?.split(".").map(Number) ?? [];
  if (major < 9 || (major === 9 && minor < 10))
    report(undefined, `the lines of pino ${version} are not exported: that takes pino 9.10 or later`);
}
