import type { EventEmitter } from "node:events";

/** Turns the value under one key into what is logged. It is a method's type, so that it may name any parameter type. */
export type Serializer = { serialize(value: unknown): unknown }["serialize"];

type Fields = Record<string, unknown>;

/** The options of pino's `child`, which {@link asPino} takes too. */
export interface PinoOptions<Custom extends string = never> {
  /** A level of pino's, which takes the place of the handlers' levels. Without one, theirs apply. */
  level?: string | undefined;
  /** For each key, the function that its values pass through, in bindings and in calls. */
  serializers?: Readonly<Record<string, Serializer>> | undefined;
  /** Put before each message, after the parent's. */
  msgPrefix?: string | undefined;
  /** Paths to mask or remove. They hold besides the parent's. */
  redact?:
    | readonly string[]
    | { paths: readonly string[]; censor?: unknown; remove?: boolean | undefined }
    | undefined;
  /** More methods, by their numbers on pino's scale. */
  customLevels?: Readonly<Record<Custom, number>> | undefined;
  /** Functions that change the bindings, and the object of each call. */
  formatters?: { bindings?(bindings: Fields): object; log?(fields: Fields): object } | undefined;
}

/** The options of {@link asPino}: those of a child, and those that hold for a logger and all of its children. */
export interface PinoRootOptions<Custom extends string = never> extends Omit<PinoOptions<Custom>, "level"> {
  /** A level of pino's, by name or number, which takes the place of the handlers' levels. */
  level?: string | number | undefined;
  /** `logMethod` gets each enabled call, and passes its arguments on to `method`, changed or not. */
  hooks?: { logMethod?(args: unknown[], method: PinoMethod, level: number): void } | undefined;
  /** Gives more fields for each call. */
  mixin?: { mixin(fields: object, level: number, logger: object): object }["mixin"] | undefined;
  /** Joins a call's fields and the mixin's. By default the call's win. */
  mixinMergeStrategy?: ((fields: object, mixed: object) => object) | undefined;
  /** The message's key in fields, serializers and `redact`. `msg` by default. */
  messageKey?: string | undefined;
  /** The key of an error that is given as the first argument. `err` by default. */
  errorKey?: string | undefined;
  /** The key under which each call's fields go. */
  nestedKey?: string | null | undefined;
}

/** `(fields, message, ...values)` or `(message, ...values)`. */
export type PinoMethod = (...args: unknown[]) => void;

/** What {@link asPino} returns. It fits pino's `Logger` type, and has a method for each custom level. */
export type PinoLogger<Custom extends string = never> = PinoMembers<Custom> &
  Record<Custom, PinoMethod> &
  ForPinoInference<Custom>;

/**
 * pino-http cannot infer the custom levels of a type that is not pino's own, and then asks for every name to be
 * one. `never` satisfies it, and still makes a mistyped method an error.
 */
type ForPinoInference<Custom extends string> = { readonly customLevels: never } & Record<
  string | Custom,
  never
>;

/** What every pino logger has. */
export interface PinoMembers<Custom extends string = never>
  extends EventEmitter,
    Record<"trace" | "debug" | "info" | "warn" | "error" | "fatal" | "silent", PinoMethod> {
  /** The least level written. Until it is set, that is the lowest for which the handler is enabled. */
  level: string;
  /** The same as a number. */
  levelVal: number;
  /** The levels' numbers by name, and their names by number. */
  readonly levels: { values: Record<string, number>; labels: Record<number, string> };
  /** The serializers in force. Fastify keeps them over its own. */
  readonly serializers: Readonly<Record<string, Serializer>>;
  /** What is put before each message. */
  readonly msgPrefix: string | undefined;
  /** The release of pino whose behaviour this follows. */
  readonly version: string;
  /** Always false. pino's type has it. */
  readonly useLevelLabels: boolean;
  /** Always false. pino's type has it. */
  readonly useOnlyCustomLevels: boolean;
  /** Called with each child that is made, at any depth. */
  onChild(child: unknown): void;
  /** A logger that adds `bindings` to every record. It follows this one's level until it has its own. */
  child<More extends string = never>(
    bindings: object,
    options?: PinoOptions<More>,
  ): PinoLogger<Custom | More>;
  /** A copy of what `child` and `setBindings` have bound. */
  bindings(): Fields;
  /** Binds more to this logger. */
  setBindings(bindings: object): void;
  /** Whether a record at this level would be written. False for a name that is no level. */
  isLevelEnabled(level: string): boolean;
  /** Calls back when what was logged so far has been written. */
  flush(done?: (error?: Error) => void): void;
}
