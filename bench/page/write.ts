import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, machine, release, type } from "node:os";
import { markdownTable, type Plan, type Ratio, type Report, times, whole } from "../report.ts";
import { drawChart } from "./chart.ts";
import { headlinesOf } from "./headlines.ts";
import { withSection } from "./sections.ts";

const PAGE = new URL("../../docs/benchmarks.md", import.meta.url);
const CHART = new URL("../../docs/benchmarks.svg", import.meta.url);
const README = new URL("../../README.md", import.meta.url);

const HEADING = ["job", "ratio", "spanlog", "pino", "peak MB", "pino runs as", "best other peer", "workload"];
/** The benchmarks that have a table of their own on the page. */
export const TABLES: readonly string[] = ["bundles", "delivery", "sampling", "scale", "search", "spans"];

const cellsOf = ({ label, ratio, ours, theirs, peakMb, beside, other }: Ratio): string[] => [
  label,
  times(ratio),
  ours,
  theirs,
  peakMb ? `${whole(peakMb.ours)} against ${whole(peakMb.theirs)}` : "",
  beside,
  other ? `${times(other.ratio)} beside ${other.name}` : "",
];

function describeRun({ rounds, size }: Plan): string {
  const processor = `${cpus()[0]?.model.trim()} (${availableParallelism()} cores)`;
  const system = `${type()} ${/^[\d.]+/.exec(release())?.[0]} on ${machine()}`;
  const part = size < 1 ? `, at ${size} of the full size` : "";
  return `One run${part}, with medians of ${rounds} rounds: ${processor}, ${system}, Node ${process.versions.node}.`;
}

/** Rewrites one table of the page. */
export function writeTable(name: string, { caption, rows }: Report): void {
  writeFileSync(PAGE, withSection(readFileSync(PAGE, "utf8"), name, `${caption}.\n\n${markdownTable(rows)}`));
}

/** Rewrites the page, its chart and the README's figures from the reports of one whole run. */
export function writeFigures(reports: Map<string, Report>, plan: Plan): void {
  const summary = [...reports].flatMap(([name, { ratios = [] }]) =>
    ratios.map((ratio) => [...cellsOf(ratio), name]),
  );
  for (const [name, report] of reports) if (TABLES.includes(name)) writeTable(name, report);
  let page = readFileSync(PAGE, "utf8");
  if (summary.length > 0) {
    page = withSection(page, "summary", `${describeRun(plan)}\n\n${markdownTable([HEADING, ...summary])}`);
    writeFileSync(CHART, drawChart([...reports.values()].flatMap(({ ratios = [] }) => ratios)));
  }
  writeFileSync(PAGE, page);
  writeFileSync(README, withSection(readFileSync(README, "utf8"), "headlines", headlinesOf(page)));
}
