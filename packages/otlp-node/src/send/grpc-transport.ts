import type { ClientHttp2Session, IncomingHttpHeaders, OutgoingHttpHeaders } from "node:http2";
import { unescape as percentDecode } from "node:querystring";
import { promisify } from "node:util";
import type { Clock } from "@spanlog/core";
import { builtin } from "@spanlog/node";
import { type Exchange, MAX_REPLY_BYTES, type Post, type Transport } from "@spanlog/otlp";
import type { Connection } from "./connection.ts";
import { openSocket } from "./grpc-socket.ts";
import { compress, failureOf } from "./http-transport.ts";

/** A message starts with a byte that says whether it is compressed, and four for its length. */
const PREFIX_BYTES = 5;
/** A firewall may forget an idle connection and tell neither end. */
const IDLE_MS = 60_000;
/** HTTP/2 forbids these, or sets them itself. */
const NOT_METADATA =
  /^(connection|content-length|host|http2-settings|keep-alive|proxy-connection|transfer-encoding|upgrade)$/;
const REFUSED_STREAM = "REFUSED_STREAM";

/** One connection. Aborting it ends whatever it is doing, with the reason as the failure. */
interface Channel {
  readonly life: AbortController;
  session?: ClientHttp2Session;
}

async function framed({ body, gzip }: Post): Promise<Buffer> {
  const message = gzip ? await compress(body) : body;
  const prefix = Buffer.of(gzip ? 1 : 0, 0, 0, 0, 0);
  prefix.writeUInt32BE(message.length, 1);
  return Buffer.concat([prefix, message]);
}

/** The message of a reply. One that cannot be read is empty, since its status has been given all the same. */
async function unframed(frame: Buffer): Promise<Uint8Array> {
  const message = frame.subarray(PREFIX_BYTES);
  if (frame[0] !== 1) return message;
  return promisify(builtin("node:zlib").gunzip)(message, { maxOutputLength: MAX_REPLY_BYTES }).catch(() =>
    Buffer.alloc(0),
  );
}

function requestHeaders({ grpcMethod, headers, gzip, timeoutMs }: Post): OutgoingHttpHeaders {
  return {
    ...Object.fromEntries(Object.entries(headers).filter(([name]) => !NOT_METADATA.test(name))),
    ":method": "POST",
    ":path": grpcMethod,
    ...(headers.host && { ":authority": headers.host }),
    te: "trailers",
    // The value has room for eight digits, which is over a day. A longer time is as good as none.
    ...(timeoutMs < 1e8 && { "grpc-timeout": `${timeoutMs}m` }),
    "grpc-accept-encoding": "identity,gzip",
    ...(gzip && { "grpc-encoding": "gzip" }),
  };
}

/** What was answered, or undefined if the answer broke off before it said anything. */
async function replyOf(fields: IncomingHttpHeaders, body: Buffer): Promise<Exchange | undefined> {
  const field = (name: string): string | undefined => fields[name]?.toString();
  const status = Number(field(":status") ?? 0);
  const contentType = field("content-type");
  if (body.length > MAX_REPLY_BYTES) return { status, contentType, body };
  if (/^\d+$/.test(field("grpc-status") ?? "")) {
    return {
      code: Number(field("grpc-status")),
      message: percentDecode(field("grpc-message") ?? ""),
      details: Buffer.from(field("grpc-status-details-bin") ?? "", "base64"),
      body: await unframed(body),
    };
  }
  if (status === 0 || (status === 200 && contentType?.startsWith("application/grpc"))) return undefined;
  return { status, contentType, retryAfter: field("retry-after"), location: field("location"), body };
}

