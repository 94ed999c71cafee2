import { type OnError, report, urlOrUndefined } from "@spanlog/core";
import type { Endpoint } from "../endpoint.ts";
import type { Exchange, HttpReply } from "./exchange.ts";
import { GRPC } from "./grpc-codes.ts";
import { refusesEncoding } from "./outcome.ts";

const MAX_REDIRECTS = 5;
/** A 303 asks for a GET, which carries no records. */
const REDIRECTS = [301, 302, 307, 308];
const LASTING_REDIRECTS = [301, 308];

/** One request of an attempt. An attempt takes several when an answer says how to ask better. */
export interface Leg {
  readonly url: string;
  readonly protocol: Endpoint["protocol"];
  readonly redirects: number;
  /** Whether a temporary redirect led here, so that the next attempt must not start here. */
  readonly isDetour: boolean;
  /** Whether its headers got a 401 once already. */
  readonly wasRefused: boolean;
}

/** Learns from the collector's answers where to send, and in which encoding. */
export class Route {
  protocol: Endpoint["protocol"];
  readonly #endpoint: Endpoint;
  readonly #onError: OnError | undefined;
  #url: string;

  constructor(endpoint: Endpoint, onError: OnError | undefined) {
    this.#endpoint = endpoint;
    this.#onError = onError;
    this.#url = endpoint.url;
    this.protocol = endpoint.protocol;
  }

  first(): Leg {
    return { url: this.#url, protocol: this.protocol, redirects: 0, isDetour: false, wasRefused: false };
  }

  /** The request to make next, or undefined if this exchange ends the attempt. */
  after(leg: Leg, exchange: Exchange, canRenewHeaders: boolean): Leg | undefined {
    if ("failure" in exchange) return undefined;
    const isUnauthenticated =
      "code" in exchange ? exchange.code === GRPC.UNAUTHENTICATED : exchange.status === 401;
    if (isUnauthenticated && canRenewHeaders && !leg.wasRefused) return { ...leg, wasRefused: true };
    if ("code" in exchange || leg.protocol === "grpc") return undefined;
    if (REDIRECTS.includes(exchange.status)) return this.#redirected(leg, exchange);
    if (!refusesEncoding(exchange)) return undefined;
    if (leg.protocol === "http/json" && !this.#endpoint.keepsJson)
      return { ...leg, protocol: "http/protobuf" };
    // It takes neither, so JSON was not the cause.
    this.protocol = this.#endpoint.protocol;
    return undefined;
  }

  /** Keeps what led to a delivery. After anything else, the next attempt starts from the configured URL. */
  remember(leg: Leg, wasDelivered: boolean): void {
    if (!wasDelivered) this.#url = this.#endpoint.url;
    else if (!leg.isDetour) this.#url = leg.url;
    if (!wasDelivered || leg.protocol !== "http/protobuf" || this.protocol === leg.protocol) return;
    this.protocol = leg.protocol;
    report(
      this.#onError,
      `${new URL(leg.url).origin} does not take JSON, so ${this.#endpoint.signal.name} are now sent as protobuf; set "protocol" to "http/protobuf" to start that way`,
    );
  }

  #redirected(leg: Leg, { status, location }: HttpReply): Leg | undefined {
    const target = location === undefined ? undefined : urlOrUndefined(location, leg.url);
    if (target === undefined || leg.redirects >= MAX_REDIRECTS) return undefined;
    const { origin, pathname, search } = target;
    if (origin !== new URL(leg.url).origin) return undefined;
    const isDetour = leg.isDetour || !LASTING_REDIRECTS.includes(status);
    return { ...leg, url: origin + pathname + search, redirects: leg.redirects + 1, isDetour };
  }
}
