import type { SecureContextOptions } from "node:tls";
import { type OnError, platform, report } from "@spanlog/core";
import { builtin } from "@spanlog/node";
import type { Endpoint } from "@spanlog/otlp";
import { isExemptFromProxy } from "./no-proxy.ts";

/** How to connect, as plain data under the names that Node's agents take. */
export interface Connection
  extends Pick<SecureContextOptions, "ca" | "minVersion" | "maxVersion" | "ciphers"> {
  readonly cert?: string;
  readonly key?: string;
  /** The variables that name the proxy, if one applies. Node follows them from version 24.5. */
  readonly proxyEnv?: Record<string, string>;
}

/** An unescaped `#`, `/` or `?` in a password ends the URL's host early, and leaves the `@` behind it. */
function isProxyUrl(text: string): boolean {
  if (!URL.canParse(text) || /[\r\n]/.test(text)) return false;
  const { username, password, pathname, search, hash } = new URL(text);
  try {
    // Node does the same, and would throw at every request.
    decodeURIComponent(`${username}:${password}`);
  } catch {
    return false;
  }
  return !`${pathname}${search}${hash}`.includes("@");
}

function proxyVariables(scheme: string, onError: OnError | undefined): Record<string, string> {
  const applies = new RegExp(`^${scheme}_proxy$`, "i");
  const usable: Record<string, string> = {};
  for (const [name, value] of Object.entries(platform.variables())) {
    if (!value || !applies.test(name)) continue;
    if (isProxyUrl(value)) usable[name] = value;
    else
      report(
        onError,
        `${name} is not a URL, so logs are sent without it; percent-encode any # / ? % or @ in its password`,
      );
  }
  return usable;
}

/** Like the official exporter, it follows `HTTPS_PROXY` where Node can. */
export function connectionTo(endpoint: Endpoint, onError: OnError | undefined): Connection {
  const url = new URL(endpoint.url);
  const isLoopback = /^(localhost|127\.[\d.]+|\[::1\])$/.test(url.hostname);
  // gRPC needs a tunnel even without TLS, and its other clients take that from HTTPS_PROXY.
  const scheme = endpoint.protocol === "grpc" ? "https" : url.protocol.slice(0, -1);
  // Judged here for every protocol, since Node's own agents know neither subnets nor bare domains.
  const { no_proxy, NO_PROXY } = platform.variables();
  const isDirect = isLoopback || isExemptFromProxy(url, no_proxy || NO_PROXY || "");
  const proxyEnv = isDirect ? {} : proxyVariables(scheme, onError);
  return { ...endpoint.tls, ...(Object.keys(proxyEnv).length > 0 && { proxyEnv }) };
}

/** The same connection for another thread, which would not see this thread's TLS defaults. */
export function withTlsDefaults(connection: Connection): Connection {
  const tls = builtin("node:tls");
  const trusted = (tls as { getCACertificates?(type: "default"): string[] }).getCACertificates?.("default");
  // OpenSSL's own store cannot be listed, and every thread has it.
  const usesOpenSslStore = `${process.execArgv} ${platform.variables().NODE_OPTIONS}`.includes(
    "--use-openssl-ca",
  );
  return {
    minVersion: tls.DEFAULT_MIN_VERSION,
    maxVersion: tls.DEFAULT_MAX_VERSION,
    ciphers: tls.DEFAULT_CIPHERS,
    ...(trusted?.length && !usesOpenSslStore && { ca: trusted }),
    ...connection,
  };
}
