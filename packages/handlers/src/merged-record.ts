import { type Bindings, copyable, type LogRecord, lazy, snapshot } from "@spanlog/core";

/**
 * The record as a user's predicate gets it, with the scoped and bound attributes among its own. The merge is itself
 * lazy, so that a predicate that reads no attribute resolves none.
 */
export function withMergedAttrs(record: LogRecord, bindings: Bindings): LogRecord {
  return copyable(record).withSnapshot(snapshot(lazy(() => bindings.merge(record).values)), record.scope);
}
