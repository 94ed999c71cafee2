import { isLoneName, isTerminal, LevelRules, levelName, type OnError, report } from "@spanlog/core";
import { isSdkDisabled, parseVariable, readKeywords } from "@spanlog/otlp";
import { type CheckedConfig, checkConfig, FORMATS } from "./config.ts";
import { openDestination } from "./destination.ts";

/** pino's 10 is missing, since that is a level between error and fatal here. */
const PINO_LEVELS = new Map(
  Object.entries({ 20: "debug", 30: "info", 40: "warn", 50: "error", 60: "fatal" }),
);

/** A destination that cannot be used must cost a warning, and not the start of the program. */
function withOpenableDestination(config: CheckedConfig): CheckedConfig {
  if (config.destination !== undefined) isTerminal(openDestination(config.destination));
  return config;
}

/** Reads the variables that `setup` honours. An empty one is unset; a wrong one is reported, then ignored. */
export class Environment {
  readonly #onError: OnError | undefined;

  constructor(onError: OnError | undefined) {
    this.#onError = onError;
  }

  /** `LOG_CONFIG`, and over it `LOG_LEVEL` and `LOG_FORMAT`. */
  config(): CheckedConfig {
    const format = readKeywords(
      "LOG_FORMAT",
      "json, text, pretty, gcp, ecs or datadog",
      this.#onError,
      (text) => FORMATS.find((each) => each === text),
    );
    return {
      ...parseVariable("LOG_CONFIG", this.#onError, (text) =>
        withOpenableDestination(checkConfig("it", JSON.parse(text))),
      ),
      ...parseVariable("LOG_LEVEL", this.#onError, (text) => ({ level: this.#levelString(text) })),
      ...(format && { format }),
    };
  }

  sdkDisabled(): boolean {
    return isSdkDisabled(this.#onError);
  }

  /** Whether `OTEL_LOGS_EXPORTER` leaves OTLP on. `console` asks for what the console output gives already. */
  exportsOtlp(): boolean {
    const parse = (text: string): boolean | undefined => {
      const names = text.split(",").map((name) => name.trim());
      if (!names.every((name) => ["otlp", "console", "none", ""].includes(name))) return undefined;
      return names.includes("otlp") && !names.includes("none");
    };
    return readKeywords("OTEL_LOGS_EXPORTER", "otlp, console or none", this.#onError, parse) ?? true;
  }

  #levelString(text: string): string {
    const pinoName = PINO_LEVELS.get(text.trim());
    // A custom level may have that number.
    if (pinoName !== undefined && levelName(Number(text)).startsWith("FATAL+")) {
      report(
        this.#onError,
        `LOG_LEVEL is above fatal, so it was read as pino's number for "${pinoName}"; use the name`,
      );
      return pinoName;
    }
    const rules = String(new LevelRules(text));
    const level = /^\s*\d+\s*$/.test(text) ? levelName(Number(text)) : "";
    if (text.trim() === "10" || level.startsWith("FATAL+"))
      report(
        this.#onError,
        `LOG_LEVEL is ${level} on spanlog's scale, where info is 0, so little is logged; use a name`,
      );
    if (isLoneName(text)) {
      report(
        this.#onError,
        `LOG_LEVEL is no level, so it was read as a logger's name; to mean that, write "${text}=all"`,
      );
    }
    return rules;
  }
}
