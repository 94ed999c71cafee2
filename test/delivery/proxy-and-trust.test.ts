import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect, createServer as createTcpServer } from "node:net";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { jsonLines } from "../child.ts";
import { tempFolder } from "../folders.ts";
import { PATIENCE_MS } from "../patience.ts";
import { serverCertificate } from "./certificate.ts";
import { ENDINGS } from "./network.ts";
import { collector, protocols, received, runService, startService } from "./service.ts";

/** 127.0.0.1, spelled so that spanlog does not skip the proxy. With or without one, nothing leaves loopback or is looked up. */
const LOOPBACK_IN_DISGUISE = "::ffff:7f00:1";
const tls = await serverCertificate("127.0.0.1", LOOPBACK_IN_DISGUISE);
const behindProxy = ({ port }) => `https://[${LOOPBACK_IN_DISGUISE}]:${port}/v1/logs`;

/** The environment with this proxy, and none of the machine's. */
const only = (proxyUrl) => ({
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) => (/_proxy$/i.test(name) ? [[name, undefined]] : [])),
  ),
  HTTPS_PROXY: proxyUrl,
});

/** A proxy that leads every tunnel to this receiver, whatever is asked. Without one, it never answers. */
async function startProxy({ onTestFinished }, receiver = undefined) {
  const tunnels = [];
  const server = createServer().on("connect", ({ headers }, socket) => {
    tunnels.push({ headers, socket: socket.on("error", () => {}) });
    if (receiver === undefined) return;
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.pipe(connect(receiver.port, "127.0.0.1").on("error", () => {})).pipe(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const { socket } of tunnels) socket.destroy();
  });
  return { tunnels, host: `127.0.0.1:${server.address().port}` };
}

const trust = `(await import("node:tls")).setDefaultCACertificates([${JSON.stringify(tls.cert)}]);`;
const twice = 'log.info("line", { n: 0 }); await flush(patient); log.info("line", { n: 1 }); process.exit();';

describe.each(protocols)("%s, running and at exit", (protocol) => {
  test("a CA from tls.setDefaultCACertificates is trusted", async (t) => {
    const receiver = await collector(t, undefined, tls);
    const { stderr } = await runService({ url: receiver.url, protocol }, trust + twice);
    expect([stderr, received(receiver)]).toEqual(["", [0, 1]]);
  });

  test.runIf(process.platform === "linux")("a CA from --use-system-ca is trusted", async (t) => {
    const receiver = await collector(t, undefined, tls);
    const env = { NODE_OPTIONS: "--use-system-ca", SSL_CERT_FILE: join(tempFolder(), "ca.pem") };
    writeFileSync(env.SSL_CERT_FILE, tls.cert);
    const { stderr } = await runService({ url: receiver.url, protocol }, twice, { env });
    expect([stderr, received(receiver)]).toEqual(["", [0, 1]]);
  });

  test("requests go through HTTPS_PROXY, with its password", async (t) => {
    const receiver = await collector(t, undefined, tls);
    const proxy = await startProxy(t, receiver);
    const env = only(`http://me:s3%23cr3t@${proxy.host}`);
    const { stderr } = await runService({ url: behindProxy(receiver), protocol }, trust + twice, { env });
    expect([stderr, received(receiver)]).toEqual(["", [0, 1]]);
    expect(proxy.tunnels.map(({ headers }) => headers["proxy-authorization"])).toEqual(
      Array(2).fill(`Basic ${btoa("me:s3#cr3t")}`),
    );
  });
});

