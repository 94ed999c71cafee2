import { once } from "node:events";
import { Writable } from "node:stream";
import { createHandler, createLogger, withContext } from "spanlog";
import { winstonTransport } from "spanlog/adapters";
import { expect, test, vi } from "vitest";
import winston from "winston";
import { jsonLines, runScript } from "../../../../test/child.ts";
import { memoryLines } from "../../../../test/lines.ts";

const { format, config } = winston;

function underWinston(options = {}, transportOptions = {}) {
  const out = memoryLines({ level: "all" });
  const transport = winstonTransport(out.log, transportOptions);
  return { ...out, transport, logger: winston.createLogger({ ...options, transports: [transport] }) };
}

const error = new RangeError("out of stock");
const err = { type: "RangeError", message: "out of stock", stack: error.stack };
const withStack = format.errors({ stack: true });

test.each([
  ["json", format.combine(format.timestamp(), format.json())],
  ["simple in colour", format.combine(format.colorize({ all: true }), format.align(), format.simple())],
  ["json in colour", format.combine(format.colorize({ all: true }), format.json())],
  ["prettyPrint", format.prettyPrint({ colorize: true })],
  ["no line", format.timestamp()],
])("calls, children, defaultMeta and splat under %s", (_, last) => {
  const { logger, lines } = underWinston({
    defaultMeta: { app: "shop" },
    format: format.combine(format.splat(), last),
  });
  logger.child({ user: { id: 7 } }).warn("paid %d", 5, { tags: ["a", "b"] });
  logger.log({ level: "error", message: "entry", ok: false });
  logger.debug("below winston's level");
  expect(lines()).toEqual([
    { level: "WARN", msg: "paid 5", app: "shop", user: { id: 7 }, tags: ["a", "b"] },
    { level: "ERROR", msg: "entry", app: "shop", ok: false },
  ]);
});

test("an object as the message is attributes, and logstash's message is found", () => {
  const { logger, lines } = underWinston();
  logger.info({ id: 7, timestamp: "2001-01-01" });
  logger.format = format.logstash();
  logger.info("paid");
  expect(lines()).toMatchObject([{ msg: "", id: 7, timestamp: "2001-01-01" }, { msg: "paid" }]);
});

test("a template gives the fields that it prints, and a format of the transport's gives all", () => {
  const template = format.printf(({ id, message }) => `[${id}] ${message}`);
  for (const [options, more] of [
    [{}, {}],
    [{ format: format.json() }, { pin: 1234 }],
  ]) {
    const { logger, lines } = underWinston({ format: template }, options);
    logger.info("paid", { id: 7, pin: 1234 });
    expect(lines()).toEqual([{ level: "INFO", msg: "paid", id: 7, ...more }]);
  }
});

test.each([
  ["npm", config.npm.levels, "ERROR WARN INFO DEBUG+2 DEBUG+1 DEBUG TRACE"],
  ["syslog", config.syslog.levels, "FATAL+2 FATAL+1 FATAL ERROR WARN INFO+2 INFO DEBUG"],
  ["cli", config.cli.levels, "ERROR WARN INFO+2 INFO+2 INFO DEBUG DEBUG DEBUG+1 TRACE+2 TRACE"],
  ["custom", { page: 0, error: 1, audit: 2, info: 3, chatter: 4 }, "ERROR+2 ERROR WARN INFO DEBUG+2"],
  ["unknown", { foo: 0, bar: 1 }, "INFO INFO"],
])("%s levels", (_, levels, expected) => {
  const names = Object.keys(levels);
  const { logger, lines } = underWinston({ levels, level: names.at(-1) });
  for (const name of names) logger[name](name);
  expect(lines().map(({ level }) => level)).toEqual(expected.split(" "));
  if ("audit" in levels) expect(lines()[2]["winston.level"]).toBe("audit");
});

test("the logger's and the transport's levels can change, and a format can drop an entry", () => {
  const { logger, transport, messages } = underWinston({ format: format((info) => !info.private && info)() });
  logger.level = "debug";
  logger.debug("a").info("dropped", { private: true });
  transport.level = "warn";
  logger.info("below").warn("b");
  transport.silent = true;
  logger.error("silent");
  expect(messages()).toEqual(["a", "b"]);
});

test.each([
  ["json", format.json()],
  ["errors and json", format.combine(withStack, format.json())],
  ["errors and simple", format.combine(withStack, format.simple())],
  ["errors alone", withStack],
  ["no line", format.timestamp()],
])("an error is `err` under %s", (_, chosen) => {
  const { logger, lines } = underWinston({ format: chosen });
  const fresh = () => Object.defineProperty(new RangeError(error.message), "stack", { value: error.stack });
  logger.error(fresh());
  logger.error("failed:", fresh());
  logger.child({}).error(fresh());
  logger.log({ level: "error", message: fresh() });
  expect(lines().map((line) => line.err)).toEqual(Array(4).fill(err));
  expect(lines().map(({ msg }) => msg.replace("failed: ", ""))).toEqual(Array(4).fill("out of stock"));
});

