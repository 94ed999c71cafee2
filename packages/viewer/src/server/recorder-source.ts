import { randomBytes } from "node:crypto";
import { setImmediate, setTimeout } from "node:timers/promises";
import type { RecorderPage } from "@spanlog/memory";
import type { RecordQuery } from "@spanlog/query";
import type { LogSource, SourceRecord } from "../site.ts";
import { HttpError } from "./guards.ts";

const POLL_MS = 100;
/** How many records are taken before the service gets a turn again. */
const STEP = 500;

interface Entry {
  readonly id: number;
  readonly record: Omit<SourceRecord, "cursor">;
}

/** What is read of a recorder. The receiver's records offer the same. */
interface Recorded {
  query(query: RecordQuery, page: RecorderPage): Entry[];
  stats(): { readonly lastId: number };
}

/** A recorder as a source. Followers poll it, so that a log call does no work for them and nothing queues up. */
export function recorderSource(recorder: Recorded): LogSource {
  // Ids start again with each process, so a cursor says whose it is.
  const run = randomBytes(4).toString("hex");

  function idOf(cursor: string | undefined): number | undefined {
    if (cursor === undefined) return undefined;
    const [, itsRun, id] = /^([\da-f]{8})-(\d{1,15})$/.exec(cursor) ?? [];
    if (id === undefined) throw new HttpError(400, "the cursor is not one of this viewer's");
    return itsRun === run ? Number(id) : 0;
  }

  function shown({ id, record }: Entry): SourceRecord {
    const { time, level, message, logger, service, resource, span, source, attrs } = record;
    return { cursor: `${run}-${id}`, time, level, message, logger, service, resource, span, source, attrs };
  }

  return async function* ({ query, limit, from, follow, signal, ...cursors }) {
    let after = idOf(cursors.after);
    const before = idOf(cursors.before);
    let end = recorder.stats().lastId;
    if (limit !== undefined) {
      yield* recorder.query(query, { after, before, limit, from }).map(shown);
      if (!follow) return;
      after = end;
    }
    while (!signal.aborted) {
      if (follow) end = recorder.stats().lastId;
      const entries = recorder.query(query, {
        after,
        before: before ?? end + 1,
        limit: STEP,
        from: "oldest",
      });
      yield* entries.map(shown);
      const hasMore = entries.length === STEP;
      if (!hasMore && !follow) return;
      after = hasMore ? entries.at(-1)?.id : end;
      await (hasMore ? setImmediate() : setTimeout(POLL_MS));
    }
  };
}
