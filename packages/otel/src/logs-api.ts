import * as api from "@opentelemetry/api";
import { logs as separateLogs } from "@opentelemetry/api-logs";

/** A logger provider of either generation of OpenTelemetry. */
export interface LoggerProviderLike {
  /** The logger of an instrumentation scope. */
  getLogger(name: string): { emit(record: object): void };
  /** Called by the handler's `flush`. */
  forceFlush?(): Promise<unknown>;
}

interface LogsApi {
  getLoggerProvider(): LoggerProviderLike;
}

// `logs` came with api 1.10. A plain `api.logs` would make bundlers complain on 1.9.
const builtInLogs: LogsApi | undefined = Reflect.get(api, "logs");

/** Until a provider is registered, both APIs hand out a proxy whose loggers may stay dead. */
function registered(logs: LogsApi | undefined): LoggerProviderLike | undefined {
  const provider = logs?.getLoggerProvider();
  return provider === undefined || "_setDelegate" in provider ? undefined : provider;
}

/** The global provider, if there is one yet. The two generations keep separate ones, and the newer comes first. */
export function globalProvider(): LoggerProviderLike | undefined {
  return registered(builtInLogs) ?? registered(separateLogs);
}
