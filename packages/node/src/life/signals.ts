import type { EventEmitter } from "node:events";
import { afterTick, takeOneMoreTurn } from "../platform/timers.ts";
import { denoSignals } from "./deno-signals.ts";
import { watchSelfKill } from "./self-kill.ts";
import { keepCatching } from "./signal-handle.ts";
import { catchableSignals, FAULT_SIGNALS, namesOf, type Signal } from "./signal-names.ts";
import { leaveRawMode, makePipesBlocking } from "./stdio-reset.ts";

export interface SignalWatcher {
  /** SIGTERM or SIGINT has come, or another signal that ends the process. */
  onStopRequest(): void;
  /** A signal will end the process as soon as this returns. */
  beforeDeath(): void;
}

const events: EventEmitter = process;
const isStopRequest = (signal: Signal): boolean => signal === "SIGTERM" || signal === "SIGINT";

/**
 * Lets watchers act before a signal ends the process, and otherwise changes nothing. Our listener runs first, and
 * steps aside if there are others, because some of them (signal-exit's, for one) act only when they are alone.
 */
export class Signals {
  readonly #watchers = new Set<SignalWatcher>();
  readonly #listeners = new Map(catchableSignals().map((signal) => [signal, () => this.#onSignal(signal)]));
  readonly #deno = denoSignals();
  /** The signals that the application has listened for at some time. */
  readonly #everHandled = new Set<Signal>();
  #stopWatchingKill: (() => void) | undefined;
  /** Set while our listener has stepped aside. */
  #stopCatching: (() => void) | undefined;

  watch(watcher: SignalWatcher): () => void {
    if (this.#watchers.add(watcher).size === 1) {
      for (const signal of this.#listeners.keys()) if (this.#isHandled(signal)) this.#everHandled.add(signal);
      this.listen();
      events.on("newListener", this.#onListenerChange).on("removeListener", this.#onListenerChange);
      this.#stopWatchingKill = watchSelfKill((signal, send) => this.#onSelfKill(signal, send));
    }
    return () => {
      if (!this.#watchers.delete(watcher) || this.#watchers.size > 0) return;
      events.off("newListener", this.#onListenerChange).off("removeListener", this.#onListenerChange);
      this.#stopWatchingKill?.();
      this.stopListening();
    };
  }

  /** Older copies of spanlog call this before they expect a signal to be raised. `watch` has seen to it already. */
  interceptKill(): void {}

  /** Puts our listener first for each signal. */
  listen(): void {
    for (const signal of this.#listeners.keys()) this.#listenFirst(signal);
    this.#endSteppingAside();
  }

  /** Lets signals act as they would without spanlog, until `listen` is called or the tick ends. */
  stopListening(signals: Iterable<Signal> = this.#listeners.keys()): void {
    this.#endSteppingAside();
    for (const signal of signals) this.#stopListeningFor(signal);
  }

  readonly #onListenerChange = (event: string | symbol, listener: unknown): void => {
    const signal = event as Signal;
    const ours = this.#listeners.get(signal);
    if (ours === undefined) return;
    if (listener !== ours) this.#everHandled.add(signal);
    // Ours may have been removed with all the others. And one put before it with `prependOnceListener` would be gone
    // by the time that ours looks for others.
    afterTick(() => this.#listenFirst(signal));
  };

  #listenFirst(signal: Signal): void {
    const listener = this.#listeners.get(signal) as () => void;
    if (this.#watchers.size === 0 || process.listeners(signal)[0] === listener) return;
    const add = (): void => void process.off(signal, listener).prependListener(signal, listener);
    if (this.#deno) this.#deno.putFirst(signal, add);
    else add();
  }

  #stopListeningFor(signal: Signal): void {
    const listener = this.#listeners.get(signal);
    if (listener !== undefined) process.off(signal, listener);
  }

  #isHandled(signal: Signal): boolean {
    const ours = this.#listeners.get(signal);
    const hasListener = namesOf(signal).some((name) => process.listeners(name).some((each) => each !== ours));
    return hasListener || this.#deno?.hasOthers(signal) === true;
  }

  #endsProcess(signal: Signal): boolean {
    // The kernel does not let a signal end the first process of a container.
    return !this.#isHandled(signal) && process.pid !== 1;
  }

  #onSignal(signal: Signal): void {
    if (isStopRequest(signal)) for (const watcher of this.#watchers) watcher.onStopRequest();
    if (!this.#endsProcess(signal)) this.#stepAside(signal);
    // Windows cannot raise SIGHUP.
    else process.kill(process.pid, process.platform === "win32" && signal === "SIGHUP" ? "SIGINT" : signal);
  }

  #stepAside(signal: Signal): void {
    this.#endSteppingAside();
    // A parent such as `node --watch` passes on a Ctrl-C that has reached this process too, just as a `once` has gone.
    this.#stopCatching = keepCatching(signal);
    this.#stopListeningFor(signal);
    afterTick(() => this.listen());
    // A signal raised again by other means than `process.kill` needs one more turn to be seen.
    takeOneMoreTurn();
  }

  #endSteppingAside(): void {
    const stopCatching = this.#stopCatching;
    this.#stopCatching = undefined;
    stopCatching?.();
  }

  /**
   * A process that signals itself with no listener ends within that call. Our listener would put that off to a turn of
   * the event loop that may never come, and without our listener nothing would be saved.
   */
  #onSelfKill(number: number, send: () => number): number {
    const signal = namesOf(number).find((name) => this.#listeners.has(name) || FAULT_SIGNALS.includes(name));
    if (signal === undefined || !this.#endsProcess(signal)) return send();
    const resetsStdio = isStopRequest(signal) && !this.#everHandled.has(signal);
    // A repeat must not end the wait, since a process group and its parent often both send one.
    this.listen();
    if (resetsStdio) leaveRawMode();
    for (const watcher of this.#watchers) watcher.onStopRequest();
    for (const watcher of this.#watchers) watcher.beforeDeath();
    if (resetsStdio) makePipesBlocking();
    this.stopListening([signal]);
    const result = send();
    this.#deno?.awaitDeath();
    return result;
  }
}
