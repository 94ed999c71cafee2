import type { IncomingMessage, ServerResponse } from "node:http";
import { isTraceId } from "@spanlog/core";
import { PAGE } from "../page.ts";
import type { Info } from "../protocol.ts";
import type { Site } from "../site.ts";
import { HttpError, isCrossSite, parseJson, readBody, SAFE_HEADERS, sendJson } from "./guards.ts";
import { pagingOf, queryOf, tracesRequestOf } from "./parameters.ts";
import { downloadRecords, readPage, streamRecords } from "./records.ts";

const MAX_STREAMS = 32;
const MAX_TRACE_RECORDS = 5000;
const MAX_CHANGE = { bytes: 16 * 1024, depth: 4 };

/** By the end of the path, since a framework may leave the mount path in front. */
const API_ROUTE = /\/api\/(info|stats|levels|logs(?:\/stream|\/download)?|traces(?:\/([^/]+))?)\/?$/;

function sendJsonText(res: ServerResponse, text: string): void {
  res.writeHead(200, { ...SAFE_HEADERS, "content-type": "application/json" }).end(text);
}

function sendPage(req: IncomingMessage, res: ServerResponse, path: string): void {
  if (path.includes("/api/") && !req.headers.accept?.includes("text/html"))
    throw new HttpError(404, "there is no such route");
  res.writeHead(200, {
    ...SAFE_HEADERS,
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": PAGE.csp,
  });
  res.end(PAGE.html);
}

async function readChange(req: IncomingMessage & { body?: unknown }): Promise<unknown> {
  if (isCrossSite(req)) throw new HttpError(403, "another site may not change levels");
  // No form can send this type, and a script of another site would need a preflight.
  if (!/^application\/json\s*(?:;|$)/i.test(req.headers["content-type"] ?? "")) {
    throw new HttpError(415, "the content type must be application/json");
  }
  // Express's own parser may have come first.
  const parsed =
    req.readableEnded && req.body !== undefined ? Buffer.from(JSON.stringify(req.body)) : undefined;
  if (parsed !== undefined && parsed.length > MAX_CHANGE.bytes)
    throw new HttpError(413, "the body is too large");
  return parseJson(parsed ?? (await readBody(req, MAX_CHANGE.bytes)), MAX_CHANGE.depth);
}

/** The page and the API of a site, for requests that have passed its guard. Rejects with an `HttpError` to refuse. */
export function serveSite(site: Site): (req: IncomingMessage, res: ServerResponse) => Promise<void> {
  const info: Info = { ...site.info, hasLevels: site.levels !== undefined, hasTraces: site.traces && true };
  let streams = 0;

  async function stream(
    req: IncomingMessage,
    res: ServerResponse,
    parameters: URLSearchParams,
  ): Promise<void> {
    if (streams >= MAX_STREAMS) throw new HttpError(503, `there are ${MAX_STREAMS} viewers already`);
    const after = String(req.headers["last-event-id"] ?? "") || pagingOf(parameters).after;
    streams++;
    try {
      await streamRecords(site.logs, queryOf(parameters), after, res);
    } finally {
      streams--;
    }
  }

  async function trace(res: ServerResponse, id: string): Promise<void> {
    if (!isTraceId(id)) throw new HttpError(400, "a trace id is 32 hexadecimal digits");
    const traceId = id.toLowerCase();
    const { json, more } = await readPage(
      site.logs,
      { traceId },
      { limit: MAX_TRACE_RECORDS, from: "oldest" },
      res,
    );
    const spans = JSON.stringify(site.traces?.spans(traceId) ?? []);
    sendJsonText(res, `{"spans":${spans},"records":${json}${more ? ',"more":true' : ""}}`);
  }

  function traces(res: ServerResponse, parameters: URLSearchParams): void {
    if (site.traces === undefined)
      throw new HttpError(
        404,
        "this viewer has no spans, so it lists no traces; only spanlog dev receives them",
      );
    sendJson(res, 200, site.traces.list(tracesRequestOf(parameters)));
  }

  async function levels(req: IncomingMessage, res: ServerResponse): Promise<void> {
    if (site.levels === undefined)
      throw new HttpError(404, "this viewer has no service whose levels it could change");
    if (req.method !== "GET") site.levels.change(await readChange(req), req.socket.remoteAddress);
    sendJson(res, 200, site.levels.state());
  }

  async function route(req: IncomingMessage, res: ServerResponse): Promise<void> {
    const [path = "", search = ""] = (req.url ?? "/").split(/\?(.*)/s, 2);
    const [, name, traceId] = API_ROUTE.exec(path) ?? [];
    const methods =
      name === "levels" ? ["GET", "POST", "PUT"] : name === undefined ? ["GET", "HEAD"] : ["GET"];
    if (!methods.includes(req.method ?? "")) {
      res.setHeader("allow", methods.join(", "));
      const hint = site.traces && req.method === "POST" ? "; OTLP goes to /v1/logs and /v1/traces" : "";
      throw new HttpError(405, `the method must be ${methods.join(" or ")}${hint}`);
    }
    const parameters = new URLSearchParams(search);
    if (name === undefined) return sendPage(req, res, path);
    if (name === "info") return sendJson(res, 200, info);
    if (name === "stats") return sendJson(res, 200, site.stats?.() ?? {});
    if (name === "levels") return levels(req, res);
    if (name === "logs/stream") return stream(req, res, parameters);
    if (name === "logs/download") return downloadRecords(site.logs, queryOf(parameters), res);
    if (name === "traces") return traces(res, parameters);
    if (traceId !== undefined) return trace(res, traceId);
    const { json, more } = await readPage(site.logs, queryOf(parameters), pagingOf(parameters), res);
    sendJsonText(res, `{"records":${json},"more":${more}}`);
  }

  return route;
}
