export { asNest, type NestLogger } from "./nest/as-nest.ts";
export { asPino } from "./pino/as-pino.ts";
export type { PinoLogger, PinoOptions, PinoRootOptions } from "./pino/types.ts";
export { routePino } from "./route-pino/route-pino.ts";
export type { WinstonTransport, WinstonTransportOptions } from "./winston/types.ts";
export { winstonTransport } from "./winston/winston-transport.ts";
