import { invalid } from "../errors/option-checks.ts";
import { processState } from "../platform/process-state.ts";
import { levelsChanged } from "./level-cache.ts";

/** The named levels. Any integer is a level: the higher, the more severe. */
export const Level = Object.freeze({ trace: -8, debug: -4, info: 0, warn: 4, error: 8, fatal: 12 } as const);

/** A record's severity: any integer. */
export type Level = number;

/**
 * A level as a number, as a name in any case (`"warn"`, `"INFO+2"`, `"off"`), or as a {@link LevelVar}. Spellings
 * such as `"WRN"` and `"warning"` work too.
 */
export type LevelLike = Level | keyof typeof Level | "all" | "off" | (string & {}) | LevelVar;

const LEVELS_BY_NAME = new Map<string, Level>(
  Object.entries({
    ...Level,
    all: -Infinity,
    trc: Level.trace,
    dbg: Level.debug,
    inf: Level.info,
    information: Level.info,
    wrn: Level.warn,
    warning: Level.warn,
    err: Level.error,
    ftl: Level.fatal,
    critical: Level.fatal,
    off: Infinity,
    none: Infinity,
    silent: Infinity,
  }),
);

const NAMES_DESCENDING = Object.entries(Level)
  .map(([name, level]) => ({ name: name.toUpperCase(), level }))
  .reverse();

const custom = processState("levels", () => ({
  byName: new Map<string, Level>(),
  byLevel: new Map<Level, string>(),
}));

/** Names a level for the whole process. A built-in name's other spellings, such as `critical`, may be taken. */
export function nameLevel(name: string, level: Level): void {
  if (!Number.isInteger(level)) throw invalid(`the level "${name}"`, "an integer", level);
  const key = name.toLowerCase();
  if (custom.byName.get(key) === level) return;
  if (custom.byName.has(key) || Object.hasOwn(Level, key) || key === "all" || key === "off") {
    throw new TypeError(`spanlog: the level name "${name}" is taken`);
  }
  if (/^[A-Z]+$/.test(levelName(level)))
    throw new TypeError(`spanlog: level ${level} is ${levelName(level)} already`);
  custom.byName.set(key, level);
  custom.byLevel.set(level, name.toUpperCase());
}

function levelNamed(name: string): Level | undefined {
  return custom.byName.get(name) ?? LEVELS_BY_NAME.get(name);
}

/** A level's printed name: `INFO`, or the nearest name below it with the distance, like `INFO+2`. */
export function levelName(level: Level): string {
  if (!Number.isFinite(level)) return level > 0 ? "OFF" : "ALL";
  const own = custom.byLevel.get(level);
  if (own !== undefined) return own;
  const base = NAMES_DESCENDING.find((named) => named.level <= level);
  if (base === undefined) return `TRACE${level - Level.trace}`;
  return base.level === level ? base.name : `${base.name}+${level - base.level}`;
}

/** The level that a value stands for, or undefined if it is none. `all` and `off` are infinite. */
export function readLevel(value: unknown): Level | undefined {
  if (typeof value === "number") return Math.floor(value) === value ? value : undefined;
  if (isLevelVar(value)) return value.level;
  if (typeof value !== "string") return undefined;
  const exact = levelNamed(value);
  if (exact !== undefined) return exact;
  const [whole, name, offset] =
    /^(?:([a-z]+)(?=[+-]|$))?([+-]?\d{1,15})?$/.exec(value.trim().toLowerCase()) ?? [];
  const base = name === undefined ? 0 : levelNamed(name);
  return whole && base !== undefined ? base + Number(offset ?? 0) : undefined;
}

/** Like {@link readLevel}, but throws an error that says what `name` must be. */
export function toLevel(value: LevelLike, name = "a level"): Level {
  const level = readLevel(value);
  if (level !== undefined) return level;
  throw invalid(name, `an integer or one of ${Object.keys(Level).join(", ")}, all, off`, value);
}

/** A level that can be changed while running. Every handler that was given it follows at once. */
export class LevelVar {
  #level: Level;

  constructor(level: LevelLike = Level.info) {
    this.#level = toLevel(level);
  }

  /** The current level. */
  get level(): Level {
    return this.#level;
  }

  /** Changes the level. Throws if the value is no level, and keeps the old one. */
  set(level: LevelLike): void {
    this.#level = toLevel(level);
    levelsChanged();
  }

  /** The name of the current level. */
  toString(): string {
    return levelName(this.#level);
  }
}

/** Goes by shape, since the value may come from another copy of spanlog. */
export function isLevelVar(value: unknown): value is LevelVar {
  return typeof (value as LevelVar | undefined)?.level === "number" && "set" in (value as LevelVar);
}

/** A handler's `level` option as something to follow. */
export function levelOption(owner: string, level: LevelLike = Level.info): LevelVar {
  return isLevelVar(level) ? level : new LevelVar(toLevel(level, `option "level" of ${owner}`));
}
