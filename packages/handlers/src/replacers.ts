import { type Attr, check, listOf, must, type ReplaceAttr, toValue } from "@spanlog/core";

/** Ready-made `replaceAttr` functions. A path is a built-in field's key or an attribute's dotted path. */
export interface Replacers {
  /** Applies each function to the result of the one before, until one drops the field. */
  chain(...steps: ReplaceAttr[]): ReplaceAttr;
  /** Gives new keys by path, as in `{ msg: "message", "user.id": "uid" }`. A field stays in its group. */
  rename(keys: Readonly<Record<string, string>>): ReplaceAttr;
  /** Leaves out the fields and groups at these paths. */
  drop(...paths: string[]): ReplaceAttr;
  /** Writes milliseconds like `1.5s`: at these paths, or else under `duration`, `ms` and keys ending in `Ms` or `_ms`. */
  durations(...paths: string[]): ReplaceAttr;
  /**
   * Writes attributes that are dates as `format` returns them. The line's own time has the `time` option. A string
   * in the ISO form of a Date counts as one.
   */
  dates(format: (date: Date) => unknown): ReplaceAttr;
  /** Writes the levels as `TRC`, `DBG`, `INF`, `WRN`, `ERR` and `FTL`. In a chain, put it before a rename of `level`. */
  shortLevels(): ReplaceAttr;
}

const SHORT_LEVELS = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries({
    TRACE: "TRC",
    DEBUG: "DBG",
    INFO: "INF",
    WARN: "WRN",
    ERROR: "ERR",
    FATAL: "FTL",
  }),
);

/** What the value rules make of a Date. */
const DATE_TEXT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

const DURATION_KEY = /^(?:duration|ms)$|[a-z\d]Ms$|[_.]ms$/;

function pathOf(groups: readonly string[], { key }: Attr): string {
  return groups.length === 0 ? key : `${groups.join(".")}.${key}`;
}

function durationText(ms: number): string {
  if (ms < 0) return `-${durationText(-ms)}`;
  const micros = Math.round(ms * 1000);
  if (micros > 0 && micros < 1000) return `${micros}µs`;
  if (micros < 1_000_000) return `${micros / 1000}ms`;
  const whole = Math.round(ms);
  const hours = Math.floor(whole / 3_600_000);
  const minutes = Math.floor(whole / 60_000) % 60;
  return `${hours > 0 ? `${hours}h` : ""}${whole >= 60_000 ? `${minutes}m` : ""}${(whole % 60_000) / 1000}s`;
}

/** Ready-made `replaceAttr` functions, for the line formats. */
export const replacers: Replacers = {
  chain(...steps) {
    check("the arguments of replacers.chain", steps, listOf(must.beFunction));
    return (groups, first) => {
      let attr = first;
      for (const step of steps) {
        const result = step(groups, attr);
        if (result === undefined || result === null) return undefined;
        if (typeof result.key !== "string") return result;
        const value = result.value === attr.value ? attr.value : toValue(result.value);
        if (value === undefined) return undefined;
        attr = { key: result.key, value, builtIn: first.builtIn };
      }
      return attr;
    };
  },

  rename(keys) {
    check("the argument of replacers.rename", keys, must.beObject);
    const byPath = new Map(Object.entries(keys));
    for (const [path, key] of byPath) check(`the new key of "${path}"`, key, must.beText);
    return (groups, attr) => ({ key: byPath.get(pathOf(groups, attr)) ?? attr.key, value: attr.value });
  },

  drop(...paths) {
    check("the arguments of replacers.drop", paths, listOf(must.beText));
    return (groups, attr) => (paths.includes(pathOf(groups, attr)) ? undefined : attr);
  },

  durations(...paths) {
    check("the arguments of replacers.durations", paths, listOf(must.beText));
    return (groups, attr) => {
      const { key, value, builtIn } = attr;
      if (builtIn || typeof value !== "number") return attr;
      const chosen = paths.length === 0 ? DURATION_KEY.test(key) : paths.includes(pathOf(groups, attr));
      return chosen ? { key, value: durationText(value) } : attr;
    };
  },

  dates(format) {
    check("the argument of replacers.dates", format, must.beFunction);
    return (_groups, attr) => {
      const { key, value, builtIn } = attr;
      if (builtIn || typeof value !== "string" || !DATE_TEXT.test(value)) return attr;
      const date = new Date(value);
      return Number.isNaN(date.getTime()) ? attr : { key, value: format(date) };
    };
  },

  shortLevels() {
    return (_groups, attr) => {
      const { key, value, builtIn } = attr;
      if (!builtIn || key !== "level" || typeof value !== "string") return attr;
      return { key, value: value.replace(/^[A-Z]+(?=$|[+-])/, (name) => SHORT_LEVELS.get(name) ?? name) };
    };
  },
};
