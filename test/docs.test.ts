import { globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { root, startNode, startScript } from "./child.ts";
import { PATIENCE_MS, patientEnv } from "./patience.ts";
import { startReceiver } from "./receiver.ts";
import { spansOf } from "./spans.ts";

/** Each TypeScript block of a page, padded so that the compiler reports the page's own line numbers. */
function codeBlocks(markdown) {
  const blocks = markdown.matchAll(/^ *(`{3,})(?:ts|typescript)\b.*\n([\s\S]*?)^ *\1/gm);
  return Array.from(blocks, (block) => {
    const fenceLine = markdown.slice(0, block.index).split("\n").length;
    return "\n".repeat(fenceLine) + block[2];
  });
}

/** A source file as Markdown, line for line: the text of its doc comments, and nothing else. */
const commentsOf = (source) => source.replace(/^(?: *\*(?!\/) ?(.*)|.*)$/gm, "$1");

const read = (path) => readFileSync(join(root, path), "utf8");

const commented = globSync("packages/*/src/**/*.ts", { cwd: root })
  .map((path) => [path, commentsOf(read(path))])
  .filter(([, comments]) => comments.includes("@example"));

test("every example in a doc comment is a TypeScript block", () => {
  expect(commented.length).toBeGreaterThan(10);
  const unfenced = commented.filter(([, comments]) => /^@example(?!\n```ts\n)/m.test(comments));
  expect(unfenced.map(([path]) => path)).toEqual([]);
});

test("every TypeScript block of the README, the manual and the doc comments type-checks as a module", async () => {
  // Inside the repository, so that third-party imports resolve.
  mkdirSync(join(root, ".cache"), { recursive: true });
  const project = mkdtempSync(join(root, ".cache", "docs-"));
  onTestFinished(() => rmSync(project, { recursive: true }));

  // The API reference is made from the doc comments, and its signatures are not modules.
  const written = globSync(["*.md", "docs/**/*.md"], { cwd: root, exclude: ["docs/api/**"] });
  const pages = [...written.map((path) => [path, read(path)]), ...commented];
  // Wrong blocks show that blocks are found and that the compiler judged them.
  pages.push(["wrong.md", 'Text.\n\n```ts\nconst count: number = "one";\n```\n']);
  pages.push([
    "wrong.ts",
    commentsOf('/**\n * @example\n * ```ts\n * const count: number = "one";\n * ```\n */\n'),
  ]);
  const blocks = pages.flatMap(([path, markdown]) =>
    codeBlocks(markdown).map((code, index) => ({ file: `${path}.${index + 1}.mts`, code })),
  );
  for (const { file, code } of blocks) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), code);
  }

  // A block that declares globals is compiled alone, so that it neither helps another nor clashes with its imports.
  const programs = Map.groupBy(blocks, ({ file, code }) => (code.includes("declare global") ? file : ""));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  let stdout = "";
  for (const program of programs.values()) {
    const files = program.map(({ file }) => file);
    const config = { extends: "../../tsconfig.base.json", compilerOptions: { noUnusedLocals: false }, files };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify(config));
    stdout += (await startNode([tsc, "--pretty", "false"], { cwd: project }).done).stdout;
  }
  expect(stdout.trim().split("\n")).toEqual([
    expect.stringMatching(/^wrong\.md\.1\.mts\(4,7\): error TS2322/),
    expect.stringMatching(/^wrong\.ts\.1\.mts\(4,7\): error TS2322/),
  ]);
});

test("the README's example prints the line shown, and exports it with its span", async () => {
  const readme = readFileSync(join(root, "README.md"), "utf8");
  const [, shown] = /^```text\n(.*\n)```/m.exec(readme);
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());

  const env = { ...patientEnv, OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin };
  // An exit waits only 2 s by default, so the process is held until both have arrived.
  const { child, done } = startScript(`${codeBlocks(readme)[0]}\nprocess.stdin.resume();`, { env });
  await vi
    .waitUntil(
      () => (receiver.records.length > 0 && spansOf(receiver).length > 0) || child.exitCode !== null,
      PATIENCE_MS,
    )
    .finally(() => child.stdin.end());
  const { stdout, stderr } = await done;

  const withoutTimeAndIds = (line) => line.replace(/("(?:time|trace_id|span_id)":)"[^"]+"/g, "$1");
  expect({ line: withoutTimeAndIds(stdout), stderr }).toEqual({ line: withoutTimeAndIds(shown), stderr: "" });
  expect(receiver.records).toMatchObject([{ body: "order placed", traceId: JSON.parse(stdout).trace_id }]);
  expect(spansOf(receiver)).toMatchObject([{ name: "place order", spanId: JSON.parse(stdout).span_id }]);
});
