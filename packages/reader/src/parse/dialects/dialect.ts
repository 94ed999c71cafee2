import { type Level, owns, type Values } from "@spanlog/core";
import { KeyPath } from "./key-path.ts";
import { byName, type LevelScale } from "./levels.ts";

/** Where a format keeps the built-in fields. Each list holds keys or dotted paths, and the first that a line has counts. */
export interface Names<Key = string> {
  readonly time: readonly Key[];
  readonly level: readonly Key[];
  readonly message: readonly Key[];
  readonly logger: readonly Key[];
  readonly service: readonly Key[];
  /** Keys that name the service and stay attributes, because people filter by them. */
  readonly serviceAttribute: readonly Key[];
  /** The keys of a trace id, a span id and the flags. */
  readonly ids: readonly (readonly Key[])[];
  /** Such keys that count only when both ids are there. */
  readonly pairedIds: readonly (readonly Key[])[];
  /** The keys of a file, a line and a function. One key alone holds Go's `file.go:line`. */
  readonly source: readonly (readonly Key[])[];
}

/** What a format needs beyond its names. */
export interface Rules {
  readonly levels: LevelScale;
  /** The level of a line that has none, where that is how the format says it. */
  readonly impliedLevel?: Level | undefined;
  /** A key that gives the level more exactly, if it holds a known one. */
  readonly exactLevel?: string | undefined;
  /** Built-in keys that the logger writes after the attributes, so that the last of a repeat is its own. */
  readonly writtenLast?: readonly string[] | undefined;
  /** Fills in a message that is a template. */
  readonly render?: ((template: string, key: string, fields: Values) => string) | undefined;
  /** Keys that only name the format, or repeat what the line says elsewhere. */
  readonly redundant?: ((fields: Values) => readonly (string | false | undefined)[]) | undefined;
  /** Whether the logger put `attr.` before this key because the bare key was reserved. */
  readonly isEscaped?: ((key: string) => boolean) | undefined;
}

export interface Dialect extends Names<KeyPath>, Rules {}

/** A dialect from its description. What that leaves out, the format does not have. */
export function dialect(given: Partial<Names & Rules>): Dialect {
  const paths = (keys: readonly string[] = []): KeyPath[] => keys.map((key) => new KeyPath(key));
  // Every member is set, so that all dialects have one shape.
  return {
    time: paths(given.time),
    level: paths(given.level),
    message: paths(given.message),
    logger: paths(given.logger),
    service: paths(given.service),
    serviceAttribute: paths(given.serviceAttribute),
    ids: (given.ids ?? []).map((keys) => paths(keys)),
    pairedIds: (given.pairedIds ?? []).map((keys) => paths(keys)),
    source: (given.source ?? []).map((keys) => paths(keys)),
    levels: given.levels ?? byName,
    impliedLevel: given.impliedLevel,
    exactLevel: given.exactLevel,
    writtenLast: given.writtenLast,
    render: given.render,
    redundant: given.redundant,
    isEscaped: given.isEscaped,
  };
}

/** Whether the line has the first key, and has it before the second if it has that too. */
export function precedes(fields: Values, first: string, second: string): boolean {
  for (const key in fields) if (key === first || key === second) return key === first && owns(fields, key);
  return false;
}
