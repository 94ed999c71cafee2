import { startDev } from "spanlog/viewer";
import { expect, test } from "vitest";
import { logsRequest, receiving } from "../../../../test/dev.ts";

const origin = "http://localhost:5173";
const ONE = logsRequest([{}]);
const ALLOW = "access-control-allow-origin";
const preflight = (url, from) =>
  fetch(url, {
    method: "OPTIONS",
    headers: {
      origin: from,
      "access-control-request-method": "POST",
      "access-control-request-headers": "authorization,content-type",
    },
  });

test("an allowed origin passes the preflight without the token, and sends with it", async () => {
  const dev = await receiving({
    token: "s3cret",
    allowedOrigins: ["https://a.test", "HTTP://LocalHost:5173/"],
  });
  const asked = await preflight(`${dev.url}/v1/traces`, origin);
  expect(asked.status).toBe(204);
  expect(Object.fromEntries(asked.headers)).toMatchObject({
    [ALLOW]: origin,
    "access-control-allow-headers": "authorization,content-type",
  });
  expect(await dev.post("/v1/logs", ONE, { origin })).toMatchObject({
    status: 401,
    headers: { [ALLOW]: origin },
  });
  const headers = { origin, authorization: "Bearer s3cret" };
  expect(await dev.post("/v1/logs", ONE, headers)).toMatchObject({
    status: 200,
    headers: { [ALLOW]: origin },
  });
  expect((await dev.post("/v1/logs", ONE, { ...headers, host: "other.test" })).status).toBe(403);
});

test("an allowed origin may do nothing else, and no other may send", async () => {
  const dev = await receiving({ allowedOrigins: [origin] });
  for (const path of ["/", "/api/logs", "/api/traces"]) {
    expect((await dev.get(path, { origin })).headers).not.toHaveProperty(ALLOW);
    expect((await preflight(dev.url + path, origin)).status).toBe(403);
    expect((await dev.post(path, {}, { origin })).status).toBe(403);
  }
  for (const other of ["http://localhost:5174", "https://localhost:5173", `${origin}.other.test`, "null"]) {
    const asked = await preflight(`${dev.url}/v1/logs`, other);
    expect([asked.status, asked.headers.get(ALLOW)]).toEqual([403, null]);
    expect((await dev.post("/v1/logs", ONE, { origin: other })).status).toBe(403);
  }
  expect(await dev.records()).toEqual([]);
});

test.each([
  "*",
  "null",
  "",
  "localhost:5173",
  "http://*.test",
  `${origin}/app`,
  "http://a.test,http://b.test",
  5,
])("%j is no origin", async (wrong) => {
  await expect(startDev({ port: 0, allowedOrigins: [wrong] })).rejects.toThrow(
    /"allowedOrigins".*an origin such as/,
  );
});
