// The installed package, as applications compile against it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cachedPackage, root, subpaths } from "../project.ts";

const NODE_TYPES = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];
const OPTIONS = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "esnext", ...NODE_TYPES];

/** Runs the compiler as a strict application would, which reads spanlog's declarations too. */
export function typeCheck(run, ...args) {
  return run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...OPTIONS, ...args]);
}

export async function checkTypes(t, { run, directory }) {
  const files = ["entries.mts", "entries.cts"];
  const imports = subpaths.map((subpath, index) => `export * as entry${index} from "spanlog${subpath}";\n`);
  for (const file of files) writeFileSync(join(directory, file), imports.join(""));
  await t.test("its types need no SDK", () => typeCheck(run, ...files));
  await t.test("its types compile with TypeScript 5.4, the oldest that the manual names", async () =>
    run("node", [await cachedPackage("typescript@5.4", "typescript/bin/tsc"), ...OPTIONS, ...files]),
  );
}
