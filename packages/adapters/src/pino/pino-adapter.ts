import { EventEmitter } from "node:events";
import { type Callee, check, emit, invalid, type Logger, must, resolveNow, snapshot } from "@spanlog/core";
import { LevelChoice, numberOfLevel } from "./level-choice.ts";
import { fromPinoNumber, STANDARD_LEVELS, withCustomLevels } from "./levels.ts";
import type { Fields } from "./serialize.ts";
import { type Settings, settingsUnder } from "./settings.ts";
import { shapeBindings, shapeCall } from "./shape.ts";
import type { PinoLogger, PinoMembers, PinoMethod, PinoOptions, PinoRootOptions } from "./types.ts";

interface State {
  readonly parent: PinoAdapter | undefined;
  readonly settings: Settings;
  readonly level: LevelChoice;
  log: Logger;
  bound: Fields;
}

/** Not private fields, which a Proxy of the logger or an object that inherits from it would lack. */
const STATE: unique symbol = Symbol("spanlog.pino");

function write(adapter: PinoAdapter, number: number, callee: Callee, args: unknown[]): void {
  const state = adapter[STATE];
  const log = state.level.loggerFor(state.log, number);
  if (log === undefined) return;
  const { logMethod } = state.settings.root;
  if (logMethod === undefined) {
    const { message, attrs } = shapeCall(args, number, adapter, state.settings);
    emit(log, fromPinoNumber(number), callee, message, attrs);
    return;
  }
  // A hook may call it on another logger, such as a child with more to hide.
  function method(this: Partial<PinoAdapter> | undefined, ...changed: unknown[]): void {
    const target = this?.[STATE] === undefined ? adapter : (this as PinoAdapter);
    const { level, log: own, settings } = target[STATE];
    const { message, attrs } = shapeCall(changed, number, target, settings);
    emit(level.loggerFor(own, number) ?? own, fromPinoNumber(number), callee, message, attrs);
  }
  logMethod.call(adapter, args, method, number);
}

function setLevel(adapter: PinoAdapter, level: string | number): void {
  const before = [adapter.level, adapter.levelVal];
  adapter[STATE].level.own = numberOfLevel(adapter.levels, level);
  // As in pino, the listeners of the loggers above hear it too.
  for (let each: PinoAdapter | undefined = adapter; each !== undefined; each = each[STATE].parent)
    each.emit("level-change", adapter.level, adapter.levelVal, ...before, adapter);
}

export class PinoAdapter extends EventEmitter implements PinoMembers {
  readonly version = "10.4.0";
  readonly useLevelLabels = false;
  readonly useOnlyCustomLevels = false;
  readonly levels: PinoLogger["levels"];
  readonly customLevels: Record<string, number>;
  readonly serializers: PinoLogger["serializers"];
  readonly msgPrefix: string | undefined;
  onChild: PinoLogger["onChild"];
  declare readonly [STATE]: State;

  constructor(log: Logger, inherited: Settings, options: PinoRootOptions<string>, parent?: PinoAdapter) {
    super();
    const { level, redact, customLevels } = options;
    const settings = settingsUnder(inherited, options);
    const state: State = {
      parent,
      settings,
      level: new LevelChoice(parent?.[STATE].level),
      log: (redact && settings.redactions.at(-1)?.widenOn(log)) || log,
      bound: parent?.[STATE].bound ?? {},
    };
    Object.defineProperty(this, STATE, { value: state, configurable: true });
    this.onChild = parent?.onChild ?? (() => {});
    this.serializers = settings.serializers;
    this.msgPrefix = settings.msgPrefix;
    this.levels = parent?.levels ?? STANDARD_LEVELS;
    if (customLevels) this.levels = withCustomLevels(this.levels, customLevels);
    this.customLevels = { ...parent?.customLevels, ...customLevels };
    for (const [name, number] of Object.entries(this.customLevels)) {
      if (name in this) throw invalid("a custom level's name", "no member of a pino logger", name);
      const method: PinoMethod = (...args) => write(this, number, method, args);
      Reflect.set(this, name, method);
    }
    if (!level) return;
    if (parent === undefined) state.level.own = numberOfLevel(this.levels, level);
    else if (level !== parent.level) setLevel(this, level);
  }

  get levelVal(): number {
    const { level, log } = this[STATE];
    const enabled = (number: number): boolean => log.enabled(fromPinoNumber(number));
    return level.number ?? Math.min(...Object.values(this.levels.values).filter(enabled));
  }

  set levelVal(number: number) {
    setLevel(this, number);
  }

  get level(): string {
    return this.levels.labels[this.levelVal] as string;
  }

  set level(level: string) {
    setLevel(this, level);
  }

  trace(...args: unknown[]): void {
    write(this, 10, PinoAdapter.prototype.trace, args);
  }

  debug(...args: unknown[]): void {
    write(this, 20, PinoAdapter.prototype.debug, args);
  }

  info(...args: unknown[]): void {
    write(this, 30, PinoAdapter.prototype.info, args);
  }

  warn(...args: unknown[]): void {
    write(this, 40, PinoAdapter.prototype.warn, args);
  }

  error(...args: unknown[]): void {
    write(this, 50, PinoAdapter.prototype.error, args);
  }

  fatal(...args: unknown[]): void {
    write(this, 60, PinoAdapter.prototype.fatal, args);
  }

  silent(): void {}

  child<Custom extends string = never>(bindings: object, options?: PinoOptions<Custom>): PinoLogger<Custom> {
    check("the bindings of a child", bindings, must.beObject);
    const { log, settings } = this[STATE];
    const child = new PinoAdapter(log, settings, options ?? {}, this);
    child.setBindings(bindings);
    this.onChild(child);
    return child as PinoMembers as PinoLogger<Custom>;
  }

  bindings(): Fields {
    return structuredClone(snapshot(this[STATE].bound, resolveNow).values);
  }

  setBindings(bindings: object): void {
    const state = this[STATE];
    const { values } = snapshot(shapeBindings(bindings, state.settings));
    state.log = state.log.with(values);
    state.bound = { ...state.bound, ...values };
  }

  isLevelEnabled(name: string): boolean {
    const { level, log } = this[STATE];
    const number = this.levels.values[name];
    return number === Infinity || (number !== undefined && level.loggerFor(log, number) !== undefined);
  }

  flush(done?: (error?: Error) => void): void {
    if (done !== undefined && done !== null) check("the argument of flush", done, must.beFunction);
    void this[STATE].log.flush().then(() => done?.());
  }
}

/**
 * pino-http's `customProps` reads two of pino's private symbols, to avoid binding a key twice. They can be known
 * only by their descriptions. These answers have it always bind, which is safe here since a key is written once.
 */
const PINO_INTERNALS: Record<string, unknown> = { "pino.stringify": () => "unbound", "pino.chindings": "" };

Object.setPrototypeOf(
  PinoAdapter.prototype,
  new Proxy(Object.create(EventEmitter.prototype), {
    get: (inherited, key, adapter) =>
      (typeof key === "symbol" ? PINO_INTERNALS[key.description ?? ""] : undefined) ??
      Reflect.get(inherited, key, adapter),
  }),
);
