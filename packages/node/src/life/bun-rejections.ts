import { processState } from "@spanlog/core";
import { clock } from "../platform/timers.ts";

type Monitor = (error: unknown, origin: string) => void;

/**
 * Bun tells no `uncaughtExceptionMonitor` of a rejection that ends the process, so this tells ours.
 * A listener would keep the process alive, so it steps aside and rejects again.
 */
class BunRejections {
  readonly #monitors = new Set<Monitor>();

  watch(monitor: Monitor): void {
    // With this flag, Bun does as Node does.
    if (process.execArgv.some((flag) => flag.startsWith("--unhandled-rejections"))) return;
    this.#monitors.add(monitor);
    this.#listenIfWatched();
  }

  unwatch(monitor: Monitor): void {
    this.#monitors.delete(monitor);
    this.#listenIfWatched();
  }

  #listenIfWatched(): void {
    process.off("unhandledRejection", this.#onRejection);
    if (this.#monitors.size > 0) process.prependListener("unhandledRejection", this.#onRejection);
  }

  readonly #onRejection = (reason: unknown): void => {
    if (process.listenerCount("unhandledRejection") > 1) return;
    process.off("unhandledRejection", this.#onRejection);
    for (const monitor of this.#monitors) monitor(reason, "unhandledRejection");
    void Promise.reject(reason);
    // A process under `bun --hot` keeps running.
    clock.after(0, () => this.#listenIfWatched());
  };
}

/** One for every copy of spanlog, so that none takes another's listener for the application's. */
export const bunRejections = (): Pick<BunRejections, "watch" | "unwatch"> =>
  processState("bunRejections", () => new BunRejections());
