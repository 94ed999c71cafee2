import { expect, test } from "vitest";
import { jsonLines, startScript } from "../../../../test/child.ts";

const OPTIONS = `level: "debug", redact: ["pin", "req.headers['x-card']"]`;

test.for([
  ["in asPino", `{ logger: asPino(log, { ${OPTIONS} }) }`],
  ["beside it", `{ logger: asPino(log), ${OPTIONS} }`],
])("nestjs-pino keeps level and redact given %s, in a request and outside one", async ([, pinoHttp], t) => {
  const { child, output, done } = startScript(`
    import "reflect-metadata";
    import { Controller, Get, Logger as NestLogger, Module } from "@nestjs/common";
    import { NestFactory } from "@nestjs/core";
    import { Logger, LoggerModule } from "nestjs-pino";
    import { createLogger, jsonHandler } from "spanlog";
    import { asPino } from "spanlog/adapters";
    const log = createLogger(jsonHandler());
    const say = (msg) => {
      new NestLogger("Orders").debug({ msg, pin: "hunter2" });
      new NestLogger("Orders").verbose("unwanted");
    };
    class Orders { get() { say("inside"); } }
    Get()(Orders.prototype, "get", Object.getOwnPropertyDescriptor(Orders.prototype, "get"));
    Controller()(Orders);
    class App {}
    Module({ imports: [LoggerModule.forRoot({ pinoHttp: ${pinoHttp} })], controllers: [Orders] })(App);
    const app = await NestFactory.create(App, { bufferLogs: true });
    app.useLogger(app.get(Logger));
    await app.listen(0, "127.0.0.1");
    say("outside");
    await (await fetch(await app.getUrl(), { headers: { "x-card": "hunter2" } })).text();
    await app.close();`);
  t.onTestFinished(() => child.kill("SIGKILL"));
  await done;
  const req = { headers: { "x-card": "[Redacted]" } };
  expect(jsonLines(output.stdout).slice(-3), output.stderr).toMatchObject([
    { level: "DEBUG", msg: "outside", context: "Orders", pin: "[Redacted]" },
    { level: "DEBUG", msg: "inside", pin: "[Redacted]", req },
    { level: "INFO", msg: "request completed", req },
  ]);
  expect(output.stdout).not.toMatch(/hunter2|unwanted/);
});
