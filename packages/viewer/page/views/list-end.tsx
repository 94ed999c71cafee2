import type { VNode } from "preact";
import type { Info } from "../../src/protocol.ts";
import type { Address } from "../state/address.ts";
import { type FeedView, MAX_RECORDS } from "../state/feed.ts";
import { count } from "./text.ts";

export function FirstSteps({ info }: { info: Info | undefined }): VNode {
  if (info?.mode === "files")
    return <p>No log lines were found in {info.title}. New ones will appear here.</p>;
  if (!info?.endpoint)
    return <p>Lines appear here as the service writes them. Levels sets what is written.</p>;
  return (
    <>
      <p>Start any service that exports OTLP over HTTP with this variable set:</p>
      <pre>OTEL_EXPORTER_OTLP_ENDPOINT={info.endpoint}</pre>
    </>
  );
}

export function NoMatch({ what, address }: { what: string; address: Address }): VNode {
  return (
    <div class="empty">
      <h2>No {what} match</h2>
      <button type="button" onClick={address.clearFilters}>
        Clear filters
      </button>
    </div>
  );
}

/** What stands below the rows: the way to older ones, or why there are none. */
export function ListEnd(props: {
  feed: FeedView;
  info: Info | undefined;
  address: Address;
  hasSpans: boolean;
}): VNode | null {
  const { feed, info, address } = props;
  if (feed.records.length >= MAX_RECORDS) {
    return <p class="end">The page holds {count(MAX_RECORDS)} records. Set “until” to see older ones.</p>;
  }
  if (feed.records.length > 0) {
    return (
      <p class="end">
        {feed.hasOlder ? (
          <button type="button" onClick={feed.loadOlder}>
            Load older
          </button>
        ) : (
          "No older records"
        )}
      </p>
    );
  }
  if (feed.status === "connecting") return <p class="end">Loading…</p>;
  if (address.filters && feed.status !== "disconnected") return <NoMatch what="records" address={address} />;
  if (feed.status !== "live") return null;
  if (props.hasSpans) {
    return (
      <div class="empty">
        <h2>Traces have arrived, but no log lines</h2>
        <button type="button" onClick={() => address.set({ view: "traces" })}>
          Show the traces
        </button>
      </div>
    );
  }
  return (
    <div class="empty">
      <h2>Waiting for logs</h2>
      <FirstSteps info={info} />
    </div>
  );
}
