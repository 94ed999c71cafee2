import { realClock } from "@spanlog/core";
import { within } from "./deadline.ts";
import type { Resource } from "./sdk-types.ts";
import type { Payload, Sender } from "./send/sender.ts";
import type { Origin } from "./wire/batch-writer.ts";
import { replaceResource } from "./wire/replace-resource.ts";

/** How long the first request waits for a resource's detectors. It leaves an exit the time to deliver. */
const PATIENCE_MS = 1000;

/** Whether an attribute's value is still to come. */
export function isPending(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** A resource whose detectors are still at work. It would log an error if its `attributes` were read. */
class PendingResource {
  /** What records are encoded with meanwhile. */
  readonly provisional: Origin;
  readonly settled: Promise<unknown>;
  readonly #values: [key: string, value: unknown][];
  readonly #schemaUrl: string | undefined;

  constructor(resource: Resource) {
    const given = resource.getRawAttributes();
    this.#schemaUrl = resource.schemaUrl;
    this.#values = given.map(([key, value]) => [key, isPending(value) ? undefined : value]);
    this.provisional = this.known();
    // One by one, so that a detector that hangs does not hold back what the others find.
    const each = given.map(async ([key, value], index) => {
      this.#values[index] = [key, await value];
    });
    this.settled = Promise.allSettled([...each, resource.waitForAsyncAttributes?.()]);
  }

  known(): Origin {
    // The first of two like keys wins.
    const pairs = this.#values.filter(([, value]) => value != null).reverse();
    return { attributes: Object.fromEntries(pairs), schemaUrl: this.#schemaUrl };
  }
}

/**
 * Records are encoded at the call, when a resource's async attributes may not be known yet.
 * They join the queue all the same, and get those attributes on their way out.
 */
export class LateAttributes {
  readonly #pending = new Map<Resource, PendingResource>();
  /** A time and not a shared promise, which on an edge runtime would die with the request that made it. */
  #patientUntil: number | undefined;

  /** Whether no record has been encoded without some of its resource. */
  get isUnused(): boolean {
    return this.#pending.size === 0;
  }

  /** What to encode a record of this resource with. */
  originOf(resource: Resource): Origin {
    if (!resource.asyncAttributesPending) return resource;
    let pending = this.#pending.get(resource);
    if (pending === undefined) {
      pending = new PendingResource(resource);
      this.#pending.set(resource, pending);
      this.#patientUntil = undefined;
    }
    return pending.provisional;
  }

  /** A sender that completes the resources in each request, with as much as is known by then. */
  completing(sender: Sender): Sender {
    const { blocking } = sender;
    return {
      get takesSdkRecords() {
        return sender.takesSdkRecords;
      },
      send: (payload) => (this.#pending.size === 0 ? sender.send(payload) : this.#sendLater(sender, payload)),
      blocking: blocking && {
        ...blocking,
        start: (body, onEnd) => blocking.start(this.#complete(body), onEnd),
      },
      abort: () => sender.abort?.(),
      close: () => sender.close(),
    };
  }

  async #sendLater(sender: Sender, payload: Payload): ReturnType<Sender["send"]> {
    this.#patientUntil ??= realClock.now() + PATIENCE_MS;
    const leftMs = this.#patientUntil - realClock.now();
    if (leftMs > 0)
      await within(leftMs, Promise.all(Array.from(this.#pending.values(), (each) => each.settled)));
    const body = this.#complete(payload.body);
    return sender.send(body === payload.body ? payload : { body });
  }

  #complete(body: Uint8Array): Uint8Array {
    let result = body;
    for (const each of this.#pending.values())
      result = replaceResource(result, each.provisional, each.known());
    return result;
  }
}
