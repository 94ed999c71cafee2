// The declarations of the release bd418ac, without their comments. Never change one to make a check pass.
//
// They differ from the published text in two ways. Methods are properties, whose parameters the compiler compares
// strictly. And what only spanlog makes (a class's instance, a Telemetry) is the built type where it is passed around,
// so that it can gain members. The released members of a class are in an interface such as LoggerMembers.
import type { ChildProcess } from "node:child_process";
import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Readable, Writable } from "node:stream";
import type { MessagePort, Worker } from "node:worker_threads";
import type { Context, MeterProvider, Span, SpanKind, Tracer } from "@opentelemetry/api";
import type { LogRecordExporter, LogRecordProcessor } from "@opentelemetry/sdk-logs";
import type * as built from "spanlog";
import type { Telemetry as BuiltTelemetry } from "spanlog/otel";
import type { DeliveryStats as BuiltDeliveryStats } from "spanlog/otlp";

export type Attrs = object;
export type Value = string | number | boolean | null | Uint8Array | readonly Value[] | Values;
export interface Values {
  readonly [key: string]: Value;
}
export declare const Level: Readonly<{
  readonly trace: -8;
  readonly debug: -4;
  readonly info: 0;
  readonly warn: 4;
  readonly error: 8;
  readonly fatal: 12;
}>;
export type Level = number;
export type LevelLike = Level | keyof typeof Level | "all" | "off" | (string & {}) | LevelVar;
export declare function levelName(level: Level): string;
export type LevelVar = built.LevelVar;
export interface LevelVarMembers {
  readonly level: Level;
  set: (level: LevelLike) => void;
  toString: () => string;
}
export declare const LevelVar: {
  new (level?: LevelLike): LevelVar;
};
export interface Source {
  readonly file: string;
  readonly line: number;
  readonly function?: string;
}
export interface SpanIds {
  readonly traceId: string;
  readonly spanId: string;
  readonly traceFlags: number;
}
export interface RecordFields {
  time?: number | undefined;
  level?: LevelLike | undefined;
  message?: string | undefined;
  logger?: string | undefined;
  attrs?: Attrs | undefined;
  span?: SpanIds | undefined;
  source?: Source | undefined;
  forcedLevel?: LevelLike | undefined;
}
export type LogRecord = built.LogRecord;
export interface LogRecordMembers {
  readonly time: number;
  readonly level: Level;
  readonly message: string;
  readonly logger: string;
  readonly span: SpanIds | undefined;
  readonly forcedLevel: Level | undefined;
  readonly attrs: Values;
  readonly source: Source | undefined;
  with: (changes: RecordFields) => LogRecord;
  hold: () => LogRecord;
}
export declare const LogRecord: {
  from: (fields: RecordFields) => LogRecord;
};
export type LevelRules = built.LevelRules;
export interface LevelRulesMembers {
  set: (rules: LevelLike) => void;
  setRule: (name: string, level: LevelLike | undefined) => void;
  levelOf: (name: string) => Level;
  allows: (level: Level, name: string, call?: CallContext) => boolean;
  toString: () => string;
}
export declare const LevelRules: {
  new (rules?: LevelLike): LevelRules;
};
export type LevelOption = LevelLike | LevelRules;
export interface Handler {
  enabled: (level: Level, name: string, call?: CallContext) => boolean;
  handle: (record: LogRecord) => void;
  withAttrs: (attrs: Attrs) => Handler;
  withGroup: (name: string) => Handler;
  flush?: () => unknown;
  close?: () => unknown;
  staysDisabled?: (level: Level, name: string) => boolean;
  innerHandlers?: () => readonly Handler[];
  readonly writesTo?: unknown;
}
export interface CreateHandlerOptions {
  write: (record: LogRecord) => void;
  level?: LevelOption | undefined;
  flush?: (() => unknown) | undefined;
  close?: (() => unknown) | undefined;
}
export declare function createHandler(options: CreateHandlerOptions): Handler;
export declare function discardHandler(): Handler;
export type OnError = (error: Error) => void;
export interface LoggerOptions {
  onError?: OnError | undefined;
}
export type Logger = built.Logger;
export interface LoggerMembers {
  readonly handler: Handler;
  readonly name: string;
  trace: (message: unknown, attrs?: unknown, ...more: unknown[]) => void;
  debug: (message: unknown, attrs?: unknown, ...more: unknown[]) => void;
  info: (message: unknown, attrs?: unknown, ...more: unknown[]) => void;
  warn: (message: unknown, attrs?: unknown, ...more: unknown[]) => void;
  error: (message: unknown, attrs?: unknown, ...more: unknown[]) => void;
  fatal: (message: unknown, attrs?: unknown, ...more: unknown[]) => void;
  log: (level: LevelLike, message: unknown, attrs?: unknown, ...more: unknown[]) => void;
  enabled: (level: LevelLike) => boolean;
  with: (attrs: Attrs) => this;
  withGroup: (name: string) => this;
  named: (name: string) => this;
  withLevel: (level: LevelLike) => this;
  skipFrames: (count: number) => this;
  flush: () => Promise<void>;
  close: () => Promise<void>;
}
export declare function createLogger(handler: Handler, options?: LoggerOptions): Logger;
export type Destination =
  | number
  | {
      write: (text: string) => unknown;
    };
