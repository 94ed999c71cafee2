/** The parts of Node's, fetch's and the frameworks' objects that a summary reads. */
interface Resource {
  readonly [key: string]: unknown;
  readonly raw?: Resource;
  readonly req?: Resource;
}

function isNodeStream(value: Resource): boolean {
  return typeof value.pipe === "function" && typeof value.on === "function";
}

/** Query strings and user info carry credentials too often to be shown unasked. */
function bareUrl(url: unknown): string | undefined {
  return typeof url === "string" && url !== ""
    ? url.replace(/[?#].*/s, "").replace(/\/\/[^/]*@/, "//")
    : undefined;
}

function summarizeStream(stream: Resource): object {
  const type = stream.constructor?.name;
  if (typeof stream.statusCode === "number") return { type, status: stream.statusCode };
  if (typeof stream.method === "string") {
    return {
      type,
      method: stream.method,
      host: stream.host,
      url: bareUrl(stream.originalUrl ?? stream.url ?? stream.path),
    };
  }
  if ("remoteAddress" in stream) return { type, address: stream.remoteAddress, port: stream.remotePort };
  return { type, path: typeof stream.path === "string" ? stream.path : undefined };
}

/**
 * A short stand-in for a request, response, socket, stream, server or agent; undefined for anything else.
 * It goes by shape, since importing `node:http` to compare classes would double the time to load spanlog.
 */
export function summarize(instance: object): object | undefined {
  const value = instance as Resource;
  if (isNodeStream(value)) return summarizeStream(value);
  const tag = (instance as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  if (tag === "Request") return { type: tag, method: value.method, url: bareUrl(value.url) };
  if (tag === "Response") return { type: tag, status: value.status, url: bareUrl(value.url) };
  if (typeof tag === "string" && tag.endsWith("Stream")) return { type: tag };
  if (
    typeof value.addRequest === "function" ||
    (typeof value.listen === "function" && "_connections" in value)
  ) {
    return { type: value.constructor?.name };
  }
  // Fastify and Hono keep the real thing in `raw`; Koa keeps it in `req`.
  const wrapped = "originalUrl" in value ? value.req : value.raw;
  return typeof wrapped === "object" && wrapped !== null && wrapped.raw === undefined
    ? summarize(wrapped)
    : undefined;
}

/** Whether this is what axios resolves to: a plain object that holds the request's headers and options. */
export function isClientResponse(plain: object): boolean {
  return "statusText" in plain && "config" in plain;
}
