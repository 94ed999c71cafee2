// The shapes that both generations of OpenTelemetry's logs SDK share. Public types name these, because an application
// may have either generation installed, or neither.
import type { Attributes, Context, HrTime, SpanContext } from "@opentelemetry/api";

/** A body or an attribute's value. The API's own attribute values are wider from 1.10 on. */
type LogValue = Attributes[string] | Uint8Array | null | LogValue[] | LogAttributes;

interface LogAttributes {
  [key: string]: LogValue;
}

/** The SDK's `Resource`. */
export interface Resource {
  readonly attributes: Attributes;
  readonly schemaUrl?: string;
  readonly asyncAttributesPending?: boolean;
  /** Settles when every attribute is known. */
  waitForAsyncAttributes?(): Promise<void>;
  /** A new resource with the attributes of both. The other's win. */
  merge(other: Resource | null): Resource;
  /** The attributes as pairs, with those still pending. */
  getRawAttributes(): [string, Attributes[string] | Promise<Attributes[string]>][];
}

interface InstrumentationScope {
  readonly name: string;
  readonly version?: string;
  readonly schemaUrl?: string;
}

/** A record as an exporter gets it. */
export interface ReadableLogRecord {
  readonly hrTime: HrTime;
  readonly hrTimeObserved: HrTime;
  readonly spanContext?: SpanContext;
  readonly severityText?: string;
  readonly severityNumber?: number;
  readonly body?: LogValue;
  readonly eventName?: string;
  readonly resource: Resource;
  readonly instrumentationScope: InstrumentationScope & {
    attributes?: LogAttributes;
    droppedAttributesCount?: number;
  };
  readonly attributes: LogAttributes;
  readonly droppedAttributesCount: number;
}

/** A record as a processor gets it, which may change it. */
interface ReadWriteLogRecord extends ReadableLogRecord {
  hrTime: HrTime;
  hrTimeObserved: HrTime;
  spanContext?: SpanContext;
  severityText?: string;
  severityNumber?: number;
  body?: LogValue;
  eventName?: string;
  readonly instrumentationScope: InstrumentationScope;
  droppedAttributesCount: number;
  /** Sets one attribute. */
  setAttribute(key: string, value?: LogValue): ReadWriteLogRecord;
  /** Sets several attributes. */
  setAttributes(attributes: LogAttributes): ReadWriteLogRecord;
  /** Replaces the body. */
  setBody(body: LogValue): ReadWriteLogRecord;
  /** Replaces the event name. */
  setEventName(eventName: string): ReadWriteLogRecord;
  /** Replaces the severity number. */
  setSeverityNumber(severityNumber: number): ReadWriteLogRecord;
  /** Replaces the severity text. */
  setSeverityText(severityText: string): ReadWriteLogRecord;
}

/** A `LogRecordProcessor` of either generation. */
export interface LogRecordProcessor {
  /** Called with each record. */
  onEmit(record: ReadWriteLogRecord, context?: Context): void;
  /** Whether such a record is wanted. */
  enabled?(options: {
    context: Context;
    instrumentationScope: InstrumentationScope;
    severityNumber?: number;
    eventName?: string;
  }): boolean;
  /** Exports what it holds. */
  forceFlush(options?: { timeoutMillis?: number }): Promise<void>;
  /** Exports what it holds, and ends. */
  shutdown(): Promise<void>;
}

/** A `LogRecordExporter` of either generation. */
export interface LogRecordExporter {
  /** Sends the records, and calls back with the code 0 for a success and 1 for a failure. */
  export(records: ReadableLogRecord[], done: (result: { code: number; error?: Error }) => void): void;
  /** Waits for the exports under way. */
  forceFlush(): Promise<void>;
  /** Waits for the exports under way, and ends. */
  shutdown(): Promise<void>;
}

/** The built-in `LoggerProvider`, as far as `setup` uses it. */
export type LoggerProviderClass = new (config: {
  resource: Resource;
  logRecordLimits: { attributeCountLimit: number };
  processors: LogRecordProcessor[];
}) => { getLogger(name: string): { emit(record: object): void }; forceFlush(): Promise<void> };
