import { type CancelTimer, type Clock, realClock } from "@spanlog/core";
import type { Outcome, Pacer } from "@spanlog/otlp";

/** Nothing can wake a flush when another request's attempt ends, so it looks this often while there is one. */
const LOOK_MS = 25;
const LONGEST_SLEEP_MS = 1000;
/** A task's own timer leaves it to a flush that is due to wake, and allows that to be this late. */
const YIELD_MS = 50;
/** How long past its own deadline a flush is waited for. */
const GRACE_MS = 1000;
const HEARTBEAT_MS = 100;
/** An attempt is taken for dead after this many checks with no heartbeat. Counted, since a stall would stop both. */
const MOST_MISSES = 4;
/** The pause after a failure starts here and grows fourfold, since a request may make only so many fetches. */
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 10_000;

interface Task {
  readonly dueAt: number;
  /** Whether it ends someone's wait, so that no pause puts it off. */
  readonly isDeadline: boolean;
  readonly run: () => void;
  cancelTimer?: CancelTimer;
}

/** A flush or a shutdown, within its own request. */
interface Driver {
  /** Ends its sleep. */
  wake?: () => void;
}

interface Attempt {
  /** The one that started it, if one did. */
  readonly driver: Driver | undefined;
  misses: number;
}

/** Resolves to whether the driver was woken early. */
function sleep(driver: Driver, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const cancelTimer = realClock.after(Math.ceil(ms), () => resolve(false));
    driver.wake = () => {
      cancelTimer();
      resolve(true);
    };
  });
}

/**
 * Runs a queue that all requests share, where timers, fetches and promises die with the request that made them.
 * A flush is known to be kept alive, so it runs the queue's tasks itself, and outlasts each attempt that it starts.
 * With no flush about, tasks run by their own timers, and an attempt that dies with its request is made again.
 */
export class RequestPacer implements Pacer {
  /** Long, so that a request's records nearly always wait for its flush and take one fetch. */
  readonly batchDelayMs = 10_000;
  readonly clock: Clock = {
    now: () => realClock.now(),
    after: (delayMs, run, options) => {
      const task: Task = { dueAt: realClock.now() + delayMs, isDeadline: options?.keepAlive === true, run };
      this.#tasks.add(task);
      this.#setTimer(task);
      return () => this.#forget(task);
    },
  };
  readonly #resend: () => void;
  readonly #tasks = new Set<Task>();
  readonly #attempts = new Set<Attempt>();
  /** The driver that is running a task at this moment. */
  #running: Driver | undefined;
  /** Until then, a driver can be counted on to run the tasks. */
  #drivenUntil = -Infinity;
  #pausedUntil = -Infinity;
  #failures = 0;
  #checkedAt = -Infinity;

  constructor(resend: () => void) {
    this.#resend = resend;
  }

  /** The timers may have died, so this request sets them anew. */
  onWork(): void {
    for (const task of this.#tasks) this.#setTimer(task);
  }

  async watch(sending: Promise<Outcome>): Promise<Outcome> {
    const attempt: Attempt = { driver: this.#running, misses: 0 };
    const beat = (): void => {
      attempt.misses = 0;
      if (this.#attempts.has(attempt)) realClock.after(HEARTBEAT_MS, beat);
    };
    this.#attempts.add(attempt);
    beat();
    const outcome = await sending;
    if (this.#attempts.delete(attempt)) this.#pauseAfter(outcome);
    attempt.driver?.wake?.();
    return outcome;
  }

  async drive(flush: Promise<boolean>, timeoutMs: number): Promise<boolean> {
    const end = realClock.now() + timeoutMs;
    const driver: Driver = {};
    let hasEnded = false;
    const onEnd = (): void => {
      hasEnded = true;
    };
    flush.then(onEnd, onEnd);
    // A flush with nothing to wait for needs no timer.
    await undefined;
    if (!hasEnded) this.#pausedUntil = -Infinity;
    for (let wasWoken = false; !hasEnded; ) {
      // After a task or an answer, its promises must settle before it is known whether the flush has ended.
      const isUnsettled: boolean = this.#runDueTasks(driver) || wasWoken;
      // A shutdown that a dead request began never ends.
      if (!isUnsettled && realClock.now() > end + GRACE_MS) return false;
      const ms = isUnsettled ? 0 : this.#idleMs(driver);
      this.#drivenUntil = Math.max(this.#drivenUntil, realClock.now() + ms + YIELD_MS);
      wasWoken = await sleep(driver, ms);
    }
    const isSending = (): boolean => [...this.#attempts].some((attempt) => attempt.driver === driver);
    while (isSending() && realClock.now() < end) await sleep(driver, end - realClock.now());
    return flush;
  }

  #pauseAfter(outcome: Outcome): void {
    const hasFailed = outcome.kind === "retry" || (outcome.kind === "refused" && outcome.isAboutEndpoint);
    const pauseMs = hasFailed ? Math.min(FIRST_PAUSE_MS * 4 ** this.#failures, LONGEST_PAUSE_MS) : 0;
    this.#failures = hasFailed ? this.#failures + 1 : 0;
    this.#pausedUntil = realClock.now() + pauseMs;
  }

  #dueAt({ dueAt, isDeadline }: Task): number {
    return isDeadline ? dueAt : Math.max(dueAt, this.#pausedUntil);
  }

  /** How long a driver has nothing to do, unless an attempt of its own ends. */
  #idleMs(driver: Driver): number {
    const hasCompany = [...this.#attempts].some((attempt) => attempt.driver !== driver);
    let ms = hasCompany ? LOOK_MS : LONGEST_SLEEP_MS;
    for (const task of this.#tasks) ms = Math.min(ms, this.#dueAt(task) - realClock.now());
    return Math.max(ms, 1);
  }

  /** Returns whether any was due. */
  #runDueTasks(driver: Driver): boolean {
    const due = [...this.#tasks].filter((task) => this.#dueAt(task) <= realClock.now());
    this.#running = driver;
    try {
      for (const task of due) this.#run(task);
    } finally {
      this.#running = undefined;
    }
    this.#checkAttempts();
    return due.length > 0;
  }

  #setTimer(task: Task): void {
    const leftMs = (): number => Math.max(this.#dueAt(task), this.#drivenUntil) - realClock.now();
    task.cancelTimer?.();
    task.cancelTimer = realClock.after(Math.ceil(leftMs()), () => {
      if (leftMs() > 0) return this.#setTimer(task);
      this.#run(task);
      this.#checkAttempts();
    });
  }

  #run(task: Task): void {
    // An earlier task may have cancelled it.
    if (this.#forget(task)) task.run();
  }

  #forget(task: Task): boolean {
    task.cancelTimer?.();
    return this.#tasks.delete(task);
  }

  #checkAttempts(): void {
    const now = realClock.now();
    if (now - this.#checkedAt < 2 * HEARTBEAT_MS) return;
    this.#checkedAt = now;
    for (const attempt of this.#attempts) attempt.misses++;
    if ([...this.#attempts].every(({ misses }) => misses < MOST_MISSES)) return;
    this.#attempts.clear();
    this.#resend();
  }
}
