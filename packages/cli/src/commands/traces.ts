import { type Command, InvalidArgumentError } from "commander";
import { EXIT } from "../exit-codes.ts";
import { addTraceFilters, type FilterFlags, splitArguments } from "../filters.ts";
import { count, someText } from "../flag-values.ts";
import { wantsPretty } from "../formats/lines.ts";
import { figure, styleOf } from "../formats/summary.ts";
import { addPrinting, addPrintZone, examples, type PrintFlags } from "../options.ts";
import { addRemote, type RemoteFlags } from "../remote/address.ts";
import { isTracesPage } from "../remote/answers.ts";
import { parametersOf } from "../remote/parameters.ts";
import { Viewer } from "../remote/viewer.ts";
import { counted, notice, print } from "../terminal/streams.ts";
import { traceLines, traceTable } from "../traces/list.ts";

const DEFAULT_LIMIT = 20;
/** The most that a viewer lists. */
const MAX_LIMIT = 5000;
const UNIT_MS: Readonly<Record<string, number>> = {
  us: 0.001,
  ms: 1,
  s: 1000,
  m: 60_000,
  min: 60_000,
  h: 3_600_000,
};

interface TracesFlags extends FilterFlags, PrintFlags, RemoteFlags {
  failed?: boolean;
  slower?: number;
  service?: string;
  slowest?: boolean;
  limit: number;
}

function milliseconds(text: string): number {
  const parts = [...text.matchAll(/(\d+(?:\.\d+)?) ?(us|ms|s|min|m|h) ?/gy)];
  if (text === "" || parts.map(([part]) => part).join("") !== text)
    throw new InvalidArgumentError("Expected a duration with its unit, such as 500ms, 1.5s or 2m.");
  return parts.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (UNIT_MS[unit] ?? 0), 0);
}

async function traces(given: string[], flags: TracesFlags): Promise<void> {
  const { paths, query } = splitArguments(given, flags);
  if (paths.length !== 1) throw new Error("give one URL, that of a running spanlog dev");
  const viewer = new Viewer(paths[0] ?? "", flags);
  const { mode, hasTraces } = await viewer.info();
  if (!hasTraces) {
    throw viewer.error(
      mode === "dev"
        ? "it runs an older spanlog, which cannot list traces; upgrade it"
        : "it holds no spans, as only spanlog dev does; spanlog trace ID URL prints a trace's lines",
    );
  }
  const { failed, slower: slowerMs, service, slowest, limit } = flags;
  const order = slowest ? "slowest" : "newest";
  const more = { failed, slowerMs, service, order, limit: Math.min(Math.max(limit, 1), MAX_LIMIT) };
  const page = await viewer.get("traces", isTracesPage, parametersOf(query, more));
  const shown = page.traces.slice(0, limit);
  if (shown.length > 0)
    await print(wantsPretty(flags) ? traceTable(shown, styleOf(flags)) : traceLines(shown, flags.zone));
  if (page.total > shown.length) {
    const remedy =
      limit < MAX_LIMIT
        ? `--limit ${Math.min(page.total, MAX_LIMIT)} shows more`
        : "--until or another filter reaches the rest";
    notice(`these are the ${order} ${figure(shown.length)} of ${counted(page.total, "trace")}; ${remedy}`);
  } else if (shown.length === 0 && wantsPretty(flags)) notice("no trace matches");
  await viewer.tellEvicted("span");
  process.exitCode = shown.length > 0 ? EXIT.success : EXIT.noMatch;
}

export function addTraces(program: Command): void {
  const command = program
    .command("traces")
    .description("list the traces that a running spanlog dev holds, newest first")
    .argument("<url...>", "the viewer's address, and key=value filters")
    .usage("[options] <url> [key=value...]")
    .optionsGroup("Filters (a trace must meet them all):")
    .option("--failed", "with a span that failed")
    .option("--slower <duration>", "that took longer than this: 500ms, 1.5s", milliseconds)
    .option("--service <name>", "with a span of this service", someText);
  addTraceFilters(command)
    .option("--slowest", "the slowest first")
    .option("-n, --limit <count>", "only so many", count, DEFAULT_LIMIT);
  addRemote(addPrintZone(addPrinting(command, "trace")))
    .addHelpText(
      "after",
      examples(
        "traces http://127.0.0.1:4318 --failed --since 15m",
        "traces http://127.0.0.1:4318 --slower 500ms --slowest",
        "traces http://127.0.0.1:4318 http.route=/pay --json",
      ),
    )
    .action(traces);
}
