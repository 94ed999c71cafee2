// spanlog alone, under a full queue, a tenfold load and a long one.
import assert from "node:assert/strict";
import { startCounter } from "../counter.ts";
import { startScript } from "../process.ts";
import { duration, type Plan, type Report, whole } from "../report.ts";
import { takeTurns } from "../rounds.ts";
import type { Drain } from "./drain.ts";
import type { Checkpoint, Load } from "./steady.ts";

const BASE: Load = {
  records: 100_000,
  attributes: 10,
  loggers: 1000,
  traces: 1000,
  debugOnError: false,
  console: "json",
  checkpoints: 1,
};
const FIGURES = ["CPU a record", "heap MB", "buffers MB", "peak MB"];

/** Runs a script against a receiver, which must count every record that the script claims. */
async function delivering<Result>(
  script: string,
  argument: string,
  claimed: (result: Result) => number | undefined,
): Promise<Result> {
  const counter = await startCounter();
  const { result } = await startScript<Result>(script, [counter.receiver.url, argument]).ended;
  await counter.receiver.stop();
  assert.equal(counter.count, claimed(result), `the records delivered by ${script} ${argument}`);
  return result;
}

function steady(change: Partial<Load>, size: number): Promise<Checkpoint[]> {
  const load = { ...BASE, ...change };
  const argument = JSON.stringify({ ...load, records: load.records * size });
  return delivering<Checkpoint[]>("load/steady.ts", argument, (checkpoints) => checkpoints.at(-1)?.records);
}

const cellsOf = ({ records, cpuNs, heapMb, buffersMb, peakMb }: Checkpoint): string[] => [
  whole(records),
  duration(cpuNs),
  heapMb.toFixed(1),
  buffersMb.toFixed(1),
  whole(peakMb),
];

/** The longest pause of the event loop while a full queue drains. */
export async function stall({ rounds }: Plan): Promise<Report> {
  const protocols = ["http/protobuf", "http/json"];
  const samplesOf = await takeTurns<keyof Drain>(protocols, rounds, (protocol) =>
    delivering<Drain>("load/drain.ts", protocol, ({ records }) => records),
  );
  const rows = protocols.map((protocol) => {
    const samples = samplesOf(protocol);
    const stalls = [samples.median("stallMs"), Math.max(...samples.sorted("stallMs"))];
    return [
      protocol,
      whole(samples.median("records")),
      whole(samples.median("drainMs")),
      ...stalls.map((ms) => ms.toFixed(1)),
    ];
  });
  return {
    caption: `A full queue drains: median of ${rounds}`,
    rows: [["protocol", "records", "ms to drain", "longest stall, ms", "in the worst round"], ...rows],
  };
}

export async function scale({ size }: Plan): Promise<Report> {
  const changes: Record<string, Partial<Load>> = {
    base: {},
    "10× the records": { records: BASE.records * 10 },
    "10× the attributes": { attributes: BASE.attributes * 10 },
    "10× the named loggers": { loggers: BASE.loggers * 10 },
    "10× the open traces": { traces: BASE.traces * 10 },
    "base, with `debugOnError`": { debugOnError: true },
    "10× the open traces, with `debugOnError`": { debugOnError: true, traces: BASE.traces * 10 },
  };
  const rows = [["load", "records", ...FIGURES]];
  for (const [name, change] of Object.entries(changes))
    rows.push([name, ...(await steady(change, size)).flatMap(cellsOf)]);
  const { attributes, loggers, traces } = BASE;
  const base = `${attributes} attributes, ${whole(loggers)} named loggers and ${whole(traces)} open traces`;
  return { caption: `The base has ${base}: one round`, rows };
}

/** CPU time and memory over ten million records. */
export async function soak({ size }: Plan): Promise<Report> {
  const checkpoints = await steady(
    { records: 10_000_000, attributes: 3, console: false, checkpoints: 10 },
    size,
  );
  return { caption: "One process", rows: [["records so far", ...FIGURES], ...checkpoints.map(cellsOf)] };
}
