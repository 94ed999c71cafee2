import { levelName } from "@spanlog/core";
import type { RecordQuery } from "@spanlog/query";

const LAST_TIME = Date.UTC(9999, 11, 31);

/** Exact and with an offset, so that neither the server's clock nor its zone has a say. */
function timeText(time: string | number | undefined): string | undefined {
  if (typeof time !== "number") return time;
  return new Date(Math.min(Math.max(Math.ceil(time), 0), LAST_TIME)).toISOString();
}

/** A query of `readTypedFilters`, and more parameters, as the viewer's routes take them. */
export function parametersOf(
  { level, since, until, logger, traceId, texts, has, where }: RecordQuery,
  more: Readonly<Record<string, string | number | boolean | undefined>>,
): URLSearchParams {
  const all = {
    // The server would take some numbers for pino's.
    level: typeof level === "number" ? levelName(level) : level,
    since: timeText(since),
    until: timeText(until),
    logger,
    traceId,
    text: texts,
    has,
    where,
    ...more,
  };
  const parameters = new URLSearchParams();
  for (const [name, values] of Object.entries(all))
    for (const value of [values ?? []].flat()) parameters.append(name, String(value));
  return parameters;
}
