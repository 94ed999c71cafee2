import { isError, isPlain, isSecretInRequest, MASK, put, thrownMarker } from "@spanlog/core";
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
  // A copy would lose `toJSON`, and show what that hides.
  if (!isObject(result) || result === value || (!isPlain(result) && "toJSON" in result)) return result;
  // As a plain object it is still recognised as an error, and its credentials are masked.
  if (isError(value) && !isError(result) && !Array.isArray(result)) return { ...result };
  return isObject(result.headers) ? withMaskedHeaders(result) : result;
}

/** The object's own fields, each through its serializer. One that throws costs only its own value. */
export function serialized(
  given: object,
  serializers: Readonly<Record<string, Serializer>>,
  errorKey: string,
): Fields {
  const fields: Fields = {};
  for (const key of Object.keys(given)) {
    try {
      const value = (given as Fields)[key];
      if (value === undefined) continue;
      const own = Object.hasOwn(serializers, key) ? serializers[key] : undefined;
      const serializer = own ?? (key === errorKey ? serializers.err : undefined);
      const shown = serializer === undefined ? value : serialize(value, serializer);
      // Left among the fields, a `toJSON` would be asked for all of them.
      if (typeof shown !== "function") put(fields, key, shown);
    } catch (thrown) {
      put<unknown>(fields, key, thrownMarker(thrown));
    }
  }
  return fields;
}
