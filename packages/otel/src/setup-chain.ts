import type { Handler, LevelRules } from "@spanlog/core";
import {
  debugOnErrorHandler,
  type Filter,
  filterHandler,
  redactingBy,
  type Sampler,
  sampleHandler,
  teeHandler,
} from "@spanlog/handlers";
import { type Recorder, recorderHandler } from "@spanlog/memory";
import type { OutputSet } from "./output-set.ts";
import type { SetupOptions } from "./setup-options.ts";
import { traceHandler } from "./trace-handler.ts";

/** The handlers in front of the outputs of `setup`. */
export interface Chain {
  readonly handler: Handler;
  /** For lines that another logger has chosen and printed already. */
  readonly toExport: Handler;
  readonly filter: Filter;
  readonly sampler: Sampler | undefined;
  readonly recorder: Recorder | undefined;
}

/** The options of a part that `true` turns on, or undefined if it is off. */
export function optionsOf<T extends object>(given: boolean | T | undefined): Partial<T> | undefined {
  return given === true ? {} : given || undefined;
}

/** trace → switch → debugOnError → level → sample → redact → outputs, with the recorder branching off at the switch. */
export function setupChain(options: SetupOptions, level: LevelRules, set: OutputSet): Chain {
  const outputs = set.handler;
  const { redact, sample, baggage, onError } = options;
  const redacted = redact === undefined ? (next: Handler): Handler => next : redactingBy(redact);
  const holding = optionsOf(options.debugOnError);
  const recording = optionsOf(options.recorder);

  const sampler = sample && sampleHandler(redacted(outputs), { onError, ...sample });
  const levelled = filterHandler(sampler ?? redacted(outputs), { level });
  const recorder = recording && recorderHandler({ onError, ...recording });
  let branches: Handler =
    holding === undefined ? levelled : debugOnErrorHandler(levelled, { onError, ...holding });
  if (recorder !== undefined) branches = teeHandler([branches, redacted(recorder)], { onError });
  const filter = branches === levelled ? levelled : filterHandler(branches);
  const toExport = traceHandler(redacted(set.exportHandler), { baggage });
  return { handler: traceHandler(filter, { baggage }), toExport, filter, sampler, recorder };
}
