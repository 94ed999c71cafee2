import { setup } from "spanlog/otel";
import { startScript } from "../child.ts";
import { PATIENCE_MS, patient } from "../patience.ts";
import { startReceiver } from "../receiver.ts";

// Many services run at once in one test process, each with its listeners.
process.setMaxListeners(100);

export const protocols = ["http/json", "http/protobuf"];

export { patient };

/** Longer than a child may live: a test that ends at all did not wait for it. */
export const NEVER_MS = 600_000;

export const numbers = (count) => Array.from({ length: count }, (_, n) => n);

export const isAnnouncement = ({ attributes }) => "spanlog.dropped" in attributes;

/** The bodies received, without announcements of losses. */
export const bodies = ({ records }) =>
  records.filter((record) => !isAnnouncement(record)).map(({ body }) => body);

/** The `n` of each numbered record received, in order of arrival. */
export const received = ({ records }) => records.flatMap(({ attributes }) => attributes.n ?? []);

/** A receiver that stops with the test. */
export async function collector({ onTestFinished }, behaviour = undefined, tls = undefined) {
  const receiver = await startReceiver(behaviour, tls);
  onTestFinished(receiver.stop);
  return receiver;
}

/** `setup` in this process, with no console. `notices` holds what it would have told stderr. */
export function service({ onTestFinished }, otlp, options = {}) {
  const notices = [];
  const onError = (error) => notices.push(error.message);
  const telemetry = setup({
    service: "delivery",
    console: false,
    otlp: { handleSignals: false, ...patient, ...otlp },
    onError,
    ...options,
  });
  onTestFinished(() => telemetry.shutdown({ timeoutMs: 100 }));
  const logMany = (count, attrs = {}) => {
    for (const n of numbers(count)) telemetry.log.info("line", { n, ...attrs });
  };
  return { ...telemetry, notices, logMany };
}

/**
 * Starts a process that runs `before`, `setup` and then `code`, which may use what `setup` returns, `logMany`,
 * `print`, `sleep`, `patient`, `endOfStdin` and `stayAlive`. `extra` is source text for more `otlp` options.
 */
export function startService(otlp, code, { before = "", extra = "", env = {} } = {}) {
  const options = JSON.stringify({ exitTimeoutMs: PATIENCE_MS, ...patient, ...otlp });
  const source = `
    import { writeSync } from "node:fs";
    import { setTimeout as sleep } from "node:timers/promises";
    import { setup } from "spanlog/otel";
    const print = (value) => writeSync(1, JSON.stringify(value) + "\\n");
    const stayAlive = () => setInterval(() => {}, 1000);
    const patient = ${JSON.stringify(patient)};
    const endOfStdin = () => new Promise((resolve) => process.stdin.resume().on("end", resolve));
    ${before}
    const { log, flush, shutdown, stats } = setup({ service: "child", console: false, otlp: { ...${options}, ${extra} } });
    const logMany = (count) => { for (let n = 0; n < count; n++) log.info("line", { n }); };
    ${code}`;
  return startScript(source, { env, killSignal: "SIGKILL" });
}

export const runService = (...args) => startService(...args).done;
