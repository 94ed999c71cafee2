import {
  type Attributes,
  asMessage,
  attributesAt,
  type Message,
  messageAt,
  messagesAt,
  OtlpJsonError,
  textAt,
} from "./fields.ts";

/** A log record or a span, with where it came from. */
export interface Item {
  readonly fields: Message;
  readonly service: string | undefined;
  /** The resource's other attributes, shared by all its items. */
  readonly resource: Attributes;
  readonly scope: string;
  /** The scope as it was sent. */
  readonly scopeFields: Message;
}

/** The names of the three lists that lead from a request to its items. */
export type ItemPath = readonly [resources: string, scopes: string, items: string];

const MAX_ITEMS = 100_000;

/** A name is sent once and copied to every item, so a long one would cost far more than its request. */
const MAX_NAME_LENGTH = 256;

/** The items of a request, in order. Throws an `OtlpJsonError` for a wrong shape, or too many. */
export function itemsOf(body: unknown, [resources, scopes, members]: ItemPath): Item[] {
  const request = asMessage(body, "the body");
  // Unknown fields are ignored, so such a request would otherwise succeed with nothing kept.
  const protoName = resources.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`);
  if (protoName in request)
    throw new OtlpJsonError(`OTLP JSON has names such as "${resources}", not "${protoName}"`);

  const items: Item[] = [];
  for (const group of messagesAt(request, resources)) {
    const { "service.name": name, ...resource } = attributesAt(messageAt(group, "resource"));
    const service = (typeof name === "string" && name.slice(0, MAX_NAME_LENGTH)) || undefined;
    for (const run of messagesAt(group, scopes)) {
      const scopeFields = messageAt(run, "scope");
      const scope = textAt(scopeFields, "name").slice(0, MAX_NAME_LENGTH);
      for (const fields of messagesAt(run, members)) {
        if (items.push({ fields, service, resource, scope, scopeFields }) > MAX_ITEMS)
          throw new OtlpJsonError(`a request may hold at most ${MAX_ITEMS} ${members}`, true);
      }
    }
  }
  return items;
}
