import { ByteBuffer } from "@spanlog/core";
import { type Command, Option } from "commander";
import { EXIT } from "../exit-codes.ts";
import { checked, count } from "../flag-values.ts";
import { durationText } from "../formats/duration.ts";
import { clockTime, wantsPretty } from "../formats/lines.ts";
import { cut, styleOf } from "../formats/summary.ts";
import { addPrinting, addPrintZone, examples, type PrintFlags } from "../options.ts";
import { printBuffer, WRITE_BYTES } from "../print-records.ts";
import { addRemote, type RemoteFlags } from "../remote/address.ts";
import { Viewer } from "../remote/viewer.ts";
import { loadViewer } from "../serving.ts";
import { counted, notice } from "../terminal/streams.ts";
import { type Candidate, candidatesFor, MAX_CANDIDATES, wholeTrace } from "../traces/find.ts";
import { rowJson } from "../traces/json.ts";
import { branchOf, chosenRows, countsOf, linked, type Row } from "../traces/outline.ts";
import { countsText, extentOf, Tree } from "../traces/tree.ts";

const DEFAULT_ROWS = 100;
const CANDIDATE_COLUMNS = 60;

interface TraceFlags extends PrintFlags, RemoteFlags {
  limit: number;
  all?: boolean;
  span?: string;
  attrs?: boolean;
}

function tellAmbiguous(digits: string, candidates: readonly string[]): void {
  const more = candidates.length > MAX_CANDIDATES ? ["  and more"] : [];
  const listed = candidates.slice(0, MAX_CANDIDATES).map((line) => `  ${line}`);
  notice(`several ids start with ${digits}; give more digits of one:`, ...listed, ...more);
  process.exitCode = EXIT.error;
}

function described(
  { traceId, summary, records: [first] }: Candidate,
  timeText: (time: number) => string,
): string {
  const title = cut(summary?.root ?? first?.message ?? "", CANDIDATE_COLUMNS);
  const figures = summary
    ? `  ${durationText(summary.durationMs)}${summary.failedSpans > 0 ? ", failed" : ""}`
    : "";
  return `${traceId}  ${timeText(summary?.start ?? first?.time ?? 0)}  ${title}${figures}`;
}

async function printEach<Item>(
  items: Iterable<Item>,
  write: (out: ByteBuffer, item: Item) => void,
): Promise<void> {
  const out = new ByteBuffer(WRITE_BYTES * 2);
  for (const item of items) {
    write(out, item);
    if (out.length >= WRITE_BYTES) await printBuffer(out);
  }
  await printBuffer(out);
}

/** Prints `rows`, which are `everyRow` of the trace or one branch, and tells what it left out. */
async function printRows(traceId: string, everyRow: Row[], rows: Row[], flags: TraceFlags): Promise<void> {
  const { all = false, attrs = false, limit } = flags;
  const shown = chosenRows(rows, all ? Number.POSITIVE_INFINITY : limit);
  const extent = extentOf(everyRow);
  const tree = new Tree(rows, extent, { ...styleOf(flags), attrs, whole: all });
  if (wantsPretty(flags))
    await printEach([tree.heading(traceId, everyRow), ...tree.lines(shown)], (out, line) =>
      out.utf8(`${line}\n`),
    );
  else
    await printEach(
      rows.filter((row) => shown.has(row)),
      rowJson(traceId, extent, flags.zone),
    );

  const leftOut = countsOf(rows.filter((row) => !shown.has(row)));
  const told = [
    shown.size < rows.length && `left out ${countsText(leftOut)}`,
    tree.shortened > 0 && `shortened ${counted(tree.shortened, "long row")}`,
  ].filter(Boolean);
  const branch = leftOut.spans > 0 ? ", and --span ID one branch" : "";
  if (told.length > 0) notice(`${told.join(", and ")}; --all shows everything${branch}`);
}

function tellNone(what: string): void {
  notice(what);
  process.exitCode = EXIT.noMatch;
}

async function show(viewer: Viewer, digits: string, flags: TraceFlags): Promise<void> {
  const candidates = await candidatesFor(viewer, digits);
  const found =
    candidates.length === 1 ? candidates[0] : candidates.find(({ traceId }) => traceId === digits);
  if (found === undefined && candidates.length > 0) {
    const timeText = clockTime(flags.zone ?? "local");
    return tellAmbiguous(
      digits,
      candidates.map((candidate) => described(candidate, timeText)),
    );
  }
  const { waterfallOf } = await loadViewer();
  const rows = found === undefined ? [] : linked(waterfallOf(await wholeTrace(viewer, found)));
  if (found === undefined || rows.length === 0)
    return tellNone(`${viewer.url} holds no trace whose id starts with ${digits}`);
  if (flags.span === undefined) return printRows(found.traceId, rows, rows, flags);

  const start = flags.span.toLowerCase();
  const [top, ...others] = rows.filter(({ span }) => span?.spanId.startsWith(start));
  if (top === undefined) return tellNone(`the trace has no span whose id starts with ${start}`);
  if (others.length === 0) return printRows(found.traceId, rows, branchOf(rows, top), flags);
  tellAmbiguous(
    start,
    [top, ...others].map(({ span }) => `${span?.spanId}  ${cut(span?.name ?? "", CANDIDATE_COLUMNS)}`),
  );
}

async function trace(id: string, url: string, flags: TraceFlags): Promise<void> {
  // Checked here, since the parser's error would quote a URL that was given first, with its token.
  if (!/^[\da-f]{1,32}$/i.test(id))
    throw new Error("a trace id is up to 32 hexadecimal digits, and goes first: spanlog trace ID URL");
  const viewer = new Viewer(url, flags);
  await show(viewer, id.toLowerCase(), flags);
  await viewer.tellEvicted("span", "record");
}

export function addTrace(program: Command): void {
  const spanId = checked("up to 16 hexadecimal digits", (text) => /^[\da-f]{1,16}$/i.test(text));
  const command = program
    .command("trace")
    .description("print one trace of a running viewer as a tree, with its lines")
    .argument("<id>", "the trace's id, or its start")
    .argument("<url>", "the address of spanlog dev, view or admin")
    .option("-n, --limit <count>", "so many spans and lines at most, failures first", count, DEFAULT_ROWS)
    .addOption(new Option("--all", "leave nothing out").conflicts("limit"))
    .option("--span <id>", "only this span and what is under it", spanId)
    .option("--attrs", "every span's id, attributes and events");
  addRemote(addPrintZone(addPrinting(command, "span or record")))
    .addHelpText(
      "after",
      examples("trace 4bf92f35 http://127.0.0.1:4318", "trace 4bf92f35 http://127.0.0.1:4318 --all --json"),
    )
    .action(trace);
}
