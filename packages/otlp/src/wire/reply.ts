import { decode, Schema } from "./reader.ts";

/** That for spans differs only in the name of its count. */
const RESPONSE = new Schema({
  1: ["partialSuccess", new Schema({ 1: ["rejectedLogRecords", "int64"], 2: ["errorMessage", "string"] })],
});

/** google.rpc.Status. */
const STATUS = new Schema({ 1: ["code", "enum"], 2: ["message", "string"] });
const STATUS_DETAILS = new Schema({
  3: ["details", new Schema({ 1: ["typeUrl", "string"], 2: ["value", "bytes"] }), "repeated"],
});
const RETRY_INFO = new Schema({
  1: ["delay", new Schema({ 1: ["seconds", "int64"], 2: ["nanos", "int64"] })],
});

/** A partial success. With nothing rejected, a message is the collector's warning. */
export interface Reply {
  rejected: number;
  message: string;
}

const asText = (body: Uint8Array): string => new TextDecoder().decode(body);

/** Undefined when the body is not such a message. Proxies mislabel replies, so JSON is known by its look. */
function parse(schema: Schema, body: Uint8Array, contentType: string | undefined): unknown {
  try {
    return JSON.parse(asText(body));
  } catch {
    if (/json|^\s*text\//i.test(contentType ?? "")) return undefined;
  }
  try {
    return decode(schema, body);
  } catch {
    return undefined;
  }
}

/** Some servers write JSON with the names of the .proto file. */
function member(object: unknown, name: string, protoName: string = name): unknown {
  const members = object as Record<string, unknown> | null | undefined;
  return members?.[name] ?? members?.[protoName];
}

/** What a 2xx reply says was rejected. A reply that cannot be read rejects nothing. Never throws. */
export function readReply(body: Uint8Array, contentType: string | undefined): Reply {
  const partial = member(parse(RESPONSE, body, contentType), "partialSuccess", "partial_success");
  const count =
    member(partial, "rejectedLogRecords", "rejected_log_records") ??
    member(partial, "rejectedSpans", "rejected_spans");
  const message = member(partial, "errorMessage", "error_message");
  const rejected = typeof count === "string" || typeof count === "number" ? Number(count) : 0;
  return {
    rejected: Number.isInteger(rejected) && rejected > 0 ? rejected : 0,
    message: typeof message === "string" ? message : "",
  };
}

/** The reason in a refusal: the message of its `google.rpc.Status`, else the body as text. Never throws. */
export function readRefusal(body: Uint8Array, contentType: string | undefined): string {
  const message = member(parse(STATUS, body, contentType), "message");
  return typeof message === "string" && message !== "" ? message : asText(body).trim();
}

/** The wait that a `google.rpc.Status` asks for, or undefined if it has no RetryInfo. Never throws. */
export function readRetryDelayMs(status: Uint8Array): number | undefined {
  try {
    const details = (decode(STATUS_DETAILS, status).details ?? []) as { typeUrl?: string; value?: string }[];
    const info = details.find(({ typeUrl }) => typeUrl?.endsWith("/google.rpc.RetryInfo"));
    if (info === undefined) return undefined;
    const bytes = Uint8Array.from(atob(info.value ?? ""), (each) => each.charCodeAt(0));
    const { delay } = decode(RETRY_INFO, bytes);
    return Math.max(
      Number(member(delay, "seconds") ?? 0) * 1000 + Number(member(delay, "nanos") ?? 0) / 1e6,
      0,
    );
  } catch {
    return undefined;
  }
}