test("an error in a field has its type and frames, and its message only if the line has it or on request", () => {
  const { logger, lines } = underWinston();
  logger.error("failed", { err: error }).error("failed: out of stock", { err: error });
  expect(lines().map((line) => line.err)).toEqual([
    { ...err, message: "", stack: error.stack.replace(": out of stock", "") },
    err,
  ]);
  const asked = underWinston({}, { errorMessages: true });
  asked.logger.error("failed", { deep: { err: error } });
  expect(asked.lines()[0].deep).toEqual({ err });
});

test("an error that a format has written itself stays as written", () => {
  const replacer = (_, value) => (value instanceof Error ? { message: value.message } : value);
  const { logger, lines } = underWinston({ format: format.json({ replacer }) });
  logger.error("failed", { err: error });
  expect(lines()[0].err).toEqual({ message: "out of stock" });
});

test("entries that wait for a slow transport keep their context and order", async () => {
  const { logger, lines } = underWinston({
    format: format.combine(format((info) => ({ ...info }))(), format.json()),
  });
  logger.add(
    Object.assign(new Writable({ objectMode: true, write: (_, __, next) => setImmediate(next) }), {
      log() {},
    }),
  );
  const counts = [...Array(100).keys()];
  for (const count of counts) withContext({ count }, () => logger.child({}).info(String(count)));
  expect(lines().length).toBeLessThan(100);
  await vi.waitUntil(() => lines().length === 100);
  expect(lines()).toEqual(counts.map((count) => ({ level: "INFO", msg: String(count), count })));
});

test("a handler that leads back into winston gets each record once", async () => {
  const seen = [];
  const write = ({ message }) => void (seen.push(message) < 10 && logger.info(message));
  const log = createLogger(createHandler({ write }));
  const logger = winston.createLogger({ transports: [winstonTransport(log)] });
  logger.info("from winston");
  log.info("from spanlog");
  await once(logger.end(), "finish");
  expect(seen).toEqual(["from winston", "from spanlog"]);
});

test("`end` waits for a flush, `close` starts one, and both leave the spanlog logger open", async () => {
  const events = [];
  const flush = () => new Promise(setImmediate).then(() => void events.push("flushed"));
  const log = createLogger(
    createHandler({ write() {}, flush, close: async () => void events.push("closed") }),
  );
  const make = () => winston.createLogger({ transports: [winstonTransport(log)] });
  make().close();
  await vi.waitUntil(() => events.length > 0);
  await once(make().end(), "finish");
  expect(events.slice(0, 2)).toEqual(["flushed", "flushed"]);
  expect(events).not.toContain("closed");
});

test.concurrent.for([
  ["transports: [winstonTransport(log, { handleExceptions: true })]", "throw error", 1],
  ["exceptionHandlers: [winstonTransport(log)]", "throw error", 1],
  ["transports: [winstonTransport(log, { handleRejections: true })]", "Promise.reject(error)", 1],
  [
    "transports: [winstonTransport(log)], exceptionHandlers: [new winston.transports.Console({ log() {} })]",
    "throw error",
    0,
  ],
])("with %s, `%s` is logged %d times", async ([options, crash, count], { expect }) => {
  const { stdout, stderr } = await runScript(`
    import { createLogger, jsonHandler } from "spanlog";
    import { winstonTransport } from "spanlog/adapters";
    import winston from "winston";
    const log = createLogger(jsonHandler());
    winston.createLogger({ exitOnError: false, ${options} });
    const error = new RangeError("broken");
    setImmediate(() => { ${crash} });`);
  expect(stderr).toBe("");
  expect(jsonLines(stdout)).toMatchObject(
    Array(count).fill({ level: "ERROR", err: { type: "RangeError", message: "broken" } }),
  );
});

test("bad arguments throw, and a format that throws gives a notice", () => {
  const { handler, log } = memoryLines();
  expect(() => winstonTransport({})).toThrow(/must be a logger/);
  expect(() => winstonTransport(log, { format: format.json })).toThrow(/one of winston's formats/);
  const onError = vi.fn();
  const broken = format.printf(({ user }) => user.id);
  const transports = [winstonTransport(createLogger(handler, { onError }), { format: broken })];
  winston.createLogger({ transports }).info("no user");
  expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining("was dropped") }]]);
});
