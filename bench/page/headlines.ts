import { markdownTable } from "../report.ts";
import { tableOf } from "./sections.ts";

const WORKLOADS = ["service", "serviceConsole", "collector", "lines"];
const COLUMNS = ["job", "ratio", "spanlog", "pino", "peak MB", "best other peer"];
const BURST = "burst of 50,000";

/** The README's figures, taken from the benchmark page. */
export function headlinesOf(page: string): string {
  const summary = tableOf(page, "summary");
  const shown = summary.filter(({ workload = "" }) => WORKLOADS.includes(workload));
  const delivered = (name: RegExp): string | undefined =>
    tableOf(page, "delivery").find(({ contender = "" }) => name.test(contender))?.[BURST];
  const losses = summary
    .filter(({ ratio = "" }) => Number.parseFloat(ratio) < 1)
    .map(({ job = "", ratio }) => `${job.charAt(0).toLowerCase()}${job.slice(1)} (${ratio})`);
  return [
    markdownTable([COLUMNS, ...shown.map((row) => COLUMNS.map((title) => row[title] ?? ""))]),
    `Of a ${BURST} records, with default settings, spanlog delivers ${delivered(/(^|; )spanlog, protobuf/)} and pino ${delivered(/(^|; )pino \+ instrumentation, protobuf/)}.`,
    ...(losses.length > 0 ? [`pino is ahead in these jobs: ${losses.join("; ")}.`] : []),
  ].join("\n\n");
}
