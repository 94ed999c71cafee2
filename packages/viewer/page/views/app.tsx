import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Info, LevelsState, Stats } from "../../src/protocol.ts";
import { useAddress } from "../state/address.ts";
import { apiUrl, usePolled } from "../state/api.ts";
import { useFeed } from "../state/feed.ts";
import { useSelection } from "../state/selection.ts";
import { useTheme } from "../state/theme.ts";
import { useTraces } from "../state/traces.ts";
import { Details } from "./details.tsx";
import { Dialog } from "./dialog.tsx";
import { Filters } from "./filters.tsx";
import { FoundTraces } from "./found-traces.tsx";
import { Evictions, Health, HealthButton } from "./health.tsx";
import { Histogram } from "./histogram.tsx";
import { Help, type Shortcut, useShortcuts } from "./keys.tsx";
import { Levels } from "./levels.tsx";
import { List } from "./list.tsx";
import { ListEnd } from "./list-end.tsx";
import { count, harmless } from "./text.ts";
import { Top } from "./top.tsx";
import { TRACE_KEYS, Trace } from "./trace.tsx";
import { TraceList } from "./trace-list.tsx";

export function App(): VNode {
  const address = useAddress();
  const switchTheme = useTheme();
  const [isPaused, setPaused] = useState(false);
  const [dialog, setDialog] = useState<"Levels" | "Delivery health" | "Keys">();
  const [levelChanges, setLevelChanges] = useState(0);
  const feed = useFeed(address.filters, isPaused);
  const info = usePolled<Info>("info", 60_000, feed.status === "disconnected").value;
  const stats = usePolled<Stats>("stats", 2000).value ?? {};
  const levels = usePolled<LevelsState>(info?.hasLevels ? "levels" : undefined, 3000, levelChanges).value;
  const { records, status } = feed;
  const traceId = address.params.get("trace");
  const showsTraces = address.params.get("view") === "traces" && (!info || info.hasTraces === true);
  const traces = useTraces(address, showsTraces, isPaused);
  const rows = useSelection(address, records, showsTraces ? traces.traces : undefined);
  const { selected, opened, setOpened } = rows;
  const hasSpans = !!stats.spans?.held;
  const hasOnlySpans = hasSpans && !stats.buffer?.records && records.length === 0;
  const problem = showsTraces && status !== "disconnected" ? traces.problem : feed.problem;

  useLayoutEffect(() => {
    if (info) document.title = `${info.title} · spanlog`;
  }, [info]);

  useLayoutEffect(() => {
    if (hasOnlySpans && !address.params.has("view")) address.replace({ view: "traces" });
  }, [hasOnlySpans]);

  const switchList = (): void => address.set({ view: showsTraces ? "logs" : "traces", full: "" });
  const search = (): void => document.querySelector<HTMLInputElement>("[name=text]")?.select();

  const shortcuts: Shortcut[] = [
    { keys: ["j", "ArrowDown"], does: "Next row", run: () => rows.move(1) },
    { keys: ["k", "ArrowUp"], does: "Previous row", run: () => rows.move(-1) },
    { keys: ["g", "Home"], does: "First row", run: () => rows.goTo(0) },
    { keys: ["G", "End"], does: "Last row, and load more", run: () => rows.goTo(Infinity) },
    { keys: ["Enter"], does: "Open or close the row", run: rows.openRow },
    { keys: ["t"], does: "Show the row's trace; again, move into it", run: rows.enterTrace },
    {
      keys: ["Escape"],
      does: "Close the row, then the trace",
      run: () => (opened ? setOpened(undefined) : address.closeTrace()),
    },
    ...(info?.hasTraces ? [{ keys: ["v"], does: "Logs or traces", run: switchList }] : []),
    { keys: ["/"], does: "Search", run: search },
    { keys: ["c"], does: "Clear the filters", run: address.clearFilters },
    { keys: ["p"], does: "Pause or resume", run: () => setPaused(!isPaused) },
    ...(levels ? [{ keys: ["l"], does: "Change levels", run: () => setDialog("Levels") }] : []),
    { keys: ["d"], does: "Light or dark", run: switchTheme },
    { keys: ["?"], does: "These keys", run: () => setDialog("Keys") },
  ];
  useShortcuts(shortcuts);

  const isFull = traceId !== null && address.params.has("full");
  useLayoutEffect(() => {
    document.body.classList.toggle("full", isFull);
  }, [isFull]);
  return (
    <>
      <Top
        info={info}
        status={isPaused && status === "live" ? "paused" : status}
        showsTraces={showsTraces}
        address={address}
      >
        <HealthButton stats={stats} onOpen={() => setDialog("Delivery health")} />
        <button type="button" onClick={() => setPaused(!isPaused)}>
          {isPaused
            ? `Resume${feed.waiting > 0 && !showsTraces ? ` (${count(feed.waiting)} new)` : ""}`
            : "Pause"}
        </button>
        {levels && (
          <button type="button" onClick={() => setDialog("Levels")}>
            Levels
          </button>
        )}
        {!showsTraces && (
          <a class="button" href={apiUrl(`logs/download?${address.filters}`)} download>
            Download
          </a>
        )}
        <button type="button" onClick={switchTheme}>
          Theme
        </button>
        <button type="button" onClick={() => setDialog("Keys")}>
          Keys <kbd>?</kbd>
        </button>
      </Top>
      <Filters address={address} records={records} traces={showsTraces ? traces.traces : undefined} />
      {problem && (
        <p class="banner error" role="alert">
          {harmless(problem)} {status === "disconnected" && "Trying again; what is shown may be out of date."}
        </p>
      )}
      {levels?.on === false && <p class="banner warn">Logging is switched off. Switch it on under Levels.</p>}
      {levels?.follow?.mode === "alone" && (
        <p class="banner warn">Only trace {levels.follow.traceId} is being logged.</p>
      )}
      {!showsTraces && <Histogram records={records} address={address} />}
      <main>
        <div class="panes">
          <Evictions stats={stats} isReceiver={info?.mode === "dev"} />
          <FoundTraces address={address} hasSpans={hasSpans} />
          {showsTraces ? (
            <TraceList
              key={`${address.traceFilters} ${address.params.get("order")}`}
              view={traces}
              selectedId={rows.selectedTrace}
              info={info}
              address={address}
              onOpen={rows.showTrace}
            />
          ) : (
            <List
              key={address.filters}
              records={records}
              selected={selected}
              onOpen={rows.open}
              onTrace={rows.showTrace}
              onEnd={feed.loadOlder}
            >
              <ListEnd feed={feed} info={info} address={address} hasSpans={hasSpans} />
            </List>
          )}
          {traceId && (
            <Trace
              key={traceId}
              traceId={traceId}
              info={info}
              address={address}
              opened={opened}
              onOpen={setOpened}
            />
          )}
        </div>
        {opened && <Details item={opened} address={address} onClose={() => setOpened(undefined)} />}
      </main>
      {dialog && (
        <Dialog key={dialog} title={dialog} onClose={() => setDialog(undefined)}>
          {dialog === "Keys" && <Help shortcuts={[...shortcuts, ...TRACE_KEYS]} />}
          {dialog === "Delivery health" && <Health stats={stats} />}
          {dialog === "Levels" && levels && (
            <Levels
              state={levels}
              traceId={traceId ?? selected?.span?.traceId}
              onChanged={() => setLevelChanges((changes) => changes + 1)}
            />
          )}
        </Dialog>
      )}
    </>
  );
}
