// pnpm bench [NAME...] [--rounds N] [--only PATTERN] [--size FRACTION] [--write]
import { parseArgs } from "node:util";
import { bundles } from "./bundles.ts";
import { compare } from "./compare.ts";
import { delivery } from "./delivery/table.ts";
import { service } from "./http/table.ts";
import { importing } from "./importing.ts";
import { distance, sigterm } from "./load/distance.ts";
import { scale, soak, stall } from "./load/tables.ts";
import { TABLES, writeFigures } from "./page/write.ts";
import { type Benchmark, markdownTable, type Plan, type Report } from "./report.ts";
import { search } from "./search.ts";
import { workloads } from "./workloads/index.ts";

/** What the page shows, in its order. */
const published: Record<string, Benchmark> = {
  service: (plan) => service("service", plan),
  serviceConsole: (plan) => service("serviceConsole", plan),
  sampling: (plan) => service("sampling", plan),
  ...Object.fromEntries(
    Object.entries(workloads).map(([name, workload]) => [
      name,
      (plan: Plan) => compare(name, workload, plan),
    ]),
  ),
  import: importing,
  scale,
  search,
  bundles,
  delivery,
};
const benchmarks = new Map(Object.entries({ ...published, stall, soak, distance, sigterm }));

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    only: { type: "string", default: "" },
    size: { type: "string", default: "1" },
    write: { type: "boolean", default: false },
  },
});
const plan: Plan = {
  rounds: Number(values.rounds),
  only: new RegExp(values.only, "i"),
  size: Number(values.size),
};
if (!Number.isInteger(plan.rounds) || plan.rounds < 1) fail("--rounds must be a whole number, 1 or more");
if (!(plan.size > 0 && plan.size <= 1)) fail("--size must be above 0, and at most 1");
if (values.write && (values.only || !positionals.every((name) => TABLES.includes(name))))
  fail(
    `--write publishes one whole run, of everything or of ${TABLES.join(" or ")}, and cannot go with --only`,
  );
const known = [...benchmarks.keys()];
const all = values.write ? Object.keys(published) : known;
const chosen = (positionals.length > 0 ? positionals : all).map((name): [string, Benchmark] => [
  name,
  benchmarks.get(name) ?? fail(`No workload "${name}". Choose from: ${known.join(", ")}`),
]);

const reports = new Map<string, Report>();
for (const [name, benchmark] of chosen) {
  const start = performance.now();
  const report = await benchmark(plan);
  reports.set(name, report);
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`\n## ${name} (${seconds} s)\n\n${report.caption}.\n\n${markdownTable(report.rows)}`);
}
if (values.write) writeFigures(reports, plan);
