import { isEmpty, levelName, messageOf, type Value, type Values } from "@spanlog/core";
import { addAttribute, attributesAt, type Item, logItemsOf, logOf, OtlpJsonError } from "@spanlog/otlp-json";
import { dialect } from "../dialects/dialect.ts";
import { OWN_IDS, USUAL } from "../dialects/usual-names.ts";
import type { Unreadable } from "../parsed.ts";
import type { Opened } from "./envelope.ts";

const NO_NAMES = dialect({});
const BUILT_IN = dialect({ ...USUAL, ids: [OWN_IDS] });

/** The attributes of an item's resource and scope, where it has any. */
function sharedAttributes({ resource, scopeFields }: Item): [string, Values][] {
  return Object.entries({ resource, scope: attributesAt(scopeFields) }).filter(
    ([, group]) => !isEmpty(group),
  );
}

function open(item: Item, shared: [string, Values][]): Opened {
  const { time, level, message, logger, span, source, attrs } = logOf(item);
  for (const [key, group] of shared) addAttribute(attrs, key, group);
  const given: Record<string, Value | undefined> = {
    time: time === undefined ? undefined : new Date(time).toISOString(),
    // A level that is not known goes on as it is, to be named in a notice.
    level: level === undefined ? (item.fields.severityText as string) || undefined : levelName(level),
    msg: message || undefined,
    logger,
    service: item.service,
    source: source && { ...source },
    trace_id: span?.traceId,
    span_id: span?.spanId || undefined,
    trace_flags: span?.traceFlags,
  };
  const fields = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  ) as Values;
  return {
    layers: [
      { fields: attrs, dialect: NO_NAMES },
      { fields, dialect: BUILT_IN },
    ],
    content: undefined,
  };
}

function orReason<T>(read: () => T): T | Unreadable {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof OtlpJsonError)) throw thrown;
    return { reason: `it is not valid OTLP JSON: ${messageOf(thrown)}`, isOtherText: false };
  }
}

/** The records of an export request, as the Collector's file exporter writes one on each line. */
export function openOtlp(request: Values): (Opened | Unreadable)[] {
  const items = orReason(() => logItemsOf(request));
  if ("reason" in items) return [items];
  let shared: ReturnType<typeof sharedAttributes> | Unreadable = [];
  return items.map((item, index) => {
    if (item.scopeFields !== items[index - 1]?.scopeFields) shared = orReason(() => sharedAttributes(item));
    const groups = shared;
    return "reason" in groups ? groups : orReason(() => open(item, groups));
  });
}
