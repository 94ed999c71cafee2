import { zoneOffset } from "@spanlog/core";
import type { FormatOptions } from "@spanlog/reader";
import { type Command, Option } from "commander";
import { addFilters, type FilterFlags } from "./filters.ts";
import { checked, someText } from "./flag-values.ts";
import type { RemoteFlags } from "./remote/address.ts";

/** The options that say what to read, and how. */
export interface InputFlags extends FilterFlags, FormatOptions, RemoteFlags {
  run?: string;
  quiet?: boolean;
}

/** The options that say how records are printed. */
export interface PrintFlags {
  json?: boolean;
  pretty?: boolean;
  color?: boolean;
  zone?: string | undefined;
}

const zone = checked("UTC, local or a zone such as Europe/Paris", (name) => zoneOffset(name, "zone"));

export function examples(...lines: string[]): string {
  const shown = lines.map((line) => `  ${line.includes("spanlog ") ? line : `spanlog ${line}`}`);
  return `\nExamples:\n${shown.join("\n")}`;
}

export function addFormat(command: Command): Command {
  return command
    .optionsGroup("Format (for logs that do not tell it themselves):")
    .option("--zone <zone>", "the zone of logged times that name none, and to print times in", zone)
    .option("--time-key <key>", "the key or dotted path of a line's time", someText)
    .option("--level-key <key>", "the key or dotted path of a line's level", someText)
    .option("--message-key <key>", "the key or dotted path of a line's message", someText)
    .option("--encoding <name>", "a legacy code page, such as windows-1252 or shift_jis", someText)
    .optionsGroup("Options:");
}

export function formatOf({ zone, timeKey, levelKey, messageKey, encoding }: FormatOptions): FormatOptions {
  return { zone, timeKey, levelKey, messageKey, encoding };
}

/** Adds the paths to read, and the filters. */
export function addInput(command: Command): Command {
  return addFormat(addFilters(command))
    .argument("[path...]", "files, folders, viewers' URLs and key=value filters; stdin if there is no path")
    .option("--run <run>", 'only this run of a folder, or "latest"', someText)
    .option("-q, --quiet", "no progress bar, and only the total of unreadable lines");
}

export function addColor(command: Command): Command {
  return command.option("--color", "colour, even in a pipe").option("--no-color", "no colour");
}

export function addPrintZone(command: Command): Command {
  return command.option("--zone <zone>", "the zone to print times in", zone);
}

export function addPrinting(command: Command, item = "record"): Command {
  return addColor(
    command
      .option("--json", `one JSON ${item} a line (the default in a pipe)`)
      .addOption(new Option("--pretty", "for people (the default on a terminal)").conflicts("json")),
  );
}
