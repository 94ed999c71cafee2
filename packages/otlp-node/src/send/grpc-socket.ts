import { once } from "node:events";
import net, { isIP, type Socket } from "node:net";
import { unescape as percentDecode } from "node:querystring";
import type { ConnectionOptions } from "node:tls";
import { builtin } from "@spanlog/node";
import type { Connection } from "./connection.ts";
import { hostOf, portOf } from "./no-proxy.ts";

/** The proxy to tunnel through, if any. Node follows these variables for HTTP/1.1 only. */
function proxyIn(variables: Connection["proxyEnv"] = {}): URL | undefined {
  const proxy = variables.https_proxy ?? variables.HTTPS_PROXY;
  return proxy === undefined ? undefined : new URL(proxy.includes("://") ? proxy : `http://${proxy}`);
}

/** Waits for a new socket, which ends with `life` and does not keep the process alive. */
async function ready(socket: Socket, event: string, life: AbortSignal): Promise<Socket> {
  // Errors reach whoever uses the socket, but there are moments when nobody does.
  socket.unref().on("error", () => {});
  life.addEventListener("abort", () => socket.destroy());
  await once(socket, event, { signal: life });
  return socket;
}

function plain(url: URL, life: AbortSignal): Promise<Socket> {
  return ready(net.connect({ host: hostOf(url), port: portOf(url), noDelay: true }), "connect", life);
}

async function secured(
  socket: Socket,
  url: URL,
  options: ConnectionOptions,
  life: AbortSignal,
): Promise<Socket> {
  if (url.protocol !== "https:") return socket;
  const host = hostOf(url);
  return ready(
    builtin("node:tls").connect({ ...options, socket, host, ...(!isIP(host) && { servername: host }) }),
    "secureConnect",
    life,
  );
}

async function tunnel(toProxy: Socket, proxy: URL, url: URL, life: AbortSignal): Promise<Socket> {
  const target = `${url.hostname}:${portOf(url)}`;
  const credentials = Buffer.from(percentDecode(`${proxy.username}:${proxy.password}`)).toString("base64");
  const asking = builtin("node:http").request({
    method: "CONNECT",
    path: target,
    headers: { host: target, ...(proxy.username && { "proxy-authorization": `Basic ${credentials}` }) },
    createConnection: () => toProxy,
  });
  const [{ statusCode }, , early] = await once(asking.on("error", () => {}).end(), "connect", {
    signal: life,
  });
  if (statusCode !== 200) throw new Error(`a ${statusCode} from the PROXY`);
  // An HTTP/2 server speaks first, and its words may come with the proxy's.
  if (early.length > 0) toProxy.unshift(early);
  return toProxy;
}

/** Connects to a gRPC server, through a proxy and with TLS where they apply. Aborting `life` destroys the socket. */
export async function openSocket(url: URL, connection: Connection, life: AbortSignal): Promise<Socket> {
  const { proxyEnv, cert, key, ...trust } = connection;
  const proxy = proxyIn(proxyEnv);
  const socket = proxy
    ? await tunnel(await secured(await plain(proxy, life), proxy, trust, life), proxy, url, life)
    : await plain(url, life);
  return secured(socket, url, { ...trust, cert, key, ALPNProtocols: ["h2"] }, life);
}