describe.concurrent("a proxy that never answers CONNECT", () => {
  async function start(t, otlp, code) {
    const proxy = await startProxy(t);
    const url = behindProxy(await collector(t));
    const env = only(`http://me:s3cr3t@${proxy.host}`);
    return { proxy, ...startService({ url, ...otlp }, `logMany(3); ${code}`, { env }) };
  }

  test.for([
    ["a shutdown", "await shutdown({ timeoutMs: 100 });"],
    ["a natural end", ""],
    ["process.exit", ENDINGS["at exit"]],
  ])("does not hold the process past %s", async ([, end], t) => {
    const { proxy, child, done } = await start(
      t,
      { timeoutMs: 0, exitTimeoutMs: 500 },
      `await endOfStdin(); ${end}`,
    );
    await vi.waitUntil(() => proxy.tunnels.length > 0, PATIENCE_MS).finally(() => child.stdin.end());
    expect(await done).toMatchObject({ code: 0, stderr: expect.stringContaining("3 log records lost") });
  });

  test("times out, leaves no connection behind, and is told without its password", async (t) => {
    const code = "await endOfStdin(); await shutdown({ timeoutMs: 0 });";
    const { proxy, child, done } = await start(t, { timeoutMs: 300 }, code);
    await vi.waitUntil(() => proxy.tunnels.length > 1, PATIENCE_MS);
    const first = proxy.tunnels[0].socket.resume();
    await vi
      .waitUntil(() => first.readableEnded || first.destroyed, PATIENCE_MS)
      .finally(() => child.stdin.end());
    const { stderr } = await done;
    expect(stderr).toMatch(/3 log records lost.*proxy/i);
    expect(stderr).not.toContain("s3cr3t");
  });
});

test.concurrent.for(["s3#cr3t", "123#cr3t", "s3%cr3t"])(
  "the password %s in HTTPS_PROXY gives a warning that does not hold it",
  async (password, t) => {
    const proxy = await startProxy(t);
    const url = behindProxy(await collector(t));
    // The user's name is an address too, since a # makes it the host.
    const env = only(`http://127.0.0.1:${password}@${proxy.host}`);
    const code = "logMany(1); await flush({ timeoutMs: 200 }); print(stats().accepted); process.exit();";
    const { code: status, stdout, stderr } = await runService({ url, exitTimeoutMs: 200 }, code, { env });
    expect([status, ...jsonLines(stdout), proxy.tunnels.length]).toEqual([0, 1, 0]);
    expect(stderr).toMatch(/HTTPS_PROXY.*percent-encode/);
    expect(stderr).not.toContain("cr3t");
  },
);

describe.concurrent.each(["http/protobuf", "grpc"])("NO_PROXY over %s", (protocol) => {
  /** Every name is 127.0.0.1, and no resolver is asked. */
  const before = `
    (await import("node:dns")).default.lookup = (_name, { all }, done) =>
      process.nextTick(() => (all ? done(null, [{ address: "127.0.0.1", family: 4 }]) : done(null, "127.0.0.1", 4)));`;

  test.for([
    ["logs.corp.test", "corp.test", "direct"],
    [`[${LOOPBACK_IN_DISGUISE}]`, "10.0.0.0/8 ::ffff:0:0/96", "direct"],
    ["logs.corp.test", "orp.test,10.0.0.0/8", "proxy"],
  ])("%s with %s goes by the way: %s", async ([host, NO_PROXY, way], t) => {
    const ways = [];
    const listen = async (name) => {
      const server = createTcpServer((socket) => ways.push(name) && socket.destroy());
      await once(server.listen(0, "127.0.0.1"), "listening");
      t.onTestFinished(() => server.close());
      return server.address().port;
    };
    const proxyUrl = `http://127.0.0.1:${await listen("proxy")}`;
    const env = { ...only(proxyUrl), HTTP_PROXY: proxyUrl, NO_PROXY };
    const { child, done } = startService(
      { url: `http://${host}:${await listen("direct")}`, protocol },
      "logMany(1); await endOfStdin(); await shutdown({ timeoutMs: 0 });",
      { env, before },
    );
    await vi.waitUntil(() => ways.length > 0, PATIENCE_MS).finally(() => child.stdin.end());
    await done;
    expect([...new Set(ways)]).toEqual([way]);
  });
});
