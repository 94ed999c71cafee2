// The installed package, as applications compile against it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, subpaths } from "../project.ts";

/** Runs the compiler as a strict application would, which reads spanlog's declarations too. */
export function typeCheck(run, ...args) {
  const types = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "esnext", ...types];
  return run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...options, ...args]);
}

export async function checkTypes(t, { run, directory }) {
  const files = ["entries.mts", "entries.cts"];
  const imports = subpaths.map((subpath, index) => `export * as entry${index} from "spanlog${subpath}";\n`);
  for (const file of files) writeFileSync(join(directory, file), imports.join(""));
  await t.test("its types need no SDK", () => typeCheck(run, ...files));
}
