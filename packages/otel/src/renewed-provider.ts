import { limits } from "@spanlog/core";
import type { LoggerProviderLike } from "./logs-api.ts";

const MAX_LOGGERS = 1000;

/**
 * The SDK's provider keeps a logger for each scope name for good, and its limits are fixed. The function returned makes a
 * provider at its first call, and a new one after many names or when `setLimits` changes the number of
 * attributes. They share their processors, so none needs a shutdown.
 * Each `getLogger` counts as a new name, since the caller caches the loggers.
 */
export function renewedProvider(
  create: (attributeCountLimit: number) => LoggerProviderLike,
): () => LoggerProviderLike {
  let provider: LoggerProviderLike | undefined;
  let attributeCountLimit = 0;
  let loggerCount = 0;

  function counting(made: LoggerProviderLike): LoggerProviderLike {
    return {
      getLogger(name) {
        loggerCount++;
        return made.getLogger(name);
      },
      forceFlush: async () => made.forceFlush?.(),
    };
  }

  return () => {
    if (
      provider === undefined ||
      loggerCount > MAX_LOGGERS ||
      attributeCountLimit !== limits.otlpAttributes
    ) {
      attributeCountLimit = limits.otlpAttributes;
      provider = counting(create(attributeCountLimit));
      loggerCount = 0;
    }
    return provider;
  };
}
