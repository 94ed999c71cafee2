import dgram from "node:dgram";
import dns from "node:dns";
import { isIP } from "node:net";
import { AddressWatch } from "./address-watch.ts";
import type { OpenLink } from "./link.ts";
import type { Server } from "./options.ts";

/** Each message is one datagram, as RFC 5426 has it. */
export function udpLinks({ host, port }: Server): OpenLink {
  return (events) => {
    let socket: dgram.Socket | undefined;
    let isReady = false;
    let isDestroyed = false;
    let watch: AddressWatch | undefined;
    const onLost = (count: number, cause: Error): void => {
      watch?.hurry();
      events.onLost(count, cause);
    };

    dns.lookup(host, { all: true }, (error, addresses) => {
      if (isDestroyed) return;
      if (error) return events.onEnd(error);
      // UDP cannot try one address after another, and a server is likelier to listen on IPv4.
      const { address, family } =
        addresses.find((each) => each.family === 4) ?? (addresses[0] as dns.LookupAddress);
      const opened = dgram.createSocket(family === 4 ? "udp4" : "udp6").unref();
      socket = opened;
      // The next link goes to the new address.
      if (!isIP(host)) watch = new AddressWatch(host, address, events.onEnd);
      // Only a connected socket learns that a datagram was refused.
      opened.on("error", (cause) => (isReady ? onLost(1, cause) : events.onEnd(cause)));
      opened.on("connect", () => {
        isReady = true;
        events.onReady();
      });
      // In a cluster, the workers would otherwise share one socket.
      opened.bind({ port: 0, exclusive: true }, () => opened.connect(port, address));
    });

    return {
      write(messages) {
        const opened = socket as dgram.Socket;
        let left = messages.length;
        for (const message of messages) {
          opened.send(message, (error: NodeJS.ErrnoException | null) => {
            if (--left === 0 && !isTaken) events.onWritten();
            // The refusal of an earlier datagram fails this one too.
            if (error) onLost(error.code === "ECONNREFUSED" ? 2 : 1, error);
          });
        }
        const isTaken = opened.getSendQueueCount() === 0;
        return isTaken;
      },
      end: () => events.onEnd(),
      destroy() {
        isDestroyed = true;
        watch?.stop();
        socket?.close();
      },
    };
  };
}
