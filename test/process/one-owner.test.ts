import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nodesOf, parseFile } from "../api/syntax.ts";
import { root, runScript } from "../child.ts";
import { collector } from "../delivery/service.ts";
import { withSetup } from "./programs.ts";

const OWNER = "packages/node/src/life/";
const LIFE_METHOD = /^(on|once|off|emit|_?kill|exit|reallyExit|abort|(add|prepend|remove)\w*Listeners?)$/;

/** The command is an application, and has its process to itself. */
const sources = globSync("packages/*/src/**/*.ts", { cwd: root }).filter(
  (file) => !/\.(test|test-d|d)\.ts$/.test(file) && !file.startsWith("packages/cli/"),
);

const uncast = (node) =>
  /^(TSAs|Parenthesized|TSNonNull)/.test(node?.type) ? uncast(node.expression) : node;
const isProcess = (node) => uncast(node)?.name === "process" || uncast(node)?.property?.name === "process";

/** How a file reaches the life of the process: by a method, by changing it, or by giving it another name. */
function usesOf(file) {
  return [...nodesOf(parseFile(join(root, file)).statements)].flatMap((node) => {
    if (node.type === "MemberExpression" && isProcess(node.object) && LIFE_METHOD.test(node.property.name))
      return node.property.name;
    if (node.type === "AssignmentExpression" && isProcess(node.left.object)) return "an assignment";
    if (node.type === "VariableDeclarator" && isProcess(node.init))
      return (
        node.id.properties?.map(({ key }) => key.name).filter((name) => LIFE_METHOD.test(name)) ?? "an alias"
      );
    return /^(node:)?process$/.test(node.source?.value) ? "an import" : [];
  });
}

test("only one folder listens to the process or wraps its methods", () => {
  const uses = (files) => files.flatMap((file) => usesOf(file).map((use) => `${file}: ${use}`));
  expect(uses(sources.filter((file) => !file.startsWith(OWNER)))).toEqual([]);
  expect(uses(sources)).toEqual(
    expect.arrayContaining([`${OWNER}signals.ts: kill`, `${OWNER}self-kill.ts: an alias`]),
  );
});

/** The events that gain a listener, and the functions of `process` that are replaced. */
async function changesBy(code) {
  const { stdout, stderr } = await runScript(`
    import { createLogger, jsonHandler } from "spanlog";
    process.stdout, process.stderr;
    const methods = ["emit", ...Object.keys(process)].filter((name) => typeof process[name] === "function");
    const state = () => [
      ...process.eventNames().map((name) => [name, process.listenerCount(name)]),
      ...methods.map((name) => ["process." + name, process[name]]),
    ];
    const before = new Map(state());
    ${code}
    for (let n = 0; n < 1000; n++) log.info("line");
    console.error(JSON.stringify(state().flatMap(([name, value]) => (before.get(name) === value ? [] : name))));`);
  expect(stdout).toContain("line");
  return JSON.parse(stderr).sort();
}

test("a program that only logs to the console gains no signal listener and no wrapper", async () => {
  expect(await changesBy("const log = createLogger(jsonHandler());")).toEqual(["exit"]);
  expect(await changesBy(withSetup("", {}, { otlp: false }))).toEqual(["exit", "uncaughtExceptionMonitor"]);
});

test("the options turn off all but the listeners for the end", async (t) => {
  const logger = withSetup((await collector(t)).url, { handleSignals: false }, { uncaught: false });
  expect(await changesBy(logger)).toEqual(["beforeExit", "exit"]);
});

test("the manual names every listener and wrapper of setup", async (t) => {
  const page = readFileSync(join(root, "docs/process.md"), "utf8");
  const changes = await changesBy(withSetup((await collector(t)).url));
  expect(changes).toContain("process._kill");
  expect(changes.filter((name) => !new RegExp(`\\b${name}\\b`).test(page))).toEqual([]);
});
