import { ByteBuffer } from "@spanlog/core";
import type { ReceivedRecord } from "@spanlog/viewer";
import { type Command, InvalidArgumentError } from "commander";
import { count } from "../flag-values.ts";
import { prettyFormat } from "../formats/lines.ts";
import { addColor, examples, type PrintFlags } from "../options.ts";
import { WRITE_BYTES } from "../print-records.ts";
import { addServing, listenOptions, loadViewer, type ServeFlags, serveUntilStopped } from "../serving.ts";
import { counted, notice } from "../terminal/streams.ts";

const OTLP_HTTP_PORT = 4318;
const DEFAULT_MEMORY_MIB = 256;
const MIB = 1024 * 1024;
const MAX_UNWRITTEN_BYTES = 16 * MIB;

interface DevFlags extends ServeFlags, PrintFlags {
  allowOrigin?: string[];
  memory: number;
  quiet?: boolean;
}

function mebibytes(text: string): number {
  if (count(text) === 0) throw new InvalidArgumentError("Expected 1 or more.");
  return count(text);
}

/** Prints records. While stdout is far behind it counts them instead, so that memory stays bounded. */
function echo(flags: PrintFlags): (records: readonly ReceivedRecord[]) => void {
  const format = prettyFormat(flags);
  const out = new ByteBuffer(WRITE_BYTES);
  let skipped = 0;
  process.stdout.on("drain", () => {
    if (skipped > 0) notice(`the output fell behind, so ${counted(skipped, "line")} went only to the page`);
    skipped = 0;
  });
  return (records) => {
    for (const record of records) {
      if (process.stdout.writableLength + out.length > MAX_UNWRITTEN_BYTES) skipped++;
      else format(out, record);
    }
    if (out.length > 0) process.stdout.write(out.copyFrom(0));
    out.clear();
  };
}

async function dev(flags: DevFlags): Promise<void> {
  const { startDev, originOf, ORIGIN_FORM } = await loadViewer();
  const wrong = flags.allowOrigin?.find((text) => originOf(text) === undefined);
  if (wrong !== undefined) throw new Error(`--allow-origin must be ${ORIGIN_FORM}, not "${wrong}"`);
  const viewer = await startDev({
    ...(await listenOptions(flags)),
    allowedOrigins: flags.allowOrigin,
    maxBytes: flags.memory * MIB,
    traceUrl: flags.traceUrl,
    onRecords: flags.quiet ? undefined : echo(flags),
  });
  const stopped = serveUntilStopped(viewer);
  notice(
    `see logs and traces at ${viewer.url}`,
    "Start your services with:",
    `  export OTEL_EXPORTER_OTLP_ENDPOINT=${viewer.url}`,
    "  export OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf",
    ...(flags.token ? ["  export OTEL_EXPORTER_OTLP_HEADERS=authorization=Bearer%20YOUR_TOKEN"] : []),
  );
  await stopped;
}

export function addDev(program: Command): void {
  const command = program
    .command("dev")
    .description("receive OTLP logs and traces, and show them in a browser");
  addColor(addServing(command, OTLP_HTTP_PORT))
    .option(
      "--allow-origin <origin>",
      "let this origin's pages send OTLP; repeatable",
      (origin, origins: string[] = []) => [...origins, origin],
    )
    .option("--memory <MiB>", "how much to hold; the oldest makes way", mebibytes, DEFAULT_MEMORY_MIB)
    .option("-q, --quiet", "do not print the lines")
    .addHelpText(
      "after",
      examples("dev", "dev --port 5318 --quiet", "dev --allow-origin http://localhost:5173"),
    )
    .action(dev);
}
