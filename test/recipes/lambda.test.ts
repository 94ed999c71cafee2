import { EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { jsonLines, startNode } from "../child.ts";
import { PATIENCE_MS, patientEnv } from "../patience.ts";
import { startReceiver } from "../receiver.ts";

/** Runs the example behind a loopback Runtime API, and freezes it after each answer, as Lambda does. */
async function startFunction(receiver) {
  const events = new EventEmitter();
  const server = createServer(async (request, response) => {
    if (request.url.endsWith("/next")) return void events.emit("next", response);
    const body = await json(request);
    child.kill("SIGSTOP");
    response.writeHead(202).end();
    events.emit("outcome", { [request.url.split("/").at(-1)]: body });
  });
  server.keepAliveTimeout = PATIENCE_MS;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { child, output, done } = startNode(["test/recipes/lambda-runtime.ts"], {
    env: {
      ...patientEnv,
      AWS_LAMBDA_RUNTIME_API: `127.0.0.1:${server.address().port}`,
      OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin,
    },
  });
  onTestFinished(() => {
    child.kill("SIGKILL");
    server.close().closeAllConnections();
  });

  let next = once(events, "next");
  async function invoke(id, event, remainingMs = PATIENCE_MS) {
    child.kill("SIGCONT");
    const [response] = await next;
    next = once(events, "next");
    response.setHeader("lambda-runtime-aws-request-id", id);
    response.setHeader("lambda-runtime-deadline-ms", Date.now() + remainingMs);
    response.end(JSON.stringify(event));
    return (await once(events, "outcome"))[0];
  }
  return { invoke, output, child, done };
}

test("a Lambda function has delivered when it is frozen, and catches up after an outage", async () => {
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  const { invoke, output } = await startFunction(receiver);
  const received = () => receiver.records.filter(({ body }) => body === "order received");
  const delivered = () => received().map(({ attributes }) => attributes["faas.invocation_id"]);

  expect(await invoke("a", { sku: "kettle" })).toEqual({ response: "placed" });
  expect(delivered()).toEqual(["a"]);

  // The collector closes the frozen function's connection.
  await receiver.restart();
  expect(await invoke("b", {})).toEqual({ error: { errorMessage: "the order names no sku" } });
  expect(delivered()).toEqual(["a", "b"]);

  receiver.behaviour = { status: 503 };
  expect(await invoke("c", { sku: "kettle" }, 800)).toEqual({ response: "placed" });
  expect(delivered()).toEqual(["a", "b"]);

  receiver.behaviour = undefined;
  await invoke("d", { sku: "kettle" });
  expect(delivered()).toEqual(["a", "b", "c", "d"]);

  const printed = () => jsonLines(output.stdout).filter(({ msg }) => msg === "order received");
  await expect
    .poll(printed)
    .toMatchObject(received().map((r) => ({ trace_id: r.traceId, span_id: r.spanId })));
  expect(new Set(received().map(({ traceId }) => traceId)).size).toBe(4);
});

test("an unhandled rejection is a fatal record, and Lambda still reports it", async () => {
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  const { invoke, output, child, done } = await startFunction(receiver);
  expect(await invoke("a", { reject: "forgotten" })).toEqual({
    error: { errorMessage: "RangeError: forgotten" },
  });
  await expect
    .poll(() => jsonLines(output.stdout))
    .toMatchObject([{ level: "FATAL", msg: "unhandled rejection", err: { message: "forgotten" } }]);
  child.kill("SIGCONT");
  expect((await done).code).toBe(128);
  expect(receiver.records.map(({ body }) => body)).toEqual(["unhandled rejection"]);
});
