/**
 * The order of the tasks at an end. Lines are written first, since a supervisor may kill the process while it waits
 * for a collector. What is `last` may have been given more to do by the other two.
 */
export type ExitStage = "write" | "deliver" | "last";

/** How every output learns that the process (or this worker) ends. None listens to the process itself. */
export interface Life {
  /** Whether the end has begun, so that nothing deferred will run. */
  isExiting(): boolean;
  /**
   * Runs a synchronous task once: at exit, before a caught signal ends the process, or now if the end has begun.
   * The task is held until then, so register it only while there is work to save. Returns a function that cancels it.
   */
  atExit(task: () => void, stage?: ExitStage): () => void;
  /**
   * Runs a task whenever the event loop runs empty, until it is cancelled by the function returned.
   * `isUnobserved` says that the application would not notice if the loop ran once more.
   */
  atNaturalEnd(task: (isUnobserved: boolean) => void): () => void;
}
