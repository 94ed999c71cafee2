import { type Baggage, propagation } from "@opentelemetry/api";
import { copyable, type LogRecord, mergeSnapshots, type Scope, snapshot } from "@spanlog/core";
import { contextOf } from "@spanlog/otlp";

/** Copies chosen baggage entries to records, beneath their scoped attributes: callers set baggage, so it must not win. */
export class BaggageCopier {
  readonly #keys: readonly string[];
  // A request's lines come in runs. One scope for a run lets encoders reuse its bytes.
  #last: { baggage: Baggage; given: Scope; made: Scope } | undefined;

  constructor(keys: readonly string[]) {
    this.#keys = [...keys];
  }

  /** The record with the entries that its context has. Its ids are to be stamped afterwards. */
  copyTo(record: LogRecord): LogRecord {
    const atCall = contextOf(record);
    const baggage = atCall && propagation.getBaggage(atCall);
    if (baggage === undefined) return record;
    const given = record.scope;
    if (this.#last?.baggage !== baggage || this.#last.given !== given) {
      const entries = Object.fromEntries(this.#keys.map((key) => [key, baggage.getEntry(key)?.value]));
      this.#last = {
        baggage,
        given,
        made: { ...given, attrs: mergeSnapshots(snapshot(entries), given.attrs) },
      };
    }
    return copyable(record).inContext(this.#last.made, atCall);
  }
}
