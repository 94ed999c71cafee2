// What a pino logger knows of its own lines. pino keeps that under symbols that each copy of it makes for itself, so
// they are found by their descriptions. Each may be missing: a line is then read as if pino had its defaults.

/** A logger of any copy of pino. */
export interface Pino {
  readonly levels: {
    readonly values: Readonly<Record<string, number>>;
    readonly labels: Readonly<Record<number, string>>;
  };
  readonly [key: string | symbol]: unknown;
}

const NAMES = ["messageKey", "lsCache", "chindings", "stream"] as const;
type Symbols = Record<(typeof NAMES)[number], symbol>;

const HOOKS: unique symbol = Symbol.for("pino.hooks");

/** One for each copy of pino that has logged. */
const copies: Symbols[] = [];

function findSymbols(pino: Pino): Symbols {
  const all: symbol[] = [];
  for (let each: object | null = pino; each !== null; each = Object.getPrototypeOf(each))
    all.push(...Object.getOwnPropertySymbols(each));
  const named = NAMES.map((name) => [
    name,
    all.find((each) => each.description === `pino.${name}`) ?? Symbol(),
  ]);
  const symbols = Object.fromEntries(named) as Symbols;
  if (symbols.messageKey in pino) copies.push(symbols);
  return symbols;
}

export interface Internals {
  readonly messageKey: string;
  /** The text with which a line at the level starts. */
  readonly levelText: string | undefined;
  /** The bindings, as the text that follows the time. */
  readonly bindingsText: string;
  /** `hooks.streamWrite`, which may change the finished line. */
  readonly beforeWrite: ((line: string) => string) | undefined;
  /** Whether the official instrumentation has added its stream. */
  readonly isInstrumented: boolean;
}

export function internalsOf(pino: Pino, level: number): Internals {
  const symbols = copies.find(({ messageKey }) => messageKey in pino) ?? findSymbols(pino);
  const { streams } = (pino[symbols.stream] ?? {}) as { streams?: { stream?: object }[] };
  return {
    messageKey: (pino[symbols.messageKey] as string | undefined) ?? "msg",
    levelText: (pino[symbols.lsCache] as Record<number, string> | undefined)?.[level],
    bindingsText: (pino[symbols.chindings] as string | undefined) ?? "",
    beforeWrite: (pino[HOOKS] as { streamWrite?: (line: string) => string } | undefined)?.streamWrite,
    isInstrumented: Array.isArray(streams) && streams.some(({ stream = {} }) => "_otelLogger" in stream),
  };
}
