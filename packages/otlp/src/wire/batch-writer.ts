import type { SpanIds } from "@spanlog/core";
import { ProtoWriter, tag } from "./writer.ts";

/** A resource or an instrumentation scope, as the OpenTelemetry SDK has them. */
export interface Origin {
  readonly name?: string | undefined;
  readonly version?: string | undefined;
  readonly attributes?: object | undefined;
  readonly schemaUrl?: string | undefined;
}

/** The fields of LogRecord, from logs.proto. */
export const RECORD = {
  time: tag.fixed64(1),
  severityNumber: tag.varint(2),
  severityText: tag.sized(3),
  body: tag.sized(5),
  attributes: tag.sized(6),
  droppedAttributesCount: tag.varint(7),
  flags: tag.fixed32(8),
  traceId: tag.sized(9),
  spanId: tag.sized(10),
  observedTime: tag.fixed64(11),
  eventName: tag.sized(12),
} as const;

// ResourceLogs and ScopeLogs are alike: an origin, the members, and a schema URL.
export const RESOURCE_LOGS: number = tag.sized(1);
const ORIGIN = tag.sized(1);
const MEMBERS = tag.sized(2);
const SCHEMA_URL = tag.sized(3);
const RESOURCE_ATTRIBUTES = tag.sized(1);
const SCOPE = { name: tag.sized(1), version: tag.sized(2), attributes: tag.sized(3) };

const USUAL_BYTES = 256 * 1024;

/** Writes the fields with which a ResourceLogs begins. */
export function writeResource(out: ProtoWriter, resource: Origin): void {
  const start = out.begin(ORIGIN);
  out.attributes(RESOURCE_ATTRIBUTES, resource.attributes ?? {});
  out.end(start);
  if (resource.schemaUrl) out.string(SCHEMA_URL, resource.schemaUrl);
}

/** Builds one request in place, of logs or of spans. Records stay in order: each run of a scope is a group of its own. */
export class BatchWriter {
  readonly out: ProtoWriter = new ProtoWriter(USUAL_BYTES);
  /** How many records are whole. */
  count = 0;
  #resource: Origin | undefined;
  #scope: Origin | undefined;
  #resourceStart = 0;
  #scopeStart = 0;
  /** Where the record being written began, or 0 between records. */
  #recordStart = 0;

  constructor(writesOddNumbersAsText = true) {
    this.out.writesOddNumbersAsText = writesOddNumbersAsText;
  }

  /** Starts a record, whose fields are then written to `out`. */
  beginRecord(resource: Origin, scope: Origin): void {
    this.#discardUnfinished();
    if (resource !== this.#resource) this.#beginResource(resource);
    if (scope !== this.#scope) this.#beginScope(scope);
    this.#recordStart = this.out.beginLong(MEMBERS);
  }

  span({ traceId, spanId, traceFlags }: SpanIds): void {
    this.out.fixed32(RECORD.flags, traceFlags & 0xff);
    this.out.id(RECORD.traceId, traceId, 16);
    if (spanId !== "") this.out.id(RECORD.spanId, spanId, 8);
  }

  endRecord(): void {
    this.out.endLong(this.#recordStart);
    this.#recordStart = 0;
    this.count++;
  }

  /** Gives the request so far, and starts the next. */
  take(): Uint8Array {
    this.#discardUnfinished();
    this.#endResource();
    const body = this.out.copyFrom(0);
    this.out.clear();
    this.count = 0;
    return body;
  }

  /** A record whose encoding threw must not spoil its batch. */
  #discardUnfinished(): void {
    if (this.#recordStart === 0) return;
    this.out.length = this.#recordStart - 2;
    this.#recordStart = 0;
  }

  #beginResource(resource: Origin): void {
    this.#endResource();
    const { out } = this;
    this.#resource = resource;
    this.#resourceStart = out.begin(RESOURCE_LOGS);
    writeResource(out, resource);
  }

  #beginScope(scope: Origin): void {
    this.#endScope();
    const { out } = this;
    this.#scope = scope;
    this.#scopeStart = out.begin(MEMBERS);
    const start = out.begin(ORIGIN);
    out.string(SCOPE.name, scope.name ?? "");
    if (scope.version) out.string(SCOPE.version, scope.version);
    if (scope.attributes) out.attributes(SCOPE.attributes, scope.attributes);
    out.end(start);
    if (scope.schemaUrl) out.string(SCHEMA_URL, scope.schemaUrl);
  }

  #endScope(): void {
    if (this.#scope !== undefined) this.out.end(this.#scopeStart);
    this.#scope = undefined;
  }

  #endResource(): void {
    this.#endScope();
    if (this.#resource !== undefined) this.out.end(this.#resourceStart);
    this.#resource = undefined;
  }
}
