import { report } from "../errors/report.ts";
import { isEnabled, staysDisabled } from "../handler/calling.ts";
import { isBelowScopedLevels, newCallContext } from "../levels/forced-level.ts";
import type { Level } from "../levels/level.ts";
import { floorAbove } from "../levels/level-cache.ts";
import type { LoggerState } from "./state.ts";

/** Whether a logger's call at this level is handled. */
export function admits(log: LoggerState, level: Level): boolean {
  return level >= log._cached.floor && askHandler(log, level);
}

/** The same, for a level that the logger does not remember as disabled. It remembers a no that will last. */
function askHandler(log: LoggerState, level: Level): boolean {
  const { name } = log._traits;
  try {
    if (isEnabled(log.handler, level, name, newCallContext())) return true;
    if (isBelowScopedLevels(level) && staysDisabled(log.handler, level, name)) {
      Reflect.set(log, "_cached", floorAbove(level));
    }
    return false;
  } catch (thrown) {
    report(log._traits.onError, "a handler failed", thrown);
    return false;
  }
}
