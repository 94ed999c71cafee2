import { fitText, isGroup, jsonText, put, toValue, truncated, type Values } from "@spanlog/core";
import type { Attributes, Item } from "@spanlog/otlp-json";
import type { Resource } from "../store/packed.ts";

/** A record or a span, with the resource that it shares with others of its request. */
export interface Sent<T> {
  readonly item: T;
  readonly from: Resource;
}

const UNKNOWN_SERVICE = "unknown_service";
/** A resource is sent once and shown with every item, so a large one would cost far more than its request. */
const MAX_RESOURCE_LENGTH = 16 * 1024;
const MAX_TEXT_BYTES = 2048;

/** Attributes after the value rules, which bound them. */
export function valuesOf(attrs: Attributes): Values {
  const values = toValue(attrs);
  return isGroup(values) ? values : {};
}

function bounded(attrs: Attributes): Values | undefined {
  const kept: Attributes = {};
  let room = MAX_RESOURCE_LENGTH;
  let leftOut = 0;
  for (const [key, whole] of Object.entries(valuesOf(attrs))) {
    const value = typeof whole === "string" ? fitText(whole, MAX_TEXT_BYTES) : whole;
    const length = jsonText([key, value]).length;
    if (length > room) leftOut++;
    else {
      put(kept, key, value);
      room -= length;
    }
  }
  if (leftOut > 0) kept["…"] = truncated(`${leftOut} more attributes`);
  return Object.keys(kept).length === 0 ? undefined : kept;
}

const known = new WeakMap<Attributes, Resource>();

/** The same object for all the items that were sent under one resource. */
export function resourceOf({ service = UNKNOWN_SERVICE, resource: attrs }: Item): Resource {
  let resource = known.get(attrs);
  if (resource === undefined) {
    resource = { service: service.toWellFormed(), resource: bounded(attrs) };
    known.set(attrs, resource);
  }
  return resource;
}
