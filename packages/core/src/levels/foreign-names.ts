import { Level, readLevel } from "./level.ts";

/** Other loggers' names that spanlog has none for. */
const otherNames = (): Record<string, Level> => ({
  silly: Level.trace,
  finest: Level.trace,
  finer: Level.trace + 2,
  fine: Level.debug,
  dbug: Level.debug,
  verbose: Level.debug + 1,
  http: Level.debug + 2,
  config: Level.debug + 2,
  default: Level.info,
  informational: Level.info,
  log: Level.info,
  notice: Level.info + 2,
  success: Level.info + 2,
  eror: Level.error,
  exception: Level.error,
  severe: Level.error,
  dpanic: Level.error + 2,
  crit: Level.fatal,
  panic: Level.fatal,
  alert: Level.fatal + 1,
  emerg: Level.fatal + 2,
  emergency: Level.fatal + 2,
});

let others: Map<string, Level> | undefined;

/** What another logger means by the name of a level, in any case. */
export function levelOfForeignName(given: string): Level | undefined {
  others ??= new Map(Object.entries(otherNames()));
  const name = given.trim().toLowerCase();
  const level = /^[a-z]/.test(name) ? (readLevel(name) ?? others.get(name)) : undefined;
  return Number.isFinite(level) ? level : undefined;
}
