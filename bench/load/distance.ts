// spanlog alone, with default settings and a collector that is far away.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { startCounter } from "../counter.ts";
import { startScript } from "../process.ts";
import { type Plan, type Report, whole } from "../report.ts";
import type { Protocol } from "./exporting-logger.ts";
import type { Paced } from "./paced.ts";

const TERMINATED = fileURLToPath(new URL("terminated.ts", import.meta.url));
const RECORDS_A_SECOND = { "http/json": 20_000, "http/protobuf": 100_000, grpc: 100_000 };
const SECONDS = 10;
const DELAY_MS = { steady: 200, atSigterm: 50 };

const protocols = Object.keys(RECORDS_A_SECOND) as Protocol[];

const counterFor = (protocol: string, delayMs: number) =>
  startCounter(undefined, { delayMs, isGrpc: protocol === "grpc" });

/** The steady rate that each protocol delivers from 200 ms away. */
export async function distance({ size }: Plan): Promise<Report> {
  const rows = [
    ["protocol", "asked a second", "logged a second", "delivered", "dropped", "most in flight", "peak MB"],
  ];
  for (const protocol of protocols) {
    const rate = RECORDS_A_SECOND[protocol];
    const records = Math.ceil(rate * SECONDS * size);
    const counter = await counterFor(protocol, DELAY_MS.steady);
    const { receiver } = counter;
    const args = [receiver.url, protocol, `${rate}`, `${records}`];
    const { seconds, dropped, peakMb } = (await startScript<Paced>("load/paced.ts", args).ended).result;
    await receiver.stop();
    assert.equal(counter.count + dropped, records, `the records delivered or dropped on ${protocol}`);
    rows.push([
      protocol,
      ...[rate, records / seconds, counter.count, dropped, receiver.mostOpen, peakMb].map(whole),
    ]);
  }
  return { caption: `${SECONDS * size} s at a steady rate, ${DELAY_MS.steady} ms away: one round`, rows };
}

/** How much of a full queue is delivered after a SIGTERM, and how soon. */
export async function sigterm(): Promise<Report> {
  const rows = [["protocol", "queued", "delivered", "ms to exit", "most in flight"]];
  for (const protocol of protocols) {
    const counter = await counterFor(protocol, DELAY_MS.atSigterm);
    const { receiver } = counter;
    const service = spawn(process.execPath, [TERMINATED, receiver.url, protocol], {
      stdio: ["pipe", "pipe", "inherit"],
      env: {},
    });
    let [queued, signalledAt] = [0, 0];
    service.stdout.once("data", (count) => {
      [queued, signalledAt] = [Number(String(count)), performance.now()];
    });
    const [, signal] = await once(service, "close");
    const exitMs = performance.now() - signalledAt;
    await receiver.stop();
    assert.equal(signal, "SIGTERM", `the end of the service on ${protocol}`);
    rows.push([protocol, ...[queued, counter.count, exitMs, receiver.mostOpen].map(whole)]);
  }
  return { caption: `A full queue at SIGTERM, ${DELAY_MS.atSigterm} ms away: one round`, rows };
}
