import { type Logger, urlOrUndefined } from "@spanlog/core";
import type { HeaderValues } from "./incoming.ts";
import type { FetchOptions } from "./options.ts";
import { REQUEST_LOG, RequestLog, type WithLog } from "./request-log.ts";
import type { Transport } from "./span-description.ts";

type FetchRequest = Request & WithLog<FetchRequestLog>;

/** What Bun, Deno and `@hono/node-server` pass after the request. */
interface Connection {
  requestIP?(request: Request): { address: string } | null;
  readonly remoteAddr?: { hostname?: string };
  readonly incoming?: { socket?: { remoteAddress?: string } };
}

function peerOf(request: Request, connection: Connection | undefined): string | undefined {
  // Only a Worker's request has `cf`, and there Cloudflare sets this header itself.
  if ("cf" in request) return request.headers.get("cf-connecting-ip") ?? undefined;
  if (typeof connection?.requestIP === "function") return connection.requestIP(request)?.address;
  return connection?.remoteAddr?.hostname ?? connection?.incoming?.socket?.remoteAddress;
}

function valuesOf(headers: Headers): HeaderValues {
  const values: Record<string, string | string[]> = Object.fromEntries(headers);
  if ("set-cookie" in values) values["set-cookie"] = headers.getSetCookie?.() ?? values["set-cookie"];
  return values;
}

/** Checks the shape, since a server may have replaced the global class. */
function isResponse(value: unknown): value is Response {
  const { status, headers } = (value ?? {}) as Partial<Response>;
  return typeof status === "number" && typeof headers?.get === "function" && "bodyUsed" in (value as object);
}

/** Some frameworks answer by throwing: a `Response`, or the errors of Next's `redirect` and `notFound`. */
function statusOfThrown(thrown: unknown): number | undefined {
  if (isResponse(thrown)) return thrown.status;
  const digest = (thrown as { digest?: unknown } | undefined)?.digest;
  const found =
    typeof digest === "string" && /^NEXT_(?:REDIRECT;.*|HTTP_ERROR_FALLBACK);(\d{3});?$/.exec(digest);
  return found ? Number(found[1]) : undefined;
}

/** A Worker, or Next's middleware, stops with its response, unless it is told to wait for the request's line. */
export function flushInWaitUntil(log: Logger, candidates: readonly unknown[]): void {
  const context = (candidates as ({ waitUntil?(work: Promise<unknown>): void } | undefined)[]).findLast(
    (candidate) => typeof candidate?.waitUntil === "function",
  );
  context?.waitUntil?.(log.flush());
}

/**
 * The log of a `Request`. It ends when the handler returns. The body is left alone, since a runtime sends one
 * that has been wrapped for counting without its length, and by a slower path.
 */
export class FetchRequestLog extends RequestLog<Request, Response | undefined> {
  /** The log that an outer wrapper has begun and not yet ended. */
  static inProgress(request: FetchRequest): FetchRequestLog | undefined {
    const begun = request[REQUEST_LOG];
    return begun?.hasEnded === false ? begun : undefined;
  }

  constructor(
    log: Logger,
    options: FetchOptions,
    request: FetchRequest,
    connection: unknown,
    context?: unknown,
  ) {
    super(log, options, request, {
      method: request.method,
      target: request.url,
      headers: valuesOf(request.headers),
      peer: peerOf(request, connection as Connection | undefined),
      context,
      settings: undefined,
    });
    request[REQUEST_LOG] = this;
    if (options.start) this.run(() => this.logStart(undefined, undefined));
  }

  /** Runs the handler under the request, writes the line, and gives the response with the request's id. */
  runHandler<Result>(handle: () => Result | Promise<Result>): Promise<Result> {
    return this.run(async () => {
      try {
        const result = await handle();
        if (!isResponse(result)) {
          // Bun's handler returns nothing once it has upgraded the connection.
          this.#end(undefined, this.req.headers.has("upgrade") ? 101 : undefined);
          return result;
        }
        const response = this.#withId(result);
        this.#end(response, response.status);
        return response as Result;
      } catch (thrown) {
        const status = statusOfThrown(thrown);
        if (status === undefined) this.error = thrown;
        this.#end(undefined, status ?? 500);
        throw thrown;
      }
    });
  }

  protected requestHeaders(): HeaderValues {
    return valuesOf(this.req.headers);
  }

  protected responseHeaders(response: Response | undefined): HeaderValues {
    return response === undefined ? {} : valuesOf(response.headers);
  }

  protected transport(): Transport {
    const url = urlOrUndefined(this.req.url);
    return { scheme: url?.protocol.slice(0, -1) ?? "http", authority: url?.host, version: undefined };
  }

  #withId(response: Response): Response {
    // An upgrade, or `Response.error()`, cannot be copied.
    if (response.status < 200) return response;
    try {
      response.headers.set(this.idHeader, this.id);
      return response;
    } catch {
      // The headers of a redirect, or of a fetched response, are immutable.
      const copy = new Response(response.body, response);
      copy.headers.set(this.idHeader, this.id);
      return copy;
    }
  }

  #end(res: Response | undefined, status: number | undefined): void {
    // Deno prints a warning if a program reads the signal.
    const aborted = status !== 101 && !("Deno" in globalThis) && this.req.signal.aborted;
    const length = res?.headers.get("content-length") ?? "";
    const size = /^\d+$/.test(length) ? Number(length) : undefined;
    this.end({ res, status: aborted ? undefined : status, aborted, size, error: this.error });
    this.unit.release();
  }
}
