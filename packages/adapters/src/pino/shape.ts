// What pino's options make of a call or of bindings, in pino's order: mixin, formatter, serializers, redaction.
import { isError, isPlain, thrownMarker } from "@spanlog/core";
import { readPinoCall } from "./call-arguments.ts";
import { textOfObject } from "./placeholders.ts";
import { redactedFields } from "./redaction.ts";
import { type Fields, serialized } from "./serialize.ts";
import type { Settings } from "./settings.ts";

/** pino leaves these out of bindings, since they were once the options of a child. */
const NOT_BOUND = ["level", "serializers", "formatters", "customLevels"];

function shown(fields: object | undefined, { serializers, redactions, root }: Settings): Fields {
  return redactedFields(serialized(fields ?? {}, serializers, root.errorKey), redactions);
}

export function shapeBindings(bindings: object, settings: Settings): Fields {
  const { formatBindings, hides } = settings;
  const fields = shown(formatBindings ? formatBindings(bindings as Fields) : bindings, settings);
  if (hides) for (const key of NOT_BOUND) delete fields[key];
  return fields;
}

/** A serializer or a path may name the message by its key. */
function textOfMessage(given: unknown, settings: Settings): string {
  const { root, redactions, msgPrefix, hides } = settings;
  const message = hides ? shown({ [root.messageKey]: given }, settings)[root.messageKey] : given;
  if (typeof message !== "object" || message === null) return String(message ?? "");
  // Any other message has its prefix already.
  return (hides ? "" : (msgPrefix ?? "")) + textOfObject(message, redactions);
}

function withMixin(fields: Fields, level: number, logger: object, { root }: Settings): Fields {
  if (root.mixin === undefined) return fields;
  const mixed = root.mixin(fields, level, logger);
  return (
    root.mixinMergeStrategy ? root.mixinMergeStrategy(fields, mixed) : { ...mixed, ...fields }
  ) as Fields;
}

/** The arguments that pino would drop, under keys that are free. An error among them becomes the record's own. */
function addUnplaced(attrs: Fields, unplaced: unknown[], settings: Settings): void {
  const { errorKey } = settings.root;
  const errorAt = errorKey in attrs ? -1 : unplaced.findIndex(isError);
  if (errorAt >= 0) Object.assign(attrs, shown({ [errorKey]: unplaced.splice(errorAt, 1)[0] }, settings));
  if (unplaced.length === 0) return;
  let key = "args";
  while (key in attrs) key = `attr.${key}`;
  const isSerialized = (value: unknown): value is object =>
    typeof value === "object" &&
    value !== null &&
    isPlain(value) &&
    Object.keys(settings.serializers).some((name) => name in value);
  attrs[key] = unplaced.map((value) => (isSerialized(value) ? shown(value, settings) : value));
}

/** The message and attributes of one call. It never throws. */
export function shapeCall(
  args: readonly unknown[],
  level: number,
  logger: object,
  settings: Settings,
): { message: string; attrs: Fields } {
  const { formatLog, root, hides } = settings;
  let message: string | undefined;
  try {
    const call = readPinoCall(args, settings);
    if (call.message !== undefined) message = textOfMessage(call.message, settings);
    const fields = withMixin(call.fields, level, logger, settings);
    let attrs = shown(formatLog ? formatLog(fields) : fields, settings);
    if (message === undefined && typeof attrs[root.messageKey] === "string") {
      const { [root.messageKey]: text, ...rest } = attrs;
      message = text as string;
      attrs = rest;
    }
    if (!hides && call.unplaced.length > 0) addUnplaced(attrs, call.unplaced, settings);
    return { message: message ?? "", attrs: root.nestedKey ? { [root.nestedKey]: attrs } : attrs };
  } catch (thrown) {
    // Not the arguments themselves, which have passed no serializer.
    const text = args.slice(0, 2).find((argument) => typeof argument === "string");
    return { message: message ?? textOfMessage(text, settings), attrs: { args: thrownMarker(thrown) } };
  }
}
