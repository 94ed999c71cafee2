import type { EventEmitter } from "node:events";
import type { Context, MeterProvider, Span, Tracer } from "@opentelemetry/api";
import type { LogRecordExporter, LogRecordProcessor } from "@opentelemetry/sdk-logs";
import type { LoggerMembers, LogRecordMembers } from "./1ef5fa1/surface.ts";

/** Types whose members are someone else's promise, or have a line of their own. */
type Opaque =
  | string
  | readonly unknown[]
  | Uint8Array
  | RegExp
  | Date
  | Error
  | AbortSignal
  | Promise<unknown>
  | EventEmitter
  | Context
  | MeterProvider
  | Span
  | Tracer
  | LogRecordExporter
  | LogRecordProcessor
  | LoggerMembers
  | LogRecordMembers;

/** The dotted paths of a type's members, through parameters and results, four steps deep. */
type Paths<T, Steps extends unknown[] = []> = Steps["length"] extends 4
  ? never
  : T extends Opaque
    ? never
    : T extends (...parameters: infer Given) => infer Result
      ? `()${Paths<Given[number] | Awaited<Result>, [...Steps, 0]>}`
      : T extends object
        ? { [Key in keyof T & string]-?: `.${Key}` | `.${Key}${Paths<T[Key], [...Steps, 0]>}` }[keyof T &
            string]
        : never;

/** True, or the paths that are gone. Assignment alone would not miss an optional member. */
type KeepsMembers<Released, Built> = [Exclude<Paths<Released>, Paths<Built>>] extends [never]
  ? true
  : { gone: Exclude<Paths<Released>, Paths<Built>> };

/** What spanlog gives to a program still serves as the released type. */
export declare function gives<Released, Built extends Released>(kept: KeepsMembers<Released, Built>): void;

/** What a program gave to spanlog is still accepted. */
export declare function accepts<Released extends Built, Built>(kept: KeepsMembers<Released, Built>): void;
