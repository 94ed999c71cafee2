import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { exporting } from "../exporting.ts";
import { type Plan, type Report, whole } from "../report.ts";
import { tracing } from "../tracing.ts";
import { type Collector, type Conditions, collectors, startCollector } from "./collectors.ts";
import { type Scenario, scenarios } from "./scenarios.ts";

const SERVICE = fileURLToPath(new URL("service.ts", import.meta.url));

/** Resolves once the service has logged, to the wait for what it delivers. */
async function play(
  title: string,
  scenario: Scenario,
  contender: string,
  conditions: Conditions,
): Promise<{ delivered: Promise<Collector> }> {
  const collector = await startCollector(conditions, contender in tracing ? "traces" : "logs");
  const { counter } = collector;
  const { receiver } = counter;
  if (scenario.outage) receiver.behaviour = 503;
  const service = spawn(process.execPath, [SERVICE, title, contender, collector.url], { env: {} });
  const stderr = text(service.stderr);
  const closed = once(service, "close");
  const logged = await Promise.race([once(service.stdout, "data"), closed.then(() => undefined)]);
  if (!logged) throw new Error(`${contender} failed in "${title}":\n${await stderr}`);
  receiver.behaviour = "accept";

  const wait = async (): Promise<Collector> => {
    if (!scenario.end) {
      await counter.settled(scenario.records);
      service.kill("SIGKILL");
    }
    await closed;
    await collector.stop();
    return collector;
  };
  return { delivered: wait() };
}

function cellOf(collector: Collector): string {
  const distinct = collector.distinct();
  const repeats = collector.counter.count - distinct;
  return repeats > 0 ? `${whole(distinct)} + ${whole(repeats)} repeats` : whole(distinct);
}

/** The outages run side by side, and the rest meanwhile. */
async function rowsWith(name: string, conditions: Conditions, contenders: string[]): Promise<string[][]> {
  // Taking turns keeps a burst or a deadline at exit from competing with the start of every other service.
  let turn: Promise<unknown> = Promise.resolve();
  const cell = async (title: string, scenario: Scenario, contender: string): Promise<Collector> => {
    const start = () => play(title, scenario, contender, conditions);
    const playing = scenario.outage ? start() : turn.then(start);
    if (!scenario.outage) turn = playing;
    return (await playing).delivered;
  };
  const row = (contender: string): Promise<Collector[]> =>
    Promise.all(Object.entries(scenarios).map((entry) => cell(...entry, contender)));
  const rows = await Promise.all(contenders.map(row));
  const results = contenders.map((contender, at) => ({ contender, cells: (rows[at] ?? []).map(cellOf) }));
  // Contenders with the same result share a row.
  return Array.from(Map.groupBy(results, ({ cells }) => cells.join(" | ")).values(), (alike) => [
    name,
    alike.map(({ contender }) => contender).join("; "),
    ...(alike[0]?.cells ?? []),
  ]);
}

/** How many records each logger delivers, and how many spans each processor, to each collector. */
export async function delivery({ only }: Plan): Promise<Report> {
  const contenders = Object.keys({ ...exporting, ...tracing }).filter((name) => only.test(name));
  const rows = [["collector", "contender", ...Object.keys(scenarios)]];
  for (const entry of Object.entries(collectors)) rows.push(...(await rowsWith(...entry, contenders)));
  return { caption: "Records or spans delivered with default settings: one round", rows };
}
