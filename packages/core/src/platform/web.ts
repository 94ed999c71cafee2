import type { Platform, ScopeStorage } from "./contract.ts";

/** With no async storage, a scope lasts until its function returns or first awaits. */
export function synchronousStorage(): ScopeStorage {
  let current: unknown;
  return {
    getStore: () => current,
    run(store, fn) {
      const outer = current;
      current = store;
      try {
        return fn();
      } finally {
        current = outer;
      }
    },
  };
}

function hasTag<T>(...tags: string[]): (value: unknown) => value is T {
  return (value): value is T =>
    typeof value === "object" && tags.includes(Object.prototype.toString.call(value).slice(8, -1));
}

function format([first, ...rest]: readonly unknown[]): string {
  const show = (part: unknown): string => (typeof part === "object" ? JSON.stringify(part) : String(part));
  const filled =
    typeof first === "string" && rest.length > 0
      ? first.replace(/%([sdifjoOc%])/g, (whole, letter: string) => {
          if (letter === "%" || rest.length === 0) return letter === "%" ? "%" : whole;
          const part = rest.shift();
          return letter === "c" ? "" : show(letter === "i" ? Number.parseInt(String(part), 10) : part);
        })
      : first;
  return [filled, ...rest].map(show).join(" ");
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
// Taken now, since the console may be routed into a logger later.
const { warn } = console;

/** What every runtime has: the web's standard APIs. */
export const WEB_PLATFORM: Platform = {
  name: "this runtime",
  variables: () => globalThis.process?.env ?? {},
  readText() {
    throw Object.assign(new Error("this runtime has no files"), { code: "ENOSYS" });
  },

  scopes: synchronousStorage(),
  captureAsyncContext: () => (fn) => fn(),

  clock: {
    now: () => performance.now(),
    after(delayMs, task) {
      const timer = setTimeout(task, delayMs);
      return () => clearTimeout(timer);
    },
  },
  afterTick: (task) => void Promise.resolve().then(task),

  isExiting: () => false,
  atExit: () => () => {},
  atNaturalEnd: () => () => {},

  printNotice: (line) => warn.call(console, line),
  format,

  originalPlace: (file, line) => ({ file, line }),
  workingDirectory: () => undefined,

  types: {
    isNativeError: hasTag("Error"),
    isDate: hasTag("Date"),
    isRegExp: hasTag("RegExp"),
    isMap: hasTag("Map"),
    isSet: hasTag("Set"),
    isUint8Array: hasTag("Uint8Array"),
    isAnyArrayBuffer: hasTag("ArrayBuffer", "SharedArrayBuffer"),
    isBoxedPrimitive: hasTag("String", "Number", "Boolean", "BigInt", "Symbol"),
  },
  allocate: (size) => new Uint8Array(size),
  writeUtf8: (bytes, text, at) => encoder.encodeInto(text, bytes.subarray(at)).written,
  utf8Length: (text) => encoder.encode(text).length,
  decode(bytes, encoding, start, end) {
    const part = bytes.subarray(start, end);
    if (encoding === "utf8") return decoder.decode(part);
    if (encoding === "hex") return Array.from(part, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return btoa(Array.from(part, (byte) => String.fromCharCode(byte)).join(""));
  },
};
