// The dialects of a line: how to know each logger's, and where it keeps the built-in fields.
import { isGroup, Level, owns, type Value, type Values } from "@spanlog/core";
import { type Dialect, dialect, type Names, precedes, type Rules } from "./dialect.ts";
import { numberIn, openTelemetryScale, pinoScale, pythonScale, syslogScale, withNames } from "./levels.ts";
import { isOfPreset, presetDialects } from "./presets.ts";
import { fillInOrder, fillNamed } from "./templates.ts";
import { idsIn, USUAL } from "./usual-names.ts";

type Test = (fields: Values) => boolean;

interface Row {
  readonly name: string;
  readonly matches: Test;
  readonly dialect: Dialect;
}

/** A row's names are tried before the usual ones. */
function row(name: string, matches: Test, own: Partial<Names & Rules> = {}): Row {
  const names = Object.entries(USUAL).map(([key, usual]) => [
    key,
    [...(own[key as keyof Names] ?? []), ...usual],
  ]);
  return { name, matches, dialect: dialect({ ...own, ...Object.fromEntries(names) }) };
}

/** Lines that have all these keys, and no `msg`: where there is one, such keys are attributes. */
function has(...keys: string[]): Test {
  return (fields) => {
    for (const key of keys) if (!owns(fields, key)) return false;
    return fields.msg === undefined;
  };
}

const inGroup = (value: Value | undefined, key: string): boolean =>
  isGroup(value) && value[key] !== undefined;

const SERILOG = {
  levels: withNames({ Verbose: Level.trace }),
  render: (template, key, fields) =>
    key === "@mt" || key === "MessageTemplate" ? fillNamed(template, fields.Properties ?? fields) : template,
} satisfies Partial<Rules>;

const SEVERITY_KEYS = [
  "severity_text",
  "severityText",
  "SeverityText",
  "severity_number",
  "severityNumber",
  "SeverityNumber",
];

const MONGODB_LEVELS = { F: Level.fatal, E: Level.error, W: Level.warn, I: Level.info, D: Level.debug };
const MONGODB_DEBUG_LEVELS = [1, 2, 3, 4, 5].map((step) => [`D${step}`, Level.debug + 1 - step]);

