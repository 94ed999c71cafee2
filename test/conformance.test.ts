import * as spanlog from "spanlog";
import { conformanceTests } from "spanlog/testing";
import { describe, expect, test } from "vitest";
import { builtIn, captured, forwarded } from "./built-in-handlers.ts";

describe.each(Object.entries(builtIn))("%s", (_handler, options) => {
  for (const { name, run } of conformanceTests(options)) test(name, run);

  // The suite lets a handler ignore a forced level. Of the built-in ones, only the receiver of forwarded records does.
  test("follows a forced level", async () => {
    const next = captured();
    const { handler, read } = options.wrap
      ? { ...next, handler: options.wrap(next.handler) }
      : await options.open();
    const log = spanlog.createLogger(handler);
    expect(log.withLevel("debug").enabled("debug")).toBe(true);
    log.withLevel("debug").withGroup("g").debug("own level");
    spanlog.withLevel("debug", () => log.debug("scoped level"));
    await log.flush();
    const messages = (await read()).map(({ message }) => message);
    await log.close();
    expect(messages).toEqual(options.open === forwarded ? [] : ["own level", "scoped level"]);
  });
});
