// Verifies, then times, the contenders of a workload.
import assert from "node:assert/strict";
import type { OtlpLogRecord } from "../packages/otlp/src/wire/logs-request.ts";
import { recordsOf, spansOf, startCounter } from "./counter.ts";
import { startScript } from "./process.ts";
import { type Plan, type Report, whole } from "./report.ts";
import { takeTurns } from "./rounds.ts";
import { ratioOf, rowsOf } from "./standings.ts";
import type { Headline, OtlpSpan, Output, Sample, Workload } from "./workload.ts";

const VERIFIED_CALLS = 100;
/** With fewer, V8 is still compiling during the measurement. */
const WARM_UP_CALLS = 50_000;

/** The loggers that the summary names beside pino. */
const OTHER_PEERS = /^(winston|LogTape|sdk-logs|pino-opentelemetry-transport)/;

/** An exporting contender's name ends with its protocol. */
const protocolOf = (contender: string): string | undefined => /, (protobuf|JSON)$/.exec(contender)?.[1];

export async function compare(name: string, workload: Workload, plan: Plan): Promise<Report> {
  const { title, baseline, exports } = workload;
  const { rounds, only, size } = plan;

  /** Only a run that is to be verified keeps its output. */
  async function measure(
    contender: string,
    count: number,
    keeps: boolean,
  ): Promise<Output & { result: Sample }> {
    const records: OtlpLogRecord[] = [];
    const spans: OtlpSpan[] = [];
    const keep = (body: Buffer, isJson: boolean): unknown =>
      exports === "traces" ? spans.push(...spansOf(body)) : records.push(...recordsOf(body, isJson));
    const counter = await startCounter(keeps ? keep : undefined);
    // What a warm-up left in a queue would be sent during the measurement.
    const warmUp = keeps || exports ? 0 : Math.max(Math.ceil(count / 10), Math.ceil(WARM_UP_CALLS * size));
    const args = [name, contender, counter.receiver.url, `${count}`, `${warmUp}`];
    const { child, ended } = startScript<Sample>("measure.ts", args, keeps);
    const [output] = await Promise.all([
      ended,
      exports && counter.settled(count).then(() => child.stdin?.end()),
    ]);
    await counter.receiver.stop();
    if (exports) assert.equal(counter.count, count, `${contender} delivered ${counter.count} of ${count}`);
    return { ...output, records, spans };
  }

  const contenders = Object.keys(workload.contenders).filter((each) => each === baseline || only.test(each));
  for (const contender of contenders)
    workload.verify(await measure(contender, VERIFIED_CALLS, true), VERIFIED_CALLS);

  const calls = Math.ceil(workload.calls * size);
  const time = async (contender: string): Promise<Sample> => (await measure(contender, calls, false)).result;
  const samplesOf = await takeTurns<keyof Sample>(contenders, rounds, time);

  const headlines: Headline[] = workload.headlines ?? [{ label: title, ours: "spanlog" }];
  const ratios = headlines
    .filter(({ figure }) => figure === undefined)
    .filter(({ ours, beside = baseline }) => contenders.includes(ours) && contenders.includes(beside))
    .map(({ label, ours, beside = baseline }) => {
      const others = contenders.filter(
        (each) => OTHER_PEERS.test(each) && protocolOf(each) === protocolOf(ours),
      );
      return ratioOf(samplesOf, { label, ours, beside, others });
    });
  return {
    caption: `${title}: ${whole(calls)} calls, median of ${rounds}`,
    rows: rowsOf(samplesOf, contenders, baseline, "call"),
    ratios,
  };
}
