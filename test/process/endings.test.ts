// Each program runs with and without spanlog. The two must end alike, and each record is delivered or announced.
import { describe, expect, test } from "vitest";
import { jsonLines } from "../child.ts";
import { bodies, collector } from "../delivery/service.ts";
import { announcedLost, NODES, startProgram, WITHOUT_SPANLOG, withSetup } from "./programs.ts";
import { openTerminal } from "./terminal.ts";

const COMMON_SIGNALS = ["SIGTERM", "SIGINT"];
const RARE_SIGNALS = "SIGHUP SIGQUIT SIGUSR2 SIGALRM SIGVTALRM SIGXCPU SIGABRT SIGIO SIGPWR SIGSTKFLT".split(
  " ",
);

const raise = (signal) => `kill(process.pid, "${signal}");`;

const endingsBy = (signal) =>
  [
    { name: `${signal} from outside`, code: "ready();", sent: signal },
    { name: `${signal} from itself`, code: `process.${raise(signal)}` },
    { name: `${signal} to its group`, code: `process.kill(0, "${signal}");` },
  ].map((ending) => ({ ...ending, event: signal, again: raise(signal) }));

/** `event` is what the application's handler listens for, and `again` is how that handler passes the ending on. */
const COMMON_ENDINGS = [
  { name: "a natural end", code: "clearInterval(alive);", event: "beforeExit", again: raise("SIGTERM") },
  { name: "process.exit", code: "process.exit(3);", event: "exit", again: raise("SIGTERM") },
  { name: "a throw", code: 'throw new Error("boom");', event: "uncaughtException", again: "throw cause;" },
  ...COMMON_SIGNALS.flatMap(endingsBy),
];

const HANDLERS = {
  none: () => "",
  once: ({ event }) => `process.once("${event}", () => { burst("handled"); clearInterval(alive); });`,
  "raising again": ({ event, again }) =>
    `process.once("${event}", (cause) => { burst("handled"); ${again} });`,
  exiting: ({ event }) => `process.on("${event}", () => { burst("handled"); process.exit(5); });`,
  "signal-exit": () => `import { onExit } from "signal-exit"; onExit(() => { burst("handled"); });`,
};

/** A burst is more lines than are written at the call, so that some are still buffered at the end. */
const program = (logger, ending, handler) => `${logger}
  const burst = (name) => { for (let n = 0; n < 300; n++) log.info(name + n); console.error(name); };
  const alive = stay();
  process.stdin.setRawMode(true);
  ${HANDLERS[handler](ending)}
  setTimeout(() => { burst("work"); ${ending.code} });`;

async function run(t, terminal, logger, { node, ending, handler }) {
  const { child, ready, done } = startProgram(t, node, program(logger, ending, handler), {
    stdio: [terminal.fd],
  });
  if (ending.sent) void ready.then(() => child.kill(ending.sent));
  const { code, signal, stdout, stderr } = await done;
  const lines = jsonLines(stdout);
  const seen = {
    code,
    signal,
    terminal: terminal.takeMode(),
    messages: lines.filter(({ level }) => level !== "FATAL").map(({ msg }) => msg),
    // A stack may have a frame of spanlog's wrappers.
    stderr: stderr.split("\n").filter((line) => !/^(spanlog: | +at )/.test(line)),
  };
  return { seen, logged: lines.map(({ msg }) => msg), stderr };
}

async function compare(row, t) {
  const [receiver, terminal] = await Promise.all([collector(t), openTerminal(t)]);
  // It stays on its port, which another test could otherwise take.
  if (row.collector === "busy") receiver.behaviour = { status: 503 };
  const otlp = row.collector === "busy" ? { exitTimeoutMs: 100 } : {};
  const without = await run(t, terminal, WITHOUT_SPANLOG, row);
  const { seen, logged, stderr } = await run(t, terminal, withSetup(receiver.url, otlp), row);
  expect(without.seen.messages).toContain("work299");
  expect(seen).toEqual(without.seen);
  if (row.collector === "busy") expect(announcedLost(stderr)).toBe(logged.length);
  else {
    // A request that is in flight at a hard exit is sent again.
    expect([...new Set(bodies(receiver))]).toEqual(logged);
    expect(stderr).not.toContain("spanlog:");
  }
}

const cross = (endings, collector) =>
  Object.keys(NODES).flatMap((node) =>
    endings.flatMap((ending) =>
      Object.keys(HANDLERS).map((handler) => ({ node, ending, handler, collector })),
    ),
  );

const rows = [
  ...cross(COMMON_ENDINGS, "well"),
  ...cross(COMMON_ENDINGS, "busy"),
  ...cross(RARE_SIGNALS.flatMap(endingsBy), "well"),
];
/** A stride that meets each common ending and each handler on each Node. */
const isQuick = ({ ending }, index) => COMMON_ENDINGS.includes(ending) && index % 7 === 0;

describe.concurrent.skipIf(process.platform !== "linux")("a process ends as it would without spanlog", () => {
  for (const [index, row] of rows.entries()) {
    const name = `Node ${row.node}, ${row.ending.name}, handler: ${row.handler}, collector: ${row.collector}`;
    test(name, { tags: isQuick(row, index) ? [] : ["slow"] }, (t) => compare(row, t));
  }
});
