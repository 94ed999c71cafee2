import { Level, levelOfForeignName, severities, type Value } from "@spanlog/core";
import { withoutEscapes } from "../terminal-escapes.ts";

/** What a dialect's level means. Numbers mean opposite things to different loggers, so each has its own. */
export type LevelScale = (value: Value) => Level | undefined;

/** The number, if the value is one or spells one. */
export function numberIn(value: Value | undefined): number | undefined {
  if (typeof value === "number") return value;
  return typeof value === "string" && /^\d{1,15}$/.test(value) ? Number(value) : undefined;
}

export const byName: LevelScale = (value) =>
  typeof value === "string" ? levelOfForeignName(withoutEscapes(value)) : undefined;

function orByNumber(fromNumber: (number: number) => Level | undefined): LevelScale {
  return (value) => {
    const number = numberIn(value);
    return number === undefined ? byName(value) : fromNumber(number);
  };
}

/** The usual names, after a dialect's own. */
export function withNames(names: Record<string, Level>): LevelScale {
  const own = new Map<Value, Level>(Object.entries(names));
  return (value) => own.get(value) ?? byName(value);
}

/** Ten for each level, with info at `info`. Hundreds are on some other scale. Adding 0 turns -0 into 0. */
function scaleOfTens(info: number, least: number): LevelScale {
  return orByNumber((number) =>
    number >= least && number < 100 ? Math.round((number - info) * 0.4) + 0 : undefined,
  );
}

export const pinoScale: LevelScale = scaleOfTens(30, 10);
export const pythonScale: LevelScale = scaleOfTens(20, 1);
export const syslogScale: LevelScale = orByNumber((number) => severities()[number]?.[1]);
/** OpenTelemetry's severity numbers are spanlog's levels, nine up. */
export const openTelemetryScale: LevelScale = orByNumber((number) =>
  Number.isInteger(number) && number >= 1 && number <= 24 ? number - 9 : undefined,
);
/** Google's runs from 100 for debug to 800 for an emergency, and 0 is none given. */
export const googleScale: LevelScale = orByNumber((number) =>
  number === 0 ? Level.info : severities()[8 - number / 100]?.[1],
);
