import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { jsonLines, root, startNode } from "../child.ts";

const LINES = 400;

test("the manual's recipe for a cluster tears no line of 6 KB on a shared pipe", async () => {
  const [, recipe] = readFileSync(join(root, "docs/bridges.md"), "utf8").match(
    /## A cluster.*?```ts\n(.*?)```/s,
  );
  // Inside the project, where the package's name resolves.
  mkdirSync(join(root, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(root, ".cache/cluster-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "app.mjs");
  writeFileSync(
    file,
    `${recipe}
    if (cluster.isWorker) {
      for (let n = 0; n < ${LINES}; n++) getLogger().info("line", { n, body: "x".repeat(6000) });
      process.exit();
    }`,
  );
  // Node's own "pipe" is a socket pair, so a shell makes the real one.
  const shell = `require("node:child_process").execFileSync("sh", ["-c", '"$0" "$1" | cat', ...${JSON.stringify([process.execPath, file])}], { stdio: "inherit" })`;
  const { stdout, stderr } = await startNode(["-e", shell], { env: { OTEL_LOGS_EXPORTER: "none" } }).done;
  expect(stderr).toBe("");
  const lines = jsonLines(stdout).filter(({ body }) => body?.length === 6000);
  for (const worker of [1, 2, 3, 4])
    expect(lines.filter((line) => line.worker === worker).map(({ n }) => n)).toEqual([
      ...Array(LINES).keys(),
    ]);
});
