// webpack 5.114.1's minifier inlines a function that is called once, in the scope that declares it. It then drops
// whatever only an argument of that call names: `install({ sender })` becomes `installed = { sender: }`, and
// `install([sender])` silently becomes `installed = []`. It leaves alone a function that destructures
// its parameters. Naming the argument does not help, since our own build puts the value back.
import { globSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../child.ts";
import { nodesOf, parseFile } from "./syntax.ts";

const isFunction = (node) => /Function/.test(node?.type);
const isCallByName = (node) => node.type === "CallExpression" && node.callee.type === "Identifier";

/** The functions that a module declares at its top and that could be inlined, by name. */
const inlinableIn = (statements) =>
  statements
    .flatMap((statement) => statement.declarations ?? [{ id: statement.id, init: statement }])
    .filter(({ init }) => isFunction(init) && init.params.every(({ type }) => type === "Identifier"))
    .map(({ id }) => id.name);

/** The calls that a module makes as it loads. */
function callsAtLoad(program) {
  const nodes = [...nodesOf(program)];
  const later = new Set(nodes.filter(isFunction).flatMap((node) => [...nodesOf(node)]));
  return nodes.filter((node) => isCallByName(node) && !later.has(node));
}

test.each(["dist", "dist/browser", "dist/edge"])(
  "in %s, no call at load is one that webpack would inline wrongly",
  (folder) => {
    const programs = globSync(`${folder}/*.mjs`, { cwd: root }).map(
      (path) => parseFile(join(root, path)).statements,
    );
    const inlinable = new Set(programs.flatMap(inlinableIn));
    const calls = programs.flatMap((program) => [...nodesOf(program)].filter(isCallByName));
    const callsByName = Map.groupBy(calls, ({ callee }) => callee.name);
    const inlined = programs
      .flatMap(callsAtLoad)
      .filter(({ callee: { name } }) => inlinable.has(name) && callsByName.get(name).length === 1);
    const atRisk = inlined.filter((call) =>
      call.arguments.some(({ type }) => !/^(Identifier|Literal)$/.test(type)),
    );

    expect(programs.flatMap(callsAtLoad).map(({ callee }) => callee.name)).toContain(
      "installDeliveryRuntime",
    );
    expect(
      atRisk.map(({ callee }) => callee.name),
      "destructure a parameter of each",
    ).toEqual([]);
  },
);
