// A query builder starts its query in `then`, which `await` calls after `withContext` has returned. The builder must
// stay the same object, and must not be started early, so it is given a `then` of its own until that is first called.

/** Runs a function in some context. */
type Enter = <T>(fn: () => T) => T;
type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Tie {
  /** How many ties had been made before it. */
  readonly serial: number;
  /** The outermost first. */
  readonly contexts: Enter[];
  undo(): void;
}

const STARTERS = ["then", "catch", "finally"];
const ties = /* @__PURE__ */ new WeakMap<object, Tie>();
let made = 0;

function isLazyThenable(value: unknown): value is Record<string, Method> {
  if (typeof value !== "object" || value === null) return false;
  const { then } = value as { then?: unknown };
  return typeof then === "function" && then !== Promise.prototype.then;
}

function tie(thenable: Record<string, Method>, enter: Enter): void {
  const before = new Map<string, PropertyDescriptor | undefined>();
  const contexts = [enter];
  const undo = (): void => {
    ties.delete(thenable);
    for (const [name, own] of before)
      if (own === undefined) Reflect.deleteProperty(thenable, name);
      else Reflect.defineProperty(thenable, name, own);
    before.clear();
  };
  for (const name of STARTERS) {
    const start = thenable[name];
    if (typeof start !== "function") continue;
    const own = Reflect.getOwnPropertyDescriptor(thenable, name);
    const value: Method = function (...args) {
      undo();
      const inside = (run: () => unknown, each: Enter) => (): unknown => each(run);
      return contexts.reduceRight(inside, () => start.apply(this, args))();
    };
    const enumerable = own?.enumerable ?? false;
    if (Reflect.defineProperty(thenable, name, { value, enumerable, writable: true, configurable: true }))
      before.set(name, own);
  }
  ties.set(thenable, { serial: made++, contexts, undo });
}

/** Runs `fn` through `enter`. If its result does its work only once it is awaited, so is that work. */
export function runAndTie<T>(enter: Enter, fn: () => T): T {
  const serial = made;
  const result = enter(fn);
  try {
    if (!isLazyThenable(result)) return result;
    const tied = ties.get(result);
    if (tied !== undefined && tied.serial >= serial) tied.contexts.unshift(enter);
    else {
      // An object that is used again, and was not awaited the last time, belongs to its latest user.
      tied?.undo();
      tie(result, enter);
    }
  } catch {
    // A Proxy that refuses is left as it is.
  }
  return result;
}