function call(session: ClientHttp2Session, life: AbortSignal, post: Post, frame: Buffer): Promise<Exchange> {
  const stream = session.request(requestHeaders(post));
  const fields: IncomingHttpHeaders = {};
  const chunks: Buffer[] = [];
  let size = 0;
  const keep = (more: IncomingHttpHeaders): void => void Object.assign(fields, more);
  stream.on("response", keep).on("trailers", keep);
  stream.on("data", (chunk: Buffer) => {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) stream.destroy();
  });
  stream.end(frame);
  // A server may answer before it has read the request, and then never read the rest.
  const ended = new Promise<unknown>((resolve) =>
    stream.on("end", resolve).on("error", resolve).on("close", resolve),
  );
  return ended.then(async (error) => {
    const isRefused = stream.rstCode === builtin("node:http2").constants.NGHTTP2_REFUSED_STREAM;
    if (!stream.writableFinished) stream.destroy();
    const reply = await replyOf(fields, Buffer.concat(chunks));
    if (reply !== undefined) return reply;
    if (isRefused) return { failure: REFUSED_STREAM };
    const { failure } = failureOf((life.aborted ? life.reason : error) ?? {});
    // Any other code of HTTP/2 says only that the stream or its connection was ended.
    const wasEnded = failure === undefined || /^ERR_HTTP2_(STREAM|SESSION|GOAWAY)/.test(failure);
    return { failure: wasEnded ? "ECONNRESET" : failure };
  });
}

/**
 * Makes unary gRPC calls. Each call in flight has a connection to itself: on a shared one, the server's
 * flow-control window, which may be 64 KB, would cap what all of them together send in a round trip.
 */
export function grpcTransport(connection: Connection, timers: Pick<Clock, "after">): Transport {
  const channels = new Set<Channel>();
  let idle: Channel[] = [];

  function drop(channel: Channel, reason: unknown = { code: "ECONNRESET" }): void {
    channels.delete(channel);
    idle = idle.filter((each) => each !== channel);
    channel.life.abort(reason);
    channel.session?.destroy();
  }

  /** After a GOAWAY, Node marks the session as closed, and lets its call finish. */
  function takeIdle(): Channel | undefined {
    for (const channel of idle) if (channel.session?.closed || channel.session?.destroyed) drop(channel);
    return idle.pop();
  }

  async function connect(channel: Channel, url: URL): Promise<ClientHttp2Session> {
    const socket = await openSocket(url, connection, channel.life.signal);
    const session = builtin("node:http2").connect(url.origin, {
      createConnection: () => socket,
      settings: { enablePush: false },
    });
    session.on("error", (error) => drop(channel, error)).on("close", () => drop(channel));
    session.setTimeout(IDLE_MS, () => idle.includes(channel) && drop(channel));
    session.unref();
    return session;
  }

  async function exchangeOn(channel: Channel, post: Post, frame: Buffer): Promise<Exchange> {
    channels.add(channel);
    const cancelTimeout = timers.after(post.timeoutMs, () => drop(channel, { code: "ETIMEDOUT" }));
    const { signal } = channel.life;
    let exchange: Exchange;
    try {
      channel.session ??= await connect(channel, new URL(post.url));
      exchange = await call(channel.session, signal, post, frame);
    } catch (thrown) {
      exchange = failureOf(signal.aborted ? signal.reason : thrown);
    }
    cancelTimeout();
    if (!("code" in exchange && exchange.code === 0)) {
      // Behind a balancer, a new connection may reach a collector that is well.
      for (const each of [channel, ...idle]) drop(each);
    } else if (!signal.aborted) idle.push(channel);
    return exchange;
  }

  async function send(post: Post): Promise<Exchange> {
    const frame = await framed(post);
    const exchange = await exchangeOn(takeIdle() ?? { life: new AbortController() }, post, frame);
    // The call crossed a GOAWAY on its way, and the server has not looked at it.
    const isUnseen = "failure" in exchange && exchange.failure === REFUSED_STREAM;
    return isUnseen ? exchangeOn({ life: new AbortController() }, post, frame) : exchange;
  }

  return {
    post: (post) => send(post).catch(failureOf),
    disconnect() {
      for (const channel of channels) drop(channel);
    },
  };
}
