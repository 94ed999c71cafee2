import net from "node:net";
import tls from "node:tls";
import { messageOf, realClock } from "@spanlog/core";
import type { Link, LinkEvents, OpenLink } from "./link.ts";
import type { Server, SyslogOptions } from "./options.ts";

const KEEP_ALIVE_MS = 30_000;
const TICKET_WAIT_MS = 500;

const NEWLINE = Buffer.from("\n");

/** The two framings of RFC 6587. A message holds no newline, since its control characters are escaped. */
const FRAMES = {
  octets: (message: Buffer): Buffer[] => [Buffer.from(`${message.length} `), message],
  newline: (message: Buffer): Buffer[] => [message, NEWLINE],
};

function streamLink(socket: net.Socket, events: LinkEvents, framing: keyof typeof FRAMES = "octets"): Link {
  // When each address of a host has failed, the error itself has no message.
  socket.on("error", (error) => events.onEnd(error instanceof AggregateError ? error.errors[0] : error));
  socket.on("end", events.onEnd);
  // The server says nothing, but its end is seen only by reading.
  socket.setNoDelay().setKeepAlive(true, KEEP_ALIVE_MS).unref().resume();
  return {
    write(messages) {
      socket.write(Buffer.concat(messages.flatMap(FRAMES[framing])), (error) => {
        if (error) events.onEnd(error);
        else if (!isTaken) events.onWritten();
      });
      const isTaken = socket.writableLength === 0 && socket.writable;
      return isTaken;
    },
    end: () => void socket.end(),
    destroy: () => void socket.destroy(),
  };
}

export function tcpLinks({ host, port }: Server, { framing }: SyslogOptions): OpenLink {
  return (events) => streamLink(net.connect({ host, port }, events.onReady), events, framing);
}

export function tlsLinks({ host, port }: Server, options: SyslogOptions): OpenLink {
  const { servername = net.isIP(host) ? "" : host, ...certificates } = options.tls ?? {};
  let secureContext: tls.SecureContext;
  try {
    secureContext = tls.createSecureContext(certificates as tls.SecureContextOptions);
  } catch (cause) {
    throw new TypeError(`spanlog: option "tls" of syslogHandler cannot be used: ${messageOf(cause)}`, {
      cause,
    });
  }
  return (events) => {
    const socket = tls.connect({ host, port, servername, secureContext }, () => {
      if (socket.getProtocol() !== "TLSv1.3") return events.onReady();
      // In TLS 1.3 the client's handshake ends before the server has judged it, and what is written before a refusal
      // is lost. A session ticket shows that we were let in, but a server need not send one.
      const onTicket = (): void => {
        stopWaiting();
        // The event comes from inside OpenSSL's read, where a write would corrupt the stream.
        realClock.after(0, events.onReady);
      };
      const stopWaiting = realClock.after(TICKET_WAIT_MS, () => {
        socket.off("session", onTicket);
        events.onReady();
      });
      socket.once("session", onTicket);
    });
    return streamLink(socket, events, options.framing);
  };
}
