import { readdirSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { jsonLines } from "../child.ts";
import { tempFolder } from "../folders.ts";
import { ENDINGS, eachWay, expectEachOnce } from "./network.ts";
import { collector, isAnnouncement, patient, protocols, received, runService, service } from "./service.ts";

vi.setConfig({ maxConcurrency: 3 });

const SIGN_IN = { headers: { "content-type": "text/html" }, body: "<!DOCTYPE html><title>Sign in</title>" };
const text = (status, body) => ({ status, headers: { "content-type": "text/plain" }, body });
const redirect = (status, location) => ({ status, headers: { location } });
const lines = (stderr) => stderr.split("\n").filter(Boolean);

/** Gives this answer to the first requests, for at least so long. */
function spell(answer, requests, ms = 0) {
  let end: number | undefined;
  return (_, index) => {
    end ??= performance.now() + ms;
    return index < requests || performance.now() < end ? answer : {};
  };
}

describe.each(eachWay)("$protocol, $when, with a spool", ({ protocol, end }) => {
  async function outlast(t, status, count, ms, otlp = {}) {
    const receiver = await collector(t, spell({ status }, 3, ms));
    const spoolDir = tempFolder();
    const options = { url: receiver.url, protocol, spoolDir, ...otlp };
    const { stderr } = await runService(options, `logMany(${count}); ${end}`);
    expect(readdirSync(spoolDir)).toEqual([]);
    return { receiver, stderr };
  }

  async function costsOneRequest(t, status, count, ms) {
    const { receiver, stderr } = await outlast(t, status, count, ms);
    const [first, ...later] = receiver.requests;
    const lost = first.records.length;
    expectEachOnce(receiver, count - lost);
    expect(later.filter((request) => request.status === status && request.records.length > 0)).toHaveLength(
      0,
    );
    expect(lines(stderr)).toEqual([
      expect.stringMatching(new RegExp(`${lost} log records? lost.*${status}`)),
    ]);
    expect(receiver.records.filter(isAnnouncement)).toMatchObject([
      { attributes: { "spanlog.dropped": lost } },
    ]);
  }

  test("a spell of 401 costs one request", (t) => costsOneRequest(t, 401, 5000, 0));
  test.for([401, 500])("3 s of %i cost one request of 50,000 records", { tags: "slow" }, (status, t) =>
    costsOneRequest(t, status, 50_000, 3000),
  );

  test("a spell of 500 costs nothing with retryStatuses", async (t) => {
    expectEachOnce((await outlast(t, 500, 5000, 0, { retryStatuses: [401, 500] })).receiver, 5000);
  });
});

describe.concurrent.each(eachWay)("$protocol, $when", ({ protocol, end }) => {
  const run = ({ url }, otlp = {}, options = {}, code = "logMany(3);") =>
    runService({ url, protocol, ...otlp }, code + end, options);

  test("a sign-in page is no delivery", async (t) => {
    const receiver = await collector(t, spell(SIGN_IN, 2));
    const { stderr } = await run(receiver);
    expect(receiver.requests.map(received)).toEqual(Array(3).fill([0, 1, 2]));
    expect(lines(stderr)).toEqual([expect.stringMatching(/HTML.*sign-in page.*"url"/)]);
  });

  test("a 308 within the origin is followed with the credentials, and remembered", async (t) => {
    const receiver = await collector(t, ({ path }) =>
      path === "/v1/logs" ? redirect(308, "/moved?a=1") : {},
    );
    const { stderr } = await run(receiver, { headers: { "x-key": "s3cr3t" } }, {}, "logMany(2100);");
    expect(stderr).toBe("");
    expectEachOnce(receiver, 2100);
    const [first, ...later] = receiver.requests.map(({ path, headers }) => `${path} ${headers["x-key"]}`);
    expect([first, ...new Set(later)]).toEqual(["/v1/logs s3cr3t", "/moved?a=1 s3cr3t"]);
  });

  test("another origin gets nothing, and the records are kept", async (t) => {
    const other = await collector(t);
    const receiver = await collector(t, spell(redirect(308, `${other.url}?key=s3cr3t`), 2));
    const { stderr } = await run(receiver, { headers: { authorization: "Bearer s3cr3t" } });
    expect([other.requests, received(receiver)]).toEqual([[], [0, 1, 2]]);
    expect(lines(stderr)).toEqual([expect.stringContaining(`redirect to ${other.origin} `)]);
    expect(stderr).not.toContain("s3cr3t");
  });

  test("a retry leaves a balancer's failing connection", async (t) => {
    const receiver = await collector(t, ({ clientPort }) =>
      clientPort === receiver.requests[0].clientPort ? { status: 503 } : {},
    );
    expect(await run(receiver)).toMatchObject({ stderr: "" });
    expect(receiver.requests.map(({ status }) => status)).toEqual([503, 200]);
  });

  test("a proxy that resets large bodies gets smaller ones", async (t) => {
    const receiver = await collector(t, ({ body }) => (body.length > 64_000 ? "reset" : {}));
    const code = 'for (let n = 0; n < 600; n++) log.info("line", { n, text: "x".repeat(1000) });';
    const { stderr } = await run(receiver, {}, {}, code);
    expect(stderr).not.toContain("lost");
    expectEachOnce(receiver, 600);
  });

  test("no notice holds a credential that the collector quotes", async (t) => {
    const receiver = await collector(t, ({ path, headers }) => {
      const basic = headers.authorization.slice("Basic ".length);
      return text(
        403,
        `denied ${path} ${basic} ${atob(basic).replace(":", " ")} ${headers["x-a"]} ${headers["x-b"]}`,
      );
    });
    const url = `http://admin:admin-s3cr3t@127.0.0.1:${receiver.port}/path-s3cr3t-key/v1/logs?k=query-s3cr3t`;
    const { stderr } = await run(
      { url },
      {},
      {
        env: { OTEL_EXPORTER_OTLP_HEADERS: "x-tenant=acme,x-a=acme-variable-s3cr3t" },
        extra: 'headers: () => ({ "x-b": "acme-function-s3cr3t" })',
      },
    );
    expect(stderr).toMatch(/403: denied/);
    expect(stderr).not.toMatch(new RegExp(`s3cr3t|${btoa("admin:admin-s3cr3t").slice(0, 16)}`));
  });
});

describe.concurrent.each(Object.entries(ENDINGS))("a back end that takes only protobuf, %s", (_, end) => {
  const refusals = [
    text(415, ""),
    text(400, "json encoding isn't supported for opentelemetry format. Use protobuf encoding"),
  ];
  const onlyProtobuf = (refusal) => (request) => (request.encoding === "json" ? refusal : {});

  test.for(refusals)("gets it from a $status on", async (refusal, t) => {
    const receiver = await collector(t, onlyProtobuf(refusal));
    const { stderr } = await runService({ url: receiver.url }, `logMany(2100); ${end}`);
    expectEachOnce(receiver, 2100);
    expect(receiver.requests.filter(({ encoding }) => encoding === "json")).toHaveLength(1);
    expect(lines(stderr)).toEqual([expect.stringMatching(/protobuf.*"protocol"/)]);
  });

  test("gets none if the user chose JSON", async (t) => {
    const receiver = await collector(t, onlyProtobuf(refusals[1]));
    const { stderr } = await runService({ url: receiver.url, protocol: "http/json" }, `logMany(3); ${end}`);
    expect(receiver.requests).toMatchObject([{ encoding: "json" }]);
    expect(lines(stderr)).toEqual([expect.stringMatching(/3 log records lost.*change "protocol"/)]);
  });
});

describe.concurrent.each(protocols)("%s", (protocol) => {
  test("headers are asked for each request and after a 401, and an exit uses the last", async (t) => {
    const receiver = await collector(t, ({ headers }) =>
      headers["x-token"] === "3 false" ? { status: 401 } : {},
    );
    const code = `
      for (const n of [0, 1]) { log.info("line", { n }); await flush(patient); }
      log.info("line", { n: 2 });
      process.exit();`;
    const { stderr } = await runService({ url: receiver.url, protocol }, code, {
      before: "let calls = 0;",
      extra: 'headers: async ({ wasRefused }) => ({ "x-token": ++calls + " " + wasRefused })',
    });
    expect([stderr, received(receiver)]).toEqual(["", [0, 1, 2]]);
    const tokens = receiver.requests.map(({ headers }) => headers["x-token"]);
    expect(tokens).toEqual(["2 false", "3 false", "4 true", "4 true"]);
  });

  test("a headers function that fails for a while loses nothing", async (t) => {
    const receiver = await collector(t);
    let calls = 0;
    const headers = async () => (++calls <= 3 ? Promise.reject(new Error("the vault is sealed")) : {});
    const { logMany, flush, notices } = service(t, { url: receiver.url, protocol, headers });
    logMany(3);
    expect([await flush(patient), received(receiver)]).toEqual([true, [0, 1, 2]]);
    expect(notices).toEqual([expect.stringMatching(/"headers" function failed: the vault is sealed/)]);
  });

  test.for([400, 500])("an announcement that gets a %i is added to the next", async (status, t) => {
    // Records and an announcement are refused, then more records.
    const answers = [{ status: 400 }, {}, { status }, { status: 400 }];
    const receiver = await collector(t, (_, index) => answers[index]);
    const { logMany, flush, stats } = service(t, { url: receiver.url, protocol });
    for (const count of [3, 1, 4, 1]) {
      logMany(count);
      await flush(patient);
    }
    expect(receiver.records.filter(isAnnouncement)).toMatchObject([{ attributes: { "spanlog.dropped": 7 } }]);
    expect(stats()).toMatchObject({ accepted: 9, delivered: 2, dropped: 7 });
  });

  test("process.env is never changed", async (t) => {
    const receiver = await collector(t);
    const before = `
      const changes = [];
      const noting = (trap) => (...args) => (changes.push(args[1]), Reflect[trap](...args.slice(0, 3)));
      process.env = new Proxy(process.env, Object.fromEntries(["set", "deleteProperty", "defineProperty"].map((trap) => [trap, noting(trap)])));`;
    const code =
      'logMany(1); await flush(patient); logMany(1); process.on("exit", () => print(changes)); process.exit();';
    const env = {
      OTEL_EXPORTER_OTLP_HEADERS: "x-key=1,broken",
      OTEL_EXPORTER_OTLP_COMPRESSION: "gzip",
      OTEL_EXPORTER_OTLP_CERTIFICATE: "missing.pem",
    };
    const { stdout } = await runService({ url: receiver.url, protocol }, code, { before, env });
    expect([...jsonLines(stdout), received(receiver)]).toEqual([[], [0, 0]]);
  });
});
