import {
  type Bindings,
  ByteBuffer,
  checkOptions,
  type Handler,
  LAYOUT_RULES,
  type LineOptions,
  LineWriter,
  type LogRecord,
  lineEncoder,
  must,
  OutputHandler,
  oneOf,
  openOutput,
  rulesOption,
} from "@spanlog/core";
import { severityOf } from "./severity.ts";

const PREFIX_BYTES = "<6>".length;

/** The options of {@link journalHandler}. `time` is false by default, since the journal has its own. */
export interface JournalOptions extends LineOptions {
  /** The form of each entry's message. Text by default. */
  format?: "text" | "json" | undefined;
  /** The longest line, which must not pass journald's `LineMax`. By default 48 KiB, as there. */
  maxLineBytes?: number | undefined;
}

/**
 * Writes each record to stdout as one line with a prefix such as `<4>`, which journald takes as the entry's priority.
 * A record too long for one entry is shortened.
 *
 * @example
 * ```ts
 * import { createLogger } from "spanlog";
 * import { journalHandler } from "spanlog/system";
 *
 * const log = createLogger(journalHandler());
 * ```
 */
export function journalHandler(options: JournalOptions = {}): Handler {
  checkOptions("journalHandler", options, {
    format: oneOf("text", "json"),
    destination: must.beCheckedLater,
    level: must.beCheckedLater,
    sync: must.beBoolean,
    ...LAYOUT_RULES,
  });
  const { format = "text", maxLineBytes = 48 * 1024, time = false } = options;
  const levels = rulesOption("journalHandler", options.level);
  const lines = lineEncoder(format, { ...options, time, maxLineBytes: maxLineBytes - PREFIX_BYTES });
  const scratch = new ByteBuffer(4096);

  function encode(out: ByteBuffer, record: LogRecord, bindings: Bindings): void {
    // The prefix waits for the line, since a user's function may log while that is made.
    lines.encode(scratch, record, bindings);
    out.ascii(`<${severityOf(record.level)}>`);
    out.append(scratch.bytes.subarray(0, scratch.length));
    scratch.clear();
  }

  return new OutputHandler(new LineWriter({ encode }, openOutput(options), levels));
}
