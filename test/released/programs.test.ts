import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { transformSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { startNode } from "../child.ts";
import { tempFolder } from "../folders.ts";
import { PATIENCE_MS } from "../patience.ts";
import { startReceiver } from "../receiver.ts";
import { RELEASES } from "./releases.ts";

const read = (path) => readFileSync(join(import.meta.dirname, path), "utf8");
const programs = readdirSync(join(import.meta.dirname, "programs"));

/** Runs a program against the built package. Each request to the collector is in `RECEIVED` before its answer. */
async function run(source, type) {
  const folder = tempFolder();
  const received = join(folder, "received.jsonl");
  const collector = await startReceiver(({ headers, encoding, records }) => {
    const text = inspect(records, { depth: null, breakLength: Infinity });
    appendFileSync(received, `${JSON.stringify({ headers, encoding, text })}\n`);
  });
  onTestFinished(collector.stop);
  const code = type === "module" ? source : transformSync(source, { format: "cjs" }).code;
  const env = {
    OTEL_EXPORTER_OTLP_TIMEOUT: `${PATIENCE_MS}`,
    COLLECTOR_URL: collector.url,
    RECEIVED: received,
    FOLDER: folder,
    TZ: "UTC",
  };
  return startNode([`--input-type=${type}`, "-e", code], { env }).done;
}

test.each(
  programs.flatMap((name) => [
    [name, "module"],
    [name, "commonjs"],
  ]),
)("%s still works as %s", async (name, type) => {
  const { code, stdout, stderr } = await run(read(`programs/${name}`), type);
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/pass [1-9]/);
});

test("a program fails when a result differs", async () => {
  const { code, stdout } = await run(read("programs/core.mjs").replace('"INFO+2"', '"NOTICE"'), "module");
  expect([code, stdout]).toEqual([1, expect.stringContaining("fail 1")]);
});

test.each(RELEASES)("the programs use every function, class and option of %s", (release) => {
  const values = [...read(`types/${release}/names.ts`).matchAll(/typeof released\.(\w+)/g)];
  const optionTypes = read(`types/${release}/surface.ts`).match(
    /^export interface \w*(Options|Query|Page|Switches|Config|Retention)\b.*?^\}/gms,
  );
  const options = [...optionTypes.join("\n").matchAll(/^\s+(\w+)\??:/gm)];
  const used = new Set(programs.flatMap((name) => read(`programs/${name}`).match(/\w+/g)));
  expect(Math.min(values.length, options.length)).toBeGreaterThan(50);
  expect([...values, ...options].map(([, name]) => name).filter((name) => !used.has(name))).toEqual([]);
});
