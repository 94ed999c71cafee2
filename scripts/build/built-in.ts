// One generation of OpenTelemetry is built into dist, so that installing spanlog never conflicts with an application's own.
import { readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { join } from "node:path";
import { esmExternalRequirePlugin } from "rolldown/plugins";
import license from "rollup-plugin-license";
import type { Rolldown, UserConfig } from "tsdown";

const root = join(import.meta.dirname, "../..");
const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * The root's `@built-in/*` aliases, by their real names. An install from a git URL may build with npm or Yarn, which
 * know nothing of the workspace packages and would otherwise resolve these names to the tests' newer generation.
 */
const alias = Object.fromEntries(
  Object.keys(devDependencies)
    .filter((name) => name.startsWith("@built-in/"))
    .map((name) => [name.replace("@built-in/", "@opentelemetry/"), name]),
);

const resolveAliases: Rolldown.Plugin = {
  name: "built-in-aliases",
  resolveId: {
    order: "pre",
    filter: { id: /^@opentelemetry\// },
    handler(name, importer = "") {
      // Public declarations name only the API, so nothing is bundled into them.
      if (/\.d\.[cm]?ts$/.test(importer)) return { id: name, external: true, moduleSideEffects: false };
      return alias[name] === undefined ? null : this.resolve(alias[name], join(root, "package.json"));
    },
  },
};

const REQUIRED_API = "\0required-api";

/**
 * Turns `require("@opentelemetry/api")` into an import. Rolldown's own plugin would also read the export
 * `"module.exports"`, and Next's webpack fails a build that names an export which is not there.
 */
const importRequiredApi: Rolldown.Plugin = {
  name: "import-required-api",
  resolveId: {
    order: "pre",
    filter: { id: /^@opentelemetry\/api$/ },
    handler: (_name, _importer, { kind }) => (kind === "require-call" ? REQUIRED_API : null),
  },
  load: {
    filter: { id: new RegExp(`^${REQUIRED_API}$`) },
    handler: () => 'import * as api from "@opentelemetry/api"; module.exports = { ...api };',
  },
};

/** The settings of a build that bundles OpenTelemetry. It writes the licences of what it bundled to `notices`, in dist, in the pass that makes `noticesFormat`. */
export function withOpenTelemetry(
  notices: string,
  side: "node" | "browser" = "node",
  noticesFormat: "es" | "cjs" = "es",
): UserConfig {
  const output = { file: join(root, "dist", notices) };
  return {
    deps: { onlyBundle: [/^@opentelemetry\/(?!api$)/, /^@built-in\//] },
    inputOptions(options, format) {
      // The ESM builds, whose unused parts can be left out.
      options.resolve = {
        ...options.resolve,
        mainFields: ["module", "main"],
        conditionNames: ["module", side, "import", "default"],
        aliasFields: side === "browser" ? [["browser"]] : [],
      };
      options.plugins = [
        resolveAliases,
        // context-async-hooks is CommonJS only, and a user's ESM bundle has no `require` to give it.
        format === "es" &&
          side === "node" && [importRequiredApi, esmExternalRequirePlugin({ external: [...builtinModules] })],
        options.plugins,
        // Once: the pass that makes the CommonJS declarations takes nothing in, and would write an empty list.
        format === noticesFormat && (license({ thirdParty: { output } }) as Rolldown.Plugin),
      ];
    },
  };
}
