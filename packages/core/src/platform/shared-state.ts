// What the copies of spanlog in one process share: its ESM and CommonJS builds, or two releases. The first copy to
// ask for a slot makes it, and any other may then use it. So a name or a shape that a release has must stay, and a
// new shape needs a new name. The shapes are written out here, and not imported, so that they cannot drift.
// test/released/beside.test.ts runs this build beside each release.
import type { Values } from "../values/value.ts";

type Task = () => void;
type Monitor = (err: unknown, origin: string) => void;

/** A `Snapshot`. */
interface SharedAttrs {
  readonly values: Values;
  readonly count: number;
  readonly bytes: number;
  readonly hasLazy: boolean;
}

/** An `AsyncLocalStorage`. */
interface SharedStorage {
  getStore(): unknown;
  run<T>(store: unknown, fn: () => T): T;
}

/** A destination's buffers. `Channel` in output/open.ts has the rest. */
interface SharedChannel {
  readonly gatherer: object;
  readonly following?: object;
  current: object;
}

/** One set of redaction rules. `root` identifies it, and is passed back to `attrs`. */
export interface SharedRedactor {
  readonly root: unknown;
  attrs(attrs: SharedAttrs, root: unknown): SharedAttrs;
}

/** What the core asks of the tracing library whose contexts are captured. */
export interface SharedTracing {
  /** Puts attributes on the context's span, under the redaction of `log`. */
  setAttributes(context: unknown, attrs: Values, log: object): void;
  hasFailed(context: unknown): boolean;
  /** Runs `fn` in no trace. */
  outside<T>(fn: () => T): T;
}

/** A server span's name, and attributes to add to it. */
interface SpanDescription {
  readonly name: string;
  readonly attrs: object;
}

/** What a request logger tells of a request that may get a server span. */
export interface ServerSpanRequest {
  /** The logger whose redaction applies. */
  readonly log: object;
  readonly headers: object;
  /** The ids in its `traceparent`. */
  readonly caller: { traceId: string; spanId: string; traceFlags: number } | undefined;
  /** Such a request has no span, and runs in its caller's trace. */
  readonly isSkipped: boolean;
  atStart(): SpanDescription;
  /** For an exit that comes before the response. */
  soFar(): SpanDescription;
}

/** How a request ended. `type` is its `error.type` where no error was thrown. */
export interface ServerSpanEnding extends SpanDescription {
  readonly failure: { readonly thrown: unknown; readonly type: string } | undefined;
}

/** The span of a request that is being served. */
export interface ServerSpan {
  /** The trace context in which it is active. */
  readonly context: unknown;
  run<T>(fn: () => T): T;
  /** Calls `describe` only if the span is recorded. */
  end(describe: () => ServerSpanEnding): void;
}

export interface SharedState {
  // What the application sets once, and a library with its own copy must follow.

  /** The handler of `setDefault`, and the one that takes records until then. */
  default: { readonly early: { readonly handler: object; replay?(handler: never): void }; handler: object };
  /** The levels of `defineLevels`. */
  levels: { readonly byName: Map<string, number>; readonly byLevel: Map<number, string> };
  /** The limits of `setLimits`. */
  limits: Record<"depth" | "values" | "recordBytes" | "stringBytes" | "otlpAttributes", number>;
  /** The rules of the latest `setup` that had any, which cover every copy's spans. Only bd418ac reads `latest`. */
  spanRedactors: { latest: SharedRedactor[]; latestAny: SharedRedactor[] };
  /** The way into the export of the latest `setup`, which takes the lines that `spanlog/register` bridges. */
  latestSetup: { handler: object };
  /** Whether `spanlog/register` has run, since a flag and an import may both name it. */
  register: { isDone: boolean };
  /** Each `routePino` that is in force. Only the latest takes lines, so that none is sent twice. */
  pinoRoutes: object[];
  /** The tracer providers of each `setup` with `traces`, the latest last, and what stands for them in the API. */
  tracing: { providers: object[]; registration: { isInPlace(): boolean; undo(): void } | undefined };
  /** How each such `setup` opens a request's span. It gives none if something else traces the request. */
  serverSpanOpeners: ((request: ServerSpanRequest) => ServerSpan | undefined)[];

