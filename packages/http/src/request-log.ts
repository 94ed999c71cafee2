import {
  currentScope,
  Level,
  type Logger,
  runInScope,
  type ServerSpan,
  type ServerSpanEnding,
  serverSpanOpeners,
  toLevel,
} from "@spanlog/core";
import {
  clientAddress,
  type HeaderValues,
  type RequestHead,
  readTraceparent,
  splitTarget,
} from "./incoming.ts";
import { addHeaders, maskParameters } from "./masking.ts";
import { type AnyOptions, type RequestSummary, reportOption } from "./options.ts";
import { requestId } from "./request-id.ts";
import { RequestUnit } from "./request-unit.ts";
import { failureOf, requestAttributes, spanName, type Transport } from "./span-description.ts";

export const REQUEST_LOG: unique symbol = Symbol.for("spanlog.request");

const SPAN_OPENERS = serverSpanOpeners();

/** A request, which has this property once a request logger has seen it. */
export interface WithLog<Log> {
  [REQUEST_LOG]?: Log;
}

/** How a request ended. */
export interface Outcome<Res> {
  readonly res: Res;
  readonly status: number | undefined;
  readonly aborted: boolean;
  /** The bytes of the body, where they are known. */
  readonly size: number | undefined;
  readonly error: unknown;
}

function defaultMessage({ method, path, status, aborted }: RequestSummary<unknown, unknown>): string {
  return `${method} ${path} ${aborted ? "aborted" : (status ?? "passed on")}`;
}

function defaultLevel({ status = 0, aborted }: RequestSummary<unknown, unknown>, isSlow: boolean): Level {
  if (status >= 500) return Level.error;
  return status >= 400 || aborted || isSlow ? Level.warn : Level.info;
}

/**
 * One request, from its start to its line, on any runtime. A subclass follows one kind of request and response.
 * Only the request and its response hold it. Another release's adapter may find it there, and uses `log`, `run`,
 * `route`, `error`, `hasEnded` and `mustEchoAgain`, so those names are fixed.
 */
export abstract class RequestLog<Req, Res> {
  /** The part that may outlive the response. */
  readonly unit: RequestUnit;
  /** Set by an adapter, which knows its framework: the pattern, or a way to ask for it. */
  route: string | (() => string | undefined) | undefined;
  error: unknown;
  hasEnded = false;
  protected readonly req: Req;
  protected readonly id: string;
  protected readonly idHeader: string;
  readonly #context: unknown;
  readonly #isSilent: boolean;
  readonly #method: string;
  readonly #options: AnyOptions<Req, Res>;
  readonly #startedAt = performance.now();
  readonly #target: ReturnType<typeof splitTarget>;
  readonly #client: string | undefined;
  readonly #span: ServerSpan | undefined;

  protected constructor(log: Logger, options: AnyOptions<Req, Res>, req: Req, head: RequestHead) {
    this.req = req;
    this.#context = head.context;
    this.#isSilent = head.settings?.isSilent === true;
    this.#method = head.method;
    this.#options = options;
    this.#target = splitTarget(head.target);
    this.#client = clientAddress(head, options.trustProxy);
    this.idHeader = options.idHeader?.toLowerCase() ?? "x-request-id";
    this.id = requestId(options, req, head, this.idHeader);
    const scopedAttrs: Record<string, unknown> = {
      "http.request.id": this.id,
      "http.request.method": head.method,
      "url.path": this.#target.path,
    };
    if (options.carryClientAddress) scopedAttrs["client.address"] = this.#client;
    this.unit = new RequestUnit(log, scopedAttrs, readTraceparent(head.headers.traceparent));
    if (SPAN_OPENERS.length > 0) this.#span = this.#openSpan(log, head);
  }

  get log(): Logger {
    return this.unit.log;
  }

  protected abstract requestHeaders(): HeaderValues;
  protected abstract responseHeaders(res: Res): HeaderValues;
  /** Called by the constructor, so it may read only `req`. */
  protected abstract transport(): Transport;

  /** Runs `fn` under the request. */
  run<T>(fn: () => T): T {
    const span = this.#span;
    // Code that is under the request already may be in a span of its own.
    if (span === undefined || this.unit.contains(currentScope())) return runInScope(this.unit.scope, fn);
    return span.run(() => runInScope(this.unit.scope, fn));
  }

