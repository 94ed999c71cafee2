import { limits } from "@spanlog/core";
import type { LoggerProviderLike } from "./logs-api.ts";

type SdkLogger = ReturnType<LoggerProviderLike["getLogger"]>;

const MAX_LOGGERS = 1000;

/**
 * The SDK's provider keeps a logger for each scope name for good, and its limits are fixed. This one makes a
 * provider at the first record, and a new one after many names or when `setLimits` changes the number of
 * attributes. They share their processors, so none needs a shutdown.
 */
export function renewedProvider(
  create: (attributeCountLimit: number) => LoggerProviderLike,
): LoggerProviderLike {
  let provider: LoggerProviderLike | undefined;
  let attributeCountLimit = 0;
  const loggers = new Map<string, SdkLogger>();

  function current(): LoggerProviderLike {
    if (
      provider === undefined ||
      loggers.size > MAX_LOGGERS ||
      attributeCountLimit !== limits.otlpAttributes
    ) {
      attributeCountLimit = limits.otlpAttributes;
      provider = create(attributeCountLimit);
      loggers.clear();
    }
    return provider;
  }

  function loggerOf(name: string): SdkLogger {
    const from = current();
    let logger = loggers.get(name);
    if (logger === undefined) {
      logger = from.getLogger(name);
      loggers.set(name, logger);
    }
    return logger;
  }

  return {
    getLogger: (name) => ({ emit: (record) => loggerOf(name).emit(record) }),
    forceFlush: async () => current().forceFlush?.(),
  };
}
