import { check, invalid, must } from "../errors/option-checks.ts";
import { nameLevel } from "../levels/level.ts";
import { admits } from "./admit.ts";
import { detachableLevel } from "./detachable-methods.ts";
import { emit } from "./emit.ts";
import { Logger } from "./logger.ts";
import { wholeLogger } from "./whole-logger.ts";

type LogMethod = (message: unknown, attrs?: unknown, ...more: unknown[]) => void;
type Methods = Record<string, LogMethod>;

/** A logger's own properties, and `then`, which would make it look like a promise. */
const TAKEN_NAMES = ["handler", "name", "then"];

/**
 * A logger like `log` with a method for each of these levels, which its children have too. From then on,
 * the whole process prints and reads the levels by these names. A name or a level that is taken throws.
 */
export function defineLevels<L extends Logger, Name extends string>(
  log: L,
  levels: Readonly<Record<Name, number>>,
): L & Record<Name, LogMethod> {
  check("the second argument of defineLevels", levels, must.beObject);
  const whole = wholeLogger(log);
  const names = Object.keys(levels);
  class CustomLogger extends (whole.constructor as typeof Logger) {
    constructor(...args: ConstructorParameters<typeof Logger>) {
      super(...args);
      for (const name of names) (this as unknown as Methods)[name] = detachableLevel(this, name);
    }
  }
  for (const [name, level] of Object.entries<number>(levels)) {
    if (!/^[a-z]+$/i.test(name) || name in Logger.prototype || TAKEN_NAMES.includes(name)) {
      throw invalid("a level's name", "letters only, and no member of Logger", name);
    }
    nameLevel(name, level);
    const method = function (this: Logger, ...args: unknown[]): void {
      if (admits(this, level)) emit(this, level, this._entry ?? method, ...args);
    };
    Object.defineProperty(CustomLogger.prototype, name, {
      value: method,
      writable: true,
      configurable: true,
    });
  }
  return whole.withClass(CustomLogger) as L & Record<Name, LogMethod>;
}
