import { joinBytes, messageOf, realClock } from "@spanlog/core";
import {
  asExport,
  type Exchange,
  MAX_REPLY_BYTES,
  type Post,
  type Transport,
  unlessRefused,
} from "@spanlog/otlp";

/** A browser lets 64 KiB of requests outlive their page, for all of its scripts together. These are our shares. */
export const KEEPALIVE_BYTES: { open: number; leaving: number } = { open: 32 * 1024, leaving: 56 * 1024 };

/** The page that requests are made from. */
export interface Page {
  /** Whether it may be gone before another task runs. */
  isLeaving: boolean;
  /** The bytes of its `keepalive` requests in flight. */
  keepaliveBytes: number;
}

async function gzipped(body: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([body as Uint8Array<ArrayBuffer>])
    .stream()
    .pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function bodyOf({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const reader = body?.getReader();
  for (let size = 0; reader !== undefined && size <= MAX_REPLY_BYTES; ) {
    const { value } = await reader.read();
    if (value === undefined) return joinBytes(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader?.cancel();
  return joinBytes(chunks);
}

async function exchangeOf(response: Response): Promise<Exchange> {
  if (response.type === "opaqueredirect") return { failure: "a redirect, whose target a browser hides" };
  const header = (name: string): string | undefined => response.headers.get(name) ?? undefined;
  return {
    status: response.status,
    contentType: header("content-type"),
    retryAfter: header("retry-after"),
    location: header("location"),
    body: await bodyOf(response),
  };
}

/** Carries requests by `fetch`. It follows no redirect itself, since the headers would go along. */
export class FetchTransport implements Transport {
  readonly #page: Page | undefined;
  readonly #requests = new Set<AbortController>();
  /** Set while the last ordinary `fetch` has had no answer, so that an outage is not tried twice each time. */
  #isFailing = false;

  constructor(page?: Page) {
    this.#page = page;
  }

  async post(post: Post): Promise<Exchange> {
    const request = new AbortController();
    let isLate = false;
    const cancelTimeout = realClock.after(post.timeoutMs, () => {
      isLate = true;
      request.abort();
    });
    this.#requests.add(request);
    try {
      // Compressing takes several tasks, which a page that is leaving does not have.
      if (!post.gzip || this.#page?.isLeaving || typeof CompressionStream === "undefined")
        return await this.#exchange(post, request.signal);
      const headers = { ...post.headers, "content-encoding": "gzip" };
      return await this.#exchange({ ...post, headers, body: await gzipped(post.body) }, request.signal);
    } catch (thrown) {
      return { failure: isLate ? "ETIMEDOUT" : messageOf(thrown) };
    } finally {
      cancelTimeout();
      this.#requests.delete(request);
    }
  }

  disconnect(): void {
    // workerd refuses to abort what another request started.
    for (const request of this.#requests) unlessRefused(() => request.abort());
    this.#requests.clear();
  }

  async #exchange(post: Post, signal: AbortSignal): Promise<Exchange> {
    const page = this.#page;
    const { length } = post.body;
    const share = page?.isLeaving ? KEEPALIVE_BYTES.leaving : this.#isFailing ? 0 : KEEPALIVE_BYTES.open;
    if (page !== undefined && page.keepaliveBytes + length <= share) {
      page.keepaliveBytes += length;
      try {
        // Other scripts may hold the room. That failure looks like any other, so only an ordinary request can tell.
        const response = await this.#fetch(post, signal, true).catch(() => undefined);
        if (response !== undefined) return await exchangeOf(response);
      } finally {
        page.keepaliveBytes -= length;
      }
    }
    this.#isFailing = true;
    const response = await this.#fetch(post, signal, false);
    this.#isFailing = false;
    return exchangeOf(response);
  }

  async #fetch(
    { url, headers: given, body }: Post,
    signal: AbortSignal,
    keepalive: boolean,
  ): Promise<Response> {
    const headers = new Headers(given);
    // Some browsers would ask the collector's leave to send it.
    if (this.#page) headers.delete("user-agent");
    const init = {
      method: "POST",
      headers,
      body,
      signal,
      redirect: "manual",
      ...(keepalive && { keepalive }),
    };
    return asExport(() => fetch(url, init as RequestInit));
  }
}
