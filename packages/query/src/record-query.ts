/**
 * Which records are wanted: those that meet every field given. It is plain data, and every field also
 * works as text, so it can come from a URL or a command line. An empty string counts as not given.
 */
export interface RecordQuery {
  /** The least level, by name or number. */
  level?: string | number | undefined;
  /** From this time on: milliseconds since 1970, an ISO 8601 time, an age such as `1h30m`, `today` or `09:30`. */
  since?: string | number | undefined;
  /** Before this time, in the same forms. */
  until?: string | number | undefined;
  /** A logger and those under it: `db` matches `db` and `db.pool`, but not `dbx`. */
  logger?: string | undefined;
  /** A trace id, or the start of one, in any letter case. */
  traceId?: string | undefined;
  /** Text in the message or in any value, in any letter case. Eight or more digits also find an id that starts so. */
  text?: string | undefined;
  /** More such texts, which must all be there. */
  texts?: readonly string[] | undefined;
  /** Values by dotted path, compared as text: `7` matches `"7"`. A list matches if one of its items does. */
  attrs?: Readonly<Record<string, string | number | boolean | null>> | undefined;
  /** Dotted paths that must be present. */
  has?: readonly string[] | undefined;
  /**
   * Conditions such as `count>=5`, `level=error` or `user.id!=7`; a name alone must be present.
   * A name is an attribute's dotted path, or a built-in field as a JSON line names it.
   */
  where?: readonly string[] | undefined;
}

/** What a query reads of a record. A `LogRecord` is one. */
export interface QueriedRecord {
  readonly time: number;
  readonly level: number;
  readonly message: string;
  readonly logger: string;
  /** Where a record has one, it is found under the path `service` too. */
  readonly service?: string | undefined;
  readonly span?: { readonly traceId: string; readonly spanId?: string | undefined } | undefined;
  readonly source?: unknown;
  readonly attrs: object;
}

export type RecordTest = (record: QueriedRecord) => boolean;
