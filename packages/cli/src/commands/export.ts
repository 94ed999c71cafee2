import { type Command, Option } from "commander";
import { EXIT } from "../exit-codes.ts";
import { CSV_HEADER, csvFormat } from "../formats/csv.ts";
import { jsonFormat } from "../formats/lines.ts";
import { Input } from "../input.ts";
import { addInput, examples, type InputFlags } from "../options.ts";
import { printRecords } from "../print-records.ts";
import { addToken, seconds } from "../remote/address.ts";
import { counted, notice } from "../terminal/streams.ts";

const URL_VARIABLES = ["OTEL_EXPORTER_OTLP_LOGS_ENDPOINT", "OTEL_EXPORTER_OTLP_ENDPOINT"];

interface ExportFlags extends InputFlags {
  format?: "json" | "csv" | "otlp";
  url?: string;
  header?: string[];
  timeout: number;
}

// Addresses and headers are checked here, since the parser's errors would quote a password.

function httpUrl(name: string, text: string): URL {
  if (/^\s*https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new Error(`${name} must be a URL that starts with http:// or https://`);
}

/** Undefined leaves it to a variable that is known to be good: old logs must not go to a default address. */
function collectorUrl(given: string | undefined): string | undefined {
  if (given !== undefined) {
    const url = httpUrl("--url", given);
    if (url.pathname === "/") url.pathname = "/v1/logs";
    return url.href;
  }
  const name = URL_VARIABLES.find((each) => process.env[each]?.trim());
  if (name === undefined) throw new Error("name the collector with --url or OTEL_EXPORTER_OTLP_ENDPOINT");
  httpUrl(name, process.env[name] ?? "");
  return undefined;
}

function header(text: string): [string, string] {
  const [, name, value = ""] = /^([^=:]+)[=:](.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new Error("--header must be name=value");
  return [name.trim(), value.trim()];
}

async function toCollector(input: Input, flags: ExportFlags): Promise<void> {
  const url = collectorUrl(flags.url);
  const headers = Object.fromEntries((flags.header ?? []).map(header));
  // Only this command pays for loading OpenTelemetry.
  const { Backfill } = await import("../backfill.ts");
  const backfill = new Backfill({ url, headers, patienceMs: flags.timeout * 1000 });
  let count = 0;
  let stoppedEarly = false;
  try {
    for await (const batch of input.batches()) {
      count += batch.length;
      stoppedEarly = backfill.hasGivenUp;
      if (stoppedEarly) break;
      await backfill.send(batch);
    }
  } finally {
    await backfill.close();
  }
  input.finish(count);
  const records = counted(count, "record");
  if (backfill.delivered < count) {
    const rest = stoppedEarly ? ", and left the rest unread" : "";
    notice(`delivered ${backfill.delivered.toLocaleString("en-US")} of ${records}${rest}`);
    process.exitCode = EXIT.error;
  } else if (!flags.quiet) notice(`delivered ${records}`);
}

async function exportLogs(given: string[], flags: ExportFlags): Promise<void> {
  const { url, zone, format = url === undefined ? "json" : "otlp" } = flags;
  const input = new Input(given, flags);
  if (format === "otlp") return toCollector(input, flags);
  if (url !== undefined || flags.header) throw new Error(`--url and --header are not for --format ${format}`);
  const count = await (format === "csv"
    ? printRecords(input.batches(), csvFormat(zone), CSV_HEADER)
    : printRecords(input.batches(), jsonFormat(zone)));
  input.finish(count);
}

export function addExport(program: Command): void {
  const formats = new Option("--format <format>", "json by default; otlp with --url");
  const description = "write records as JSON or CSV, or send them to a collector";
  addToken(addInput(program.command("export").description(description)))
    .addOption(formats.choices(["json", "csv", "otlp"]))
    .option("--url <url>", "the collector; else OTEL_EXPORTER_OTLP_ENDPOINT")
    .option("--header <name=value>", "sent to the collector; repeatable", (text, all: string[] = []) => [
      ...all,
      text,
    ])
    .option("--timeout <seconds>", "give up when the collector or a viewer is silent so long", seconds, 30)
    .addHelpText(
      "after",
      examples(
        "export logs/ --since 1d > day.jsonl",
        "export logs/ --level error --format csv > errors.csv",
        "export logs/ --url https://collector.example.com:4318",
      ),
    )
    .action(exportLogs);
}
