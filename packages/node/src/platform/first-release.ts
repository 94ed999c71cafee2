import { LogRecord } from "@spanlog/core";

/** Gives records the internal names that the handlers of release 1ef5fa1 call. That release runs only on Node. */
export function addFirstReleaseNames(): void {
  const { withSpanIds, inContext, withSnapshot } = LogRecord.prototype;
  Object.defineProperties(LogRecord.prototype, {
    stamped: { value: withSpanIds },
    moved: { value: inContext },
    reshaped: { value: withSnapshot },
  });
}
