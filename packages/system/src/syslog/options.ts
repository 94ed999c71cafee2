import { hostname as machineName } from "node:os";
import {
  beByteLimit,
  checkOptions,
  invalid,
  type LevelOption,
  must,
  type OnError,
  oneOf,
  type Rule,
} from "@spanlog/core";
import type { Origin } from "./message.ts";

/** Whom to trust and who we are, for a `tls://` URL. Certificates and keys are PEM. */
export interface SyslogTlsOptions {
  /** The authorities to trust, in the place of Node's. */
  ca?: string | Uint8Array | readonly (string | Uint8Array)[] | undefined;
  /** The client's certificate. */
  cert?: string | Uint8Array | undefined;
  /** The client's private key. */
  key?: string | Uint8Array | undefined;
  /** The name that the server's certificate must have. By default the URL's host. */
  servername?: string | undefined;
}

/** The options of `syslogHandler`. */
export interface SyslogOptions {
  /** `udp://host`, `tcp://host` or `tls://host`. The port is 514 by default, or 6514 for TLS. */
  url: string | URL;
  /** The least level sent. Info by default. */
  level?: LevelOption | undefined;
  /** The facility's usual name, such as `"daemon"` or `"local0"`. By default `"user"`. */
  facility?: string | undefined;
  /** The program's name, in up to 48 visible ASCII characters. By default `"node"`. */
  appName?: string | undefined;
  /** The machine's name, in up to 255 visible ASCII characters. By default its own. */
  hostname?: string | undefined;
  /**
   * The number in the ids of the structured data. By default 32473, which is set aside for examples. Give your IANA
   * enterprise number if you have one.
   */
  enterpriseId?: number | undefined;
  /** A longer message is shortened. By default 2,048 over UDP, and otherwise 8,000. */
  maxMessageBytes?: number | undefined;
  /** The most that may wait for the server, past which new records are dropped. 8 MiB by default. */
  maxQueueBytes?: number | undefined;
  /** The limit on connecting, on a write and on a flush. 5,000 by default. */
  timeoutMs?: number | undefined;
  /** How messages are told apart over TCP and TLS: by their length in front (the default), or by a newline after. */
  framing?: "octets" | "newline" | undefined;
  /** Certificates, for a `tls://` URL. The server's certificate is always checked. */
  tls?: SyslogTlsOptions | undefined;
  /** Told of outages and drops. By default they go to stderr, rate-limited. */
  onError?: OnError | undefined;
}

export interface Server {
  readonly scheme: "udp" | "tcp" | "tls";
  readonly host: string;
  readonly port: number;
  /** The whole URL, for notices. */
  readonly name: string;
}

const FACILITIES: Readonly<Record<string, number>> = {
  user: 1,
  mail: 2,
  daemon: 3,
  auth: 4,
  syslog: 5,
  lpr: 6,
  news: 7,
  uucp: 8,
  cron: 9,
  authpriv: 10,
  ftp: 11,
  ...Object.fromEntries(Array.from({ length: 8 }, (_, n) => [`local${n}`, 16 + n])),
};

const LARGEST_DATAGRAM = 65_507;

const beHeaderField = (longest: number): Rule => [
  `1 to ${longest} visible ASCII characters`,
  (value) => typeof value === "string" && /^[!-~]+$/.test(value) && value.length <= longest,
];
const beHostname = beHeaderField(255);

function serverAt(given: unknown): Server {
  const url = URL.canParse(String(given)) ? new URL(String(given)) : undefined;
  const scheme = url?.protocol.slice(0, -1);
  if (url?.username || url?.password) {
    throw new TypeError('spanlog: option "url" of syslogHandler takes no user name or password');
  }
  if (
    (scheme !== "udp" && scheme !== "tcp" && scheme !== "tls") ||
    !url?.hostname ||
    url.port === "0" ||
    url.pathname.slice(1) + url.search + url.hash !== ""
  ) {
    throw invalid(
      'option "url" of syslogHandler',
      "udp://, tcp:// or tls:// and host[:port]",
      url?.href ?? given,
    );
  }
  const port = Number(url.port || (scheme === "tls" ? 6514 : 514));
  return {
    scheme,
    port,
    host: url.hostname.replace(/^\[|]$/g, ""),
    name: `${scheme}://${url.hostname}:${port}`,
  };
}

/** Checks the options, and gives what follows from them. */
export function readOptions(options: SyslogOptions): {
  server: Server;
  origin: Origin;
  maxMessageBytes: number;
} {
  checkOptions("syslogHandler", options, {
    url: must.beCheckedLater,
    level: must.beCheckedLater,
    facility: oneOf(...Object.keys(FACILITIES)),
    appName: beHeaderField(48),
    hostname: beHostname,
    enterpriseId: [
      "a whole number from 1 to 4294967295",
      (n) => must.beCount[1](n) && (n as number) < 2 ** 32,
    ],
    maxMessageBytes: beByteLimit,
    maxQueueBytes: beByteLimit,
    timeoutMs: ["a number of milliseconds above 0", (ms) => must.beDuration[1](ms) && ms !== 0],
    framing: oneOf("octets", "newline"),
    tls: must.beObject,
    onError: must.beFunction,
  });
  const server = serverAt(options.url);
  const isUdp = server.scheme === "udp";
  const { facility = "user", appName = "node", enterpriseId = 32473, tls } = options;
  const { maxMessageBytes = isUdp ? 2048 : 8000, hostname = machineName() } = options;
  if (isUdp && maxMessageBytes > LARGEST_DATAGRAM) {
    throw invalid(
      'option "maxMessageBytes" of syslogHandler',
      `at most ${LARGEST_DATAGRAM} over UDP`,
      maxMessageBytes,
    );
  }
  if (isUdp && options.framing !== undefined)
    throw new TypeError('spanlog: option "framing" of syslogHandler needs a tcp:// or tls:// URL');
  if (tls !== undefined) {
    if (server.scheme !== "tls")
      throw new TypeError('spanlog: option "tls" of syslogHandler needs a tls:// URL');
    // Node checks them, and its errors do not show a key.
    const pem = must.beCheckedLater;
    checkOptions("syslogHandler's tls", tls, { ca: pem, cert: pem, key: pem, servername: must.beText });
  }
  const origin = {
    facility: FACILITIES[facility] as number,
    hostname: beHostname[1](hostname) ? hostname : "-",
    appName,
    enterpriseId,
  };
  return { server, origin, maxMessageBytes };
}
