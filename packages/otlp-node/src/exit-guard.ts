import { type CancelTimer, platform, realClock } from "@spanlog/core";
import {
  afterExitListeners,
  catchSignals,
  ExitDeadline,
  isHeldOnlyByBackgroundWrites,
  type SignalCatch,
  Stall,
  stopRequests,
  whileBlocked,
} from "@spanlog/node";
import { type BlockingDrain, drainBlocking, type Queue } from "@spanlog/otlp";
import { mayStartWorkers } from "./send/exit-thread.ts";
import { hasFreeDescriptors } from "./send/spare-descriptors.ts";

/**
 * Each line from an `exit` listener is saved at once, since the listener may hang or abort next. Past this many,
 * a request a line would use up the deadline, so the rest wait until all the listeners have run.
 */
const SAVES_AT_ONCE = 3;
/** How often a queue that holds records is looked at. */
const CHECK_EVERY_MS = 200;
/** PM2 kills a process 1.6 s after its signal, so a stall of this length is told while there is still time. */
const STALL_TO_TELL_MS = 900;
/** A process that still runs this long after its natural end gave up has found more to do. */
const RESUME_AFTER_MS = 1000;

export interface ExitOptions {
  /** A hard limit on the wait. Without one, the wait goes on while it makes progress. */
  readonly timeoutMs: number | undefined;
  readonly handleSignals: boolean;
  /** Whether the queue's sender works without the event loop. */
  readonly canBlock: boolean;
  readonly hasSpool: boolean;
  /** The lower goes first. */
  readonly rank: number;
  /** Adds what is to be sent only because the process ends. */
  readonly beforeExit: (() => void) | undefined;
}

/** The guards whose exit task is still to run. */
const armed = new Set<ExitGuard>();

/** Sees that a queue's records are delivered, spooled or counted however the process ends. */
export class ExitGuard {
  readonly #queue: Queue;
  readonly #options: ExitOptions;
  readonly #deadline: ExitDeadline;
  readonly #cancelNaturalEnd: () => void;
  #signals: SignalCatch | undefined;
  #cancelExitTask: (() => void) | undefined;
  #cancelCheck: CancelTimer | undefined;
  /** Set while the queue holds records. */
  #stall: Stall | undefined;
  #toldOfStopAt: number | undefined;
  #savesDuringExit = 0;

  constructor(queue: Queue, options: ExitOptions) {
    this.#queue = queue;
    this.#options = options;
    this.#deadline = new ExitDeadline({ timeoutMs: options.timeoutMs, progressAt: () => queue.progressAt });
    this.#cancelNaturalEnd = platform.atNaturalEnd((isUnobserved) => this.#drain(isUnobserved));
    if (options.handleSignals) this.#signals = catchSignals();
    if ((options.handleSignals || options.beforeExit) && !platform.isExiting()) this.arm();
  }

  /** To be called whenever the queue has new work, since that may come from an `exit` listener. */
  arm(): void {
    this.#signals?.renew();
    this.#keepChecking();
    if (armed.has(this)) return;
    if (platform.isExiting() && ++this.#savesDuringExit > SAVES_AT_ONCE && afterExitListeners(this.#save))
      return;
    armed.add(this);
    this.#cancelExitTask = platform.atExit(this.#save, "deliver");
  }

  /** Stops listening. A record that is logged later still has the total of losses told at exit. */
  release(): void {
    this.#disarm();
    this.#signals?.release();
    this.#signals = undefined;
    this.#cancelNaturalEnd();
    // One may have been logged while the sender was closing.
    if (this.#queue.ledger.hasUntold) this.arm();
  }

  /**
   * Delivers on the event loop, after which `beforeExit` fires again. If the application would see that, the
   * work is left to the exit where it can be. Once an exit, or `beforeExit` would never stop.
   */
  #drain(isUnobserved: boolean): void {
    const queue = this.#queue;
    queue.inbox?.collect();
    if (this.#deadline.isSameExit || queue.isEmpty) return;
    const needsEventLoop = queue.isSending || !this.#options.canBlock || !mayStartWorkers();
    // The spare descriptors are for the exit.
    if (!needsEventLoop && !(isUnobserved && hasFreeDescriptors())) return;
    void queue.drain(this.#deadline.beginWait()).then((isDone) => {
      this.#deadline.endWait({ gaveUp: !isDone });
      if (!isDone) realClock.after(RESUME_AFTER_MS, () => queue.hurry());
    });
  }

  /** Every queue that awaits the exit is delivered in one wait, so that their deadlines run side by side. */
  readonly #save = (): void => {
    const guards = [...new Set([this, ...armed])].sort((a, b) => a.#options.rank - b.#options.rank);
    for (const guard of guards) {
      // What this adds to the queue must not start a save of its own.
      armed.add(guard);
      guard.#options.beforeExit?.();
      guard.#disarm();
    }
    whileBlocked((checkSignals) => drainBlocking(guards.map((guard) => guard.#beginDrain(checkSignals))));
    for (const guard of guards) {
      guard.#queue.abandonAtExit();
      guard.#deadline.endWait();
    }
  };

  #beginDrain(checkSignals: () => void): BlockingDrain | undefined {
    const deadline = this.#deadline.beginWait();
    return this.#queue.beginBlockingDrain((assumesProgress) => {
      checkSignals();
      this.#tellOfStall();
      return deadline(assumesProgress);
    });
  }

  #disarm(): void {
    this.#cancelExitTask?.();
    armed.delete(this);
  }

  #keepChecking(): void {
    this.#cancelCheck ??= realClock.after(CHECK_EVERY_MS, () => {
      this.#cancelCheck = undefined;
      if (this.#queue.isEmpty) this.#stall = undefined;
      else this.#check();
    });
  }

  #check(): void {
    const { isSending, progressAt } = this.#queue;
    this.#keepChecking();
    this.#tellOfStall();
    // A connect or a write that hangs keeps the event loop from running empty, though the program has finished.
    const isStuck = isSending && realClock.now() - progressAt > CHECK_EVERY_MS;
    if (isStuck && isHeldOnlyByBackgroundWrites()) this.#drain(true);
  }

  /** A process that has been told to stop may be killed before it can count what it has lost. */
  #tellOfStall(): void {
    const queue = this.#queue;
    // Not `progressAt`, which also allows for a request that may still be going out.
    this.#stall ??= new Stall(() => queue.ledger.delivered);
    const isStalled = this.#stall.ms >= STALL_TO_TELL_MS;
    const stopAt = stopRequests.since();
    if (!isStalled || this.#options.hasSpool || stopAt === undefined || stopAt === this.#toldOfStopAt) return;
    if (realClock.now() - stopAt < STALL_TO_TELL_MS) return;
    this.#toldOfStopAt = stopAt;
    queue.ledger.tellAtRisk(queue.stats().queued);
  }
}
