export { expressErrors, requestLogger } from "./express.ts";
export { fastifyLogger } from "./fastify.ts";
export { fetchLogger } from "./fetch.ts";
export { honoLogger } from "./hono.ts";
export { koaLogger } from "./koa.ts";
export { loggerOf } from "./logger-of.ts";
export { nestErrors } from "./nest.ts";
export type { RequestLoggerOptions, RequestSummary } from "./options.ts";
