import { Logger } from "@nestjs/common";
import { createLogger } from "spanlog";
import { asNest } from "spanlog/adapters";
import { afterEach, expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

afterEach(() => Logger.overrideLogger(false));

/** Nest's own `Logger`, as application code uses it, over the adapter. */
function underNest(options = { level: "all" }) {
  const out = memoryLines(options);
  Logger.overrideLogger(asNest(out.log));
  return { ...out, orders: new Logger("Orders") };
}

const error = new RangeError("out of stock");
const err = { type: "RangeError", message: "out of stock", stack: error.stack };

test("each method has its level, and the context is the logger's name", () => {
  const { orders, lines } = underNest();
  for (const method of ["verbose", "debug", "log", "warn", "error", "fatal"]) orders[method](method);
  const levels = ["TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL"];
  expect(lines().map(({ level, logger }) => [level, logger])).toEqual(
    levels.map((level) => [level, "Orders"]),
  );
});

test.each([
  ["log", ["placed", { id: 7 }, { total: 2 }], { msg: "placed", id: 7, total: 2 }],
  ["log", [{ id: 7 }], { msg: "", id: 7 }],
  ["log", ["placed", 7, "late"], { msg: "placed", value: 7, args: ["late"] }],
  ["warn", [{ message: "disk full", id: 7 }], { msg: "disk full", id: 7 }],
  ["error", [{ message: "failed" }, error.stack], { msg: "failed", err }],
  ["log", [{ level: "error", id: 7 }], { msg: "", "attr.level": "error", id: 7 }],
  ["log", [() => "computed"], { msg: "computed" }],
  ["log", [class Cart {}], { msg: "Cart" }],
  ["error", ["failed"], { msg: "failed" }],
  ["error", ["failed", error.stack], { msg: "failed", err }],
  ["error", ["failed", { id: 7 }, error.stack], { msg: "failed", id: 7, err }],
  ["error", ["failed", "not a stack"], { msg: "failed", value: "not a stack" }],
  ["error", ["failed", error], { msg: "failed", err }],
  ["error", [error], { msg: "out of stock", err }],
  ["error", [error, error.stack], { msg: "out of stock", err }],
  ["error", [{ id: 7 }, error.stack], { msg: "out of stock", id: 7, err }],
  ["fatal", ["failed", error.stack], { msg: "failed", err }],
])("%s with %o, with a context and without", (method, args, expected) => {
  const { orders, lines } = underNest();
  orders[method](...args);
  const [{ level: _, ...line }] = lines();
  expect(line).toEqual({ ...expected, logger: "Orders" });
  // Without a context, Nest takes a last string for one.
  if (args.length > 1 && ["late", "not a stack"].includes(args.at(-1))) return;
  Logger[method](...args);
  expect(lines()[1]).toEqual({ ...expected, level: lines()[0].level });
});

test("an object given to `log` may name its level", () => {
  const { orders, lines } = underNest({ level: "warn" });
  orders.log({ level: "error", message: "disk full", id: 7 });
  expect(lines()).toEqual([{ level: "ERROR", logger: "Orders", msg: "disk full", id: 7 }]);
});

test("a level string applies to contexts, until Nest sets levels of its own", () => {
  const { orders, messages } = underNest({ level: "warn,Orders=info" });
  orders.log("by name");
  Logger.log("hidden", "Other");
  Logger.overrideLogger(["verbose", "error"]);
  for (const method of ["verbose", "debug", "log", "warn", "error", "fatal"]) orders[method](method);
  Logger.overrideLogger([]);
  orders.fatal("none");
  expect(messages()).toEqual(["by name", "verbose", "error", "fatal"]);
});

test("a plain logger keeps Nest's message, and gives a notice that names the adapter", () => {
  const { handler, lines } = memoryLines();
  const notices = [];
  Logger.overrideLogger(createLogger(handler, { onError: ({ message }) => notices.push(message) }));
  new Logger("NestFactory").log("Starting the application");
  expect(lines()).toMatchObject([{ msg: "Starting the application", value: "NestFactory" }]);
  expect(notices).toEqual([expect.stringContaining("asNest(log)")]);
});
