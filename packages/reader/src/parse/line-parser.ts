import type { Values } from "@spanlog/core";
import { dialect } from "./dialects/dialect.ts";
import { byName } from "./dialects/levels.ts";
import { withRepeats } from "./dialects/repeated-keys.ts";
import { dialectOf } from "./dialects/table.ts";
import { MAX_SHARED_KEYS, type Opened } from "./envelopes/envelope.ts";
import { openObject } from "./envelopes/objects.ts";
import { openPrefix } from "./envelopes/prefixes.ts";
import { SplitLines } from "./envelopes/split-lines.ts";
import { openZapConsole } from "./envelopes/zap-console.ts";
import type { Layer } from "./layer.ts";
import { Notices, optionFor } from "./notices.ts";
import type { ParsedRecord, Unreadable } from "./parsed.ts";
import { RecordBuilder, type RecordOptions } from "./record-builder.ts";
import { type Fields, readJsonLine } from "./syntax/json-line.ts";
import { readTextLine } from "./syntax/text-line.ts";
import { withoutEscapes } from "./terminal-escapes.ts";

export interface ParserOptions extends RecordOptions {
  /** Told, once for each kind, of a doubt about the line being parsed, whose record is still given. */
  readonly onNotice?: ((reason: string) => void) | undefined;
}

export type Parsed = ParsedRecord | Unreadable;

