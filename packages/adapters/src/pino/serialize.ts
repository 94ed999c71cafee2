import { isError, isSecretInRequest, MASK, put, thrownMarker } from "@spanlog/core";
import type { Serializer } from "./types.ts";

export type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** pino's standard serializers write every header of a request or a response. */
function withMaskedHeaders(message: Fields): Fields {
  const headers = Object.entries(message.headers as Fields);
  return {
    ...message,
    headers: Object.fromEntries(
      headers.map(([name, value]) => [name, isSecretInRequest(name) ? MASK : value]),
    ),
  };
}

function serialize(value: unknown, serializer: Serializer): unknown {
  const result = serializer(value);
  if (!isObject(result) || result === value) return result;
  // As a plain object it is still recognised as an error, and its credentials are masked.
  if (isError(value) && !isError(result) && !Array.isArray(result)) return { ...result };
  return isObject(result.headers) ? withMaskedHeaders(result) : result;
}

/** The object's own fields, each through its serializer. One that throws costs only its own value. */
export function serialized(given: object, serializers: Readonly<Record<string, Serializer>>): Fields {
  const fields: Fields = {};
  for (const key of Object.keys(given)) {
    try {
      const value = (given as Fields)[key];
      const serializer = Object.hasOwn(serializers, key) ? serializers[key] : undefined;
      if (value !== undefined)
        put(fields, key, serializer === undefined ? value : serialize(value, serializer));
    } catch (thrown) {
      put<unknown>(fields, key, thrownMarker(thrown));
    }
  }
  return fields;
}
