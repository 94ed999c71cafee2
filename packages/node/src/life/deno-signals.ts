import { processState } from "@spanlog/core";
import { runtime } from "../runtimes/runtime.ts";

type Listener = () => void;

interface DenoSignalApi {
  addSignalListener(signal: string, listener: Listener): void;
  removeSignalListener(signal: string, listener: Listener): void;
}

/** Long enough for Deno's signal thread to get a turn on a busy machine. */
const DEATH_WAIT_MS = 5000;

/**
 * Deno keeps a list of signal listeners that cannot be read, and calls them in the order in which they came.
 * `process.on` adds to it too. This follows that list, to tell whether the application handles a signal.
 */
class DenoSignals {
  readonly #deno: DenoSignalApi;
  readonly #others = new Map<string, Set<Listener>>();
  #isAddingOurs = false;

  constructor(deno: DenoSignalApi) {
    const { addSignalListener, removeSignalListener } = deno;
    this.#deno = { addSignalListener, removeSignalListener };
    deno.addSignalListener = (signal, listener) => {
      addSignalListener(signal, listener);
      if (!this.#isAddingOurs)
        this.#others.set(signal, (this.#others.get(signal) ?? new Set()).add(listener));
    };
    deno.removeSignalListener = (signal, listener) => {
      removeSignalListener(signal, listener);
      this.#others.get(signal)?.delete(listener);
    };
  }

  hasOthers(signal: string): boolean {
    return (this.#others.get(signal)?.size ?? 0) > 0;
  }

  /** Runs `add`, which adds our listener, and moves the others behind that. */
  putFirst(signal: string, add: () => void): void {
    this.#isAddingOurs = true;
    try {
      add();
    } finally {
      this.#isAddingOurs = false;
    }
    for (const listener of this.#others.get(signal) ?? []) {
      this.#deno.removeSignalListener(signal, listener);
      this.#deno.addSignalListener(signal, listener);
    }
  }

  /** Once a signal has had a listener, another thread ends the process by it. This one must not exit first. */
  awaitDeath(): void {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, DEATH_WAIT_MS);
  }
}

/** It sees only the listeners that are added after the first call. */
export function denoSignals(): Pick<DenoSignals, keyof DenoSignals> | undefined {
  const { Deno } = globalThis as unknown as { Deno: DenoSignalApi };
  return runtime.name === "Deno" ? processState("denoSignals", () => new DenoSignals(Deno)) : undefined;
}
