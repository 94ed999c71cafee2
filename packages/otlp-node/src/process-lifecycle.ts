import { isMainThread } from "node:worker_threads";
import { platform } from "@spanlog/core";
import { runtime, UNCAUGHT_ERRORS } from "@spanlog/node";
import type { Lifecycle, LifecycleOptions, Queue } from "@spanlog/otlp";
import { ExitGuard } from "./exit-guard.ts";
import { MainThreadLink } from "./threads/main-thread-link.ts";
import { WorkerInbox } from "./threads/worker-inbox.ts";

/** Ties a queue to the end of its process, and to the main thread's queue if it is a worker's. */
export class ProcessLifecycle implements Lifecycle {
  readonly #queue: Queue;
  readonly #guard: ExitGuard;
  readonly #onUncaught: ((thrown: unknown) => void) | undefined;
  readonly #inbox: WorkerInbox | undefined;
  readonly #link: MainThreadLink | undefined;

  constructor(queue: Queue, options: LifecycleOptions) {
    const {
      exitTimeoutMs,
      handleSignals = true,
      sender,
      hasSpool,
      lateAttributes,
      sharedTarget,
      exitHooks,
    } = options;
    this.#queue = queue;
    this.#guard = new ExitGuard(queue, {
      timeoutMs: exitTimeoutMs,
      handleSignals,
      canBlock: sender.blocking !== undefined,
      hasSpool,
      rank: options.signal === "logs" ? 0 : 1,
      beforeExit: exitHooks?.beforeExit,
    });
    this.#onUncaught = exitHooks?.onUncaught;
    if (this.#onUncaught) UNCAUGHT_ERRORS.watch(this.#onUncaught);
    // Deno cannot read a BroadcastChannel during an exit, so there each worker sends for itself.
    if (sharedTarget === undefined || runtime.name === "Deno") return;
    if (isMainThread) {
      // The exit starts a worker of its own, in the middle of a save.
      const onWorker = (): unknown => platform.isExiting() || this.#guard.arm();
      queue.inbox = this.#inbox = new WorkerInbox(queue, sharedTarget, hasSpool, onWorker);
    } else {
      queue.relay = this.#link = MainThreadLink.find(
        queue,
        sharedTarget,
        hasSpool,
        () => lateAttributes.isUnused,
      );
    }
  }

  onWork(): void {
    this.#guard.arm();
  }

  flush(timeoutMs: number): Promise<boolean> {
    const flush = (leftMs: number): Promise<boolean> => this.#queue.flush(leftMs);
    return this.#link?.before(timeoutMs, false, flush) ?? flush(timeoutMs);
  }

  shutdown(timeoutMs: number): Promise<boolean> {
    const close = (leftMs: number): Promise<boolean> =>
      this.#queue.close(leftMs).finally(() => this.#guard.release());
    if (this.#onUncaught) UNCAUGHT_ERRORS.unwatch(this.#onUncaught);
    this.#inbox?.stop();
    return this.#link?.before(timeoutMs, true, close) ?? close(timeoutMs);
  }
}
