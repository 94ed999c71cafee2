import assert from "node:assert/strict";
import { once } from "node:events";
import autocannon from "autocannon";
import type { OtlpLogRecord } from "../../packages/otlp/src/wire/logs-request.ts";
import { recordsOf, startCounter } from "../counter.ts";
import { startScript } from "../process.ts";
import { scan } from "../receiver.ts";
import { duration, type Plan, type Report, times, whole } from "../report.ts";
import type { Output } from "../workload.ts";
import { type Job, type JobName, jobs, OURS, UNLOGGED } from "./loggers.ts";
import type { Usage } from "./service.ts";
import { PATH, REQUEST_MESSAGES, verify } from "./verify.ts";

const CONNECTIONS = 20;
const REQUESTS_A_TURN = 2000;
const WARM_UP_TURNS = 15;
const TURNS_A_ROUND = 16;
const VERIFIED_REQUESTS = 100;

/** One contender's process, with its own collector. */
interface Server {
  fire(requests: number): Promise<void>;
  /** This includes what it did between turns, such as sending the last turn's batch. */
  cpuNsSinceLast(): Promise<number>;
  /** `logged` is how many requests it had to log. */
  stop(): Promise<Output & Usage & { logged: number }>;
}

/** Each figure is for one request. */
interface Standing extends Usage {
  contender: string;
  wholeNs: number;
  addedNs: number;
}

/** A sample must be within six standard deviations of its share. */
function checkedSample(count: number, served: number, share: number): number {
  const margin = 6 * Math.sqrt(served * share * (1 - share));
  assert(
    Math.abs(count - served * share) <= margin,
    `${count} of ${served} requests is no share of ${share}`,
  );
  return count;
}

/** Only a server whose output is to be verified keeps it. */
async function startServer(name: JobName, contender: string, keeps: boolean): Promise<Server> {
  const job: Job = jobs[name];
  const records: OtlpLogRecord[] = [];
  let requestLines = 0;
  const counter = await startCounter((body, isJson) => {
    if (keeps) records.push(...recordsOf(body, isJson));
    for (const message of REQUEST_MESSAGES) scan(body, message, () => requestLines++);
  });
  const { child, ended } = startScript<Usage>(
    "http/service.ts",
    [name, contender, counter.receiver.url],
    keeps,
  );
  const nextMessage = (): Promise<unknown[]> =>
    Promise.race([once(child, "message"), ended.then(() => assert.fail(`${contender} ended early`))]);
  const url = `http://127.0.0.1:${(await nextMessage())[0]}${PATH}`;
  let served = 0;
  return {
    async fire(amount) {
      const result = await autocannon({ url, connections: CONNECTIONS, sampleInt: 50, amount });
      assert.equal(result["2xx"], amount, "the requests that succeeded");
      served += amount;
    },
    async cpuNsSinceLast() {
      child.send("measure");
      return Number((await nextMessage())[0]);
    },
    async stop() {
      child.stdin?.end();
      const { result, stdout } = await ended;
      await counter.receiver.stop();
      const share = contender === UNLOGGED ? 0 : (job.shares?.[contender] ?? 1);
      const logged = Number.isInteger(share) ? served * share : checkedSample(requestLines, served, share);
      const exported = job.exports ? logged : 0;
      assert.deepEqual([counter.count, requestLines], [exported, exported], `what ${contender} delivered`);
      return { stdout, records, logged, peakMb: result.peakMb };
    },
  };
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** A shared machine's speed changes from second to second. Short turns spread that over all the contenders. */
async function takeTurns(
  name: JobName,
  contenders: string[],
  turns: number,
  requests: number,
): Promise<Standing[]> {
  const servers: Server[] = [];
  for (const contender of contenders) servers.push(await startServer(name, contender, false));
  const cpuNs = servers.map((): number[] => []);
  for (let turn = 0; turn < WARM_UP_TURNS + turns; turn++) {
    for (const [at, server] of servers.entries()) {
      await server.fire(requests);
      const usedNs = await server.cpuNsSinceLast();
      if (turn >= WARM_UP_TURNS) cpuNs[at]?.push(usedNs / requests);
    }
  }
  const unlogged = cpuNs[contenders.indexOf(UNLOGGED)] ?? [];
  const ends = await Promise.all(servers.map((server) => server.stop()));
  return cpuNs.map((each, at) => ({
    contender: contenders[at] ?? "",
    wholeNs: median(each),
    addedNs: median(each.map((ns, turn) => ns - (unlogged[turn] ?? Number.NaN))),
    peakMb: ends[at]?.peakMb ?? Number.NaN,
  }));
}

export async function service(name: JobName, { rounds, only, size }: Plan): Promise<Report> {
  const job: Job = jobs[name];
  const { label, baseline } = job;
  const contenders = Object.keys(job.contenders).filter(
    (each) => [OURS, UNLOGGED, baseline].includes(each) || only.test(each),
  );
  for (const contender of contenders) {
    const server = await startServer(name, contender, true);
    await server.fire(VERIFIED_REQUESTS / (job.shares?.[contender] ?? 1));
    const output = await server.stop();
    verify(output, output.logged, job.exports ? output.logged : 0);
  }

  const turns = rounds * TURNS_A_ROUND + 1;
  const requests = Math.max(Math.ceil(REQUESTS_A_TURN * size), CONNECTIONS);
  const standings = await takeTurns(name, contenders, turns, requests);
  const [ours, theirs] = [OURS, baseline].map((each) => standings[contenders.indexOf(each)]) as [
    Standing,
    Standing,
  ];
  const others = standings.filter(({ contender }) => ![OURS, UNLOGGED, baseline].includes(contender));
  const [best] = others.sort((a, b) => a.addedNs - b.addedNs);
  return {
    caption: `${label}: median of ${turns} turns of ${whole(requests)} requests on ${CONNECTIONS} connections`,
    rows: [
      ["contender", "CPU a request", "added by logging", "peak MB", `against ${baseline}`],
      ...standings.map(({ contender, wholeNs, addedNs, peakMb }) => [
        contender,
        duration(wholeNs),
        contender === UNLOGGED ? "" : duration(addedNs),
        whole(peakMb),
        contender === UNLOGGED ? "" : times(theirs.addedNs / addedNs),
      ]),
    ],
    // The summary compares with other loggers only.
    ratios:
      baseline === OURS
        ? []
        : [
            {
              label,
              beside: baseline,
              ours: duration(ours.addedNs),
              theirs: duration(theirs.addedNs),
              ratio: theirs.addedNs / ours.addedNs,
              peakMb: { ours: ours.peakMb, theirs: theirs.peakMb },
              ...(best && { other: { name: best.contender, ratio: best.addedNs / ours.addedNs } }),
            },
          ],
  };
}
