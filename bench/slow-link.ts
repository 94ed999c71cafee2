import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** A loopback proxy to `port`, whose connections together pass this many bytes a second towards it. */
export async function startSlowLink(
  port: number,
  bytesPerSecond: number,
): Promise<{ port: number; stop(): void }> {
  const sockets = new Set<Socket>();
  let freeAt = 0;
  const server = createServer(async (client) => {
    const upstream = connect(port, "127.0.0.1");
    for (const socket of [client, upstream]) sockets.add(socket.setNoDelay().on("error", () => {}));
    upstream.pipe(client);
    try {
      for await (const chunk of client) {
        // A timer that fires late must not narrow the link further.
        freeAt = Math.max(freeAt, performance.now() - 20) + (chunk.length / bytesPerSecond) * 1000;
        await sleep(Math.max(freeAt - performance.now(), 0));
        upstream.write(chunk);
      }
    } catch {
      // The sender has given the request up.
    }
    upstream.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    stop() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