  protected logStart(res: Res, status: number | undefined): void {
    const { start } = this.#options;
    const summary = this.#summary(res, status, false, 0);
    if (this.#isSkipped(summary)) return;
    const text = typeof start === "function" ? this.#callOption("start", () => start(summary)) : start;
    const message = typeof text === "string" ? text : `${summary.method} ${summary.path} started`;
    this.log.info(message, this.#addRequestDetails({}));
  }

  /** Writes the request's line, and ends its unit and its span. Only the first call counts. */
  protected end(outcome: Outcome<Res>): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.#logEnd(outcome);
    this.unit.end();
    if (this.#span !== undefined) this.#endSpan(this.#span, outcome);
  }

  #logEnd({ res, status, aborted, size, error }: Outcome<Res>): void {
    const { message, level, slowMs = Infinity, attrs, responseHeaders } = this.#options;
    const summary = this.#summary(res, status, aborted, performance.now() - this.#startedAt);
    const { req, route, durationMs } = summary;
    this.unit.settle(failureOf(status, error) !== undefined, durationMs);
    const isSlow = durationMs >= slowMs;
    const lineLevel =
      (level && this.#callOption("level", () => toLevel(level(summary) ?? defaultLevel(summary, isSlow)))) ??
      defaultLevel(summary, isSlow);
    if (!this.log.enabled(lineLevel) || this.#isSkipped(summary)) return;

    const hasBody = this.#method !== "HEAD" && status !== 204 && status !== 304;
    const bodySize = hasBody ? size : 0;
    const line: Record<string, unknown> = {};
    if (route !== undefined) line["http.route"] = route;
    if (status !== undefined) line["http.response.status_code"] = status;
    line["http.server.request.duration"] = Math.round(durationMs * 1000) / 1e6;
    if (status !== undefined && bodySize !== undefined) line["http.response.body.size"] = bodySize;
    this.#addRequestDetails(line);
    if (aborted) line["http.request.aborted"] = true;
    if (isSlow) line["http.request.slow"] = true;
    if (responseHeaders)
      addHeaders(line, "http.response.header.", this.responseHeaders(res), responseHeaders);
    if (error !== undefined) line.err = error;
    // A group under the empty name is inlined.
    if (attrs !== undefined) line[""] = this.#callOption("attrs", () => attrs(req, res, this.#context));
    const text =
      typeof message === "function" ? this.#callOption("message", () => message(summary)) : message;
    this.unit.logClosingLine(lineLevel, text ?? defaultMessage(summary), line);
  }

  #openSpan(log: Logger, head: RequestHead): ServerSpan | undefined {
    const span = SPAN_OPENERS.at(-1)?.({
      log,
      headers: head.headers,
      caller: this.unit.scope.span,
      isSkipped: this.#isSkippedPath(),
      atStart: () => ({
        name: spanName(this.#method, undefined),
        attrs: this.#addRequestDetails({
          ...requestAttributes(head, this.transport()),
          "url.path": this.#target.path,
          "client.address": this.#client,
          "http.request.id": this.id,
        }),
      }),
      soFar: () => this.#describeRoute(),
    });
    if (span !== undefined) this.unit.adopt(span.context);
    return span;
  }

  #describeRoute(): { name: string; attrs: Record<string, unknown> } {
    const route = this.#route();
    return { name: spanName(this.#method, route), attrs: { "http.route": route } };
  }

  #endSpan(span: ServerSpan, { res, status, aborted, error }: Outcome<Res>): void {
    span.end((): ServerSpanEnding => {
      const { name, attrs } = this.#describeRoute();
      const { responseHeaders } = this.#options;
      attrs["http.response.status_code"] = status;
      if (aborted) attrs["http.request.aborted"] = true;
      if (responseHeaders)
        addHeaders(attrs, "http.response.header.", this.responseHeaders(res), responseHeaders);
      return { name, attrs, failure: failureOf(status, error) };
    });
  }

  #route(): string | undefined {
    const own = this.#options.route === undefined ? undefined : this.#routeFromOption();
    return own ?? (typeof this.route === "function" ? this.route() : this.route);
  }

  #routeFromOption(): string | undefined {
    const route = this.#callOption("route", () => this.#options.route?.(this.req, this.#context));
    return route ? String(route) : undefined;
  }

  #summary(
    res: Res,
    status: number | undefined,
    aborted: boolean,
    durationMs: number,
  ): RequestSummary<Req, Res> {
    return {
      req: this.req,
      res,
      context: this.#context,
      method: this.#method,
      path: this.#target.path,
      route: this.#route(),
      status,
      durationMs,
      aborted,
    };
  }

  #isSkipped(summary: RequestSummary<Req, Res>): boolean {
    if (this.#isSilent) return true;
    const { skip } = this.#options;
    if (typeof skip === "function") return this.#callOption("skip", () => skip(summary)) === true;
    return this.#isSkippedPath();
  }

  #isSkippedPath(): boolean {
    const { skip } = this.#options;
    if (typeof skip === "function") return false;
    const { path } = this.#target;
    return skip?.some((rule) => (typeof rule === "string" ? rule === path : path.search(rule) >= 0)) === true;
  }

  #addRequestDetails(line: Record<string, unknown>): Record<string, unknown> {
    const { query, requestHeaders, carryClientAddress } = this.#options;
    if (!carryClientAddress) line["client.address"] = this.#client;
    if (query && this.#target.query !== undefined) line["url.query"] = maskParameters(this.#target.query);
    if (requestHeaders) addHeaders(line, "http.request.header.", this.requestHeaders(), requestHeaders);
    return line;
  }

  /** Calls a function from the options. If it throws, that is reported and the line is still written. */
  #callOption<T>(option: string, call: () => T): T | undefined {
    try {
      return call();
    } catch (thrown) {
      reportOption(this.#options, option, thrown);
      return undefined;
    }
  }
}
