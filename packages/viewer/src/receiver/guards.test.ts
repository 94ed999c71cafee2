import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { startDev } from "spanlog/viewer";
import { expect, test, vi } from "vitest";
import { clientOf, logsRequest, receiving, TYPES } from "../../../../test/dev.ts";
import { PATIENCE_MS } from "../../../../test/patience.ts";
import { readRefusal } from "../../../otlp/src/wire/reply.ts";
import { ProtoWriter, tag } from "../../../otlp/src/wire/writer.ts";

const ONE = logsRequest([{}]);
const PAGE_ROUTES = [
  "/",
  "/api/info",
  "/api/logs",
  "/api/logs/stream",
  "/api/logs/download",
  "/api/stats",
  "/api/traces",
];
const OTLP_ROUTES = ["/v1/logs", "/v1/traces", "/v1/metrics"];
const protobuf = { "content-type": TYPES.protobuf };

async function statuses(client) {
  const answers = [
    ...PAGE_ROUTES.map((path) => client.get(path)),
    ...OTLP_ROUTES.map((path) => client.post(path, ONE)),
  ];
  return new Set((await Promise.all(answers)).map(({ status }) => status));
}

test("binds to loopback, and beyond it only with a token", async () => {
  expect((await receiving()).url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  for (const host of ["0.0.0.0", "::"]) await expect(startDev({ port: 0, host })).rejects.toThrow('"token"');
});

test("a token is asked of every route, OTLP included", async () => {
  const { url } = await receiving({ token: "s3cret" });
  expect(await statuses(clientOf(url))).toEqual(new Set([401]));
  expect(await statuses(clientOf(url, { authorization: "Bearer other" }))).toEqual(new Set([401]));
  await clientOf(url, { authorization: "Bearer s3cret" }).post("/v1/logs", ONE);
  expect(await clientOf(url, { authorization: `Basic ${btoa(":s3cret")}` }).records()).toHaveLength(1);
});

test("only its own names pass the Host check", async () => {
  const { url, get } = await receiving({ allowedHosts: ["Dev.test"] });
  for (const host of ["other.test", "127.0.0.1.other.test:80", "localhost@other.test", "192.0.2.1"])
    expect(await statuses(clientOf(url, { host })), host).toEqual(new Set([403]));
  for (const host of ["localhost:1", "LOCALHOST", "[::1]:1", "dev.test:1"])
    expect((await get("/", { host })).status, host).toBe(200);
});

test("another site's page cannot post", async () => {
  const dev = await receiving();
  for (const headers of [
    { origin: "http://other.test" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
  ])
    expect((await dev.post("/v1/logs", ONE, headers)).status).toBe(403);
  expect((await dev.post("/v1/logs", ONE, { "content-type": "text/plain" })).status).toBe(415);
  expect(await dev.records()).toEqual([]);
});

test("a wrong path, method or compression is told so", async () => {
  const dev = await receiving();
  expect((await dev.post("/v1/profiles", ONE)).status).toBe(404);
  expect(await dev.get("/v1/logs")).toMatchObject({ status: 405, headers: { allow: "POST" } });
  expect((await dev.post("/v1/logs", ONE, { "content-encoding": "zstd" })).status).toBe(415);
  expect((await dev.post("/v1/logs", ONE, { "content-encoding": "gzip" })).status).toBe(400);
});

test("a large body and a gzip bomb are refused, in the request's encoding", async () => {
  const dev = await receiving();
  // Gzip members join up, so this is 4 GiB.
  const bomb = Buffer.concat(Array(512).fill(gzipSync(Buffer.alloc(8 * 2 ** 20))));
  for (const [body, encoding] of [
    [bomb, "gzip"],
    [Buffer.alloc(17 * 2 ** 20), "identity"],
  ]) {
    const { status, bytes, headers } = await dev.post("/v1/logs", body, {
      ...protobuf,
      "content-encoding": encoding,
    });
    expect([status, headers["content-type"]]).toEqual([413, TYPES.protobuf]);
    expect(readRefusal(bytes, TYPES.protobuf)).toBe("the body is larger than 16777216 bytes");
  }
  expect((await dev.post("/v1/logs", ONE)).status).toBe(200);
});

/** A protobuf request whose one ScopeLogs is what `write` writes. */
function withScopeLogs(write) {
  const out = new ProtoWriter(1024);
  const open = [out.begin(tag.sized(1)), out.begin(tag.sized(2))];
  write(out);
  for (const start of open.reverse()) out.end(start);
  return out.copyFrom(0);
}

test.each([
  [64, 200],
  [65, 400],
])("an attribute of %i maps gets %i in both encodings", async (depth, status) => {
  const dev = await receiving();
  const nested = (wrap, leaf) => Array.from({ length: depth }).reduce(wrap, leaf);
  const value = nested((value) => ({ kvlistValue: { values: [{ key: "a", value }] } }), { intValue: 1 });
  expect((await dev.post("/v1/logs", logsRequest([{ attributes: [{ key: "a", value }] }]))).status).toBe(
    status,
  );
  const body = withScopeLogs((out) => {
    const start = out.begin(tag.sized(2));
    // Group by group, since the writer cuts a value that is so deep.
    const maps = Array.from({ length: depth }, (_, n) => out.beginGroup(tag.sized(n === 0 ? 6 : 1), "a"));
    out.attributes(tag.sized(1), { a: 1 });
    for (const place of maps.reverse().flat()) out.end(place);
    out.end(start);
  });
  expect((await dev.post("/v1/logs", body, protobuf)).status).toBe(status);
});

test("a request of too many records is refused", async () => {
  const dev = await receiving();
  const body = withScopeLogs((out) => out.append(Buffer.alloc(2 * 100_001, "1200", "hex")));
  expect((await dev.post("/v1/logs", body, protobuf)).status).toBe(413);
});

test.each([
  [TYPES.protobuf, Buffer.alloc(2 * 2_000_001, "0a00", "hex")],
  [TYPES.json, `{"resourceLogs":[${"{},".repeat(2_000_000)}{}]}`],
])("millions of empty messages in %s are refused", async (type, body) => {
  const answer = await (await receiving()).post("/v1/logs", body, { "content-type": type });
  expect(answer).toMatchObject({ status: 400, text: expect.stringContaining("too many messages") });
});

test("senders are told to retry while too many bodies are arriving, until those are given up", async () => {
  const dev = await receiving();
  const status = async () => (await dev.post("/v1/logs", {})).status;
  const headers = { "content-type": TYPES.json };
  const stalled = Array.from({ length: 64 }, () => {
    const sending = request(`${dev.url}/v1/logs`, { method: "POST", headers }).on("error", () => {});
    sending.write("{");
    return sending;
  });
  await vi.waitFor(async () => expect(await status()).toBe(503), { timeout: PATIENCE_MS });
  for (const sending of stalled) sending.destroy();
  await vi.waitFor(async () => expect(await status()).toBe(200), { timeout: PATIENCE_MS });
});
