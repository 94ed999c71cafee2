import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { ByteBuffer, jsonText, levelName, toValue, type Values, writeJsonLine } from "@spanlog/core";
import type { RecordQuery } from "@spanlog/query";
import type { LogSource, SourceRecord, SourceRequest } from "../site.ts";
import { HttpError, SAFE_HEADERS } from "./guards.ts";
import type { Paging } from "./parameters.ts";

/** A viewer that takes nothing for this long is dropped. */
const STALL_MS = 5000;
const HEARTBEAT_MS = 15_000;
const CHUNK_BYTES = 64 * 1024;
/** A page ends early past this size, so that huge records cannot make the service grow. */
const MAX_PAGE_BYTES = 8 * 1024 * 1024;

/** Ends the reading when the client has gone. */
function signalOf(res: ServerResponse): AbortSignal {
  const controller = new AbortController();
  if (res.destroyed) controller.abort();
  res.once("close", () => controller.abort());
  return controller.signal;
}

/** A source says that a request is wrong, in its cursor for example, as options are: by a TypeError. */
async function* read(source: LogSource, request: SourceRequest): AsyncIterable<SourceRecord> {
  try {
    yield* source(request);
  } catch (thrown) {
    throw thrown instanceof TypeError && /cursor|"after"|"before"/.test(thrown.message)
      ? new HttpError(400, thrown.message)
      : thrown;
  }
}

/** A `ViewRecord` as JSON, by the encoder of lines, which knows bytes. */
function viewJson({
  cursor,
  time,
  undated,
  level,
  message,
  logger,
  service,
  resource,
  span,
  source,
  attrs,
}: SourceRecord): string {
  const optional = { undated, service, span: span && { traceId: span.traceId, spanId: span.spanId }, source };
  return jsonText({
    cursor,
    time,
    level,
    levelName: levelName(level),
    message,
    logger,
    ...(toValue(optional) as Values),
    ...(resource && { resource }),
    attrs,
  });
}

/** One page as a JSON array, and whether there is more beyond it. */
export async function readPage(
  source: LogSource,
  query: RecordQuery,
  paging: Paging,
  res: ServerResponse,
): Promise<{ json: string; more: boolean }> {
  const records: string[] = [];
  let bytes = 0;
  let more = false;
  for await (const record of read(source, {
    ...paging,
    query,
    limit: paging.limit + 1,
    signal: signalOf(res),
  })) {
    const json = viewJson(record);
    records.push(json);
    bytes += json.length;
    while (records.length > paging.limit || (bytes > MAX_PAGE_BYTES && records.length > 1)) {
      more = true;
      bytes -= (paging.from === "newest" ? records.shift() : records.pop())?.length ?? 0;
    }
    if (more && paging.from === "oldest") break;
  }
  return { json: `[${records.join(",")}]`, more };
}

/** Waits until the client has taken what was written, and drops one that does not. */
async function drained(res: ServerResponse, signal: AbortSignal): Promise<void> {
  if (!res.writableNeedDrain) return;
  const timer = setTimeout(() => res.destroy(), STALL_MS);
  await once(res, "drain", { signal }).catch(() => res.destroy());
  clearTimeout(timer);
}

async function newestCursor(source: LogSource, request: SourceRequest): Promise<string | undefined> {
  for await (const { cursor } of read(source, { ...request, limit: 1, from: "newest" })) return cursor;
  return undefined;
}

/** Sends records as server-sent events, and reads on only as fast as the client takes them. */
export async function streamRecords(
  source: LogSource,
  query: RecordQuery,
  given: string | undefined,
  res: ServerResponse,
): Promise<void> {
  const signal = signalOf(res);
  // With a cursor, this is only to refuse a wrong one while a status can still be sent.
  const newest = await newestCursor(source, { query, after: given, signal });
  res.writeHead(200, {
    ...SAFE_HEADERS,
    "content-type": "text/event-stream",
    "cache-control": "no-store, no-transform",
    "x-accel-buffering": "no",
  });
  res.write("retry: 1000\n\n");
  const heartbeat = setInterval(() => res.write(":\n\n"), HEARTBEAT_MS);
  let waiting = "";
  let cursor = "";
  const send = (): void => {
    if (waiting !== "") res.write(`id: ${cursor}\ndata: [${waiting}]\n\n`);
    waiting = "";
  };
  try {
    for await (const record of read(source, {
      query,
      after: given ?? newest,
      from: "oldest",
      follow: true,
      signal,
    })) {
      if (waiting === "") setImmediate(send);
      waiting += (waiting === "" ? "" : ",") + viewJson(record);
      cursor = record.cursor;
      if (waiting.length >= CHUNK_BYTES) send();
      await drained(res, signal);
      if (res.destroyed) break;
    }
  } finally {
    clearInterval(heartbeat);
    send();
  }
  res.end();
}

/** Sends the matching records as the JSON lines that `jsonHandler` writes. */
export async function downloadRecords(
  source: LogSource,
  query: RecordQuery,
  res: ServerResponse,
): Promise<void> {
  const signal = signalOf(res);
  const out = new ByteBuffer(CHUNK_BYTES * 2);
  const send = (): void => {
    if (!res.headersSent) {
      res.writeHead(200, {
        ...SAFE_HEADERS,
        "content-type": "application/x-ndjson",
        "content-disposition": 'attachment; filename="logs.jsonl"',
      });
    }
    res.write(out.copyFrom(0));
    out.clear();
  };
  for await (const record of read(source, { query, signal })) {
    writeJsonLine(out, record, record.undated ? undefined : new Date(record.time).toISOString());
    if (out.length >= CHUNK_BYTES) send();
    await drained(res, signal);
    if (res.destroyed) return;
  }
  send();
  res.end();
}