  // What a log call reads, where one copy's logger may have another's handler.

  /** The scope of `withContext`, which every logger under it carries. */
  scope: SharedStorage;
  /** What handlers need log calls to capture: the tracing library's context, and the source of a held record. */
  capture: { traceContext: (() => unknown) | undefined; source: boolean; tracing: SharedTracing | undefined };
  /** Whether `withLevel` is in use, and the call on the stack, for a handler that is asked with two arguments. */
  forcedLevels: {
    /** The lowest level that `withLevel` may have put in any scope. While there is none, no call reads its scope. */
    lowestScoped: number | undefined;
    /** Loggers never read it, so it cannot leak from one to another. */
    current: { readonly forcedLevel: number | undefined } | undefined;
  };
  /** The levels that loggers remember as disabled, which any copy's `levelsChanged` must reset. */
  refusals: Map<number, { floor: number }>;
  /** What `annotate` has attached to errors, which any copy may log. */
  annotations: WeakMap<object, SharedAttrs>;
  /** How deep log calls are nested, since one copy may route the console that another prints to. */
  calls: { nesting: number };
  /** Whether lines are being written through the application's `write`, which may log them through any copy. */
  echo: { isWriting: boolean; wasHeard: boolean };
  /** The running tests of `spanlog/testing`, which get the records of the one default handler. */
  tests: { readonly current: SharedStorage; readonly running: Set<object> };

  // One for each destination, so that its lines keep their order.

  /** The buffers of each stream or other writer. */
  writerChannels: WeakMap<object, SharedChannel>;
  /** The buffers of each file descriptor. */
  descriptorChannels: Map<number, SharedChannel>;
  /** The descriptor of each path that `setup` has opened, so that one file has one buffer. */
  destinations: Map<string, number>;

  // One listener on the process for all copies. Node warns of a leak at the eleventh, and no copy may take
  // another's listener for the application's.

  /** The `exit` listener's tasks. */
  atExit: {
    readonly tasks: Set<Task>;
    readonly lastTasks: Set<Task>;
    listening: boolean;
    exitSeen: boolean;
    running: boolean;
  };
  /** The wrapper of `process.emit`, and what it runs after the `exit` listeners while they are running. */
  exitEvent: {
    wrapper: ((this: unknown, event: unknown, ...args: unknown[]) => boolean) | undefined;
    tasks: Set<Task> | undefined;
  };
  /** The `beforeExit` listener. */
  naturalEnd: {
    readonly guards: Set<{ onNaturalEnd(isUnobserved: boolean): void }>;
    naturalEndSeen: boolean;
    onNaturalEnd(): void;
  };
  /** The signal listeners. Those of release bd418ac have only the first two methods. */
  signals: {
    watch(watcher: { onStopRequest(): void; beforeDeath(): void }): Task;
    interceptKill(): void;
    listen?(): void;
    stopListening?(signals?: Iterable<string>): void;
  };
  /** What the signal listeners of release bd418ac run before the process dies. Later ones only add to it. */
  pendingWrites: Set<Task>;
  /** Whether signals are caught, and when one asked the process to stop, since all waits share that deadline. */
  stopRequests: {
    catchers: number;
    insistedAt: number;
    note(now?: number): void;
    since(time?: number): number | undefined;
  };
  /** The monitor of uncaught errors, and each live `setup`, so that an error is written to a place once. */
  uncaught: { readonly witnesses: Set<object>; readonly monitor: Monitor };
  /** Bun's `unhandledRejection` listener. */
  bunRejections: { watch(monitor: Monitor): void; unwatch(monitor: Monitor): void };
  /** The wrappers of Deno's signal functions, which count the application's listeners. */
  denoSignals: {
    hasOthers(signal: string): boolean;
    putFirst(signal: string, add: Task): void;
    awaitDeath(): void;
  };

  // Facts about the whole process.

  /** The descriptors kept open for an exit that finds none free. More sets would take more from the application. */
  spareDescriptors: { users: number; open: number[] };
  /** A page's `service.instance.id`, which must be the same in all its records. */
  instanceId: string;
}