/** The first row that matches counts. Loggers that differ only in the order of their keys are told apart by it. */
function rows(): Row[] {
  const presets = presetDialects();
  return [
    row(
      "spanlog, slog",
      (f) =>
        f.msg !== undefined &&
        typeof f.level === "string" &&
        precedes(f, "time", "level") &&
        numberIn(f.level) === undefined,
    ),
    row("GELF", (f) => f.short_message !== undefined && f.message === undefined && f.msg === undefined, {
      message: ["short_message"],
      logger: ["_logger"],
      ids: [["_trace_id", "_span_id"]],
      levels: syslogScale,
    }),
    row("Monolog", has("level", "level_name", "channel", "datetime"), {
      level: ["level_name"],
      logger: ["channel"],
    }),
    row("pino, bunyan", (f) => numberIn(f.level) !== undefined, {
      logger: ["logger", "name"],
      source: [["src.file", "src.line", "src.func"]],
      levels: pinoScale,
      writtenLast: ["msg"],
    }),
    row(
      "pino with names for levels",
      (f) =>
        f.level !== undefined &&
        (typeof f.time === "number" || f.pid !== undefined) &&
        f.msg !== undefined &&
        precedes(f, "time", "msg") &&
        precedes(f, "time", "message"),
      { writtenLast: ["msg"] },
    ),
    ...presets.map((preset) => ({
      name: `the preset with ${preset.levelKey}`,
      // In Python's lines, a `status` after the level is the user's.
      matches: (f: Values) => isOfPreset(f, preset) && !precedes(f, "levelname", preset.levelKey),
      dialect: preset.dialect,
    })),
    {
      name: "ECS, nested",
      matches: (f) => f.level === undefined && f.msg === undefined && inGroup(f.log, "level"),
      dialect: presets[0].dialect,
    },
    row("MongoDB", (f) => f.level === undefined && inGroup(f.t, "$date"), {
      time: ["t.$date.$numberLong", "t.$date"],
      level: ["s"],
      logger: ["c"],
      levels: withNames({ ...MONGODB_LEVELS, ...Object.fromEntries(MONGODB_DEBUG_LEVELS) }),
    }),
    row("zap", (f) => precedes(f, "ts", "time") && precedes(f, "ts", "msg"), { time: ["ts"] }),
    row(
      "zerolog",
      (f) =>
        f.msg === undefined &&
        f.message !== undefined &&
        precedes(f, "time", "message") &&
        precedes(f, "level", "time"),
      {
        writtenLast: ["time", "message"],
      },
    ),
    row("logstash-logback-encoder", has("@timestamp", "logger_name"), {
      time: ["@timestamp"],
      logger: ["logger_name"],
      source: [["caller_file_name", "caller_line_number", "caller_method_name"]],
    }),
    row("logback's JsonEncoder, Log4j 2's JsonLayout", has("loggerName"), {
      time: ["instant", "timeMillis"],
      message: ["formattedMessage"],
      logger: ["loggerName"],
      ids: [...idsIn("mdc"), ...idsIn("contextMap")],
      source: [["source.file", "source.line", "source.method"]],
      render: (template, key, fields) => (key === "message" ? fillInOrder(template, fields) : template),
    }),
    row("Serilog, compact", (f) => f["@t"] !== undefined && f.level === undefined, {
      ...SERILOG,
      time: ["@t"],
      level: ["@l"],
      impliedLevel: Level.info,
      message: ["@m", "@mt"],
      logger: ["SourceContext"],
      ids: [["@tr", "@sp"]],
    }),
    row("Serilog", has("MessageTemplate"), {
      ...SERILOG,
      message: ["RenderedMessage", "Message", "MessageTemplate"],
      logger: ["Properties.SourceContext"],
      ids: idsIn("Properties"),
    }),
    row("Microsoft's JSON console", has("LogLevel", "Category"), {
      level: ["LogLevel"],
      logger: ["Category"],
      ids: idsIn("Scopes.0"),
    }),
    row(
      "python-json-logger",
      (f) => (f.levelname !== undefined || f.levelno !== undefined) && f.level === undefined,
      {
        time: ["timestamp", "created", "asctime"],
        level: ["levelname", "levelno"],
        message: ["message"],
        logger: ["name"],
        source: [
          ["pathname", "lineno", "funcName"],
          ["filename", "lineno", "funcName"],
        ],
        levels: pythonScale,
      },
    ),
    row("loguru", (f) => f.level === undefined && f.text !== undefined && inGroup(f.record, "level"), {
      time: ["record.time.repr"],
      // Users add levels of their own, so the number is more reliable.
      level: ["record.level.no"],
      message: ["record.message"],
      logger: ["record.name"],
      ids: idsIn("record.extra"),
      source: [["record.file.path", "record.line", "record.function"]],
      levels: pythonScale,
    }),
    row("structlog", (f) => f.msg === undefined && typeof f.event === "string" && f.message === undefined, {
      time: ["timestamp"],
      message: ["event"],
    }),
    row(
      "Rust's tracing",
      (f) =>
        f.msg === undefined &&
        f.level !== undefined &&
        (isGroup(f.fields)
          ? f.message === undefined
          : typeof f.target === "string" && precedes(f, "timestamp", "level")),
      {
        time: ["timestamp"],
        message: ["fields.message"],
        logger: ["target"],
        ids: [...idsIn("fields"), ...idsIn("span")],
        source: [["filename", "line_number"]],
      },
    ),
    row("Roarr", (f) => f.level === undefined && f.sequence !== undefined && inGroup(f.context, "logLevel"), {
      level: ["context.logLevel"],
      logger: ["context.namespace"],
      levels: pinoScale,
    }),
    row(
      "OpenTelemetry's data model, as SDKs print it",
      (f) =>
        f.level === undefined &&
        (f.msg ?? f.message) === undefined &&
        (f.body ?? f.Body) !== undefined &&
        SEVERITY_KEYS.some((key) => f[key] !== undefined),
      {
        time: ["timestamp", "time_unix_nano", "timeUnixNano"],
        level: SEVERITY_KEYS,
        message: ["body", "Body"],
        levels: openTelemetryScale,
      },
    ),
    row("log4js", has("startTime", "categoryName"), {
      time: ["startTime"],
      level: ["level.levelStr"],
      message: ["data.0"],
      logger: ["categoryName"],
    }),
    row(
      "Lambda's platform events",
      (f) =>
        f.level === undefined &&
        f.record !== undefined &&
        typeof f.type === "string" &&
        f.type.startsWith("platform."),
      {
        message: ["type"],
        impliedLevel: Level.info,
      },
    ),
    // It sorts its keys, so `msg` and `time` come later if they are there, and are the user's. logrus sorts
    // too, but always has its time as text.
    row(
      "winston",
      (f) =>
        f.level !== undefined &&
        precedes(f, "message", "msg") &&
        precedes(f, "message", "time") &&
        (f.timestamp !== undefined || typeof f.time !== "string"),
      {
        time: ["timestamp", "@timestamp"],
        message: ["message"],
      },
    ),
  ];
}

let table: readonly Row[] | undefined;
let usual: Dialect | undefined;

/** The dialect in which a line with these fields is written. Most loggers need no row: they use the usual names. */
export function dialectOf(fields: Values): Dialect {
  table ??= rows();
  for (const { matches, dialect } of table) if (matches(fields)) return dialect;
  usual ??= dialect(USUAL);
  return usual;
}
