import {
  compileQuery,
  parseCondition,
  type QueriedRecord,
  type RecordQuery,
  requiredTexts,
} from "@spanlog/query";
import { type Packed, type PackedResource, perResource, unpackResource } from "./packed.ts";

/**
 * What a filter is tried on: an item with its own attributes first, then any other parts of it. They are
 * apart, so that an attribute named `kind` hides neither a span's kind nor a resource's.
 */
export type PartsOf<T> = (item: T, isText: boolean) => readonly [QueriedRecord, ...QueriedRecord[]];

/** Text that JSON writes as it is, and whose lower case does not depend on its neighbours. */
const PLAIN_TEXT = /^[ !#-[\]-~]+$/;
/** These hold paths and words such as "node", so a text that looked in them would often find everything. */
const RUNTIME_KEY = /^(?:process|os|telemetry)\./;

function resourceAttrs(packed: PackedResource, isText: boolean): object {
  const { service, resource } = unpackResource(packed);
  if (isText)
    return [service, Object.entries(resource ?? {}).flatMap(([k, v]) => (RUNTIME_KEY.test(k) ? [] : [v]))];
  return { ...resource, resource: { ...resource, "service.name": service } };
}

function filterTest<T extends Packed>(filter: RecordQuery, partsOf: PartsOf<T>): (item: T) => boolean {
  const matches = compileQuery(filter);
  const isText = filter.text !== undefined;
  const isDenial = filter.where?.some((text) => parseCondition(text).operator === "!=");
  const { exact, anyCase } = requiredTexts(filter);
  const required = [...exact, ...anyCase].filter((text) => PLAIN_TEXT.test(text));
  const leftForItem = perResource(({ text }) => {
    const lower = `${text} resource.service.name`.toLowerCase();
    return required.map((each) => each.toLowerCase()).filter((each) => !lower.includes(each));
  });
  const attrsOf = perResource((resource) => resourceAttrs(resource, isText));
  return (item) => {
    const left = leftForItem(item.resource);
    const lower = left.length === 0 ? "" : item.text.toLowerCase();
    if (!left.every((each) => lower.includes(each))) return false;
    const own = partsOf(item, isText);
    const parts = [...own, { ...own[0], attrs: attrsOf(item.resource) }];
    return isDenial ? parts.every(matches) : parts.some(matches);
  };
}

/** One test for each filter of a query, other than its level and times. An item is parsed only if it may match. */
export function filterTests<T extends Packed>(
  query: RecordQuery,
  partsOf: PartsOf<T>,
): ((item: T) => boolean)[] {
  const { traceId, logger, text = "", texts = [], attrs = {}, has = [], where = [] } = query;
  const filters: RecordQuery[] = [
    ...(traceId ? [{ traceId }] : []),
    ...(logger ? [{ logger }] : []),
    ...[text, ...texts].filter((each) => each !== "").map((each) => ({ text: each })),
    ...Object.entries(attrs).map(([path, value]) => ({ attrs: { [path]: value } })),
    ...has.map((path) => ({ has: [path] })),
    ...where.map((condition) => ({ where: [condition] })),
  ];
  return filters.map((filter) => filterTest(filter, partsOf));
}
