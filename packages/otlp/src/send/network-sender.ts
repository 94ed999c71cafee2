import { messageOf, type OnError } from "@spanlog/core";
import type { Endpoint } from "../endpoint.ts";
import type { ReadableLogRecord } from "../sdk-types.ts";
import type { BlockingTransport, Exchange, Post, Transport } from "./exchange.ts";
import { outcomeOfCall } from "./grpc-outcome.ts";
import { HeaderSource } from "./header-source.ts";
import { withLeftOutHeaders } from "./left-out-headers.ts";
import { outcomeOf } from "./outcome.ts";
import { type Leg, Route } from "./route.ts";
import type { BlockingSender, Outcome, Payload, Sender } from "./sender.ts";

const CONTENT_TYPES = {
  "http/json": "application/json",
  "http/protobuf": "application/x-protobuf",
  grpc: "application/grpc",
} as const;

/** A test holds the version to the one in package.json. */
const USER_AGENT = "spanlog/0.1.0";

type Headers = Endpoint["headers"];

export interface NetworkSenderOptions {
  readonly endpoint: Endpoint;
  readonly retryStatuses: readonly number[];
  readonly transport: Transport;
  /** Absent where nothing can be sent without the event loop. */
  readonly blockingTransport?: BlockingTransport | undefined;
  /** Gives the JSON of the SDK's own records. Without it, JSON is made from the queue's bytes. */
  readonly encodeSdkRecords?: ((records: ReadableLogRecord[]) => Uint8Array | undefined) | undefined;
  /** The name of what `encodeSdkRecords` uses, which follows spanlog's in `User-Agent`. */
  readonly encoderUserAgent?: string | undefined;
  readonly onError: OnError | undefined;
}

/** Sends to a collector in any protocol. The running process and the exit differ only in how they wait. */
export class NetworkSender implements Sender {
  readonly blocking: BlockingSender | undefined;
  readonly #options: NetworkSenderOptions;
  readonly #route: Route;
  readonly #headers: HeaderSource;
  /** Counts the calls of `abort`, so that an attempt which was awaiting something does not go on after one. */
  #aborts = 0;

  constructor(options: NetworkSenderOptions) {
    this.#options = options;
    this.#route = new Route(options.endpoint, options.onError);
    this.#headers = new HeaderSource(options.endpoint, options.blockingTransport !== undefined);
    this.blocking = options.blockingTransport && this.#blockingOver(options.blockingTransport);
  }

  get takesSdkRecords(): boolean {
    return this.#route.protocol === "http/json";
  }

  async send({ body, sdkRecords }: Payload): Promise<Outcome> {
    const { endpoint, transport, encodeSdkRecords } = this.#options;
    const aborts = this.#aborts;
    try {
      for (let leg = this.#route.first(); ; ) {
        const headers = await this.#headers.fresh(leg.wasRefused);
        if (aborts !== this.#aborts) throw new Error("the attempt was given up");
        const json = leg.protocol === "http/json" && sdkRecords ? encodeSdkRecords?.(sdkRecords) : undefined;
        const exchange = await transport.post(this.#post(leg, headers, json ?? this.#bodyFor(leg, body)));
        const next = this.#route.after(leg, exchange, endpoint.headersFunction !== undefined);
        if (next === undefined) return this.#conclude(leg, headers, exchange);
        leg = next;
      }
    } catch (thrown) {
      return { kind: "retry", cause: "misconfigured", why: messageOf(thrown) };
    }
  }

  abort(): void {
    this.#aborts++;
    this.#options.transport.disconnect();
  }

  close(): void {
    this.abort();
    this.#options.blockingTransport?.close();
  }

  #blockingOver(transport: BlockingTransport): BlockingSender {
    const start = (body: Uint8Array, onEnd: (outcome: Outcome) => void, leg = this.#route.first()): void => {
      const headers = this.#headers.last();
      transport.start(this.#post(leg, headers, this.#bodyFor(leg, body)), (exchange) => {
        const next = this.#route.after(leg, exchange, false);
        if (next === undefined) onEnd(this.#conclude(leg, headers, exchange));
        else start(body, onEnd, next);
      });
    };
    return { start, wait: transport.wait };
  }

  #bodyFor({ protocol }: Leg, protobuf: Uint8Array): Uint8Array {
    if (protocol !== "http/json") return protobuf;
    return new TextEncoder().encode(JSON.stringify(this.#options.endpoint.signal.decode(protobuf)));
  }

  #post({ url, protocol }: Leg, headers: Headers, body: Uint8Array): Post {
    const { endpoint, encoderUserAgent } = this.#options;
    const { compression, timeoutMs } = endpoint;
    const userAgent = encoderUserAgent ? `${USER_AGENT} ${encoderUserAgent}` : USER_AGENT;
    return {
      url,
      grpcMethod: endpoint.signal.grpcMethod,
      headers: { "user-agent": userAgent, ...headers, "content-type": CONTENT_TYPES[protocol] },
      body,
      gzip: compression === "gzip",
      timeoutMs,
    };
  }

  #conclude(leg: Leg, headers: Headers, exchange: Exchange): Outcome {
    const context = [{ url: leg.url, headers }, this.#options.retryStatuses] as const;
    const outcome =
      leg.protocol === "grpc" || "code" in exchange
        ? outcomeOfCall(exchange, ...context)
        : outcomeOf(exchange, ...context);
    this.#route.remember(leg, outcome.kind === "delivered");
    return withLeftOutHeaders(outcome, exchange, this.#options.endpoint, headers);
  }
}
