import "@spanlog/node";

export {
  expressErrors,
  fastifyLogger,
  fetchLogger,
  honoLogger,
  koaLogger,
  loggerOf,
  nestErrors,
  type RequestLoggerOptions,
  type RequestSummary,
  requestLogger,
} from "@spanlog/http";
