import { SpanStatusCode, trace } from "@opentelemetry/api";
import {
  checkOptions,
  type Handler,
  Level,
  type LevelLike,
  type LevelOption,
  levelName,
  levelOption,
  must,
  OutputHandler,
  put,
  ReservedKeys,
  rulesOption,
  toLevel,
  type Value,
} from "@spanlog/core";
import { attributesOf, captureContexts, contextOf, nanosInSecond, spanAttributes } from "@spanlog/otlp";

/** The options of {@link spanEventsHandler}. */
export interface SpanEventsOptions {
  /** The least level mirrored. Info by default. */
  level?: LevelOption | undefined;
  /** The least level of a mirrored record that marks its span failed, or `"off"`. Error by default. */
  failLevel?: LevelLike | undefined;
}

const EVENT_KEYS = new ReservedKeys(["level", "logger"]);

/**
 * Adds each record as an event to the span that was active at the call, if that span is still recording.
 * The event is named by the message, and has `level`, `logger` and the attributes under dotted keys.
 */
export function spanEventsHandler(options: SpanEventsOptions = {}): Handler {
  checkOptions("spanEventsHandler", options, { level: must.beCheckedLater, failLevel: must.beCheckedLater });
  const least = rulesOption("spanEventsHandler", options.level);
  const { failLevel = Level.error } = options;
  toLevel(failLevel, 'option "failLevel" of spanEventsHandler');
  const failing = levelOption("spanEventsHandler", failLevel);
  captureContexts();
  return new OutputHandler({
    writesTo: "the active span",
    // Not whether a span is active: a bound or a replayed record has another than the active one.
    levels: least,
    write(record, bindings) {
      const atCall = contextOf(record);
      const span = atCall && trace.getSpan(atCall);
      if (!span?.isRecording()) return;
      const { level, logger, message, time } = record;
      const attrs: Record<string, Value> = { level: levelName(level) };
      if (logger !== "") attrs.logger = logger;
      for (const [key, value] of Object.entries(attributesOf(record, bindings, false)))
        put(attrs, EVENT_KEYS.escape(key), value);
      span.addEvent(message, spanAttributes(attrs), [Math.floor(time / 1000), nanosInSecond(record)]);
      if (level >= failing.level) span.setStatus({ code: SpanStatusCode.ERROR, message });
    },
  });
}
