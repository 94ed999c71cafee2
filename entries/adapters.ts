import "@spanlog/node";

export {
  asNest,
  asPino,
  type NestLogger,
  type PinoLogger,
  type PinoOptions,
  type PinoRootOptions,
  routePino,
  type WinstonTransport,
  type WinstonTransportOptions,
  winstonTransport,
} from "@spanlog/adapters";
