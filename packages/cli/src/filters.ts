import { existsSync } from "node:fs";
import { readLevel } from "@spanlog/core";
import { parseCondition, type RecordQuery, readTypedFilters } from "@spanlog/query";
import type { Command } from "commander";
import { checked, repeatable, someText } from "./flag-values.ts";
import { notice } from "./terminal/streams.ts";

/** The options that choose records. */
export interface FilterFlags {
  level?: string;
  since?: string;
  until?: string;
  logger?: string;
  trace?: string;
  text?: string[];
  where?: string[];
  has?: string[];
  zone?: string | undefined;
}

function isCondition(text: string): boolean {
  const { name, operator } = parseCondition(text);
  return name !== "" && operator !== undefined;
}

const level = checked(
  "trace, debug, info, warn, error, fatal or an integer",
  (text) => readLevel(text) !== undefined,
);
const time = checked("an age such as 15m, or a time such as 09:30", () => true);
const traceId = checked("up to 32 hexadecimal digits", (text) => /^[0-9a-f]{1,32}$/i.test(text));
const condition = checked("key=value, or a comparison such as 'count>=5'", isCondition);

/** The last of a repeated flag counts, so that an alias can be overruled. Someone who meant both is told. */
function lastOf(flag: string, read: (text: string) => string): (text: string, earlier?: string) => string {
  return (text, earlier = text) => {
    if (earlier !== text) notice(`${flag} takes one value, so "${text}" replaces "${earlier}"`);
    return read(text);
  };
}

function addTimesAndId(command: Command): Command {
  return command
    .option(
      "--since <time>",
      "from this time on: 15m, 1h30m, today, 09:30, ISO 8601",
      lastOf("--since", time),
    )
    .option("--until <time>", "before this time", lastOf("--until", time))
    .option("--trace <id>", "a trace id, or its start", lastOf("--trace", traceId));
}

function addContents(command: Command, whereTextIs: string): Command {
  return command
    .option("-t, --text <text>", `in ${whereTextIs}, in any case; repeatable`, repeatable(someText))
    .option(
      "-w, --where <key=value>",
      "a field's value; also != < <= > >=; repeatable",
      repeatable(condition),
    )
    .option("--has <key>", "a field that is present; repeatable", repeatable(someText))
    .optionsGroup("Options:");
}

export function addFilters(command: Command): Command {
  command
    .optionsGroup("Filters (a record must meet them all):")
    .option("-l, --level <level>", "this level and above", lastOf("--level", level))
    .option("--logger <name>", "this logger and those under it", lastOf("--logger", someText));
  return addContents(addTimesAndId(command), "the message or a value");
}

/** Those of the filters that also apply to spans. */
export function addTraceFilters(command: Command): Command {
  return addContents(addTimesAndId(command), "a span's name, ids or values");
}

/** Tells arguments such as `key=value` from paths. One that could be both is a path. */
export function splitArguments(given: string[], flags: FilterFlags): { paths: string[]; query: RecordQuery } {
  const isFilter = (text: string): boolean =>
    isCondition(text) && !/[/\\]/.test(parseCondition(text).name) && !existsSync(text);
  const { trace: traceId, text: texts = [], has = [], where = [] } = flags;
  const conditions = [...where, ...given.filter(isFilter)];
  return {
    paths: given.filter((text) => !isFilter(text)),
    query: readTypedFilters({ ...flags, traceId, texts, has, conditions }, notice, "--"),
  };
}
