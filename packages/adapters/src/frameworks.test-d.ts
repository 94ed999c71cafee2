// The frameworks' own types accept the adapters.
import type { LoggerService } from "@nestjs/common";
import fastify from "fastify";
import { createYoga, Logger as YogaLogger } from "graphql-yoga";
import type { Logger } from "pino";
import { pinoHttp } from "pino-http";
import { getLogger } from "spanlog";
import { asNest, asPino, winstonTransport } from "spanlog/adapters";
import winston from "winston";

const log = getLogger();

asPino(log) satisfies Logger;
asPino(log, { customLevels: { audit: 35 } }) satisfies Logger<"audit">;
const logger = asPino(log, { serializers: { user: (user: { id: number }) => user.id } });
createYoga({
  logging: new YogaLogger({ writers: [{ write: (level, attrs, msg) => logger[level](attrs, msg) }] }),
});
asNest(log) satisfies LoggerService;
pinoHttp({ logger: asPino(log) });
fastify({ loggerInstance: asPino(log) }).get("/", (request) => request.log.info({ a: 1 }, "%d", 2));
// @ts-expect-error A plain logger is not one of pino's.
fastify({ loggerInstance: log });
// @ts-expect-error No such method.
asPino(log).inof("typo");
asPino(log, { customLevels: { audit: 35 } })
  .child({})
  .audit("custom");
winston.createLogger({
  transports: [winstonTransport(log, { level: "warn", format: winston.format.json() })],
  exceptionHandlers: [winstonTransport(log)],
});
winston.add(winstonTransport(log));
