/** What the command line asks of every benchmark. */
export interface Plan {
  rounds: number;
  /** Chooses contenders. Baselines always run. */
  only: RegExp;
  /** Multiplies counts and durations: 1 in a full run. */
  size: number;
}

/** A row of the summary. Above 1, spanlog is ahead. */
export interface Ratio {
  label: string;
  beside: string;
  ours: string;
  theirs: string;
  ratio: number;
  peakMb?: { ours: number; theirs: number };
  /** The fastest of the other peers on the same job and protocol, and the ratio beside it. */
  other?: { name: string; ratio: number };
}

/** What one benchmark found. The first row is the heading. */
export interface Report {
  caption: string;
  rows: string[][];
  ratios?: Ratio[];
}

export type Benchmark = (plan: Plan) => Report | Promise<Report>;

export const whole = (value: number): string => Math.round(value).toLocaleString("en");
export const times = (ratio: number): string => `${ratio.toFixed(1)}×`;
export const duration = (ns: number): string =>
  ns < 100 ? `${ns.toFixed(1)} ns` : `${(ns / 1000).toFixed(ns < 10_000 ? 2 : 1)} µs`;

export function markdownTable([heading = [], ...body]: string[][]): string {
  const widths = heading.map((title, at) =>
    Math.max(3, title.length, ...body.map((row) => row[at]?.length ?? 0)),
  );
  return [heading, widths.map((width) => "-".repeat(width)), ...body]
    .map((row) => `| ${widths.map((width, at) => (row[at] ?? "").padEnd(width)).join(" | ")} |`)
    .join("\n");
}
