import { checkOptions, must } from "../errors/option-checks.ts";
import { platform } from "../platform/platform.ts";
import { processState } from "../platform/process-state.ts";

/**
 * How much one record may hold. Past a limit, the value is cut with a visible marker. The attributes after a huge
 * one get a little extra room, at most 256 values and 16 KiB, so that an error logged with it is not lost.
 */
export interface Limits {
  /** Levels of nesting. 32 by default. In OTLP at most 31, groups included, since common parsers refuse more. */
  depth: number;
  /** Values in a record, at any depth. 10,000 by default. */
  values: number;
  /** Bytes of keys and values in a record, before a format's escaping. 1 MiB by default. */
  recordBytes: number;
  /** Bytes in one string or byte array. 256 KiB by default. */
  stringBytes: number;
  /**
   * Top-level attributes of a record in OTLP. 128 by default. The rest are counted as dropped. Set it before
   * `setup`.
   */
  otlpAttributes: number;
}

export const limits: Readonly<Limits> = processState("limits", () => ({
  depth: 32,
  values: 10_000,
  recordBytes: 1024 * 1024,
  stringBytes: 256 * 1024,
  otlpAttributes: 128,
}));

/** Encoders recurse, so depth has a ceiling that any stack can take. */
const MAX_DEPTH = 500;

/** Changes the given limits for the whole process, and returns all limits as they were before. */
export function setLimits(changes: Partial<Limits>): Limits {
  checkOptions("setLimits", changes, {
    depth: [`a whole number from 1 to ${MAX_DEPTH}`, (n) => must.beCount[1](n) && (n as number) <= MAX_DEPTH],
    values: must.beCount,
    recordBytes: must.beCount,
    stringBytes: must.beCount,
    otlpAttributes: must.beCount,
  });
  const before = { ...limits };
  Object.assign(limits, Object.fromEntries(Object.entries(changes).filter(([, n]) => n !== undefined)));
  return before;
}

export function truncated(what: string): string {
  return `[Truncated: ${what}]`;
}

const MARKER_BYTES = 48;

/** Text of at most `maxBytes` in UTF-8 (or just the marker), cut between characters and well-formed. */
export function fitText(text: string, maxBytes: number): string {
  if (text.length * 3 <= maxBytes || (text.length <= maxBytes && platform.utf8Length(text) <= maxBytes)) {
    return text.toWellFormed();
  }
  // The marker counts toward the limit, so that cutting a second time changes nothing.
  const room = Math.max(maxBytes - MARKER_BYTES, Math.min(maxBytes, MARKER_BYTES) >> 1, 0);
  const kept = platform.allocate(room);
  const start = platform.decode(kept, "utf8", 0, platform.writeUtf8(kept, text.slice(0, room + 1), 0));
  return `${start}…${truncated(`${text.length - start.length} more characters`)}`;
}
