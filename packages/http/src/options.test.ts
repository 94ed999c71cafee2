import fastify from "fastify";
import { fastifyLogger, requestLogger } from "spanlog/http";
import { describe, expect, onTestFinished, test } from "vitest";
import { APPS, listen } from "../../../test/http-apps.ts";
import { memoryLines } from "../../../test/lines.ts";

const UUID = expect.stringMatching(/^[\da-f-]{36}$/);
const headerOf = ({ headers }, name) => headers.get?.(name) ?? headers[name];

async function serve(name, options, work = async () => {}) {
  const { log, lines } = memoryLines();
  const notices = [];
  const onError = ({ message }) => notices.push(message);
  const { post, close } = await listen(await APPS[name](log, { onError, ...options }, work));
  onTestFinished(close);
  async function send(headers) {
    const count = lines().length;
    const response = await post("/items/1", {}, headers);
    await expect.poll(() => lines().length, { interval: 2 }).toBe(count + 1);
    return { ...response, line: lines().at(-1) };
  }
  return { send, notices };
}

describe.for(Object.keys(APPS))("%s", (name) => {
  test("`id` gives the id, and one that is missing, unfit or thrown falls back to the header's", async () => {
    const ids = { text: "app-1", number: 0, none: undefined, unfit: "a\r\nb", promise: Promise.resolve("a") };
    const id = (req) =>
      headerOf(req, "x-case") in ids ? ids[headerOf(req, "x-case")] : expect.fail("no id");
    const { send, notices } = await serve(name, { id });
    const seen = [];
    for (const key of [...Object.keys(ids), "throw"]) {
      const { line, headers } = await send({ "x-case": key, "x-request-id": "r1" });
      expect(headers["x-request-id"]).toBe(line["http.request.id"]);
      seen.push(line["http.request.id"]);
    }
    expect(seen).toEqual(["app-1", "0", "r1", "r1", "r1", "r1"]);
    expect(notices).toEqual([
      expect.stringContaining('a request id from the option "id" was not used'),
      `the request logger's option "id" failed: no id`,
    ]);
  });

  test("`route` gives the route, or leaves it to the framework", async () => {
    const { send } = await serve(name, { route: (req) => headerOf(req, "x-route") });
    expect((await send({ "x-route": "/mine/:id" })).line["http.route"]).toBe("/mine/:id");
    expect((await send()).line["http.route"]).toBe(/^node|^a fetch/.test(name) ? undefined : "/items/:n");
  });
});

test.for(["Fastify", "Koa", "Hono", "Hono as a fetch handler"])(
  "the options' functions are given %s's own object",
  async (name) => {
    const options = {
      id: (_req, context) => Object.assign(context, { tag: "t1" }).tag,
      route: (_req, context) => `/${context.user}`,
      attrs: (_req, _res, { user, tag }) => ({ user, tag }),
      message: ({ context }) => `for ${context.user}`,
    };
    const { send } = await serve(name, options, async (_body, _own, context) => {
      context.user = "ada";
    });
    expect((await send()).line).toMatchObject({
      msg: "for ada",
      user: "ada",
      tag: "t1",
      "http.request.id": "t1",
      "http.route": "/ada",
    });
  },
);

test.for([
  ["x-cloud-trace-context", "105445aa7843bc8bf206b12000100000/1;o=1"],
  ["x-amzn-trace-id", "Root=1-5759e988-bd862e3fe1be46a994272793;Sampled=1;Lineage=a87bd80c:1|68fd508a:5"],
  ["request-id", "|4bf92f3577b34da6.00f067aa."],
  ["x-correlation-id", "{0f8fad5b-d9cb-469f-a165-70867728950e}"],
])("the id in %s is kept, and an unfit one gets one notice", async ([idHeader, id]) => {
  const { send, notices } = await serve("node:http", { idHeader });
  expect(await send({ [idHeader]: id })).toMatchObject({
    line: { "http.request.id": id },
    headers: { [idHeader]: id },
  });
  await send();
  expect(notices).toEqual([]);
  for (const unfit of ["<b>", "a b"])
    expect((await send({ [idHeader]: unfit })).line["http.request.id"]).toEqual(UUID);
  expect(notices).toEqual([expect.stringContaining('from the option "idHeader" was not used')]);
});

test.for(["id", "route"])("`%s` must be a function", (option) => {
  expect(() => requestLogger(memoryLines().log, { [option]: "a" })).toThrow(/must be a function/);
});

test.for([
  ["its default counter", {}, {}, UUID],
  ["genReqId", { genReqId: () => "app-1" }, {}, "app-1"],
  ["a genReqId like its counter", { genReqId: () => "req-1" }, {}, "req-1"],
  ["a genReqId of numbers", { genReqId: () => 12 }, {}, "12"],
  ["genReqId and the logger's header", { genReqId: () => "app-1" }, { "x-request-id": "r1" }, "r1"],
  ["requestIdHeader", { requestIdHeader: "x-id" }, { "x-id": "c1" }, "c1"],
  ["a requestIdHeader that is absent", { requestIdHeader: "x-id" }, {}, UUID],
  ["a requestIdHeader that is unfit", { requestIdHeader: "x-id" }, { "x-id": "<b>" }, UUID],
])("the id in Fastify with %s", async ([, settings, headers, id]) => {
  const { log, lines } = memoryLines();
  const app = fastify(settings).register(fastifyLogger(log, { onError() {} }));
  const response = await app.get("/", async () => "ok").inject({ url: "/", headers });
  expect(lines()).toMatchObject([{ "http.request.id": id }]);
  expect(response.headers["x-request-id"]).toEqual(id);
});

test("a silent route or plugin of Fastify has no lines of its own", async () => {
  const { log, messages } = memoryLines();
  const app = fastify().register(fastifyLogger(log, { start: true }));
  app.get("/health", { logLevel: "silent" }, async () => log.info("checking") ?? "ok");
  app.register(async (plugin) => plugin.get("/metrics", async () => "ok"), { logLevel: "silent" });
  app.get("/loud", async () => "ok");
  for (const url of ["/health", "/metrics", "/loud"]) await app.inject(url);
  expect(messages()).toEqual(["checking", "GET /loud started", "GET /loud 200"]);
});
