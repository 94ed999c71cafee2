import { type Handler, type LogRecord, type OnError, offer, report } from "@spanlog/core";

/** Gives held records to a handler past its level, and returns how many it took. One failure costs no other. */
export function replay(records: readonly LogRecord[], to: Handler, onError: OnError | undefined): number {
  let taken = 0;
  for (const record of records) {
    try {
      if (offer(to, record.withForcedLevel(-Infinity))) taken++;
    } catch (thrown) {
      report(onError, "a handler failed on a held record", thrown);
    }
  }
  return taken;
}
