import { isGroup, type Value } from "../values/value.ts";
import { COLORED, type Paint, type Palette, PLAIN } from "./color.ts";
import { harmless } from "./harmless.ts";
import type { Field, Line } from "./line.ts";
import { Block } from "./pretty-block.ts";
import { fits, inline, linesOf, showKey } from "./pretty-inline.ts";
import { shortenPaths } from "./short-paths.ts";

const LEVEL_COLUMNS = 5;
const TRACE_ID_COLUMNS = 8;
/** One attribute wider than this goes below the line. */
const ATTRIBUTE_COLUMNS = 64;
/** Once the attributes on the line are this wide, the rest go below it. */
const ALL_ATTRIBUTES_COLUMNS = 120;

export function levelPaint(level: number, paint: Palette): Paint {
  if (level >= 12) return paint.alarm;
  if (level >= 8) return paint.red;
  if (level >= 4) return paint.yellow;
  if (level >= 0) return paint.green;
  return level >= -4 ? paint.blue : paint.dim;
}

/** A built-in field on one line, with no key or quotes. */
function bare(field: Field | undefined): string {
  if (field === undefined) return "";
  return typeof field.value === "string" ? harmless(field.value) : inline(field.value);
}

/** A small attribute as `key=value`, and a small group as one such pair a member, with dotted keys. */
function pairs(key: string, value: Value): string {
  const members = isGroup(value) ? Object.entries(value) : [];
  if (members.length === 0) return `${showKey(key)}=${inline(value)}`;
  return members.map(([name, member]) => pairs(`${key}.${name}`, member)).join(" ");
}

/** Only a real id is cut: `replaceAttr` may have put something else in its place. */
function shortTraceId(field: Field | undefined): string {
  const id = bare(field);
  return /^[0-9a-f]{32}$/.test(id) ? id.slice(0, TRACE_ID_COLUMNS) : id;
}

function place(source: Field | undefined): string {
  const value = source?.value;
  if (!isGroup(value) || typeof value.file !== "string" || typeof value.line !== "number")
    return bare(source);
  const { file, line, function: caller } = value;
  const where = `${shortenPaths(file)}:${line}`;
  return harmless(typeof caller === "string" && caller !== "" ? `${caller} ${where}` : where);
}

const spaced = (parts: readonly string[], gap = " "): string => parts.filter(Boolean).join(gap);

/** Formats a record for people: one line, then anything large indented below it. Ends in a newline. */
export function formatPretty({ level, fields, attrs }: Line, style: { color: boolean }): string {
  const paint = style.color ? COLORED : PLAIN;
  const below = new Block(paint);

  const { msg } = fields;
  const [message = "", ...moreMessage] = typeof msg?.value === "string" ? linesOf(msg.value) : [bare(msg)];
  if (moreMessage.at(-1) === "") moreMessage.pop();
  below.quote(moreMessage);

  let small = "";
  for (const [key, value] of Object.entries(attrs)) {
    const onTheLine = small.length < ALL_ATTRIBUTES_COLUMNS && fits(value, ATTRIBUTE_COLUMNS);
    if (onTheLine) small = spaced([small, pairs(key, value)]);
    else below.attribute(key, value);
  }

  const levelName = bare(fields.level);
  const service = bare(fields.service);
  const logger = bare(fields.logger);
  const traceId = shortTraceId(fields.traceId);
  const source = place(fields.source);
  const opening = spaced([
    paint.dim(bare(fields.time)),
    levelName &&
      levelPaint(level, paint)(levelName) + " ".repeat(Math.max(0, LEVEL_COLUMNS - levelName.length)),
    paint.dim(service && `[${service}]`),
    paint.cyan(logger && `${logger}:`),
    level >= 8 ? paint.bold(message) : message,
  ]);
  const closing = spaced([paint.magenta(traceId && `trace=${traceId}`), paint.dim(source && `(${source})`)]);
  return `${spaced([opening.trimEnd(), paint.dim(small), closing], "  ").trim()}\n${below.text}`;
}
