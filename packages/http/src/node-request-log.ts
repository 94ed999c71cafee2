import { AsyncResource } from "node:async_hooks";
import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest } from "node:http2";
import type { Logger } from "@spanlog/core";
import type { FrameworkSettings, HeaderValues } from "./incoming.ts";
import type { AnyOptions } from "./options.ts";
import { REQUEST_LOG, RequestLog, type WithLog } from "./request-log.ts";
import type { Transport } from "./span-description.ts";
import { onHandshake } from "./upgrade.ts";

type NodeRequest = IncomingMessage & WithLog<NodeRequestLog> & { originalUrl?: string; upgrade?: boolean };

function byteLength(chunk: unknown, encoding: unknown): number {
  if (typeof chunk !== "string") return ArrayBuffer.isView(chunk) ? chunk.byteLength : 0;
  return Buffer.byteLength(chunk, typeof encoding === "string" ? (encoding as BufferEncoding) : "utf8");
}

/** HTTP/2 finishes a response whose stream was reset, too. It sets `aborted` only if that came before `end`. */
function wasReset(req: IncomingMessage): boolean {
  return req.aborted || (req as unknown as Partial<Http2ServerRequest>).stream?.writableFinished === false;
}

/** The log of a request of `node:http` or `node:http2`. It ends when the response has been sent. */
export class NodeRequestLog extends RequestLog<IncomingMessage, ServerResponse> {
  /** Set by an adapter whose framework has cleared the response's headers. */
  mustEchoAgain = false;
  readonly #res: ServerResponse;
  /** The async context in which the listeners of the request and the response run. */
  #context: AsyncResource | undefined;
  #size = 0;
  #isInEnd = false;
  /** Whether the body was written before this log began, and so was not counted. */
  readonly #missedBody: boolean;

  /** The request's log, begun now unless an outer middleware has begun it. */
  static of(
    log: Logger,
    options: AnyOptions,
    req: NodeRequest,
    res: ServerResponse,
    context?: unknown,
    settings?: FrameworkSettings,
  ): NodeRequestLog {
    req[REQUEST_LOG] ??= new NodeRequestLog(log, options, req, res, context, settings);
    return req[REQUEST_LOG];
  }

  private constructor(
    log: Logger,
    options: AnyOptions,
    req: NodeRequest,
    res: ServerResponse,
    context: unknown,
    settings: FrameworkSettings | undefined,
  ) {
    super(log, options, req, {
      method: req.method ?? "",
      target: req.originalUrl ?? req.url ?? "/",
      headers: req.headers,
      // Read now, since a closed socket no longer knows its peer.
      peer: req.socket?.remoteAddress,
      context,
      settings,
    });
    this.#res = res;
    this.#missedBody = res.writableEnded;
    this.#emitInContext(req);
    this.#emitInContext(res);
    this.#watchResponse();
    this.#echoId();
    if (req.upgrade) onHandshake(res, req.socket, (status) => this.#close(false, status));
    if (options.start) this.run(() => this.logStart(res, this.#status));
    // The client may have left while an earlier middleware was at work.
    if (res.closed) this.run(() => this.#close(!res.writableFinished));
  }

  /** The first run also captures the listeners' context, since entering a scope once more for that is costly. */
  override run<T>(fn: () => T): T {
    return super.run(() => {
      this.#context ??= new AsyncResource("spanlog.request");
      return fn();
    });
  }

  protected requestHeaders(): HeaderValues {
    return this.req.headers;
  }

  protected responseHeaders(res: ServerResponse): HeaderValues {
    return res.getHeaders();
  }

  protected transport(): Transport {
    const { headers, socket, httpVersion } = this.req;
    return {
      scheme: (socket as { encrypted?: boolean } | undefined)?.encrypted ? "https" : "http",
      authority: (headers[":authority"] as string | undefined) ?? headers.host,
      version: httpVersion,
    };
  }

  get #status(): number | undefined {
    return this.#res.headersSent ? this.#res.statusCode : undefined;
  }

  #echoId(): void {
    if (!this.#res.headersSent) this.#res.setHeader(this.idHeader, this.id);
  }

  /** A stream's events come from its socket, whose context is the connection's and not the request's. */
  #emitInContext(stream: EventEmitter): void {
    const { emit } = stream;
    const inContext: typeof emit = (event, ...args) =>
      // Most events have no listener. An `error` with none still goes to monitors, or is thrown.
      // The mocks in an application's tests may have no `listenerCount`.
      this.#context === undefined || (stream.listenerCount?.(event) === 0 && event !== "error")
        ? emit.call(stream, event, ...args)
        : this.#context.runInAsyncScope(emit, stream, event, ...args);
    // Named first: V8 puts a function literal that is assigned straight to a property in
    // old space, where it would keep the whole request alive until a full collection.
    stream.emit = inContext;
  }

  #watchResponse(): void {
    const res = this.#res;
    res.write = this.#countingBytes(res.write, false);
    res.end = this.#countingBytes(res.end, true);
    res.on("finish", () => this.#end(this.req.httpVersionMajor === 2 && wasReset(this.req)));
    res.on("close", () => this.#close(true));
  }

  #countingBytes(original: (...args: never[]) => unknown, isEnd: boolean): (...args: unknown[]) => never {
    return (...args) => {
      const res = this.#res;
      if (this.mustEchoAgain) this.#echoId();
      if (isEnd) this.#adoptLateSpan();
      // HTTP/2's `end` calls `write` with the same bytes.
      if (this.#isInEnd || res.writableEnded) return original.apply(res, args as never[]) as never;
      // Counted first, since a response with no real socket finishes inside `end`.
      this.#size += byteLength(args[0], args[1]);
      this.#isInEnd = isEnd;
      try {
        return original.apply(res, args as never[]) as never;
      } finally {
        this.#isInEnd = false;
      }
    };
  }

  /** Tracing that starts after this middleware has its span active by the time the response ends. */
  #adoptLateSpan(): void {
    if (this.hasEnded || !this.unit.adoptActiveSpan()) return;
    this.#context = this.run(() => new AsyncResource("spanlog.request"));
  }

  /** The unit is released later than `finish`: by then its span has mostly ended, which spares a weak reference. */
  #close(aborted: boolean, status?: number): void {
    this.#end(aborted, status);
    this.unit.release();
  }

  #end(aborted: boolean, status = this.#status): void {
    if (this.hasEnded) return;
    const res = this.#res;
    const error = this.error ?? (res as { err?: unknown }).err ?? this.unit.error;
    this.end({ res, status, aborted, size: this.#missedBody ? undefined : this.#size, error });
  }
}