export interface Attr {
  readonly key: string;
  readonly value: Value;
  readonly builtIn: boolean;
}
export type ReplaceAttr = (
  groups: readonly string[],
  attr: Attr,
) =>
  | {
      readonly key: string;
      readonly value: unknown;
    }
  | undefined
  | null;
export interface TimeOptions {
  format?: "iso" | "clock" | "epoch" | ((time: Date) => string | number) | undefined;
  zone?: string | undefined;
  clock?: (() => number | Date) | undefined;
}
export interface LayoutOptions {
  replaceAttr?: ReplaceAttr | undefined;
  source?: boolean | undefined;
  time?: TimeOptions | boolean | undefined;
  service?: string | undefined;
  onError?: OnError | undefined;
}
export interface RecordQuery {
  level?: string | number | undefined;
  since?: string | number | undefined;
  until?: string | number | undefined;
  logger?: string | undefined;
  traceId?: string | undefined;
  text?: string | undefined;
  texts?: readonly string[] | undefined;
  attrs?: Readonly<Record<string, string | number | boolean | null>> | undefined;
  has?: readonly string[] | undefined;
  where?: readonly string[] | undefined;
}
export interface QueriedRecord {
  readonly time: number;
  readonly level: number;
  readonly message: string;
  readonly logger: string;
  readonly service?: string | undefined;
  readonly span?:
    | {
        readonly traceId: string;
        readonly spanId?: string | undefined;
      }
    | undefined;
  readonly source?: unknown;
  readonly attrs: object;
}
export interface LineOptions extends LayoutOptions {
  destination?: Destination | undefined;
  level?: LevelOption | undefined;
  sync?: boolean | undefined;
}
export interface PrettyOptions extends LineOptions {
  color?: boolean | undefined;
}
export declare function jsonHandler(options?: JsonOptions): Handler;
export declare function textHandler(options?: LineOptions): Handler;
export declare function prettyHandler(options?: PrettyOptions): Handler;
export interface DebugOnErrorOptions {
  level?: LevelLike | undefined;
  trigger?: LevelLike | undefined;
  by?: string | undefined;
  maxRecords?: number | undefined;
  maxBytes?: number | undefined;
  maxAgeMs?: number | undefined;
  onError?: OnError | undefined;
}
export declare function debugOnErrorHandler(next: Handler, options?: DebugOnErrorOptions): Handler;
export interface FilterSwitches {
  on?: boolean | undefined;
  traceId?: string | null | undefined;
  debugTraceId?: string | null | undefined;
}
export interface FilterOptions extends FilterSwitches {
  level?: LevelOption | undefined;
  levels?: readonly LevelLike[] | undefined;
  when?: ((record: LogRecord) => boolean) | undefined;
}
export interface Filter extends Handler {
  set: (switches: FilterSwitches) => Switches;
}
export interface Switches {
  on: boolean;
  traceId: string | null;
  debugTraceId: string | null;
}
export declare function filterHandler(next: Handler, options?: FilterOptions): Filter;
export interface RecorderOptions {
  level?: LevelOption | undefined;
  maxRecords?: number | undefined;
  maxBytes?: number | undefined;
  maxAgeMs?: number | undefined;
  when?: RecordQuery | ((record: LogRecord) => boolean) | undefined;
  dumpTo?: Handler | undefined;
  dumpOn?: RecordQuery | ((record: LogRecord) => boolean) | undefined;
  onError?: OnError | undefined;
}
export interface RecorderEntry {
  readonly id: number;
  readonly record: LogRecord;
}
export interface RecorderPage {
  after?: number | undefined;
  before?: number | undefined;
  limit?: number | undefined;
  from?: "oldest" | "newest" | undefined;
}
export interface RecorderStats {
  readonly records: number;
  readonly bytes: number;
  readonly evicted: number;
  readonly lastId: number;
}
export interface Recorder extends Handler {
  query: (query?: RecordQuery, page?: RecorderPage) => RecorderEntry[];
  follow: (
    listener: (entry: RecorderEntry) => void,
    query?: RecordQuery,
    page?: Pick<RecorderPage, "after">,
  ) => () => void;
  dump: (to: Handler, query?: RecordQuery) => number;
  clear: () => void;
  stats: () => RecorderStats;
}
export declare function recorderHandler(options?: RecorderOptions): Recorder;
export type RedactRule = string | RegExp;
export interface RedactOptions {
  rules: readonly RedactRule[];
  mask?: string | undefined;
  omit?: boolean | undefined;
}
export declare function redactHandler(next: Handler, options: RedactOptions | readonly RedactRule[]): Handler;
export interface SampleOptions {
  followSpan?: boolean | undefined;
  ratio?: number | undefined;
  burst?:
    | {
        first: number;
        thereafter?: number | undefined;
        periodMs?: number | undefined;
      }
    | undefined;
  keepLevel?: LevelLike | undefined;
}
export interface SampleStats {
  kept: number;
  dropped: number;
  droppedBy: {
    followSpan: number;
    ratio: number;
    burst: number;
  };
}
export interface Sampler extends Handler {
  stats: () => SampleStats;
}
export declare function sampleHandler(next: Handler, options: SampleOptions): Sampler;
export declare function annotate<Thrown>(error: Thrown, attrs: Attrs): Thrown;
export type Bindings = built.Bindings;
export interface BindingsMembers {
  withAttrs: (attrs: Attrs) => Bindings;
  withGroup: (name: string) => Bindings;
  flatten: (record: LogRecord) => LogRecord;
}
export declare const Bindings: {
  readonly none: Bindings;
};
export declare const logValue: typeof built.logValue;
export interface LogValuer<T = unknown> {
  [built.logValue](): T;
}
export declare function lazy<T>(compute: () => T): LogValuer<T>;
export declare function withContext<T>(attrs: Attrs, fn: () => T): T;
export declare function withLogger<T>(log: Logger, fn: () => T): T;
export declare function currentLogger(): Logger;
export type LogMethod = (message: unknown, attrs?: unknown, ...more: unknown[]) => void;
export declare function defineLevels<L extends Logger, Name extends string>(
  log: L,
  levels: Readonly<Record<Name, number>>,
): L & Record<Name, LogMethod>;
export declare function getLogger(name?: string): Logger;
export declare function setDefault(handler: Handler): void;
export interface Fields {
  any: (key: string, value: unknown) => this;
  str: (key: string, value: string) => this;
  int: (key: string, value: number | bigint) => this;
  float: (key: string, value: number) => this;
  bool: (key: string, value: boolean) => this;
  time: (key: string, value: Date) => this;
  dur: (key: string, value: number | bigint) => this;
  err: (error: unknown, key?: string) => this;
  group: (key: string, fill: (group: Fields) => unknown) => this;
}
export interface Event extends Fields {
  msg: (message: string) => void;
  msgf: (format: string, ...values: unknown[]) => void;
  send: () => void;
}
export interface Child extends Fields {
  logger: () => FluentLogger;
}
export type FluentLogger = built.FluentLogger;
export interface FluentLoggerMembers {
  readonly plain: Logger;
  at: (level: LevelLike) => Event;
  trace: () => Event;
  debug: () => Event;
  info: () => Event;
  warn: () => Event;
  error: () => Event;
  fatal: () => Event;
  with: () => Child;
}
export declare function fluent(log: Logger): FluentLogger;
export declare function withLevel<T>(level: LevelLike, fn: () => T): T;
export type Declared<Keys> = { readonly [K in keyof Keys]?: Keys[K] | LogValuer<Keys[K]> | undefined };
export type Only<Given, Keys> = Given & Record<Exclude<keyof Given, keyof Keys>, never>;
export type TypedMethod<Keys> = {
  <Thrown>(message: string, error: Caught<Thrown>): void;
  <Thrown, Given extends Declared<Keys>>(error: Caught<Thrown>, attrs?: Only<Given, Keys>): void;
  <Given extends Declared<Keys>>(message: string | Error, attrs?: Only<Given, Keys>): void;
};
export interface TypedLogger<Keys>
  extends Pick<Logger, "handler" | "name" | "enabled" | "flush" | "close">,
    Record<"trace" | "debug" | "info" | "warn" | "error" | "fatal", TypedMethod<Keys>> {
  log: {
    <Thrown>(level: LevelLike, message: string, error: Caught<Thrown>): void;
    <Given extends Declared<Keys>>(
      level: LevelLike,
      message: string | Error,
      attrs?: Only<Given, Keys>,
    ): void;
  };
  with: <Given extends Declared<Keys>>(attrs: Only<Given, Keys>) => TypedLogger<Keys>;
  withGroup: <Name extends keyof Keys & string>(name: Name) => TypedLogger<NonNullable<Keys[Name]>>;
  named: (name: string) => TypedLogger<Keys>;
  withLevel: (level: LevelLike) => TypedLogger<Keys>;
  skipFrames: (count: number) => TypedLogger<Keys>;
}
export declare function typedLogger<Keys extends object>(log: Logger): TypedLogger<Keys>;
export interface Limits {
  depth: number;
  values: number;
  recordBytes: number;
  stringBytes: number;
  otlpAttributes: number;
}
export declare function setLimits(changes: Partial<Limits>): Limits;
export declare function routeConsole(log: Logger): () => void;
export interface Port {
  postMessage: (message: unknown) => void;
}
export interface ForwardOptions {
  destination?: Destination | Port | undefined;
  level?: LevelOption | undefined;
  source?: boolean | undefined;
  onError?: OnError | undefined;
}
export declare function forwardHandler(options?: ForwardOptions): Handler;
export interface ReceiveOptions {
  onError?: OnError | undefined;
}
export declare function receiveLogs(
  from: Worker | MessagePort | ChildProcess | Readable | Writable | null | undefined,
  handler: Handler,
  options?: ReceiveOptions,
): Promise<void>;
export interface LogStreamOptions {
  level?: LevelLike | undefined;
  maxLineLength?: number | undefined;
}
export declare function logStream(log: Logger, options?: LogStreamOptions): Writable;
export interface BufferedOptions {
  write: (records: LogRecord[]) => unknown;
  close?: (() => unknown) | undefined;
  level?: LevelOption | undefined;
  batchSize?: number | undefined;
  delayMs?: number | undefined;
  maxRecords?: number | undefined;
  maxBytes?: number | undefined;
  whenFull?: "drop-oldest" | "drop-newest" | undefined;
  onError?: OnError | undefined;
}
export interface BufferedStats {
  readonly accepted: number;
  readonly delivered: number;
  readonly queued: number;
  readonly dropped: number;
}
export interface BufferedHandler extends Handler {
  room: () => Promise<void>;
  stats: () => BufferedStats;
}
export declare function bufferedHandler(options: BufferedOptions): BufferedHandler;
export interface CallStackOptions {
  level?: LevelLike | undefined;
  key?: string | undefined;
  frames?: number | undefined;
}
export declare function callStackHandler(next: Handler, options?: CallStackOptions): Handler;
export declare function compileQuery(query: RecordQuery): (record: QueriedRecord) => boolean;
export type Middleware = (record: LogRecord) => LogRecord | undefined | null;
export declare function middlewareHandler(next: Handler, middleware: Middleware): Handler;
export declare const commonSecrets: readonly RedactRule[];
export interface Secret<T> {
  reveal: () => T;
  toString: () => string;
  toJSON: () => string;
}
export declare function secret<T>(value: T): Secret<T>;
export interface Replacers {
  chain: (...steps: ReplaceAttr[]) => ReplaceAttr;
  rename: (keys: Readonly<Record<string, string>>) => ReplaceAttr;
  drop: (...paths: string[]) => ReplaceAttr;
  durations: (...paths: string[]) => ReplaceAttr;
  dates: (format: (date: Date) => unknown) => ReplaceAttr;
  shortLevels: () => ReplaceAttr;
}
export declare const replacers: Replacers;
export interface TeeOptions {
  onError?: OnError | undefined;
}
export interface Tee extends Handler {
  add: (branch: Handler) => () => void;
  remove: (branch: Handler) => boolean;
  swap: (branch: Handler, next: Handler) => void;
}
export declare function teeHandler(branches: readonly Handler[], options?: TeeOptions): Tee;
export interface ContentOptions {
  source?: boolean | undefined;
  flatten?: boolean | undefined;
}
export declare const PROTOCOLS: readonly ["http/json", "http/protobuf", "grpc"];
export declare const COMPRESSIONS: readonly ["gzip", "none"];
export interface EndpointOptions {
  url?: string | undefined;
  headers?: Headers | HeadersFunction | undefined;
  protocol?: (typeof PROTOCOLS)[number] | undefined;
  compression?: (typeof COMPRESSIONS)[number] | undefined;
  timeoutMs?: number | undefined;
  onError?: OnError | undefined;
}
export interface DropCounts {
  queueFull: number;
  refused: number;
  rejected: number;
  tooLarge: number;
  damaged: number;
  stopped: number;
}
export interface DeliveryStats {
  accepted: number;
  delivered: number;
  queued: number;
  dropped: number;
  droppedBy: DropCounts;
}
export interface DeliveryOptions extends EndpointOptions {
  exporter?: LogRecordExporter | undefined;
  spoolDir?: string | undefined;
  maxSpoolBytes?: number | undefined;
  maxQueueBytes?: number | undefined;
  maxInFlight?: number | undefined;
  retryStatuses?: readonly number[] | undefined;
  exitTimeoutMs?: number | undefined;
  handleSignals?: boolean | undefined;
}
export interface FlushOptions {
  timeoutMs?: number | undefined;
}
export declare function deliveryMetrics(
  source: {
    stats: () => BuiltDeliveryStats;
  },
  options?: {
    meterProvider?: MeterProvider | undefined;
  },
): () => void;
export interface ResourceOptions {
  service?: string | undefined;
  resource?: Attrs | undefined;
  onError?: OnError | undefined;
}
export interface OtlpOptions extends DeliveryOptions, ResourceOptions, ContentOptions {
  level?: LevelOption | undefined;
}
export interface OtlpHandler extends Handler, AsyncDisposable {
  stats: () => DeliveryStats;
  flush: (options?: FlushOptions) => Promise<boolean>;
  close: (options?: FlushOptions) => Promise<boolean>;
}
export declare function otlpHandler(options?: OtlpOptions): OtlpHandler;
export interface OtlpProcessor extends LogRecordProcessor {
  stats: () => DeliveryStats;
}
export declare function otlpProcessor(options?: DeliveryOptions): OtlpProcessor;
export declare function bindSpan(log: Logger, target: Span | Context): Logger;
export declare const FORMATS: readonly ["json", "text", "pretty", "gcp", "ecs", "datadog"];
export type Format = (typeof FORMATS)[number];
export interface Config {
  level?: string | number | Readonly<Record<string, string | number>> | undefined;
  format?: Format | undefined;
  destination?: string | number | undefined;
  source?: boolean | undefined;
}
export interface LoggerProviderLike {
  getLogger: (name: string) => {
    emit: (record: object) => void;
  };
  forceFlush?: () => Promise<unknown>;
}
export interface OtelOptions extends ContentOptions {
  provider?: LoggerProviderLike | undefined;
  level?: LevelOption | undefined;
  onError?: OnError | undefined;
}
export declare function otelHandler(options?: OtelOptions): Handler;
export interface SpanEventsOptions {
  level?: LevelOption | undefined;
  failLevel?: LevelLike | undefined;
}
export declare function spanEventsHandler(options?: SpanEventsOptions): Handler;
export interface SetupOptions {
  service?: string | undefined;
  level?: LevelOption | undefined;
  console?:
    | Format
    | false
    | (PrettyOptions &
        JsonOptions & {
          format?: Format | undefined;
        })
    | undefined;
  otlp?: (DeliveryOptions & Pick<ContentOptions, "flatten">) | false | undefined;
  resource?: Attrs | undefined;
  processors?: readonly LogRecordProcessor[] | undefined;
  handlers?: readonly Handler[] | undefined;
  source?: boolean | undefined;
  replaceAttr?: ReplaceAttr | undefined;
  config?: Config | undefined;
  redact?: readonly RedactRule[] | RedactOptions | undefined;
  sample?: SampleOptions | undefined;
  spanEvents?: boolean | SpanEventsOptions | undefined;
  debugOnError?: boolean | DebugOnErrorOptions | undefined;
  recorder?: boolean | RecorderOptions | undefined;
  baggage?: readonly string[] | undefined;
  onError?: OnError | undefined;
}
export interface Telemetry extends AsyncDisposable {
  readonly log: Logger;
  readonly service: string | undefined;
  readonly levels: LevelRules;
  readonly filter: Filter;
  readonly sampler: Sampler | undefined;
  readonly recorder: Recorder | undefined;
  configure: (config: Config) => void;
  flush: (options?: FlushOptions) => Promise<boolean>;
  shutdown: (options?: FlushOptions) => Promise<boolean>;
  stats: () => DeliveryStats;
}
export declare function setup(options?: SetupOptions): Telemetry;
export interface WithSpanOptions {
  level?: LevelLike | undefined;
  log?: Logger | undefined;
  attrs?: Attrs | undefined;
  kind?: SpanKind | undefined;
  tracer?: Tracer | undefined;
}
export type Settled<T> = T extends PromiseLike<infer Result> ? Promise<Result> : T;
export declare function withSpan<T>(
  name: string,
  fn: (span: Span) => T,
  options?: WithSpanOptions,
): Settled<T>;
export interface TraceOptions {
  keys?:
    | {
        traceId?: string;
        spanId?: string;
        traceFlags?: string;
      }
    | undefined;
  baggage?: readonly string[] | undefined;
}
export declare function traceHandler(next: Handler, options?: TraceOptions): Handler;
export interface RequestSummary<Req = IncomingMessage, Res = ServerResponse> {
  readonly req: Req;
  readonly res: Res;
  readonly method: string;
  readonly path: string;
  readonly route: string | undefined;
  readonly status: number | undefined;
  readonly durationMs: number;
  readonly aborted: boolean;
}
export type Wording<Req, Res> = string | ((request: RequestSummary<Req, Res>) => string);
export interface RequestLoggerOptions<Req = IncomingMessage, Res = ServerResponse> {
  message?: Wording<Req, Res> | undefined;
  start?: boolean | Wording<Req, Res> | undefined;
  level?: ((request: RequestSummary<Req, Res>) => LevelLike | undefined) | undefined;
  skip?: readonly (string | RegExp)[] | ((request: RequestSummary<Req, Res>) => boolean) | undefined;
  slowMs?: number | undefined;
  attrs?: ((req: Req, res: Res) => Attrs | undefined) | undefined;
  requestHeaders?: readonly string[] | boolean | undefined;
  responseHeaders?: readonly string[] | boolean | undefined;
  query?: boolean | undefined;
  trustProxy?: boolean | number | undefined;
  carryClientAddress?: boolean | undefined;
  idHeader?: string | undefined;
  onError?: OnError | undefined;
}
export declare function requestLogger(
  log: Logger,
  options?: RequestLoggerOptions,
): (req: IncomingMessage, res: ServerResponse, next?: () => unknown) => void;
export declare function fastifyLogger(
  log: Logger,
  options?: RequestLoggerOptions,
): (app: object) => Promise<void>;
export declare function honoLogger<Req = IncomingMessage, Res = ServerResponse>(
  log: Logger,
  options?: RequestLoggerOptions<Req, Res>,
): (context: object, next: () => Promise<void>) => Promise<void>;
export declare function loggerOf(
  request:
    | IncomingMessage
    | Request
    | {
        readonly raw: IncomingMessage;
      },
): Logger;
export interface ParsedRecord {
  readonly time: number;
  readonly undated?: true | undefined;
  readonly level: number;
  readonly message: string;
  readonly logger: string;
  readonly service: string | undefined;
  readonly span: SpanIds | undefined;
  readonly source: Source | undefined;
  readonly attrs: Values;
}
export interface Unreadable {
  readonly reason: string;
  readonly isOtherText: boolean;
}
export interface LogRun {
  readonly run: string;
  readonly started: number;
  readonly pid: number;
  readonly files: readonly string[];
  readonly bytes: number;
}
export declare function listRuns(dir: string): Promise<LogRun[]>;
export type LogSources = string | readonly string[] | AsyncIterable<Uint8Array>;
export interface StoredRecord extends ParsedRecord {
  readonly file: string;
  readonly line: number;
  readonly cursor: string;
}
export interface ReadProblem extends Unreadable {
  readonly file: string;
  readonly line: number;
}
export interface ReadProgress {
  readonly bytesRead: number;
  readonly bytesTotal: number;
}
export interface ScanOptions extends FormatOptions {
  query?: RecordQuery | undefined;
  run?: string | undefined;
  signal?: AbortSignal | undefined;
  onProblem?: ((problem: ReadProblem) => void) | undefined;
  onProgress?: ((progress: ReadProgress) => void) | undefined;
}
export interface ReadOptions extends ScanOptions {
  limit?: number | undefined;
  from?: "oldest" | "newest" | undefined;
  after?: string | undefined;
  before?: string | undefined;
  follow?: boolean | undefined;
}
export declare function readLogs(sources: LogSources, options?: ReadOptions): AsyncIterable<StoredRecord>;
export interface Counted {
  readonly name: string;
  readonly count: number;
}
export interface HistogramBucket {
  readonly start: number;
  readonly count: number;
  readonly errors: number;
}
export interface LogStats {
  readonly records: number;
  readonly first: number | undefined;
  readonly last: number | undefined;
  readonly levels: readonly Counted[];
  readonly loggers: readonly Counted[];
  readonly messages: readonly Counted[];
  readonly errors: readonly Counted[];
  readonly histogram: readonly HistogramBucket[];
  readonly bucketMs: number;
}
export declare function logStats(sources: LogSources, options?: ScanOptions): Promise<LogStats>;
export interface Retention {
  files?: number | undefined;
  ageMs?: number | undefined;
  bytes?: number | undefined;
}
export interface FileOptions extends LayoutOptions {
  dir: string;
  name?: string | undefined;
  format?: "json" | "text" | undefined;
  level?: LevelOption | undefined;
  maxBytes?: number | undefined;
  maxRecords?: number | undefined;
  every?: "day" | "hour" | undefined;
  zone?: string | undefined;
  folderPerRun?: boolean | undefined;
  fixedName?: boolean | undefined;
  compress?: boolean | undefined;
  retain?: Retention | undefined;
  sync?: boolean | undefined;
  fsync?: boolean | undefined;
  mode?: number | undefined;
  fallback?: Destination | false | undefined;
}
export interface FileStats {
  readonly path: string | undefined;
  readonly lost: number;
}
export interface FileHandler extends Handler {
  flush: () => Promise<void>;
  close: () => Promise<void>;
  reopen: () => void;
  stats: () => FileStats;
}
export declare function fileHandler(options: FileOptions): FileHandler;
export interface CaptureQuery {
  level?: LevelLike | undefined;
  minLevel?: LevelLike | undefined;
  message?: string | RegExp | undefined;
  logger?: string | RegExp | undefined;
  traceId?: string | RegExp | undefined;
  attrs?: object | undefined;
  where?: ((record: LogRecord) => boolean) | undefined;
}
export interface CaptureOptions {
  level?: LevelLike | undefined;
}
export interface Capture extends Handler {
  readonly records: readonly LogRecord[];
  filter: (query: CaptureQuery) => LogRecord[];
  expectOne: (query: CaptureQuery) => LogRecord;
  expectNone: (query: CaptureQuery) => void;
  waitFor: (
    query: CaptureQuery,
    options?: {
      timeoutMs?: number | undefined;
    },
  ) => Promise<LogRecord>;
  clear: () => void;
}
export declare function captureHandler(options?: CaptureOptions): Capture;
export interface WrittenRecord {
  message: string;
  level?: LevelLike | undefined;
  time?: number | string | undefined;
  logger?: string | undefined;
  traceId?: string | undefined;
  spanId?: string | undefined;
  attrs: object;
}
export interface OutputUnderTest {
  handler: Handler;
  read: () => readonly WrittenRecord[] | Promise<readonly WrittenRecord[]>;
}
export interface ConformanceOptions {
  open?: (() => OutputUnderTest | Promise<OutputUnderTest>) | undefined;
  wrap?: ((next: Handler) => Handler) | undefined;
  skip?: readonly string[] | undefined;
}
export interface ConformanceTest {
  readonly rule: string;
  readonly name: string;
  readonly run: () => Promise<void>;
}
export declare function conformanceTests(options: ConformanceOptions): ConformanceTest[];
export interface LogsOnFailureOptions {
  test?: object | undefined;
  level?: LevelLike | undefined;
  maxRecords?: number | undefined;
}
export declare function currentTestHandler(): Handler;
export declare function logsOnFailure<T>(
  body: (log: Logger) => T,
  options?: LogsOnFailureOptions,
): Promise<Awaited<T>>;
export interface SourceRecord {
  readonly cursor: string;
  readonly time: number;
  readonly undated?: true | undefined;
  readonly level: number;
  readonly message: string;
  readonly logger: string;
  readonly service?: string | undefined;
  readonly span?:
    | {
        readonly traceId: string;
        readonly spanId: string;
        readonly traceFlags: number;
      }
    | undefined;
  readonly source?: Source | undefined;
  readonly attrs: Values;
}
export interface SourceRequest {
  readonly query: RecordQuery;
  readonly limit?: number | undefined;
  readonly from?: "oldest" | "newest" | undefined;
  readonly after?: string | undefined;
  readonly before?: string | undefined;
  readonly follow?: boolean | undefined;
  readonly signal: AbortSignal;
}
export type LogSource = (request: SourceRequest) => AsyncIterable<SourceRecord>;
export interface AdminOptions {
  token?: string | undefined;
  authorize?: ((req: IncomingMessage) => boolean | Promise<boolean>) | undefined;
  history?: LogSource | undefined;
  traceUrl?: string | undefined;
}
export declare function admin(
  telemetry: BuiltTelemetry,
  options: AdminOptions,
): (req: IncomingMessage, res: ServerResponse) => void;
export interface ListenOptions {
  port?: number | undefined;
  host?: string | undefined;
  token?: string | undefined;
  allowedHosts?: readonly string[] | undefined;
}
export interface RunningViewer {
  readonly url: string;
  close: () => Promise<void>;
}
export interface ReceivedRecord extends Omit<SourceRecord, "cursor"> {
  readonly service: string;
  readonly span: SpanIds | undefined;
  readonly source: Source | undefined;
}
export interface DevOptions extends ListenOptions {
  maxBytes?: number | undefined;
  traceUrl?: string | undefined;
  onRecords?: ((records: readonly ReceivedRecord[]) => void) | undefined;
}
export declare function startDev(options?: DevOptions): Promise<RunningViewer>;
export interface CallContext {
  readonly forcedLevel: Level | undefined;
}
export interface ConsoleOptions {
  level?: LevelOption | undefined;
}
export declare function consoleHandler(options?: ConsoleOptions): Handler;
export declare function levelsChanged(): void;
export type Caught<Thrown> = Thrown & (unknown extends Thrown ? unknown : Error);
export declare const PRESETS: readonly ["gcp", "ecs", "datadog"];
export type Preset = (typeof PRESETS)[number];
export interface JsonOptions extends LineOptions {
  preset?: Preset | undefined;
}
export type Headers = Readonly<Record<string, string>>;
export type HeadersFunction = (request: { wasRefused: boolean }) => Headers | PromiseLike<Headers>;
export interface FormatOptions {
  zone?: string | undefined;
  timeKey?: string | undefined;
  levelKey?: string | undefined;
  messageKey?: string | undefined;
  encoding?: string | undefined;
}
export declare function fetchLogger(
  log: Logger,
  options?: RequestLoggerOptions<Request, Response | undefined>,
): <Req extends Request, Rest extends unknown[], Result>(
  handler: (request: Req, ...rest: Rest) => Result | Promise<Result>,
) => (request: Req, ...rest: Rest) => Promise<Result>;
export declare function koaLogger(
  log: Logger,
  options?: RequestLoggerOptions,
): (context: object, next: () => Promise<unknown>) => Promise<unknown>;
export type NestMethod = (message: unknown, ...params: unknown[]) => void;
export interface NestLogger
  extends Record<"verbose" | "debug" | "log" | "warn" | "error" | "fatal", NestMethod> {
  setLogLevels: (levels: readonly ("verbose" | "debug" | "log" | "warn" | "error" | "fatal")[]) => void;
}
export declare function asNest(log: Logger): NestLogger;
export type Serializer = { serialize(value: unknown): unknown }["serialize"];
export type PinoFields = Record<string, unknown>;
export interface PinoOptions<Custom extends string = never> {
  level?: string | undefined;
  serializers?: Readonly<Record<string, Serializer>> | undefined;
  msgPrefix?: string | undefined;
  redact?:
    | readonly string[]
    | {
        paths: readonly string[];
        censor?: unknown;
        remove?: boolean | undefined;
      }
    | undefined;
  customLevels?: Readonly<Record<Custom, number>> | undefined;
  formatters?:
    | {
        bindings?: (bindings: PinoFields) => object;
        log?: (fields: PinoFields) => object;
      }
    | undefined;
}
export type PinoMethod = (...args: unknown[]) => void;
export type PinoLogger<Custom extends string = never> = PinoMembers<Custom> &
  Record<Custom, PinoMethod> &
  ForPinoInference<Custom>;