const MAX_ENVELOPES = 8;
const MAX_RECORDS_A_LINE = 100_000;
const NO_LAYERS: readonly Layer[] = [];
const PLAIN_TEXT = dialect({ message: ["msg"], level: ["level"] });
const LEVEL_IN_CAPITALS = /^\s*\[?([A-Z]{4,8})(?:[\]:\s]|$)/;
/** Other names are ordinary words, as in "http: TLS handshake error", and so are these without their mark. */
const MARKED_LEVEL = /^\s*\[?(trace|debug|info|notice|warn|warning|error|critical|fatal|panic)[\]:]/;
/** A line of a text that holds several, which is a record by itself. */
const INNER_RECORD = /^(?:\{"|(?:time|ts|level)=)/m;

const JSON_ARRAY: Unreadable = {
  reason: "it is a JSON array; one record a line is needed (jq -c '.[]' makes that)",
  isOtherText: false,
};
const NO_RECORD = `it has neither a level nor a message; name a key with ${optionFor("level")} or ${optionFor("message")}`;

/** Reads the lines of one file or stream: takes off their envelopes, and reads what is inside in its dialect. */
export class LineParser {
  readonly #notices: Notices;
  readonly #records: RecordBuilder;
  readonly #splitLines = new SplitLines();
  #results: Parsed[] = [];
  #lastTime = 0;
  #passedOver: string | undefined;

  constructor(options: ParserOptions = {}) {
    this.#notices = new Notices(options.onNotice);
    this.#records = new RecordBuilder(options, this.#notices);
  }

  /** Undefined for a blank line or a part of a split one, and a list where one line holds several. */
  parse(line: string): Parsed | Parsed[] | undefined {
    const results = this.parseAll(line);
    return results.length > 1 ? results : results[0];
  }

  /** All that a line holds, in order. */
  parseAll(line: string): Parsed[] {
    const results: Parsed[] = [];
    this.#results = results;
    this.#readText(line, NO_LAYERS);
    this.#notices.tell();
    if (results.length <= MAX_RECORDS_A_LINE) return results;
    results.length = MAX_RECORDS_A_LINE;
    results.push({ reason: "the line holds over 100,000 records; the rest are skipped", isOtherText: false });
    return results;
  }

  /** Notes a whole record with a time that is not wanted. It is read only if a record with no time follows. */
  passOver(line: string): void {
    this.#passedOver = line;
  }

  /** To be called after the last line. */
  end(): Unreadable | undefined {
    return this.#splitLines.end();
  }

  #readText(given: string, outer: readonly Layer[]): void {
    const isJson = given.startsWith("{");
    const line = isJson ? given : withoutEscapes(given);
    // This takes off a byte-order mark too, which joining files leaves in the middle.
    const text = line.trim();
    if (text === "") return;
    // Space at the end may belong to the part of a split line.
    const prefixed = isJson
      ? undefined
      : (openZapConsole(text) ?? openPrefix(line.trimStart(), outer.length === 0));
    if (prefixed !== undefined) return void this.#readOpened(prefixed, outer);

    const read = text.startsWith("{")
      ? readJsonLine(text)
      : text.startsWith("[{")
        ? JSON_ARRAY
        : readTextLine(text);
    const failure = "fields" in read ? this.#readFields(read, outer) : read;
    if (failure === undefined) return;
    if (text.includes("\n") && INNER_RECORD.test(text) && outer.every(canBeShared))
      this.#readLines(line, outer);
    else if (failure.isOtherText && outer.some((layer) => this.#records.has(layer, "time")))
      this.#addPlainText(line.trimEnd(), outer);
    else this.#results.push(failure);
  }

  /** PM2 and CloudWatch may put all that one write held into one envelope. */
  #readLines(text: string, outer: readonly Layer[]): void {
    for (const [line] of text.matchAll(/[^\n]+/g)) {
      if (this.#results.length > MAX_RECORDS_A_LINE) return;
      this.#readText(line, outer);
    }
  }

  /** Gives the reason if the fields are neither an envelope nor a record. */
  #readFields(
    { fields, repeats }: Fields,
    outer: readonly Layer[],
    isRecord = false,
  ): Unreadable | undefined {
    const inside = openObject(fields);
    if (inside?.length === 0) return { reason: "it is a batch that holds no records", isOtherText: false };
    if (inside !== undefined) {
      for (const each of inside) {
        if ("reason" in each) this.#results.push(each);
        else this.#readOpened(each, outer);
      }
      return undefined;
    }
    const layer = repeats?.size ? withRepeats(fields, repeats) : { fields, dialect: dialectOf(fields) };
    const records = this.#records;
    const record = outer.length === 0 ? records.buildQuickly(layer) : undefined;
    if (record !== undefined) return void this.#addRecord(record);
    if (!isRecord && !records.has(layer, "level") && !records.has(layer, "message"))
      return { reason: NO_RECORD, isOtherText: outer.length > 0 || !records.has(layer, "time") };
    this.#add(outer.length === 0 ? [layer] : [layer, ...outer.map(withoutStream)], false);
    return undefined;
  }

  #readOpened(part: Opened, outer: readonly Layer[]): void {
    if (this.#results.length > MAX_RECORDS_A_LINE) return;
    const opened =
      outer.length < MAX_ENVELOPES
        ? this.#splitLines.add(part)
        : { reason: `it has over ${MAX_ENVELOPES} envelopes around it`, isOtherText: false };
    if (opened === undefined) return;
    if ("reason" in opened) return void this.#results.push(opened);
    const { content } = opened;
    const layers = [...opened.layers, ...outer];
    if (content === undefined) this.#add(layers, false);
    else if (typeof content === "string") this.#readText(content, layers);
    else this.#readFields({ fields: content }, layers, true);
  }

  /** In an envelope with a time, any text is a record. A level at its start counts. */
  #addPlainText(text: string, outer: readonly Layer[]): void {
    const level = (MARKED_LEVEL.exec(text) ?? LEVEL_IN_CAPITALS.exec(text))?.[1] ?? "";
    const fields: Values = byName(level) === undefined ? { msg: text } : { msg: text, level };
    this.#add([{ fields, dialect: PLAIN_TEXT }, ...outer], true);
  }

  #add(layers: readonly Layer[], isPlainText: boolean): void {
    this.#addRecord(this.#records.build(layers, isPlainText));
  }

  #addRecord(record: ParsedRecord): void {
    if (!record.undated) this.#lastTime = record.time;
    else if (this.#passedOver !== undefined)
      this.#lastTime = (new LineParser().parse(this.#passedOver) as ParsedRecord).time;
    this.#passedOver = undefined;
    this.#results.push(record.undated ? { ...record, time: this.#lastTime } : record);
  }
}

const canBeShared = ({ fields }: Layer): boolean => Object.keys(fields).length <= MAX_SHARED_KEYS;

/** Whether a line went to stdout or stderr is worth knowing only of plain text, which has no level. */
function withoutStream(layer: Layer): Layer {
  const { stream } = layer.fields;
  const isStandard = stream === "stdout" || stream === "stderr";
  return isStandard ? { ...layer, hidden: [...(layer.hidden ?? []), "stream"] } : layer;
}
