import { KeyCache } from "../caches/key-cache.ts";
import { check, type Rule } from "../errors/option-checks.ts";
import type { CallContext } from "./forced-level.ts";
import { impliedCallContext } from "./forced-level.ts";
import { isLevelVar, Level, type LevelLike, LevelVar, levelName, levelOption, readLevel } from "./level.ts";
import { levelsChanged } from "./level-cache.ts";

const EVERY_LOGGER = "*";
const NAME = /^(?:\*|[^\s,=*.-][^\s,=*]*(?<!\.))$/;
const beName: Rule = ['a dotted name or "*"', (value) => typeof value === "string" && NAME.test(value)];

function parseEntry(entry: string, position: number): [name: string, level: Level] {
  const mistake = (what: string, offset: number): SyntaxError =>
    new SyntaxError(`${what} at position ${position + offset + 1} of the level string`);
  const forAll = readLevel(entry);
  if (forAll !== undefined) return [EVERY_LOGGER, forAll];
  const equals = entry.indexOf("=");
  const isOff = equals < 0 && entry.startsWith("-");
  const name = equals < 0 ? entry.slice(isOff ? 1 : 0) : entry.slice(0, equals).trimEnd();
  if (!NAME.test(name)) throw mistake(`${JSON.stringify(name)} is no logger name`, isOff ? 1 : 0);
  if (equals < 0) return [name, isOff ? Infinity : -Infinity];
  const text = entry.slice(equals + 1).trimStart();
  const level = readLevel(text);
  if (level === undefined) throw mistake(`${JSON.stringify(text)} is no level`, entry.length - text.length);
  return [name, level];
}

function parse(text: string): Map<string, LevelVar> {
  const rules = new Map([[EVERY_LOGGER, new LevelVar(Level.info)]]);
  for (const { 0: entry, index } of text.matchAll(/[^\s,;][^,;]*/g)) {
    const [name, level] = parseEntry(entry.trimEnd(), index);
    rules.set(name, new LevelVar(level));
  }
  return rules;
}

/** Whether `level` reaches `least`, or the level forced in its place. A `least` of `firmFrom` or above is never lowered. */
export function meetsLevel(
  least: Level,
  level: Level,
  call: CallContext | undefined,
  firmFrom: Level,
): boolean {
  const { forcedLevel } = call ?? impliedCallContext();
  if (forcedLevel === undefined) return level >= least;
  return level >= forcedLevel && (least < firmFrom || level >= least);
}

/**
 * Levels for named loggers, from a string such as `*=info,http,-sql,authn=info+1`: a bare name turns
 * everything on, a minus turns it off, and the longest dotted prefix wins. Changes apply at once.
 */
export class LevelRules {
  #rules = new Map<string, LevelVar>();
  /** The rule for every logger, while there is no other. */
  #only: LevelVar | undefined;
  readonly #byName = new KeyCache<LevelVar>(10_000, 1024);

  constructor(rules: LevelLike = Level.info) {
    this.set(rules);
  }

  /** Replaces all rules by a level or a level string. A mistake throws with its position, and changes nothing. */
  set(rules: LevelLike): void {
    this.#rules =
      typeof rules === "string" ? parse(rules) : new Map([[EVERY_LOGGER, levelOption("LevelRules", rules)]]);
    this.#changed();
  }

  /** Sets the rule for one name, or with undefined removes it. `*` then goes back to info. */
  setRule(name: string, level: LevelLike | undefined): void {
    check("the name of a level rule", name, beName);
    if (level === undefined && name !== EVERY_LOGGER) this.#rules.delete(name);
    else this.#rules.set(name, isLevelVar(level) ? level : new LevelVar(level));
    this.#changed();
  }

  /** The least level for the logger of this name. */
  levelOf(name: string): Level {
    return (this.#only ?? this.#byName.recall(name) ?? this.#find(name)).level;
  }

  /**
   * Whether an output with these rules takes a record: what its `enabled` should return. A level forced on the
   * call takes the place of a rule, but lowers none at error or above, so that alerts get no debug lines.
   */
  allows(level: Level, name: string, call?: CallContext): boolean {
    return meetsLevel(this.levelOf(name), level, call, Level.error);
  }

  /** The rules as a level string, which `set` reads back. */
  toString(): string {
    return [...this.#rules].map(([name, { level }]) => `${name}=${levelName(level).toLowerCase()}`).join(",");
  }

  #find(name: string): LevelVar {
    let prefix = name;
    while (prefix !== "" && !this.#rules.has(prefix))
      prefix = prefix.slice(0, Math.max(prefix.lastIndexOf("."), 0));
    return this.#byName.remember(name, this.#rules.get(prefix || EVERY_LOGGER) as LevelVar);
  }

  #changed(): void {
    levelsChanged();
    this.#only = this.#rules.size === 1 ? this.#rules.get(EVERY_LOGGER) : undefined;
    this.#byName.clear();
  }
}

/** What a handler's `level` option takes: a level, a level string, or rules to follow. */
export type LevelOption = LevelLike | LevelRules;

/** Whether this is one word and no level: as a whole level string, that is more likely a typo than a name. */
export function isLoneName(text: unknown): boolean {
  return typeof text === "string" && /^\s*\w[^,;=]*$/.test(text) && readLevel(text) === undefined;
}

/** A handler's `level` option as rules to follow. Throws an error that names the option. */
export function rulesOption(owner: string, level: LevelOption = Level.info): LevelRules {
  if (typeof (level as LevelRules | null)?.levelOf === "function") return level as LevelRules;
  if (typeof level !== "string") return new LevelRules(levelOption(owner, level as LevelLike));
  try {
    if (isLoneName(level))
      throw new Error(`"${level}" is no level; for a logger of that name, write "${level}=all"`);
    return new LevelRules(level);
  } catch (cause) {
    throw new TypeError(`spanlog: option "level" of ${owner} is wrong: ${(cause as Error).message}`, {
      cause,
    });
  }
}
