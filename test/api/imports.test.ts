import { globSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { root } from "../child.ts";
import { nodesOf, parseFile } from "./syntax.ts";

/** The packages that each one may import. Each names only those above it, so they form no cycle. */
const MAY_IMPORT = {
  core: [],
  query: ["core"],
  memory: ["core", "query"],
  console: ["core"],
  handlers: ["core", "query", "memory"],
  node: ["core"],
  "otlp-json": ["core"],
  otlp: ["core"],
  "otlp-node": ["core", "node", "otlp"],
  web: ["core", "otlp"],
  otel: ["core", "memory", "handlers", "otlp"],
  adapters: ["core", "handlers"],
  http: ["core", "adapters"],
  register: ["core", "otlp", "otel", "adapters"],
  file: ["core", "node"],
  reader: ["core", "query", "node", "otlp-json", "file"],
  system: ["core"],
  testing: ["core"],
  viewer: ["core", "query", "memory", "handlers", "node", "otlp-json", "otlp", "otel"],
  cli: ["core", "query", "node", "otlp", "otlp-node", "reader", "viewer"],
};

const files = globSync("packages/*/src/**/*.ts", { cwd: root }).filter(
  (file) => !/\.(test|test-d|d)\.ts$/.test(file),
);
const packageOf = (file) => file.split("/")[1];

const imports = files.flatMap((file) =>
  [...nodesOf(parseFile(join(root, file)).statements)]
    .filter((node) => typeof node.source?.value === "string")
    .map(({ source: { value: name }, importKind, exportKind, type }) => ({
      file,
      name,
      owner: packageOf(file),
      target: name.startsWith(".") ? relative(root, join(root, dirname(file), name)) : undefined,
      typesOnly: (importKind ?? exportKind) === "type" || type === "TSImportType",
    })),
);
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
/** The version of each library that is built into dist. */
const builtIn = Object.fromEntries(
  Object.entries(manifestOf(".").devDependencies)
    .filter(([alias]) => alias.startsWith("@built-in/"))
    .map(([, target]) => /^npm:(.+)@(.+)$/.exec(target).slice(1)),
);
const isLibrary = ({ name }) => !/^(\.|node:|@spanlog\/)/.test(name);
const breaking = (breaks) => imports.filter(breaks).map(({ file, name }) => `${file} imports ${name}`);

test.each(Object.keys(MAY_IMPORT))("%s imports by name just the packages that it may", (name) => {
  const used = imports.filter((each) => each.owner === name && each.name.startsWith("@spanlog/"));
  expect(new Set(used.map((each) => each.name))).toEqual(
    new Set(MAY_IMPORT[name].map((other) => `@spanlog/${other}`)),
  );
});

test("every package has a rule", () => {
  expect(new Set(files.map(packageOf))).toEqual(new Set(Object.keys(MAY_IMPORT)));
});

test("no relative import leaves its package", () => {
  // The command prints the root package's version.
  const leaves = ({ target, owner }) =>
    target && target !== "package.json" && !target.startsWith(`packages/${owner}/`);
  expect(breaking(leaves)).toEqual([]);
});

const WITHOUT_LIBRARIES = ["core", "query", "memory", "console", "handlers"];

test("the packages of the main entry import no library", () => {
  expect(breaking((each) => WITHOUT_LIBRARIES.includes(each.owner) && isLibrary(each))).toEqual([]);
});

const PORTABLE = [...WITHOUT_LIBRARIES, "otlp", "otel", "web"];

test("the packages for every runtime import nothing of Node, but for AsyncLocalStorage on the edge", () => {
  expect(breaking(({ owner, name }) => PORTABLE.includes(owner) && isBuiltin(name))).toEqual([
    "packages/web/src/edge.ts imports node:async_hooks",
  ]);
});

test("the packages for every runtime use none of Node's globals", () => {
  const globals = ["Buffer", "process", "require", "global", "setImmediate", "__dirname"];
  const uses = files
    .filter((file) => PORTABLE.includes(packageOf(file)))
    .flatMap((file) => {
      const nodes = [...nodesOf(parseFile(join(root, file)).statements)];
      // A property's name is no use of a global, so `globalThis.process?.env` may stand.
      const names = new Set(
        nodes.filter((node) => !node.computed).flatMap((node) => [node.property, node.key]),
      );
      return nodes
        .filter((node) => node.type === "Identifier" && globals.includes(node.name) && !names.has(node))
        .map((node) => `${file} uses ${node.name}`);
    });
  expect(uses).toEqual([]);
});

test("the viewer takes only types from otel", () => {
  expect(
    breaking(({ owner, name, typesOnly }) => owner === "viewer" && name === "@spanlog/otel" && !typesOnly),
  ).toEqual([]);
});

test("the libraries that are imported are the ones installed with spanlog", () => {
  const { dependencies, peerDependencies } = manifestOf(".");
  const used = imports.filter(isLibrary).map(({ name }) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]);
  expect(new Set(used)).toEqual(new Set(Object.keys({ ...dependencies, ...peerDependencies, ...builtIn })));
});

test.each(Object.keys(MAY_IMPORT))("%s declares the built-in libraries that it imports", (name) => {
  const used = imports.filter((each) => each.owner === name && each.name in builtIn);
  expect(manifestOf(`packages/${name}`).dependencies ?? {}).toMatchObject(
    Object.fromEntries(used.map((each) => [each.name, builtIn[each.name]])),
  );
});

test("no file imports itself through others, not even for a type", () => {
  const loads = Map.groupBy(
    imports.filter(({ target }) => target),
    ({ file }) => file,
  );
  const cycles = [];
  const seen = new Set();
  function follow(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const { target } of loads.get(file) ?? []) follow(target, [...trail, file]);
  }
  for (const file of files) follow(file, []);
  expect(cycles).toEqual([]);
});
