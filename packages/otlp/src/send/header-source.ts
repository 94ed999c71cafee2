import { messageOf, realClock, runDeliveryStep } from "@spanlog/core";
import { type Endpoint, parseHeaderObject } from "../endpoint.ts";
import { quotable } from "./secrets.ts";

type Headers = Endpoint["headers"];

/** The headers of each request: the fixed ones, and over them what the user's function gives. */
export class HeaderSource {
  readonly #endpoint: Endpoint;
  #last: Headers | undefined;

  constructor(endpoint: Endpoint, sendsAtExit: boolean) {
    this.#endpoint = endpoint;
    if (endpoint.headersFunction === undefined) this.#last = endpoint.headers;
    // An exit cannot await them, and may come before the first request. A failure is told when one is due.
    else if (sendsAtExit) void Promise.resolve().then(() => this.fresh(false).catch(() => {}));
  }

  /** Asks the function. Rejects with an error that is safe to print. */
  async fresh(wasRefused: boolean): Promise<Headers> {
    const { headers, headersFunction, timeoutMs } = this.#endpoint;
    if (headersFunction === undefined) return headers;
    let cancelTimeout: (() => void) | undefined;
    const late = new Promise<never>((_, reject) => {
      cancelTimeout = realClock.after(timeoutMs, () => reject(new Error("it did not answer in time")));
    });
    try {
      // The step ends with the call and not with its promise: what it opens may serve the application at once.
      const { given } = runDeliveryStep(() => ({ given: headersFunction({ wasRefused }) }));
      return this.#keep(await Promise.race([given, late]));
    } catch (thrown) {
      throw this.#failure(thrown);
    } finally {
      cancelTimeout?.();
    }
  }

  /** The last ones given, for an exit. Throws an error that is safe to print if there are none. */
  last(): Headers {
    if (this.#last !== undefined) return this.#last;
    try {
      const given = this.#endpoint.headersFunction?.({ wasRefused: false });
      if (typeof given?.then !== "function") return this.#keep(given);
      Promise.resolve(given).catch(() => {});
      throw new Error("it has not answered yet, and an exit cannot await it; await flush first");
    } catch (thrown) {
      throw this.#failure(thrown);
    }
  }

  #keep(given: unknown): Headers {
    try {
      this.#last = { ...this.#endpoint.headers, ...Object.fromEntries(parseHeaderObject(given)) };
      return this.#last;
    } catch (fault) {
      throw new Error(`its result ${messageOf(fault)}`);
    }
  }

  #failure(thrown: unknown): Error {
    const { url, headers } = this.#endpoint;
    return new Error(
      `the "headers" function failed: ${quotable(messageOf(thrown), { url, headers: this.#last ?? headers })}`,
    );
  }
}
