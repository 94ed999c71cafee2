// Serves on loopback until stdin ends, and sends its port to the parent: bench/http/service.ts JOB CONTENDER URL
// It answers each message of the parent with the CPU time since the last.
import { executionAsyncResource } from "node:async_hooks";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { context, SpanKind, trace } from "@opentelemetry/api";
import { TracerProvider } from "@opentelemetry/sdk-trace";
import { peakMb } from "../peak-memory.ts";
import { type Job, type JobName, jobs } from "./loggers.ts";

export interface Usage {
  peakMb: number;
}

// If a full collection finds none of Node's tick objects alive, V8 forgets their shape and `nextTick` stays
// several times slower. Which contender that befalls while it starts is chance, so one is kept for all.
process.nextTick(() => Object.assign(globalThis, { keptTick: executionAsyncResource() }));

const [jobName, name = "", url = ""] = process.argv.slice(2);
const job: Job | undefined = jobs[jobName as JobName];
const service = await job?.contenders[name]?.(url);
if (!service) throw new Error(`No contender "${name}" in a job "${jobName}"`);

// Spans are recorded and not exported.
const tracer = new TracerProvider().getTracer("bench");
const server = createServer((req, res) => {
  const span = tracer.startSpan(req.method ?? "", { kind: SpanKind.SERVER, root: true });
  res.on("close", () => span.end());
  context.with(trace.setSpan(context.active(), span), service.listener, undefined, req, res);
});
await once(server.listen(0, "127.0.0.1"), "listening");

let cpuBefore = process.cpuUsage();
process.on("message", () => {
  const { user, system } = process.cpuUsage(cpuBefore);
  cpuBefore = process.cpuUsage();
  process.send?.((user + system) * 1e3);
});
process.send?.((server.address() as AddressInfo).port);
await once(process.stdin.resume(), "end");
await service.flush?.();
process.disconnect?.();
server.close().closeAllConnections();
console.error(JSON.stringify({ peakMb: peakMb() } satisfies Usage));
