import { parseRun, runHolding } from "@spanlog/file";
import { Listing } from "./listing.ts";
import type { Chain, LogFile } from "./log-file.ts";
import { sortable } from "./log-names.ts";
import { reportProblem } from "./options.ts";

/** One lifetime of a `fileHandler`. */
export interface LogRun {
  /** Its name, for the `run` option. */
  readonly run: string;
  /** Milliseconds since 1970. */
  readonly started: number;
  readonly pid: number;
  /** The paths of its files, oldest first. */
  readonly files: readonly string[];
  /** Their size as stored. */
  readonly bytes: number;
}

export const sizeOf = (files: readonly LogFile[]): number => files.reduce((sum, file) => sum + file.size, 0);

/** Setting a compressed file's time can round it up. */
const SLACK_MS = 2;

/**
 * The run that a fixed live file carries on: the one that is writing it, or else the latest of its name that
 * has not written since it was made.
 */
function runBefore(live: LogFile, files: readonly LogFile[]): string | undefined {
  const family = files.filter((file) => file.family === live.family);
  // Where logrotate is at work, the live file follows the files that it made.
  if (family.some((file) => file.kind === "rotated")) return undefined;
  const writer = runHolding(live.path);
  if (writer !== undefined && family.some((file) => file.run === writer)) return writer;
  const isLater = (file: LogFile): boolean => live.created > 0 && file.modified > live.created + SLACK_MS;
  const rivals = new Set(family.filter(isLater).map((file) => file.run));
  return family
    .flatMap(({ run }) => (run === undefined || rivals.has(run) ? [] : [run]))
    .sort()
    .at(-1);
}

/** Groups files by process, oldest run first, and then the files of no run. */
export function chainsOf(files: readonly LogFile[]): Chain[] {
  const withRuns = new Set(files.filter((file) => file.run !== undefined).map((file) => file.family));
  const chains = new Map<string, Chain>();
  for (const file of files) {
    const run = file.run ?? (withRuns.has(file.family) ? runBefore(file, files) : undefined);
    const key = `${run ?? "~"} ${file.family}`;
    const chain = chains.get(key) ?? { key, run, files: [] };
    chains.set(key, chain);
    chain.files.push(file);
  }
  for (const chain of chains.values()) chain.files.sort((a, b) => (a.order < b.order ? -1 : 1));
  return [...chains.values()]
    .map((chain) => ({ chain, order: chain.run === undefined ? sortable(chain.key) : chain.key }))
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .map(({ chain }) => chain);
}

/** The name of the run that the `run` option means. Throws if there is none. */
export function findRun(chains: readonly Chain[], wanted: string): string {
  const run = chains.findLast(({ run }) => run !== undefined && (wanted === "latest" || run === wanted))?.run;
  if (run !== undefined) return run;
  throw new Error(
    `spanlog: the files hold no run${wanted === "latest" ? "" : ` named ${JSON.stringify(wanted)}`}`,
  );
}

/** The runs that have files in a folder, oldest first. Rejects if the folder is not there. */
export async function listRuns(dir: string): Promise<LogRun[]> {
  return chainsOf(new Listing([dir], reportProblem).list(false)).flatMap(({ run = "", files }) => {
    const parts = parseRun(run);
    return parts ? [{ run, ...parts, files: files.map((file) => file.path), bytes: sizeOf(files) }] : [];
  });
}
