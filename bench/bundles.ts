import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { type Report, whole } from "./report.ts";

const IMPORTS = { getLogger: "spanlog", setup: "spanlog/otel" };

async function rowOf([name, entry]: [string, string]): Promise<string[]> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from "${entry}";`, resolveDir: join(import.meta.dirname, "..") },
    // Without the project's tsconfig, the name leads to dist as it does for a user.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    platform: "browser",
    format: "esm",
    write: false,
  });
  const bytes = Buffer.concat(outputFiles.map(({ contents }) => contents));
  return [`\`${name}\``, whole(bytes.length / 1000), whole(gzipSync(bytes).length / 1000)];
}

export async function bundles(): Promise<Report> {
  const rows = await Promise.all(Object.entries(IMPORTS).map(rowOf));
  return { caption: "A browser bundle by esbuild", rows: [["of", "minified KB", "gzipped KB"], ...rows] };
}
