import { createSocket } from "node:dgram";
import dns from "node:dns";
import { once } from "node:events";
import { createServer } from "node:net";
import { text } from "node:stream/consumers";
import { createServer as createTlsServer } from "node:tls";
import { realClock } from "@spanlog/core";
import { createLogger } from "spanlog";
import { syslogHandler } from "spanlog/system";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { serverCertificate } from "../../../../test/delivery/certificate.ts";
import { manualClock } from "../../../../test/manual-clock.ts";
import { PATIENCE_MS, patient } from "../../../../test/patience.ts";
import { parseSyslog } from "../../../../test/syslog.ts";

const until = (condition) => vi.waitUntil(condition, PATIENCE_MS);

test.each(["tcp", "tls"])("with newline framing over %s, each record is one line", async (scheme) => {
  const certificate = await serverCertificate("127.0.0.1");
  const { promise: stream, resolve } = Promise.withResolvers();
  const read = (socket) => resolve(text(socket));
  const server = scheme === "tls" ? createTlsServer(certificate, read) : createServer(read);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const handler = syslogHandler({
    url: `${scheme}://127.0.0.1:${server.address().port}`,
    framing: "newline",
    ...patient,
    ...(scheme === "tls" && { tls: { ca: certificate.cert } }),
  });
  const log = createLogger(handler);
  log.info("one\r\n<13>1 forged", { "k\n": "a\nb" });
  log.info("\n".repeat(20_000));
  log.info("é");
  await handler.close();
  const lines = (await stream).split("\n");
  expect(lines.pop()).toBe("");
  expect(lines.map((line) => parseSyslog(line).message)).toEqual([
    "one#015#012<13>1 forged",
    expect.stringContaining("#012#012"),
    "é",
  ]);
});

test.each([
  ["tcp://127.0.0.1", "lf", /"framing".*"octets".*"newline"/],
  ["udp://127.0.0.1", "newline", /"framing".*tcp:\/\/ or tls:\/\//],
])("%s with the framing %s is refused", (url, framing, error) => {
  expect(() => syslogHandler({ url, framing })).toThrow(error);
});

// Only Linux answers on all of 127.0.0.0/8.
describe.runIf(process.platform === "linux")("over UDP to a name", () => {
  afterEach(() => vi.restoreAllMocks());

  async function listen(address, port) {
    const messages = [];
    const socket = createSocket("udp4", (bytes) => messages.push(parseSyslog(`${bytes}`).message));
    await once(socket.bind(port, address), "listening");
    let isOpen = true;
    const stop = () => isOpen && void socket.close(() => (isOpen = false));
    onTestFinished(stop);
    return { messages, stop, port: socket.address().port };
  }

  /** The name has the addresses in `name.addresses`, and no resolver is asked. Time passes only when it is told to. */
  async function arrange() {
    const old = await listen("127.0.0.1", 0);
    const next = await listen("127.0.0.2", old.port);
    const name = { addresses: ["127.0.0.1"], lookups: 0 };
    vi.spyOn(dns, "lookup").mockImplementation((host, options, done) => {
      if (!options.all) return process.nextTick(done, null, host, 4);
      name.lookups++;
      const found = name.addresses.map((address) => ({ address, family: 4 }));
      process.nextTick(done, found.length === 0 ? new Error("ENOTFOUND") : null, found);
    });
    const clock = manualClock();
    vi.spyOn(realClock, "after").mockImplementation(clock.after);
    const handler = syslogHandler({ url: `udp://logs.test:${old.port}`, ...patient, onError() {} });
    onTestFinished(handler.close);
    const log = createLogger(handler);
    log.info("first");
    await until(() => old.messages.length > 0);
    return { old, next, name, log, handler, clock };
  }

  test("records follow the name, though the old address still takes them", async () => {
    const { old, next, name, log, handler, clock } = await arrange();
    name.addresses = ["127.0.0.2"];
    await clock.advance(11_000);
    log.info("second");
    await until(() => old.messages.length + next.messages.length > 1);
    expect([old.messages, next.messages, handler.stats().dropped]).toEqual([["first"], ["second"], 0]);
  });

  test("a refusal has the name looked up sooner", async () => {
    const { old, next, name, log, handler, clock } = await arrange();
    name.addresses = ["127.0.0.2"];
    old.stop();
    log.info("refused");
    await until(() => handler.stats().dropped > 0);
    await clock.advance(2000);
    expect(name.lookups).toBeGreaterThan(1);
    log.info("second");
    await until(() => next.messages.length > 0);
    expect(next.messages).toEqual(["second"]);
  });

  test.each([
    ["cannot be looked up", []],
    ["has it among others", ["127.0.0.2", "127.0.0.1"]],
  ])("the address is kept while the name %s", async (_, addresses) => {
    const { old, name, log, handler, clock } = await arrange();
    name.addresses = addresses;
    await clock.advance(25_000);
    log.info("second");
    await until(() => old.messages.length > 1);
    await handler.close();
    await clock.advance(60_000);
    expect(name.lookups).toBe(3);
  });
});
