import { limits, type Values } from "@spanlog/core";
import type { LogRecordProcessor } from "@spanlog/otlp";
import type { LoggerProviderLike } from "./logs-api.ts";

/**
 * sdk-logs checks and copies each attribute, which is about a seventh of the default export's time. spanlog's have passed
 * the value rules and never change, so here a first processor puts them on the SDK's record as they are.
 * Only for records that no code of the user's gets, since that could change them.
 */
export function withUncheckedAttributes(
  providerWith: (first: LogRecordProcessor) => LoggerProviderLike,
): LoggerProviderLike {
  let unchecked: Values | undefined;
  const provider = providerWith({
    onEmit(record: { attributes: object }): void {
      if (unchecked !== undefined) record.attributes = unchecked;
    },
    async forceFlush() {},
    async shutdown() {},
  });
  return {
    forceFlush: async () => provider.forceFlush?.(),
    getLogger(name) {
      const logger = provider.getLogger(name);
      return {
        emit(entry: { attributes: Values }): void {
          // A processor may log, from inside this call.
          const outer = unchecked;
          // The SDK applies the limit, and counts what it drops.
          const isWithinLimit = Object.keys(entry.attributes).length <= limits.otlpAttributes;
          unchecked = isWithinLimit ? entry.attributes : undefined;
          try {
            logger.emit(isWithinLimit ? { ...entry, attributes: undefined } : entry);
          } finally {
            unchecked = outer;
          }
        },
      };
    },
  };
}
