// Logs in a request that agent.cjs traces. Given "withSpan", it logs in a span of its own, then prints the agent's spans.
import { once } from "node:events";
import http from "node:http";
import { setup, withSpan } from "spanlog/otel";

const { log, shutdown } = setup({ service: "installed" });
const hasOwnSpan = process.argv.includes("withSpan");
const logLine = () => log.info("in a span", { expected: agent.traceId() });

const server = http.createServer(async (_request, response) => {
  await new Promise(setImmediate);
  if (hasOwnSpan) withSpan("work", logLine);
  else logLine();
  response.end();
});
await once(server.listen(0, "127.0.0.1"), "listening");
const [response] = await once(http.get(`http://127.0.0.1:${server.address().port}`), "response");
await once(response.resume(), "end");
await server[Symbol.asyncDispose]();
await shutdown();
if (hasOwnSpan) console.log(JSON.stringify(agent.spans()));
