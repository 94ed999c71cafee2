import { AsyncLocalStorage } from "node:async_hooks";
import {
  Bindings,
  check,
  checkOptions,
  createLogger,
  type Handler,
  type LevelLike,
  type LevelVar,
  type Logger,
  type LogRecord,
  levelOption,
  messageOf,
  must,
  processState,
} from "@spanlog/core";
import { recordsInWords, showRecord } from "./show.ts";

/** The options of {@link logsOnFailure}. */
export interface LogsOnFailureOptions {
  /**
   * The context that node:test or vitest gives a test. With it, the logs are headed by the test's name, and are
   * also shown for a failure that the function does not throw, such as a timeout.
   */
  test?: object | undefined;
  /** The least level kept. Debug by default. */
  level?: LevelLike | undefined;
  /** How many of the latest records are kept. 1,000 by default. */
  maxRecords?: number | undefined;
}

/** What is used of a runner's test context. */
interface TestContext {
  readonly name?: string;
  readonly task?: { readonly name: string };
  readonly signal?: AbortSignal;
  onTestFailed?(listener: () => void): void;
}

/** The latest records of one test. */
class TestLog {
  readonly least: LevelVar;
  readonly #maxRecords: number;
  readonly #kept: { record: LogRecord; isOwn: boolean }[] = [];
  #count = 0;

  constructor({ level = "debug", maxRecords = 1000 }: LogsOnFailureOptions) {
    this.least = levelOption("logsOnFailure", level);
    this.#maxRecords = maxRecords;
  }

  keep(record: LogRecord, isOwn: boolean): void {
    if (record.level >= this.least.level) this.#kept[this.#count++ % this.#maxRecords] = { record, isOwn };
  }

  /** Writes and forgets what is kept, in one piece so that concurrent tests cannot mix. */
  show(title: string): void {
    const kept = this.#kept.splice(0);
    const oldest = this.#count % this.#maxRecords;
    const leftOut = this.#count - kept.length;
    this.#count = 0;
    if (kept.length === 0) return;
    const lines = [...kept.slice(oldest), ...kept.slice(0, oldest)].map(({ record, isOwn }) =>
      isOwn ? showRecord(record) : `?${showRecord(record).slice(1)}`,
    );
    if (leftOut > 0) lines.unshift(`  (${recordsInWords(leftOut)} left out)`);
    if (kept.some(({ isOwn }) => !isOwn)) lines.push("  (? marks what was logged outside any running test)");
    // Not `console`, which may be mocked or routed into a logger.
    process.stderr.write(`--- Logs of ${title}\n${lines.join("\n")}\n---\n`);
  }
}

const { current, running }: { current: AsyncLocalStorage<TestLog>; running: Set<TestLog> } = processState(
  "tests",
  () => ({
    current: new AsyncLocalStorage<TestLog>(),
    running: new Set<TestLog>(),
  }),
);

/** A handler that gives each record to the test that `owner` names, or else to all that are running. */
function handlerFor(owner: () => TestLog | undefined): Handler {
  const recipients = (test = owner()): TestLog[] => (test === undefined ? [...running] : [test]);
  const boundTo = (bindings: Bindings): Handler => ({
    enabled: (level) => recipients().some((test) => level >= test.least.level),
    handle(record) {
      const held = bindings.flatten(record);
      for (const test of recipients()) test.keep(held, test === owner());
    },
    withAttrs: (attrs) => boundTo(bindings.withAttrs(attrs)),
    withGroup: (name) => boundTo(bindings.withGroup(name)),
  });
  return boundTo(Bindings.none);
}

/**
 * A handler that gives each record to the {@link logsOnFailure} call it was logged under, for loggers that
 * tests share. A record logged under none, as by a shared server, goes to all that are running.
 */
export function currentTestHandler(): Handler {
  return handlerFor(() => {
    const test = current.getStore();
    return test !== undefined && running.has(test) ? test : undefined;
  });
}

/**
 * Runs the body of a test with a logger of its own, and settles as the body does. If it fails, its records are
 * written to stderr, with those that reached a {@link currentTestHandler}. If it passes, nothing is written.
 */
export async function logsOnFailure<T>(
  body: (log: Logger) => T,
  options: LogsOnFailureOptions = {},
): Promise<Awaited<T>> {
  check("the first argument of logsOnFailure", body, must.beFunction);
  checkOptions("logsOnFailure", options, {
    // The context of vitest is a function.
    test: ["a test's context", (value) => Object(value) === value],
    level: must.beCheckedLater,
    maxRecords: must.beCount,
  });
  const context: TestContext = options.test ?? {};
  const name = context.task?.name ?? context.name;
  const test = new TestLog(options);
  function show(thrown?: unknown): void {
    running.delete(test);
    test.show(name ? JSON.stringify(name) : `a failed test: ${messageOf(thrown).split("\n")[0]}`);
  }
  const onAbort = (): void => show(context.signal?.reason);

  // Prefer the runner's own report of a failure, since vitest also throws to skip a test.
  const isToldByRunner = context.onTestFailed !== undefined;
  if (isToldByRunner) context.onTestFailed?.(() => show());
  else context.signal?.addEventListener("abort", onAbort);
  running.add(test);
  try {
    return await current.run(test, body, createLogger(handlerFor(() => test)));
  } catch (thrown) {
    if (!isToldByRunner) show(thrown);
    throw thrown;
  } finally {
    running.delete(test);
    context.signal?.removeEventListener("abort", onAbort);
  }
}
