import { expect, test } from "vitest";
import { jsonLines, runScript } from "../../../test/child.ts";

async function run(body) {
  const { code, stdout, stderr } = await runScript(
    `import { createHandler, createLogger, jsonHandler, routeConsole } from "spanlog";\n${body}`,
  );
  expect(code, stderr).toBe(0);
  return stdout;
}

test("console calls become records, with objects and errors as attributes", async () => {
  const stdout = await run(`
    routeConsole(createLogger(jsonHandler({ level: "all", time: false })));
    console.log("%s has %d%% of %j", "ann", 5, { a: 1 }, true, { user: 7 }, [1]);
    console.error("failed:", new Error("at pg://u:hunter2@db"), { err: "mine" });
    console.debug();
    console.assert(false, "sure");
    console.count();
    console.dir({ a: 1 }, { depth: 0 });
    (function here() { console.trace("where"); })();`);
  expect(stdout).not.toContain("hunter2");
  expect(jsonLines(stdout)).toEqual([
    { level: "INFO", msg: 'ann has 5% of {"a":1} true', user: 7, args: [[1]] },
    {
      level: "ERROR",
      msg: "failed: at pg://u:[Redacted]@db",
      err: "mine",
      "attr.err": expect.objectContaining({ type: "Error" }),
    },
    { level: "DEBUG", msg: "" },
    { level: "WARN", msg: "Assertion failed: sure" },
    { level: "INFO", msg: "default: 1" },
    { level: "INFO", msg: "", a: 1 },
    { level: "TRACE", msg: "where", stack: expect.stringMatching(/^ +at here/) },
  ]);
});

test("a handler that prints to the console, now or later, does not loop", async () => {
  const stdout = await run(`
    const log = createLogger(createHandler({ write: ({ message }) => console.log("now", message) }));
    const undo = routeConsole(log);
    console.log("a");
    log.info("b");
    undo();
    routeConsole(createLogger(createHandler({ write: ({ message }) => setTimeout(console.log, 0, "later", message) })));
    console.log("c");`);
  expect(stdout).toBe("now a\nnow b\nlater c\n");
});

test("routings can be undone in any order, and twice", async () => {
  const stdout = await run(`
    const log = createLogger(jsonHandler({ time: false, sync: true }));
    const [first, second] = [routeConsole(log.named("first")), routeConsole(log.named("second"))];
    first();
    console.log("a");
    second();
    second();
    console.log("b");`);
  expect(stdout).toBe('{"level":"INFO","msg":"a","logger":"second"}\nb\n');
});
