import type { Source, SpanIds, Values } from "@spanlog/core";

/** A record as read from a line. */
export interface ParsedRecord {
  /** Milliseconds since 1970. An `undated` record has that of the record before it, or 0, to keep its place. */
  readonly time: number;
  /** Set if the line has no time that could be read. */
  readonly undated?: true | undefined;
  readonly level: number;
  readonly message: string;
  /** The logger's dotted name, or an empty string. */
  readonly logger: string;
  readonly service: string | undefined;
  /** Its `spanId` is empty if the line names only the trace. */
  readonly span: SpanIds | undefined;
  readonly source: Source | undefined;
  readonly attrs: Values;
}

/** Why a line gave no record. */
export interface Unreadable {
  readonly reason: string;
  /** Whether it is just other text, such as a banner, rather than a record that is damaged or ambiguous. */
  readonly isOtherText: boolean;
}
