import { type Handler, OutputHandler, type RecordWriter, rulesOption } from "@spanlog/core";
import { encodeWithin } from "../shorten.ts";
import { udpLinks } from "./datagram-link.ts";
import { syslogMessage } from "./message.ts";
import { readOptions, type SyslogOptions } from "./options.ts";
import { Sender, type SyslogStats } from "./sender.ts";
import { tcpLinks, tlsLinks } from "./stream-link.ts";

/** A handler that sends to a syslog server. */
export interface SyslogHandler extends Handler {
  /** Counts the records of this handler and of all that are derived from it. */
  stats(): SyslogStats;
  /**
   * Waits up to `timeoutMs` until what was logged has been sent. It never rejects; `stats` shows what is left. It
   * retries at once, and gives up after one attempt if the server has never answered.
   */
  flush(): Promise<void>;
  /** Flushes and ends the connection. What is left, or is logged later, is dropped and counted. */
  close(): Promise<void>;
}

const LINKS = { udp: udpLinks, tcp: tcpLinks, tls: tlsLinks };

/**
 * Sends each record as a message of RFC 5424, with its ids and attributes as structured data. It connects at the first
 * record and again after a failure. Meanwhile records wait in a bounded queue, and each drop is counted.
 *
 * @example
 * ```ts
 * import { createLogger } from "spanlog";
 * import { syslogHandler } from "spanlog/system";
 *
 * const log = createLogger(syslogHandler({ url: "tls://logs.example.com", appName: "shop" }));
 * ```
 */
export function syslogHandler(options: SyslogOptions): SyslogHandler {
  const { server, origin, maxMessageBytes } = readOptions(options);
  const { maxQueueBytes = 8 * 1024 * 1024, timeoutMs = 5000, onError } = options;
  const open = LINKS[server.scheme](server, options);
  const sender = new Sender({ name: server.name, open, maxQueueBytes, timeoutMs, onError });
  const flush = (): Promise<void> => sender.flush();
  const close = (): Promise<void> => sender.close();
  let truncated = 0;
  const writer: RecordWriter = {
    levels: rulesOption("syslogHandler", options.level),
    write(record, bindings) {
      const { text, isShortened } = encodeWithin(maxMessageBytes, bindings.flatten(record), (each) =>
        syslogMessage(origin, each),
      );
      if (isShortened) truncated++;
      sender.send(Buffer.from(text));
    },
    flush,
    close,
  };
  return Object.assign(new OutputHandler(writer), {
    flush,
    close,
    stats: () => ({ ...sender.stats(), truncated }),
  });
}
