import { put } from "@spanlog/core";
import { Redaction } from "./redaction.ts";
import type { PinoOptions, PinoRootOptions, Serializer } from "./types.ts";

type Formatters = NonNullable<PinoOptions["formatters"]>;

/** The options that only the root takes. pino's `child` ignores them. */
interface RootSettings extends Pick<PinoRootOptions, "mixin" | "mixinMergeStrategy" | "nestedKey"> {
  readonly messageKey: string;
  readonly errorKey: string;
  readonly logMethod: NonNullable<PinoRootOptions["hooks"]>["logMethod"];
}

/** What shapes one logger's records: its own options over those that it inherits. */
export interface Settings {
  readonly root: RootSettings;
  readonly serializers: Readonly<Record<string, Serializer>>;
  readonly redactions: readonly Redaction[];
  readonly msgPrefix: string | undefined;
  readonly formatLog: Formatters["log"];
  /** As in pino, a child does not inherit it. */
  readonly formatBindings: Formatters["bindings"];
  /** Whether an option may hide something. Then what pino drops is dropped, since no such option would see it. */
  readonly hides: boolean;
}

/** Fastify and pino-http set these for every application. */
const FRAMEWORK_SERIALIZERS = new Set(["req", "res", "err"]);

/** What the root logger inherits. */
export function rootSettings(options: PinoRootOptions<string>): Settings {
  const { messageKey = "msg", errorKey = "err", nestedKey, mixin, mixinMergeStrategy, hooks } = options;
  return {
    root: { messageKey, errorKey, nestedKey, mixin, mixinMergeStrategy, logMethod: hooks?.logMethod },
    serializers: {},
    redactions: [],
    msgPrefix: undefined,
    formatLog: undefined,
    formatBindings: undefined,
    hides: hooks?.logMethod !== undefined || mixinMergeStrategy !== undefined,
  };
}

/** Options that are not pino's pass in silence, since frameworks hand `child` all of their own. */
export function settingsUnder(parent: Settings, options: PinoRootOptions<string>): Settings {
  const { msgPrefix, redact, formatters } = options;
  let { serializers, hides } = parent;
  if (options.serializers) {
    const merged = { ...serializers };
    // With inherited keys, which is how Fastify passes a plugin's serializers down.
    for (const key in options.serializers) {
      put(merged, key, options.serializers[key] as Serializer);
      hides ||= !FRAMEWORK_SERIALIZERS.has(key);
    }
    serializers = merged;
  }
  return {
    root: parent.root,
    serializers,
    redactions: redact ? [...parent.redactions, new Redaction(redact)] : parent.redactions,
    msgPrefix: typeof msgPrefix === "string" ? (parent.msgPrefix ?? "") + msgPrefix : parent.msgPrefix,
    formatLog: formatters?.log ?? parent.formatLog,
    formatBindings: formatters?.bindings,
    hides: hides || Boolean(redact || formatters?.log),
  };
}
