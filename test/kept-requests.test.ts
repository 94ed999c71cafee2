import { expect, onTestFinished, test } from "vitest";
import { jsonLines, runScript } from "./child.ts";
import { startReceiver } from "./receiver.ts";

/** Runs a service that samples every request away, and then `client` in the same process. */
async function serve(client) {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const { stdout, stderr } = await runScript(
    `import { once } from "node:events";
    import { createServer, get } from "node:http";
    import { requestLogger } from "spanlog/http";
    import { setup } from "spanlog/otel";
    const { log, sampler, shutdown } = setup({
      service: "shop", console: "json", otlp: { url: ${JSON.stringify(receiver.url)} },
      redact: ["pin"], debugOnError: true, sample: { ratio: 0, keep: { failed: true } },
    });
    const logRequest = requestLogger(log);
    const server = createServer((req, res) => logRequest(req, res, async () => {
      log.debug("read", { pin: 1234 });
      await null;
      log.info("priced", { pin: 1234 });
      if (req.url === "/hang") return server.emit("hanging", req);
      if (req.url === "/logged") log.error("declined");
      res.statusCode = req.url === "/broken" ? 500 : 200;
      res.end();
    }));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const send = (path) => get({ host: "127.0.0.1", port: server.address().port, path, agent: false });
    const call = async (path) => once((await once(send(path), "response"))[0].resume(), "end");
    const hang = () => (send("/hang").on("error", () => {}), once(server, "hanging"));
    ${client}`,
  );
  return { lines: jsonLines(stdout), stderr, delivered: receiver.records };
}

const storyOf = (lines, path) => lines.filter((line) => line["url.path"] === path).map(({ msg }) => msg);

test("of concurrent requests, those that fail are written whole, and redacted", async () => {
  const { lines, stderr, delivered } = await serve(`
    await Promise.all(["/fine", "/broken", "/fine", "/logged"].map(call));
    await once(server.close(), "close");
    console.error(JSON.stringify(sampler.stats()));
    await shutdown();`);
  expect(storyOf(lines, "/broken")).toEqual(["read", "priced", "GET /broken 500"]);
  expect(storyOf(lines, "/logged")).toEqual(["read", "priced", "declined", "GET /logged 200"]);
  expect([lines.length, delivered.length]).toEqual([7, 7]);
  expect(lines.flatMap(({ pin }) => pin ?? [])).toEqual(Array(4).fill("[Redacted]"));
  expect(JSON.parse(stderr)).toMatchObject({ dropped: 4, held: 0, evicted: 0 });
});

test.each([
  ["a throw", 'setImmediate(() => { throw new Error("boom"); })', ["uncaught exception"]],
  ["an exit", "process.exit(3)", []],
  ["a signal", 'process.kill(process.pid, "SIGTERM")', []],
  ["a shutdown", "await shutdown(); process.exit()", []],
])("%s writes and delivers the lines of an open request", async (_name, ending, last) => {
  const { lines, delivered } = await serve(`await call("/fine"); await hang(); ${ending}`);
  expect(lines.map(({ msg }) => msg)).toEqual(["read", "priced", ...last]);
  expect(storyOf(lines, "/hang")).toHaveLength(2);
  expect(delivered).toHaveLength(lines.length);
});

test("held lines do not keep a unit alive that never ends", async () => {
  const { stdout, stderr } = await runScript(
    `import { IncomingMessage, ServerResponse } from "node:http";
    import { Socket } from "node:net";
    import { loggerOf, requestLogger } from "spanlog/http";
    import { setup } from "spanlog/otel";
    const { log } = setup({ console: "json", otlp: false, sample: { ratio: 0, keep: {} } });
    const logRequest = requestLogger(log);
    function abandon(n) {
      const req = Object.assign(new IncomingMessage(new Socket()), { method: "GET", url: "/" });
      logRequest(req, new ServerResponse(req), () => (n % 2 ? log : loggerOf(req).withGroup("g")).info("held", { n }));
      return [new WeakRef(req), new WeakRef(loggerOf(req))];
    }
    const refs = Array.from({ length: 50 }, (_, n) => abandon(n));
    for (let round = 0; round < 3; round++) await new Promise((resolve) => setImmediate(resolve, gc()));
    console.error(String(refs.slice(0, 40).flat().filter((ref) => ref.deref()).length));`,
    { env: { NODE_OPTIONS: "--expose-gc" } },
  );
  expect(stderr).toBe("0\n");
  expect(jsonLines(stdout)).toHaveLength(50);
});

test("a job is kept when it throws, or when its summary meets `when`", async () => {
  const { stdout } = await runScript(`
    import { addSummary } from "spanlog";
    import { setup, withSpan } from "spanlog/otel";
    const keep = { when: ({ attrs }) => attrs.retried };
    const { log } = setup({ console: "json", otlp: false, sample: { ratio: 0, keep } });
    const run = (job) => withSpan(job, async () => {
      log.info("step", { job });
      await null;
      addSummary({ job, retried: job === "retried" });
      if (job === "throws") throw new Error("boom");
    }, { summary: true });
    await Promise.allSettled(["fine", "throws", "retried"].map(run));`);
  const jobs = jsonLines(stdout).map(({ job }) => job);
  expect(jobs.sort()).toEqual(["retried", "retried", "throws", "throws"]);
});
