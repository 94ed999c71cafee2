import "@spanlog/node";

export {
  asNest,
  asPino,
  type NestLogger,
  type PinoLogger,
  type PinoOptions,
  routePino,
} from "@spanlog/adapters";
