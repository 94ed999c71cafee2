import type { CallContext } from "@spanlog/core";
import {
  type Attrs,
  beHandler,
  check,
  checkOptions,
  closeOrFlush,
  FollowingHandler,
  type Handler,
  type Level,
  type LogRecord,
  levelsChanged,
  listOf,
  must,
  type OnError,
  offer,
  report,
  staysDisabled,
} from "@spanlog/core";

/** The options of {@link teeHandler}. */
export interface TeeOptions {
  /** Told when a branch throws. By default the error goes to stderr, rate-limited. */
  onError?: OnError | undefined;
}

/** A handler whose branches can change while running. Loggers that exist follow, with what they have bound. */
export interface Tee extends Handler {
  /** Adds a branch, and returns a function that removes it. */
  add(branch: Handler): () => void;
  /** Removes a branch, without flushing or closing it. False if it was none. */
  remove(branch: Handler): boolean;
  /** Puts `next` in the place of `branch`, which is not flushed or closed. Throws if that is no branch. */
  swap(branch: Handler, next: Handler): void;
}

/** One unchanging set of branches. */
class Branches implements Handler {
  readonly #branches: readonly Handler[];
  readonly #onError: OnError | undefined;

  constructor(branches: readonly Handler[], onError: OnError | undefined) {
    this.#branches = branches;
    this.#onError = onError;
  }

  enabled(level: Level, name: string, call?: CallContext): boolean {
    for (const branch of this.#branches) {
      try {
        if (branch.enabled(level, name, call)) return true;
      } catch (thrown) {
        this.#failed(thrown);
      }
    }
    return false;
  }

  staysDisabled(level: Level, name: string): boolean {
    return this.#branches.every((branch) => staysDisabled(branch, level, name));
  }

  innerHandlers(): readonly Handler[] {
    return this.#branches;
  }

  handle(record: LogRecord): void {
    for (const branch of this.#branches) {
      try {
        offer(branch, record);
      } catch (thrown) {
        this.#failed(thrown);
      }
    }
  }

  withAttrs(attrs: Attrs): Handler {
    return this.#derive((branch) => branch.withAttrs(attrs));
  }

  withGroup(name: string): Handler {
    return this.#derive((branch) => branch.withGroup(name));
  }

  flush(): Promise<unknown> {
    return this.#settle((branch) => branch.flush?.());
  }

  close(): Promise<unknown> {
    return this.#settle(closeOrFlush);
  }

  #derive(derive: (branch: Handler) => Handler): Handler {
    const branches = this.#branches.map((branch) => {
      try {
        return derive(branch);
      } catch (thrown) {
        this.#failed(thrown);
        return branch;
      }
    });
    return new Branches(branches, this.#onError);
  }

  #settle(start: (branch: Handler) => unknown): Promise<unknown> {
    const settle = async (branch: Handler): Promise<unknown> => start(branch);
    return Promise.all(
      this.#branches.map((branch) => settle(branch).catch((thrown) => this.#failed(thrown))),
    );
  }

  #failed(thrown: unknown): void {
    report(this.#onError, "a handler failed", thrown);
  }
}

class LiveTee implements Tee {
  readonly #slot: { handler: Branches };
  readonly #following: Handler;
  readonly #onError: OnError | undefined;
  #branches: readonly Handler[];

  constructor(branches: readonly Handler[], onError: OnError | undefined) {
    this.#branches = branches;
    this.#onError = onError;
    this.#slot = { handler: new Branches(branches, onError) };
    this.#following = new FollowingHandler(this.#slot);
  }

  enabled(level: Level, name: string, call?: CallContext): boolean {
    return this.#slot.handler.enabled(level, name, call);
  }

  staysDisabled(level: Level, name: string): boolean {
    return this.#slot.handler.staysDisabled(level, name);
  }

  innerHandlers(): readonly Handler[] {
    return this.#branches;
  }

  handle(record: LogRecord): void {
    this.#slot.handler.handle(record);
  }

  withAttrs(attrs: Attrs): Handler {
    return this.#following.withAttrs(attrs);
  }

  withGroup(name: string): Handler {
    return this.#following.withGroup(name);
  }

  flush(): unknown {
    return this.#slot.handler.flush();
  }

  close(): unknown {
    return this.#slot.handler.close();
  }

  add(branch: Handler): () => void {
    this.#checkNew(branch);
    this.#use([...this.#branches, branch]);
    return () => void this.remove(branch);
  }

  remove(branch: Handler): boolean {
    const found = this.#branches.includes(branch);
    if (found) this.#use(this.#branches.filter((other) => other !== branch));
    return found;
  }

  swap(branch: Handler, next: Handler): void {
    check("the first argument of swap", branch, [
      "a branch of this tee",
      () => this.#branches.includes(branch),
    ]);
    this.#checkNew(next);
    this.#use(this.#branches.map((other) => (other === branch ? next : other)));
  }

  #checkNew(branch: Handler): void {
    check("a branch of a tee", branch, beHandler);
    if (branch === this) throw new TypeError("spanlog: a tee cannot be its own branch");
  }

  #use(branches: readonly Handler[]): void {
    this.#branches = branches;
    this.#slot.handler = new Branches(branches, this.#onError);
    levelsChanged();
  }
}

/**
 * Gives each record to every branch that is enabled for it. A branch that throws does not harm the rest.
 *
 * @example
 * ```ts
 * import { createLogger, prettyHandler, teeHandler } from "spanlog";
 * import { fileHandler } from "spanlog/file";
 *
 * const log = createLogger(teeHandler([prettyHandler(), fileHandler({ dir: "logs", level: "debug" })]));
 * ```
 */
export function teeHandler(branches: readonly Handler[], options: TeeOptions = {}): Tee {
  check("the first argument of teeHandler", branches, listOf(beHandler));
  checkOptions("teeHandler", options, { onError: must.beFunction });
  return new LiveTee([...branches], options.onError);
}
