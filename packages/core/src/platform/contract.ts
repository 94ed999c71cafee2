import type { Life } from "./life.ts";

/** Stops a timer that has not fired yet. */
export type CancelTimer = () => void;

/** Elapsed time and timers. */
export interface Clock {
  /** Milliseconds since some fixed moment. It never goes back. */
  now(): number;
  /** Runs `task` once. Unless told otherwise, the timer lets the process end before that. */
  after(delayMs: number, task: () => void, options?: { keepAlive?: boolean }): CancelTimer;
}

/** The part of `AsyncLocalStorage` that scopes need. */
export interface ScopeStorage {
  getStore(): unknown;
  run<T>(store: unknown, fn: () => T): T;
}

/** Tests for built-in types that hold for values of any realm. */
export interface TypeTests {
  isNativeError(value: unknown): boolean;
  isDate(value: unknown): value is Date;
  isRegExp(value: unknown): value is RegExp;
  isMap(value: unknown): value is Map<unknown, unknown>;
  isSet(value: unknown): value is Set<unknown>;
  isUint8Array(value: unknown): value is Uint8Array;
  isAnyArrayBuffer(value: unknown): value is ArrayBufferLike;
  isBoxedPrimitive(value: unknown): boolean;
}

/** All that the core asks of a runtime, besides its destinations. */
export interface Platform extends Life {
  /** As it reads in an error: "Node", "this runtime". */
  name: string;
  /** The environment variables, if there are any. */
  variables(): Readonly<Record<string, string | undefined>>;
  /** Throws an error with a `code` if the file cannot be read. */
  readText(path: string): string;

  scopes: ScopeStorage;
  /** Gives a function that runs others in the async context of this moment. */
  captureAsyncContext(): <T>(fn: () => T) => T;

  /** The clock of the world outside. A test's fake timers do not stop it, so lines are still printed and sent. */
  clock: Clock;
  /** Runs `task` when the code that is running now has ended, before any timer or I/O. */
  afterTick(task: () => void): void;

  /** Shows one of spanlog's own troubles, by a way that leads into no logger. */
  printNotice(line: string): void;
  /** As `util.format`, on one line or as the console would break it. */
  format(parts: readonly unknown[], isOneLine: boolean): string;

  /** Where a place in running code was written, by its source map. */
  originalPlace(location: string, line: number, column: number): { file: string; line: number };
  /** With a separator at its end. */
  workingDirectory(): string | undefined;

  types: TypeTests;
  /** Bytes of unknown content that share their memory with no others. */
  allocate(size: number): Uint8Array;
  /** Writes as many whole characters as fit into bytes from `allocate`, and returns how many bytes that took. */
  writeUtf8(bytes: Uint8Array, text: string, at: number): number;
  utf8Length(text: string): number;
  decode(bytes: Uint8Array, encoding: "utf8" | "base64" | "hex", start?: number, end?: number): string;
}
