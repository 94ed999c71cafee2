import {
  ATTR_PREFIX,
  EXACT_LEVEL_KEY,
  firstError,
  isGroup,
  type Preset,
  presetSchema,
  ReservedKeys,
  severities,
  type Value,
  type Values,
} from "@spanlog/core";
import { type Dialect, dialect, type Names, type Rules } from "./dialect.ts";
import { CAMEL_CASE_IDS, ECS_IDS, GOOGLE_IDS, OWN_IDS, USUAL } from "./usual-names.ts";

/** How to know and read the lines of one of `jsonHandler`'s presets, and those of the vendor's own loggers. */
export interface PresetDialect {
  readonly timeKey: string;
  readonly levelKey: string;
  /** Whether this value of the level's key marks a line as the preset's. */
  readonly isLevel: (text: string) => boolean;
  readonly dialect: Dialect;
}

/** With this resource, a preset reserves every key that the line's writer may have reserved. */
const FULL_RESOURCE: Values = { "deployment.environment.name": "any", "service.version": "any" };

function preset(
  name: Preset,
  levelKey: string,
  isLevel: (text: string) => boolean,
  own: Partial<Names & Rules>,
): PresetDialect {
  const { timeKey, loggerKey, reserved, reservedForGroups } = presetSchema(name, FULL_RESOURCE);
  const keys = new ReservedKeys(reserved, reservedForGroups);
  return {
    timeKey,
    levelKey,
    isLevel,
    dialect: dialect({
      time: [timeKey, ...USUAL.time],
      level: [levelKey],
      exactLevel: EXACT_LEVEL_KEY,
      message: ["message"],
      logger: [loggerKey, "logger"],
      pairedIds: [ECS_IDS],
      isEscaped: (key) => keys.escape(key.slice(ATTR_PREFIX.length)) === key,
      ...own,
      service: [...(own.service ?? []), "service"],
      ids: [...(own.ids ?? []), OWN_IDS, CAMEL_CASE_IDS],
      source: [...(own.source ?? []), ...USUAL.source],
    }),
  };
}

function onScale(spell: (name: string) => string): (text: string) => boolean {
  const names = new Set(severities().map(([name]) => spell(name)));
  return (text) => names.has(text);
}

/** The value if it is a group with no other members than these, so that dropping it loses nothing. */
function groupOf(value: Value | undefined, ...members: string[]): Values | undefined {
  return isGroup(value) && Object.keys(value).every((key) => members.includes(key)) ? value : undefined;
}

/** Whether it is the stack of an error that is among the attributes too. */
function repeatsError(fields: Values, stack: Value | undefined): boolean {
  return stack !== undefined && firstError(fields)?.stack === stack;
}

const GOOGLE_SOURCE = ["file", "line", "function"].map(
  (key) => `logging.googleapis.com/sourceLocation.${key}`,
);

/** In the order tried. Each preset reserves the level's key of those before it. */
export function presetDialects(): readonly [ecs: PresetDialect, ...PresetDialect[]] {
  return [
    preset("ecs", "log.level", () => true, {
      service: ["service.name"],
      ids: [ECS_IDS],
      source: [["log.origin.file.name", "log.origin.file.line", "log.origin.function"]],
      redundant: (fields) => [
        "ecs.version",
        fields["event.dataset"] === fields["service.name"] && "event.dataset",
        repeatsError(fields, groupOf(fields.error, "type", "message", "stack_trace")?.stack_trace) && "error",
      ],
    }),
    preset(
      "gcp",
      "severity",
      onScale((name) => name.toUpperCase()),
      {
        service: ["serviceContext.service"],
        ids: [GOOGLE_IDS],
        source: [GOOGLE_SOURCE],
        redundant: (fields) => [repeatsError(fields, fields.stack_trace) && "stack_trace"],
      },
    ),
    preset(
      "datadog",
      "status",
      onScale((name) => name),
      {
        source: [["logger.file_name", "logger.line_number", "logger.method_name"]],
        redundant: (fields) => [
          fields.span_id !== undefined && groupOf(fields.dd, "trace_id", "span_id") && "dd",
          repeatsError(fields, groupOf(fields.error, "kind", "message", "stack")?.stack) && "error",
        ],
      },
    ),
  ];
}

/** Whether a line is written in a preset's names. */
export function isOfPreset(fields: Values, { levelKey, isLevel }: PresetDialect): boolean {
  if (fields.level !== undefined || fields.msg !== undefined || fields.message === undefined) return false;
  const level = fields[levelKey];
  return typeof level === "string" && isLevel(level);
}
