// OTLP/HTTP: https://opentelemetry.io/docs/specs/otlp/#otlphttp
import type { IncomingMessage, ServerResponse } from "node:http";
import { messageOf, report } from "@spanlog/core";
import {
  DecodeError,
  decodeLogsRequest,
  decodeTracesRequest,
  encodePartialSuccess,
  encodeRefusal,
} from "@spanlog/otlp";
import { OtlpJsonError } from "@spanlog/otlp-json";
import { HttpError, parseJson, readBody } from "../server/guards.ts";
import { type ReceivedRecord, recordsOf } from "./logs.ts";
import { answerPreflight, isPreflight, originOf, shareAnswer } from "./origins.ts";
import { tellRefusal } from "./refusals.ts";
import type { Sent } from "./resources.ts";
import { type ReceivedSpan, spansOf } from "./spans.ts";

const MAX_BODY_BYTES = 16 * 1024 * 1024;
/** Bodies are held while they arrive, so this bounds their memory. Senders retry the rest. */
const MAX_OPEN_REQUESTS = 32;
/** Maps within maps, in one value. */
const MAX_VALUE_DEPTH = 64;
/** An empty message is a few bytes long, so the size of a body says little of the memory that it will take. */
const MAX_MESSAGES = 2_000_000;
const [BRACE, BRACKET] = Buffer.from("{[");

/** Where the contents of a request go, once all of it has proved valid. */
export interface ReceivedSink {
  records(records: readonly Sent<ReceivedRecord>[]): void;
  spans(spans: readonly Sent<ReceivedSpan>[]): void;
}

type Decode = (body: Uint8Array, maxDepth: number, maxMessages: number) => object;

interface Encoding {
  readonly type: string;
  read(body: Buffer, decode: Decode): unknown;
  readonly success: string;
  rejectedSpans(count: number, message: string): string | Uint8Array;
  refusal(message: string): string | Uint8Array;
}

function readJson(body: Buffer): unknown {
  // Those inside strings count too, which real text comes nowhere near.
  let openers = 0;
  for (let at = 0; at < body.length; at++) if (body[at] === BRACE || body[at] === BRACKET) openers++;
  if (openers > MAX_MESSAGES) throw new HttpError(400, "there are too many messages");
  // A record's attribute lies ten levels down, and each map in it costs four more.
  return parseJson(body, 10 + 4 * MAX_VALUE_DEPTH);
}

const JSON_ENCODING: Encoding = {
  type: "application/json",
  read: readJson,
  success: "{}",
  rejectedSpans: (count, errorMessage) =>
    JSON.stringify({ partialSuccess: { rejectedSpans: String(count), errorMessage } }),
  refusal: (message) => JSON.stringify({ message }),
};

const PROTOBUF_ENCODING: Encoding = {
  type: "application/x-protobuf",
  read: (body, decode) => decode(body, 5 + 3 * MAX_VALUE_DEPTH, MAX_MESSAGES),
  success: "",
  rejectedSpans: encodePartialSuccess,
  refusal: encodeRefusal,
};

function encodingOf({ headers }: IncomingMessage): Encoding | undefined {
  const type = headers["content-type"]?.split(";")[0]?.trim().toLowerCase();
  return [JSON_ENCODING, PROTOBUF_ENCODING].find((encoding) => encoding.type === type);
}

type Route = (body: Buffer, encoding: Encoding, sink: ReceivedSink) => string | Uint8Array;

const ROUTES: Readonly<Record<string, Route>> = {
  "/v1/logs": (body, encoding, sink) => {
    sink.records(recordsOf(encoding.read(body, decodeLogsRequest)));
    return encoding.success;
  },
  "/v1/traces": (body, encoding, sink) => {
    const { spans, rejected } = spansOf(encoding.read(body, decodeTracesRequest));
    sink.spans(spans);
    return rejected === 0
      ? encoding.success
      : encoding.rejectedSpans(rejected, "a span needs a valid trace id and span id");
  },
  // An SDK sends every signal to the one endpoint, and would complain of each refusal.
  "/v1/metrics": (_body, encoding) => encoding.success,
};

function statusOf(thrown: unknown): number {
  if (thrown instanceof HttpError) return thrown.status;
  if (thrown instanceof OtlpJsonError) return thrown.isTooLarge ? 413 : 400;
  if (thrown instanceof DecodeError) return 400;
  report(undefined, "the receiver failed", thrown);
  return 500;
}

export const isOtlp = ({ url = "" }: IncomingMessage): boolean => url.startsWith("/v1/");

/** Answers the requests under `/v1/` in their own encoding, refusals included. */
export class OtlpRoutes {
  readonly #sink: ReceivedSink;
  readonly #origins: readonly string[];
  #open = 0;

  constructor(sink: ReceivedSink, allowedOrigins: readonly string[]) {
    this.#sink = sink;
    this.#origins = allowedOrigins.flatMap((each) => originOf(each) ?? []);
  }

  allowsOriginOf({ headers }: IncomingMessage): boolean {
    return this.#origins.includes(headers.origin ?? "");
  }

  /** `admit` throws an `HttpError` for a request that may not come in. */
  async serve(request: IncomingMessage, response: ServerResponse, admit: () => void): Promise<void> {
    const encoding = encodingOf(request);
    const { type, refusal } = encoding ?? JSON_ENCODING;
    response.setHeader("content-type", type).setHeader("x-content-type-options", "nosniff");
    const isShared = this.allowsOriginOf(request);
    if (isShared) shareAnswer(response, String(request.headers.origin));
    this.#open++;
    try {
      admit();
      if (isShared && isPreflight(request)) answerPreflight(request, response);
      else response.end(await this.#take(request, encoding));
    } catch (thrown) {
      const status = statusOf(thrown);
      if (status !== 500) tellRefusal(request, status, messageOf(thrown));
      response.statusCode = status;
      if (status === 401) response.setHeader("www-authenticate", 'Bearer realm="spanlog"');
      if (status === 405) response.setHeader("allow", "POST");
      if (status === 503) response.setHeader("retry-after", "1");
      response.end(refusal(messageOf(thrown)));
    } finally {
      this.#open--;
    }
  }

  async #take(request: IncomingMessage, encoding: Encoding | undefined): Promise<string | Uint8Array> {
    const route = ROUTES[request.url?.split("?")[0] ?? ""];
    if (route === undefined) throw new HttpError(404, `OTLP goes to ${Object.keys(ROUTES).join(", ")}`);
    if (request.method !== "POST") throw new HttpError(405, "OTLP is sent by POST");
    if (encoding === undefined)
      throw new HttpError(415, `Content-Type must be ${JSON_ENCODING.type} or ${PROTOBUF_ENCODING.type}`);
    if (this.#open > MAX_OPEN_REQUESTS) throw new HttpError(503, "too many requests at once");
    return route(await readBody(request, MAX_BODY_BYTES), encoding, this.#sink);
  }
}
