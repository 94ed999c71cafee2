// Whatever winston's own transport does not write, spanlog must not.
import { Writable } from "node:stream";
import * as fc from "fast-check";
import { winstonTransport } from "spanlog/adapters";
import { expect, test } from "vitest";
import winston from "winston";
import { memoryLines } from "../../../../test/lines.ts";

const { format } = winston;
const LINE = Symbol.for("message");
const MARKER = "zq7731x";
const mask = (text) => text.replaceAll(MARKER, "***");
const step = (change) => format((info) => change(info) ?? info)();

const BEFORE = {
  splat: format.splat(),
  errors: format.errors({ stack: true, cause: true }),
  timestamp: format.timestamp(),
  metadata: format.metadata(),
  colorize: format.colorize(),
  remove: step((info) => void delete info.pin),
  copyWithout: step(({ user, ...rest }) => rest),
  maskMessage: step((info) => {
    if (typeof info.message === "string") info.message = mask(info.message);
  }),
  drop: step((info) => (info.pin ? false : info)),
};
const LINES = {
  json: format.json(),
  replacer: format.json({
    replacer: (key, value) => (["pin", "err", "stack"].includes(key) ? undefined : value),
  }),
  simple: format.simple(),
  cli: format.cli(),
  logstash: format.logstash(),
  prettyPrint: format.prettyPrint({ depth: 1 }),
  template: format.printf(({ level, message }) => `${level}: ${message}`),
  onlyMessage: format.printf(({ message }) => String(message)),
  withStack: format.printf(({ message, stack }) => `${message} ${stack}`),
  picked: format.printf(({ message, id }) => JSON.stringify({ msg: message, id })),
};
const maskLine = step((info) => {
  info[LINE] = mask(info[LINE]);
});

const METAS = {
  field: () => ({ pin: MARKER }),
  nested: () => ({ user: { cards: [{ pin: MARKER }] } }),
  key: () => ({ user: { [MARKER]: 1 }, [`${MARKER}@example.com`]: 1 }),
  toJson: () => ({ user: { pin: MARKER, toJSON: () => "ann" } }),
  map: () => ({ user: new Map([["pin", MARKER]]) }),
  error: () => new Error(`bad ${MARKER}`),
  errorInField: () => ({ err: new Error(`bad ${MARKER}`) }),
  errorWithLines: () => ({ err: new Error(`bad\n    at ${MARKER}`) }),
  cause: () => ({ error: new Error("bad", { cause: new Error(MARKER) }) }),
  errorField: () => Object.assign(new Error("bad"), { pin: MARKER }),
  text: () => MARKER,
  harmless: () => ({ id: 1 }),
};
const CALLS = {
  plain: (logger, meta) => logger.info("paid", meta),
  inMessage: (logger, meta) => logger.info(`paid ${MARKER}`, meta),
  placeholder: (logger, meta) => logger.info("paid %j", meta),
  extra: (logger, meta) => logger.info("paid", {}, meta),
  child: (logger, meta) => logger.child(meta).info("paid"),
  alone: (logger, meta) => logger.info(meta),
  entry: (logger, meta) => logger.log({ level: "info", message: "paid", meta }),
};
const nameIn = (table) => fc.constantFrom(...Object.keys(table));

test("a marker that winston's line lacks is not logged", async () => {
  const seen = { hidden: 0, kept: 0 };
  const before = fc.shuffledSubarray(Object.keys(BEFORE), { maxLength: 3 });
  const compare = (steps, line, masksLine, call, meta) => {
    const formats = [...steps.map((name) => BEFORE[name]), LINES[line], ...(masksLine ? [maskLine] : [])];
    let theirs = "";
    const write = (text, _, next) => {
      theirs += text;
      next();
    };
    const { log, text } = memoryLines();
    const transports = [
      new winston.transports.Stream({ stream: new Writable({ write }) }),
      winstonTransport(log),
    ];
    CALLS[call](winston.createLogger({ format: format.combine(...formats), transports }), METAS[meta]());
    expect(text() === "").toBe(theirs === "");
    if (theirs.includes(MARKER)) seen.kept += Number(text().includes(MARKER));
    // The manual's exception: an Error logged alone keeps its message where JSON would write none.
    else if (!(call === "alone" && meta === "error" && !theirs.includes("bad"))) {
      seen.hidden++;
      expect(text()).not.toContain(MARKER);
    }
  };
  await fc.assert(fc.property(before, nameIn(LINES), fc.boolean(), nameIn(CALLS), nameIn(METAS), compare), {
    numRuns: 4000,
  });
  expect(Math.min(seen.hidden, seen.kept)).toBeGreaterThan(300);
});
