// Lets pages of chosen origins send OTLP: https://fetch.spec.whatwg.org/#http-cors-protocol
import type { IncomingMessage, ServerResponse } from "node:http";

export const ORIGIN_FORM = "an origin such as http://localhost:5173, with no path or wildcard";

/** An origin as a browser writes it, or undefined if the text is anything more or less than one. */
export function originOf(text: unknown): string | undefined {
  if (typeof text !== "string" || !/^https?:\/\/[^/\\?#@*,\s]+\/?$/i.test(text)) return undefined;
  return URL.canParse(text) ? new URL(text).origin : undefined;
}

/** Whether a browser asks what its page may send. It sends no credentials with the question. */
export function isPreflight({ method, headers }: IncomingMessage): boolean {
  return method === "OPTIONS" && headers.origin !== undefined && "access-control-request-method" in headers;
}

/** Lets the page that sent this request read the answer, a refusal included. */
export function shareAnswer(response: ServerResponse, origin: string): void {
  response
    .setHeader("access-control-allow-origin", origin)
    // `sendBeacon` always asks to send credentials.
    .setHeader("access-control-allow-credentials", "true")
    .setHeader("access-control-expose-headers", "retry-after");
}

export function answerPreflight({ headers }: IncomingMessage, response: ServerResponse): void {
  response
    .writeHead(204, {
      "access-control-allow-methods": "POST",
      // A sender may add any header of its own, and `*` would not cover `authorization`.
      "access-control-allow-headers": headers["access-control-request-headers"] ?? "",
      "access-control-allow-private-network": "true",
      "access-control-max-age": "600",
    })
    .end();
}
