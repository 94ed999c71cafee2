import { checkOptions, must, oneOf, type Rule } from "../errors/option-checks.ts";
import type { Handler } from "../handler/handler.ts";
import type { RecordWriter } from "../handler/output-handler.ts";
import { OutputHandler } from "../handler/output-handler.ts";
import { Level } from "../levels/level.ts";
import { type LevelOption, type LevelRules, rulesOption } from "../levels/level-rules.ts";
import { openOutput } from "../output/open.ts";
import type { Destination, Output } from "../output/output.ts";
import type { Bindings } from "../record/bindings.ts";
import type { LogRecord } from "../record/record.ts";
import type { Values } from "../values/value.ts";
import { wantsColor } from "./color.ts";
import { type Encoder, LineEncoder } from "./encoder.ts";
import { jsonSyntax } from "./json.ts";
import { type DescribedLine, Layout, type LayoutOptions } from "./layout.ts";
import { rewriteWithin } from "./long-line.ts";
import { PRESETS, type Preset, presetSchema } from "./presets/presets.ts";
import { formatPretty } from "./pretty.ts";
import type { Schema } from "./schema.ts";
import { beByteLimit } from "./shorten.ts";
import { textSyntax } from "./text.ts";

/** The options that the three formats share. */
export interface LineOptions extends LayoutOptions {
  /** A file descriptor, a Node stream, or anything with `write`. Stdout by default. */
  destination?: Destination | undefined;
  /** The least level written. Info by default. */
  level?: LevelOption | undefined;
  /** Writes each line at the call, however many there are. The default on a terminal. */
  sync?: boolean | undefined;
}

/** The options of {@link jsonHandler}. */
export interface JsonOptions extends LineOptions {
  /** Writes the built-in fields under the names that Google Cloud, Elastic or Datadog reads. */
  preset?: Preset | undefined;
}

/** The options of {@link prettyHandler}. */
export interface PrettyOptions extends LineOptions {
  /** By default, colour follows `NO_COLOR`, `FORCE_COLOR` and whether the destination is a terminal. */
  color?: boolean | undefined;
}

export const LAYOUT_RULES: Record<keyof LayoutOptions, Rule> = /* @__PURE__ */ (() => ({
  replaceAttr: must.beFunction,
  source: must.beBoolean,
  time: must.beSwitchOrOptions,
  service: must.beText,
  maxLineBytes: beByteLimit,
  onError: must.beFunction,
}))();

const lineRules = (): Record<keyof LineOptions, Rule> => ({
  destination: must.beCheckedLater,
  level: must.beCheckedLater,
  sync: must.beBoolean,
  ...LAYOUT_RULES,
});

/** Encodes each record into an output. */
export class LineWriter implements RecordWriter {
  readonly levels: LevelRules;
  readonly #encoder: Encoder;
  readonly #output: Output;

  constructor(encoder: Encoder, output: Output, levels: LevelRules) {
    this.#encoder = encoder;
    this.#output = output;
    this.levels = levels;
  }

  get writesTo(): unknown {
    return this.#output.target;
  }

  write(record: LogRecord, bindings: Bindings): void {
    this.#encoder.encode(this.#output.buffer, record, bindings);
    this.#output.commit(record.level >= Level.error);
  }

  flush(): Promise<void> {
    return this.#output.flush();
  }

  close(): Promise<void> {
    return this.#output.close();
  }
}

export function lineEncoder(format: "json" | "text", options: LayoutOptions, schema?: Schema): Encoder {
  return new LineEncoder(
    format === "json" ? jsonSyntax : textSyntax,
    new Layout(options, { format: "iso", zone: "UTC" }, schema),
  );
}

function prettyEncoder(options: LayoutOptions, color: boolean): Encoder {
  const layout = new Layout(options, { format: "clock", zone: "local" });
  const textOf = ({ level, fields, attrs, reserved }: DescribedLine): string =>
    formatPretty({ level, fields, attrs: reserved.escapeAll(attrs) }, { color });
  return {
    encode(out, record, bindings) {
      const line = layout.describe(record, bindings.merge(record).values);
      const start = out.length;
      out.utf8(textOf(line));
      if (out.length - start > layout.maxLineBytes)
        rewriteWithin(layout.maxLineBytes, out, start, line, (short) => out.utf8(textOf(short)));
    },
  };
}

function lineHandler(owner: string, options: LineOptions, encoderFor: (output: Output) => Encoder): Handler {
  const { destination, sync, onError } = options;
  const least = rulesOption(owner, options.level);
  const output = openOutput({ destination, sync, onError });
  return new OutputHandler(new LineWriter(encoderFor(output), output, least));
}

/**
 * Writes each record as one line of JSON.
 *
 * @example
 * ```ts
 * import { createLogger, jsonHandler } from "spanlog";
 *
 * createLogger(jsonHandler({ time: false })).info("paid", { order: { id: 7 } });
 * // {"level":"INFO","msg":"paid","order":{"id":7}}
 * ```
 */
export function jsonHandler(options: JsonOptions = {}): Handler {
  return jsonHandlerFor({}, options);
}

/** A `jsonHandler` whose preset may write some of these attributes of the resource. */
export function jsonHandlerFor(resource: Values, options: JsonOptions): Handler {
  checkOptions("jsonHandler", options, { ...lineRules(), preset: oneOf(...PRESETS) });
  const schema = options.preset && presetSchema(options.preset, resource);
  return lineHandler("jsonHandler", options, () => lineEncoder("json", options, schema));
}

/**
 * Writes each record as one line of logfmt, with the names of groups in dotted keys.
 *
 * @example
 * ```ts
 * import { createLogger, textHandler } from "spanlog";
 *
 * createLogger(textHandler({ time: false })).info("paid", { order: { id: 7 } });
 * // level=INFO msg=paid order.id=7
 * ```
 */
export function textHandler(options: LineOptions = {}): Handler {
  checkOptions("textHandler", options, lineRules());
  return lineHandler("textHandler", options, () => lineEncoder("text", options));
}

/**
 * Writes records for people to read: in colour, in local time, with errors as indented stacks.
 *
 * @example
 * ```ts
 * import { createLogger, jsonHandler, prettyHandler } from "spanlog";
 *
 * const log = createLogger(process.stdout.isTTY ? prettyHandler() : jsonHandler());
 * ```
 */
export function prettyHandler(options: PrettyOptions = {}): Handler {
  checkOptions("prettyHandler", options, { ...lineRules(), color: must.beBoolean });
  return lineHandler("prettyHandler", options, ({ isTerminal }) =>
    prettyEncoder(options, options.color ?? wantsColor(isTerminal)),
  );
}
