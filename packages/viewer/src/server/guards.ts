import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { messageOf, report } from "@spanlog/core";

/** A refusal, whose message is for the client. */
export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Runs a check of the client's input, and makes what it throws a 400. */
export function orBadRequest<T>(attempt: () => T): T {
  try {
    return attempt();
  } catch (thrown) {
    throw new HttpError(400, messageOf(thrown).replace(/^spanlog: /, ""));
  }
}

export const SAFE_HEADERS = {
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "cross-origin-resource-policy": "same-origin",
  "x-frame-options": "DENY",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
} as const;

export function sendJson(res: ServerResponse, status: number, body: object): void {
  res.writeHead(status, { ...SAFE_HEADERS, "content-type": "application/json" }).end(JSON.stringify(body));
}

export type OnRefusal = (req: IncomingMessage, status: number, cause: string) => void;

/** Runs the work of one request, and turns what it throws into a JSON refusal. */
export async function answer(res: ServerResponse, work: () => unknown, onRefusal?: OnRefusal): Promise<void> {
  try {
    await work();
  } catch (thrown) {
    const isRefusal = thrown instanceof HttpError;
    if (!isRefusal && !res.destroyed) report(undefined, "the viewer failed to answer", thrown);
    if (isRefusal) onRefusal?.(res.req, thrown.status, thrown.message);
    if (res.headersSent) return void res.destroy();
    if (isRefusal && thrown.status === 401)
      res.setHeader("www-authenticate", 'Basic realm="spanlog", charset="UTF-8"');
    // What is left of a refused body is not worth reading.
    if (!res.req.complete) res.setHeader("connection", "close");
    sendJson(res, isRefusal ? thrown.status : 500, {
      error: isRefusal ? thrown.message : "it failed; the server's stderr says why",
    });
  }
}

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Accepts the token as Bearer or as the Basic password. Digests are compared, so that its length does not show either. */
export function tokenCheck(token: string): (req: IncomingMessage) => boolean {
  const wanted = digest(token);
  return ({ headers }) => {
    const [, scheme, given] = /^(bearer|basic) +(.+)$/i.exec(headers.authorization ?? "") ?? [];
    if (scheme === undefined || given === undefined) return false;
    const password =
      scheme.toLowerCase() === "bearer"
        ? given
        : /^[^:]*:(.*)$/s.exec(Buffer.from(given, "base64").toString())?.[1];
    return password !== undefined && timingSafeEqual(digest(password), wanted);
  };
}

/** Whether a browser sent this for another site's page. It would add remembered credentials by itself. */
export function isCrossSite({ headers }: IncomingMessage): boolean {
  const site = headers["sec-fetch-site"];
  if (site !== undefined) return site !== "same-origin" && site !== "none";
  const { origin } = headers;
  if (origin === undefined) return false;
  // Another site cannot add `x-forwarded-host`, which a proxy does, without a preflight, which only an allowed sender passes.
  return !URL.canParse(origin) || ![headers.host, headers["x-forwarded-host"]].includes(new URL(origin).host);
}

function collect(req: IncomingMessage, maxBytes: number, tooLarge: HttpError): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    let chunks: Buffer[] = [];
    let size = 0;
    req.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) return void chunks.push(chunk);
      chunks = [];
      reject(tooLarge);
    });
    req.on("end", () => resolve(Buffer.concat(chunks)));
    req.on("error", () => reject(new HttpError(400, "the body was cut short")));
  });
}

/** A request's body, limited in size both as sent and after gzip. */
export async function readBody(req: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const tooLarge = new HttpError(413, `the body is larger than ${maxBytes} bytes`);
  const encoding = req.headers["content-encoding"]?.toLowerCase() || "identity";
  if (encoding !== "identity" && encoding !== "gzip")
    throw new HttpError(415, "the content encoding must be gzip, or none");
  if (Number(req.headers["content-length"]) > maxBytes) throw tooLarge;
  if (req.readableEnded)
    throw new HttpError(400, "something else has read the body: mount the viewer before body parsers");
  const body = await collect(req, maxBytes, tooLarge);
  if (encoding === "identity") return body;
  return promisify(gunzip)(body, { maxOutputLength: maxBytes }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ERR_BUFFER_TOO_LARGE" ? tooLarge : new HttpError(400, "the body is not valid gzip");
  });
}

const [QUOTE, BACKSLASH, OPENERS, CLOSERS] = [0x22, 0x5c, 0x7b, 0x7d];

/** Parses JSON, having first made sure that it is not nested too deep for the code that will walk it. */
export function parseJson(body: Buffer, maxDepth: number): unknown {
  let inString = false;
  for (let at = 0, depth = 0; at < body.length; at++) {
    const byte = body[at] as number;
    if (byte === QUOTE) inString = !inString;
    else if (inString) at += byte === BACKSLASH ? 1 : 0;
    // Brackets and braces differ only in this bit.
    else if ((byte | 0x20) === CLOSERS) depth--;
    else if ((byte | 0x20) === OPENERS && ++depth > maxDepth)
      throw new HttpError(400, `the JSON is nested deeper than ${maxDepth}`);
  }
  try {
    return JSON.parse(body.toString().replace(/^\ufeff/, ""));
  } catch {
    throw new HttpError(400, "the body is not valid JSON");
  }
}
