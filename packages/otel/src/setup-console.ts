import {
  check,
  consoleHandler,
  isTerminal,
  jsonHandlerFor,
  oneOf,
  PRESETS,
  prettyHandler,
  textHandler,
  type Values,
} from "@spanlog/core";
import { deliveryRuntime } from "@spanlog/otlp";
import { type CheckedConfig, FORMATS } from "./config.ts";
import { openDestination } from "./destination.ts";
import type { SetupOptions } from "./setup-options.ts";
import { outputOf, type SetupOutput } from "./setup-output.ts";

/** The console output of `setup` under a configuration, which beats the options. Levels are decided before it. */
export function consoleOutput(
  options: SetupOptions,
  config: CheckedConfig,
  service: string | undefined,
  resource: Values,
): SetupOutput | undefined {
  const { console: wanted, replaceAttr, onError } = options;
  if (wanted === false) return undefined;
  const {
    format: ownFormat,
    color,
    preset: ownPreset,
    ...own
  } = typeof wanted === "string" ? { format: wanted } : (wanted ?? {});
  if (ownPreset !== undefined) {
    check('option "preset" of console', ownPreset, oneOf(...PRESETS));
    check('option "format" of a console with a preset', ownFormat ?? "json", oneOf("json", ownPreset));
  }
  const chosen = config.format ?? ownFormat ?? ownPreset;
  const destination =
    config.destination === undefined ? own.destination : openDestination(config.destination);
  // Only the line formats can honour the other options.
  const { level = "all", ...forLines } = {
    ...own,
    format: chosen,
    destination,
    replaceAttr,
  };
  if (
    !deliveryRuntime().setup.hasStandardOutput &&
    Object.values(forLines).every((each) => each === undefined)
  )
    return outputOf(consoleHandler({ level }));
  const format = chosen ?? (isTerminal(destination ?? 1) ? "pretty" : "json");
  check('option "format" of console', format, oneOf(...FORMATS));
  const shared = { level: "all", replaceAttr, onError, source: config.source, ...own, destination };
  if (format === "pretty") return outputOf(prettyHandler({ color, ...shared }));
  const lineOptions = { service, ...shared };
  const preset = PRESETS.find((each) => each === format) ?? ownPreset;
  const handler =
    format === "text" ? textHandler(lineOptions) : jsonHandlerFor(resource, { ...lineOptions, preset });
  return outputOf(handler, lineOptions.service);
}

/** A configuration without the keys that the options of `setup` decide. */
export function withoutOverridden(
  { console: wanted, source }: SetupOptions,
  config: CheckedConfig,
): CheckedConfig {
  const own = typeof wanted === "string" ? { format: wanted } : wanted || {};
  return {
    format: (own.format ?? own.preset) === undefined ? config.format : undefined,
    destination: own.destination === undefined ? config.destination : undefined,
    source: source ?? config.source,
  };
}
