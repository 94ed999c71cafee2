import type { IncomingMessage } from "node:http";
import { MASK, messageOf } from "@spanlog/core";
import { codeOf } from "@spanlog/node";
import type { Info } from "@spanlog/viewer";
import { counted, notice } from "../terminal/streams.ts";
import { type Address, addressOf, DEFAULT_TIMEOUT_SECONDS, type RemoteFlags } from "./address.ts";
import { isInfo, isStats, type Shape } from "./answers.ts";

const MAX_ANSWER_MIB = 256;
const MAX_REASON_LENGTH = 400;
const NO_VIEWER = "give the address of the page of spanlog dev, view or admin, with its mount path";
const CONNECTION_FAULTS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "the connection was refused; is the viewer running there?",
  ECONNRESET: "the connection was closed before the whole answer came",
  ENOTFOUND: "there is no host of that name",
  EPROTO: "it does not speak TLS; try http://",
};

interface Answer {
  readonly status: number;
  readonly location: string | undefined;
  /** Undefined if it is not JSON. */
  readonly body: unknown;
}

async function jsonOf(response: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_ANSWER_MIB * 2 ** 20) throw new Error(`the answer is larger than ${MAX_ANSWER_MIB} MiB`);
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

/** The API of a running `dev`, `view` or `admin`. */
export class Viewer {
  readonly url: string;
  readonly #address: Address;
  readonly #seconds: number;
  #info: Promise<Info> | undefined;

  constructor(given: string, flags: RemoteFlags) {
    this.#address = addressOf(given, flags);
    this.#seconds = flags.timeout ?? DEFAULT_TIMEOUT_SECONDS;
    this.url = this.#address.url;
  }

  /** To be asked first, since it tells a viewer from any other server. */
  info(): Promise<Info> {
    this.#info ??= this.get("info", isInfo);
    return this.#info;
  }

  async get<Body>(route: string, isRight: Shape<Body>, parameters?: URLSearchParams): Promise<Body> {
    const answer = await this.#ask(`${this.url}/api/${route}${parameters ? `?${parameters}` : ""}`);
    if (answer.status === 200 && isRight(answer.body)) return answer.body;
    throw this.error(this.#whyNot(route, answer));
  }

  /** Says on stderr that the viewer no longer holds all that it was given. */
  async tellEvicted(...kinds: ("record" | "span")[]): Promise<void> {
    const { buffer, spans } = await this.get("stats", isStats);
    const evicted = { record: buffer?.evicted ?? 0, span: spans?.evicted ?? 0 };
    const lost = kinds.filter((kind) => evicted[kind] > 0).map((kind) => counted(evicted[kind], kind));
    if (lost.length === 0) return;
    const remedy = (await this.info()).mode === "dev" ? "; spanlog dev --memory holds more" : "";
    notice(`${this.url} has evicted its oldest ${lost.join(" and ")}, so some may be missing here${remedy}`);
  }

  error(reason: string): Error {
    return new Error(`${this.url}: ${reason}`);
  }

  // Not `fetch`, which is slow to load and refuses some ports. `get` follows no redirect.
  async #ask(url: string): Promise<Answer> {
    const { get } = await (url.startsWith("https:") ? import("node:https") : import("node:http"));
    const { authorization } = this.#address;
    const headers = { accept: "application/json", ...(authorization && { authorization }) };
    const signal = AbortSignal.timeout(Math.ceil(this.#seconds * 1000));
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        // A kept connection could be closed by the server while a slow reader holds up the next request.
        get(url, { headers, signal, agent: false }, resolve).on("error", reject);
      });
      const {
        statusCode: status = 0,
        headers: { location },
      } = response;
      return { status, location, body: await jsonOf(response) };
    } catch (thrown) {
      if (signal.aborted) throw this.error(`no answer in ${this.#seconds} s; --timeout waits longer`);
      const code = String(codeOf(thrown));
      if (code.startsWith("HPE_")) throw this.error(`it does not answer in HTTP; ${NO_VIEWER}`);
      throw this.error(CONNECTION_FAULTS[code] ?? (this.#quote(messageOf(thrown)) || code));
    }
  }

  #quote(said: string): string {
    const masked = this.#address.secrets.reduce((text, secret) => text.replaceAll(secret, MASK), said);
    return masked.slice(0, MAX_REASON_LENGTH);
  }

  #whyNot(route: string, { status, location, body }: Answer): string {
    if (status === 401) {
      return this.#address.authorization === undefined
        ? "it needs a token; give --token or set SPANLOG_TOKEN"
        : "it refused the token";
    }
    if (status >= 300 && status < 400 && location !== undefined) {
      const target = this.#quote(location)
        .replace(/\/\/[^/]*@/, "//")
        .replace(/(?:\/api\/.*|[?#].*)$/, "");
      return `it redirects to ${target}, which is not followed; if that is the viewer, give its URL`;
    }
    const { error } = (body ?? {}) as { error?: unknown };
    const said = typeof error === "string" ? this.#quote(error) : undefined;
    const [, unknown] = /^there is no parameter ("\w+")/.exec(said ?? "") ?? [];
    if (unknown !== undefined) return `it runs an older spanlog, which has no filter ${unknown}; upgrade it`;
    if (route === "info" && status !== 403 && status < 500)
      return `this is no spanlog viewer (api/info gave ${status === 200 ? "something else" : status}); ${NO_VIEWER}`;
    if (status === 200) return `its answer to api/${route} is not a viewer's`;
    return `it answered ${status}${said ? `: ${said}` : ""}`;
  }
}
