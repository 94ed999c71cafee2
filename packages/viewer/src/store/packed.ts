// The receiver holds what it was sent as JSON text, which takes a fraction of the memory of objects, has a
// size that is known, and can be searched without being parsed.
import { jsonText, type Values } from "@spanlog/core";

/** Where records and spans came from. */
export interface Resource {
  /** Its `service.name`, or `unknown_service`. */
  readonly service: string;
  /** Its other attributes, if it has any. */
  readonly resource?: Values | undefined;
}

export interface PackedResource {
  /** A {@link Resource}. */
  readonly text: string;
  readonly service: string;
  /** How many held records and spans refer to it. */
  users: number;
}

/** A record or a span. */
export interface Packed {
  readonly text: string;
  readonly resource: PackedResource;
  readonly bytes: number;
}

/** What V8 takes on a 64-bit machine for all but the characters, rounded up. */
const RESOURCE_BYTES = 320;

/** V8 takes one byte for each character of ASCII text, and up to two for those of any other. */
export function bytesOf(text: string): number {
  return Buffer.byteLength(text) === text.length ? text.length : text.length * 2;
}

/** The JSON of an object whose members are values or undefined. */
export function pack(members: object): string {
  return jsonText(Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)));
}

const sizeOf = ({ text, service }: PackedResource): number =>
  RESOURCE_BYTES + bytesOf(text) + bytesOf(service);

/** Holds each resource once, for as long as something refers to it. */
export class Resources {
  bytes = 0;
  readonly #byText = new Map<string, PackedResource>();
  /** The items of a request share their resource, which is so encoded once. */
  readonly #texts = new WeakMap<Resource, string>();

  use(resource: Resource): PackedResource {
    const text = this.#texts.get(resource) ?? pack(resource);
    let packed = this.#byText.get(text);
    if (packed === undefined) {
      // Parsed back, so that the name keeps no longer text alive that it was cut from.
      packed = { text, service: JSON.parse(text).service, users: 0 };
      this.#byText.set(text, packed);
      this.bytes += sizeOf(packed);
    }
    this.#texts.set(resource, packed.text);
    packed.users++;
    return packed;
  }

  release(packed: PackedResource): void {
    if (--packed.users > 0) return;
    this.#byText.delete(packed.text);
    this.bytes -= sizeOf(packed);
  }
}

/** Makes a function that works out its result once for each resource, for the length of one request. */
export function perResource<T>(derive: (resource: PackedResource) => T): (resource: PackedResource) => T {
  const known = new Map<PackedResource, T>();
  return (resource) => {
    if (!known.has(resource)) known.set(resource, derive(resource));
    return known.get(resource) as T;
  };
}

export const unpackResource = ({ text }: PackedResource): Resource => JSON.parse(text);