export type ForPinoInference<Custom extends string> = {
  readonly customLevels: never;
} & Record<string | Custom, never>;
export interface PinoMembers<Custom extends string = never>
  extends EventEmitter,
    Record<"trace" | "debug" | "info" | "warn" | "error" | "fatal" | "silent", PinoMethod> {
  level: string;
  levelVal: number;
  readonly levels: {
    values: Record<string, number>;
    labels: Record<number, string>;
  };
  readonly serializers: Readonly<Record<string, Serializer>>;
  readonly msgPrefix: string | undefined;
  readonly version: string;
  readonly useLevelLabels: boolean;
  readonly useOnlyCustomLevels: boolean;
  onChild: (child: unknown) => void;
  child: <More extends string = never>(
    bindings: object,
    options?: PinoOptions<More>,
  ) => PinoLogger<Custom | More>;
  bindings: () => PinoFields;
  setBindings: (bindings: object) => void;
  isLevelEnabled: (level: string) => boolean;
  flush: (done?: (error?: Error) => void) => void;
}
export declare function asPino<Custom extends string = never>(
  log: Logger,
  options?: PinoOptions<Custom>,
): PinoLogger<NoInfer<Custom>>;
export interface JournalOptions extends LineOptions {
  format?: "text" | "json" | undefined;
  maxLineBytes?: number | undefined;
}
export declare function journalHandler(options?: JournalOptions): Handler;
export interface SyslogTlsOptions {
  ca?: string | Uint8Array | readonly (string | Uint8Array)[] | undefined;
  cert?: string | Uint8Array | undefined;
  key?: string | Uint8Array | undefined;
  servername?: string | undefined;
}
export interface SyslogOptions {
  url: string | URL;
  level?: LevelOption | undefined;
  facility?: string | undefined;
  appName?: string | undefined;
  hostname?: string | undefined;
  enterpriseId?: number | undefined;
  maxMessageBytes?: number | undefined;
  maxQueueBytes?: number | undefined;
  timeoutMs?: number | undefined;
  tls?: SyslogTlsOptions | undefined;
  onError?: OnError | undefined;
}
export interface SyslogStats {
  sent: number;
  queued: number;
  dropped: number;
  truncated: number;
}
export interface SyslogHandler extends Handler {
  stats: () => SyslogStats;
  flush: () => Promise<void>;
  close: () => Promise<void>;
}
export declare function syslogHandler(options: SyslogOptions): SyslogHandler;
